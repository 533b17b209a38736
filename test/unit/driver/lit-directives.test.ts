import { holds, parseDirectives, substitute } from '../../lit/runner/directives';

test('a backslash continues a command', () => {
  const { commands } = parseDirectives('// RUN: a \\\n// RUN: b\nlet x = 1\n# RUN: c');
  expect(commands).toEqual(['a  b', 'c']);
});

test('features are listed with commas, and may be negated', () => {
  const { requires, expectedFailures } = parseDirectives('// REQUIRES: a, !b\n// XFAIL: *');
  expect(requires.map((term) => holds(term, new Set(['a', 'b'])))).toEqual([true, false]);
  expect(holds(expectedFailures[0], new Set())).toBe(true);
});

test('the longest substitution wins', () => {
  expect(substitute('%swiftc %s 100%%s', { s: 'file', swiftc: 'cc' })).toBe('cc file 100%s');
});
