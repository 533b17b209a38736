import { expandTemplate } from '../../../scripts/build/templates';

const lines = (...parts: string[]) => parts.join('\n');

test('a table repeats its block, and tables nest', () => {
  const template = lines(
    '%for T | n',
    '%| A | 1',
    '%| B | 2',
    '%for op',
    '%| \\|',
    '${T}${op}${n}',
    '%end',
    '%end',
  );
  expect(expandTemplate(template)).toBe(lines('A|1', 'B|2'));
});

test('a condition keeps one of its branches', () => {
  const template = lines(
    '%for T',
    '%| A',
    '%| B',
    '%if T is A',
    'yes',
    '%else',
    'no',
    '%end',
    '%end',
  );
  expect(expandTemplate(template)).toBe(lines('yes', 'no'));
});

test('a list is walked or rewritten item by item', () => {
  const template = lines(
    '%for l',
    '%| A, B',
    '${l => $item: P}',
    '%each l',
    '${index}${item}',
    '%end',
    '%end',
  );
  expect(expandTemplate(template)).toBe(lines('A: P, B: P', '0A', '1B'));
});

test.each([
  ['${T}', "'T' has no value"],
  [lines('%for T', '%| A'), "has no '%end'"],
  [lines('%for T', '%| A | B', '%end'), 'wrong number of cells'],
  ['%end', 'closes no block'],
  ['%while', 'unknown directive'],
])('%j is refused', (template, message) => {
  expect(() => expandTemplate(template)).toThrow(message);
});
