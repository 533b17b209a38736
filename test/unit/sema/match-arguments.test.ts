import { matchArguments, matchLeniently } from '../../../compiler/sema/solver/match-arguments';

/** `x` is required, `x=` has a default, `x...` is variadic, and a leading `@` takes a closure. */
const params = (...spellings) =>
  spellings.map((spelling) => ({
    label: /[a-z]+/.exec(spelling)?.[0],
    hasDefault: spelling.endsWith('='),
    isVariadic: spelling.endsWith('...'),
    takesClosure: spelling.startsWith('@'),
  }));

/** `_` has no label, and braces mark a trailing closure. */
const args = (...spellings) =>
  spellings.map((spelling) => ({
    label: /[a-z]+/.exec(spelling)?.[0],
    isTrailing: spelling.endsWith('{}'),
  }));

test('a variadic parameter takes the unlabelled arguments that follow its first', () => {
  expect(matchArguments(params('of...', 'last='), args('of', '_', '_', 'last'))).toEqual([
    [0, 1, 2],
    [3],
  ]);
});

test('a trailing closure passes over a default closure when a later one is required', () => {
  expect(matchArguments(params('@before=', '@then'), args('{}'))).toEqual([[], [0]]);
  expect(matchArguments(params('@before=', '@then'), args('{}', 'then{}'))).toEqual([[0], [1]]);
});

test('arguments out of order do not match, and are told from wrong labels', () => {
  expect(matchArguments(params('x', 'y'), args('y', 'x'))).toBeUndefined();
  expect(matchLeniently(params('x', 'y'), args('y', 'x'))).toMatchObject({
    misplaced: [1, 0],
    mislabelled: [],
  });
  expect(matchLeniently(params('x', 'y'), args('x', 'z'))).toMatchObject({
    misplaced: undefined,
    mislabelled: [{ position: 1, label: 'y' }],
  });
});
