import { expressionOf, parse, statementsOf, treeOf } from './helpers';

test.each([
  ['a + b * c', '(sequence binary binary (name "a") (name "+") (name "b") (name "*") (name "c"))'],
  ['-a', '(unary prefix (name "-") (name "a"))'],
  ['a...', '(unary postfix (name "a") (name "..."))'],
  ['a?.b!', '(optional_chain (force_unwrap (member "b" (bind_optional (name "a")))))'],
  ['t.0.1', '(member "1" (member "0" (name "t")))'],
  ['f(x:_:)', '(name "f(x:_:)")'],
  ['f(0, +)', '(call (name "f") (integer_literal 0) (name "+"))'],
  ['A<B<C>>()', '(call (name "A" (named_type "B" (named_type "C"))))'],
  ['a<b', '(sequence binary (name "a") (name "<") (name "b"))'],
  ['try? a ?? b', '(try try? (sequence binary (name "a") (name "??") (name "b")))'],
  ['a as? B ?? c', '(sequence as? binary (name "a") (named_type "B") (name "??") (name "c"))'],
  ['\\A.b?[0]', '(key_path b optionalChain subscript (named_type "A") (integer_literal 0))'],
  ['(any P).self', '(dot_self (paren (type_expr (existential_type (named_type "P")))))'],
  ['(A) throws -> B', '(type_expr (function_type throws (named_type "A") (named_type "B")))'],
  ['[:]', '(dictionary_literal)'],
  ['a\n  .b', '(member "b" (name "a"))'],
  ['copy(a)', '(call (name "copy") (name "a"))'],
  ['consume a', '(consume (name "a"))'],
])('%s', (text, tree) => {
  expect(treeOf(expressionOf(text))).toBe(tree);
});

test('a comparison on each side of a comma is no generic argument list', () => {
  expect(expressionOf('f(a<b, c>d)').args).toHaveLength(2);
});

test('a parenthesis on a new line starts a new statement', () => {
  expect(statementsOf('f\n(a, b) = c')).toHaveLength(2);
});

test('trailing closures join the arguments', () => {
  expect(expressionOf('f(1) {} then: {}').args).toMatchObject([
    { isTrailing: false },
    { isTrailing: true, label: undefined },
    { isTrailing: true, label: 'then' },
  ]);
});

test('a closure has anonymous parameters up to the highest of its own', () => {
  const closure = expressionOf('{ "\\($1)" + g { $3 } }');
  expect(closure.params.map(({ name }) => name)).toEqual(['$0', '$1']);
});

test('captures are variables of the enclosing context', () => {
  const closure = expressionOf('{ [weak self, n = 1] (x: Int) async -> Int in x }');
  expect(closure.captures.map(({ variable }) => [variable.name, variable.isLet])).toEqual([
    ['self', false],
    ['n', true],
  ]);
  expect(closure.captures[0].variable.parent).toBe(closure.parent);
  expect(closure.params[0].parent).toBe(closure);
});

test('braces after a condition are the body unless the condition goes on', () => {
  const [plain, chained] = statementsOf('if a { b }\nfor x in a.map { $0 }.sorted() { }');
  expect(plain.conditions[0].expr.kind).toBe('name');
  expect(chained.sequence.callee.base.args[0].isTrailing).toBe(true);
});

describe('case patterns', () => {
  const patternOf = (text) =>
    statementsOf(`switch x { case ${text}: break }`)[0].cases[0].items[0].pattern;

  test.each([
    ['let x?', '(optional_pattern (variable_pattern (var "x" let)))'],
    ['let e as E', '(cast_pattern (variable_pattern (var "e" let)) (named_type "E"))'],
    ['is E', '(cast_pattern (named_type "E"))'],
    ['(_, y)', '(tuple_pattern (wildcard_pattern) (expression_pattern (name "y")))'],
    [
      'var E.a(x)',
      '(enum_case_pattern "a" (named_type "E") (tuple_pattern (variable_pattern (var "x"))))',
    ],
  ])('%s', (text, tree) => {
    expect(treeOf(patternOf(text))).toBe(tree);
  });

  test('only one without bindings can fall back on being an expression', () => {
    expect(patternOf('.a(1)').fallback.kind).toBe('call');
    expect(patternOf('.a(let x)').fallback).toBeUndefined();
  });
});

test('a module selector qualifies a name, a member or a type', () => {
  expect(expressionOf('A::f(x.B::y as C::T)')).toMatchObject({
    callee: { name: 'f', moduleSelector: { name: 'A' } },
    args: [
      {
        value: {
          first: { name: 'y', moduleSelector: { name: 'B' } },
          rest: [{ type: { name: 'T', moduleSelector: { name: 'C' } } }],
        },
      },
    ],
  });
});

test('an inline array type is sugar for the generic type', () => {
  expect(treeOf(expressionOf('[3 of Int].self'))).toBe(
    '(dot_self (type_expr (named_type "InlineArray" (integer_type 3) (named_type "Int"))))',
  );
});

test.each([
  ['f(unsafe a + b, c)', ['unsafe a + b']],
  ['for unsafe x in s {}', ['unsafe x in s']],
  ['unsafe.x; unsafe(x); unsafe[i]; f(unsafe, 1); if unsafe {}; unsafe = 1', []],
])('what unsafe covers in %s', (text, covered) => {
  const { file, errors } = parse(text);
  const spans = file.unsafeRanges.map(({ start, end }) => text.slice(start - 1, end - 1));
  expect([errors, spans]).toEqual([[], covered]);
});
