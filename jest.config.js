export default {
  roots: ['<rootDir>/test/unit'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // chalk and ora ship as ES modules only.
  transformIgnorePatterns: [],
  cacheDirectory: '<rootDir>/build/jest',
};
