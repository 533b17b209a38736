import { parse, statementsOf, treeOf } from './helpers';

const build = { flags: new Set(['DEBUG']), canImport: (name) => name === 'Glibc' };

test.each([
  ['DEBUG', true],
  ['RELEASE', false],
  ['!RELEASE && (os(macOS) || arch(x86_64))', true],
  ['canImport(Darwin)', false],
  ['canImport(Glibc)', true],
  ['swift(>=5.9)', true],
  ['swift(>=6)', false],
  ['compiler(>=6.0.1)', true],
  ['compiler(<5.10)', false],
])('#if %s', (condition, holds) => {
  const [{ expr }] = statementsOf(`#if ${condition}\ntrue\n#else\nfalse\n#endif`, build);
  expect(expr.value).toBe(holds);
});

test('only the first true branch is taken, and none inside an inactive one', () => {
  const text = '#if A\n#if DEBUG\na\n#else\nb\n#endif\n#elseif DEBUG\nc\n#elseif true\nd\n#endif';
  expect(statementsOf(text, build).map(({ expr }) => expr.name)).toEqual(['c']);
});

test('a branch can continue an expression', () => {
  const [{ expr }] = statementsOf('a\n#if DEBUG\n.b\n#else\n.c\n#endif', build);
  expect(treeOf(expr)).toBe('(member "b" (name "a"))');
});

test('an inactive block is enough of a body for a case', () => {
  expect(parse('switch a { case 1:\n#if A\nb\n#endif\n}').errors).toEqual([]);
  expect(parse('switch a { case 1:\n}').errors).toEqual(['emptyCase']);
});

test.each([
  ['#if A\n#error("inactive")\n#endif', []],
  ['#error("active")', ['userError']],
  ['#if A', ['unterminated']],
  ['#endif', ['unmatched']],
  ['#if A\n#else\n#else\n#endif', ['afterElse']],
  ['#if cpu(x)\n#endif', ['unknownFunction']],
])('the errors of %j', (text, errors) => {
  expect(parse(text).errors).toEqual(errors);
});
