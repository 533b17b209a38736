import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** The stages in order. A stage imports only from those before it. */
const layers = [
  'basic',
  'ast',
  'parse',
  'sema',
  'symbols',
  'sil',
  'silgen',
  'silopt',
  'irgen',
  'llvm',
  'modules',
  'importer',
  'ide',
  'driver',
];

const layerRules = layers.map((layer, position) => ({
  files: [`compiler/${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...layers.slice(position + 1), 'cli', 'scripts'].join('|')})/`,
            message: `compiler/${layer} may not import a later stage.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['build/', 'dist/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  layerRules,
);
