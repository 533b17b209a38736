import { expressionOf, parse, statementsOf } from './helpers';

test.each([
  ['1_000', 1000n],
  ['0xFF', 255n],
  ['0o17', 15n],
  ['0b101', 5n],
  ['-9223372036854775808', -(2n ** 63n)],
  ['007', 7n],
])('the integer %s', (text, value) => {
  expect(expressionOf(text)).toMatchObject({ kind: 'integerLiteral', value });
});

test.each([
  ['1.5e-3', 0.0015],
  ['1e3', 1000],
  ['0x1.8p1', 3],
  ['0x1p-1074', Number.MIN_VALUE],
  ['0x1.fffffffffffffp1023', Number.MAX_VALUE],
  ['-0.0', -0],
])('the float %s', (text, value) => {
  expect(expressionOf(text)).toMatchObject({ kind: 'floatLiteral', value });
});

test.each([
  [String.raw`"a\tb\n\0\\\"\u{1F600}"`, 'a\tb\n\0\\"\u{1F600}'],
  [String.raw`#"\n\#n"quoted""#`, '\\n\n"quoted"'],
  ['#"""#', '"'],
  ['"""\n  one\n    two\n\n  three\n  """', 'one\n  two\n\nthree'],
  ['"""\n  joined \\\n  line\n  """', 'joined line'],
  ['"""\r\n a\r\n b\r\n """', 'a\nb'],
  ['"""\n"""', ''],
  ['"""\n\n\n"""', '\n'],
])('the string %j', (text, value) => {
  expect(expressionOf(text)).toMatchObject({ kind: 'stringLiteral', value });
});

test('interpolations nest, and alternate with text', () => {
  const { segments } = expressionOf(String.raw`"\(f(")\(x)"), radix: 2)!"`);
  expect(segments).toMatchObject([
    { value: '' },
    {
      args: [{ value: { args: [{ value: { kind: 'interpolatedString' } }] } }, { label: 'radix' }],
    },
    { value: '!' },
  ]);
});

test('indentation is stripped after an interpolation too', () => {
  const { segments } = expressionOf('"""\n  a\\(x)\n  b\n  """');
  expect([segments[0].value, segments[2].value]).toEqual(['a', '\nb']);
});

test('slashes delimit a regex only in language mode 6', () => {
  const [{ decl }] = statementsOf('let r = /a+(b)/', { languageMode: 6 });
  expect(decl.entries[0].initializer).toMatchObject({ kind: 'regexLiteral', pattern: 'a+(b)' });
  expect(expressionOf('#/a/b/#')).toMatchObject({ kind: 'regexLiteral', pattern: 'a/b' });
  expect(expressionOf('a/b/c').kind).toBe('sequence');
});

test.each([
  ['12ab', 'invalidDigit'],
  ['0b102', 'invalidDigit'],
  ['0x1.8', 'hexFloatNeedsExponent'],
  ['"open', 'unterminatedString'],
  ['"\\q"', 'invalidEscape'],
  ['"\\u{D800}"', 'invalidScalar'],
  ["'a'", 'singleQuotedString'],
  ['"""\n a\n  """', 'multilineIndentation'],
  ['/* /* */', 'unterminatedComment'],
])('%j gives one error', (text, id) => {
  expect(parse(text).errors).toEqual([id]);
});
