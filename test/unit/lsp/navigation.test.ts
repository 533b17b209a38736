import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { useClient } from './client';

const client = useClient();

test('hover shows the chosen overload and its comment', async () => {
  const { contents } = await client
    .edit('func f(_ n: Int) {}\n/// For text.\nfunc f(_ s: String) {}\n‸f("")')
    .ask('hover');
  expect(contents.value).toBe('```swift\nfunc f(_ s: String)\n```\n\nFor text.');
});

test('hover shows inferred types, at the right columns after wide characters', async () => {
  const hover = await client.edit('let a = "😀é"; let ‸sizes = [a].map { $0.count }').ask('hover');
  expect(hover.contents.value).toContain('let sizes: [Int]');
  expect(hover.range).toEqual({
    start: { line: 0, character: 19 },
    end: { line: 0, character: 24 },
  });
});

test.each([
  ['a type', 'struct A {\n struct B {} }\nvar x: A.‸B?'],
  ['a case in a pattern', 'enum E {\n case a }\nswitch E.a { case .‸a: break }'],
  ['an initializer', 'struct S {\n init(n: Int) {} }\n_ = ‸S(n: 1)'],
  ['a shadowing variable', 'let x = 1\nfunc f(x: Int) {\n print(‸x) }'],
])('the definition of %s', async (_, code) => {
  expect((await client.edit(code).ask('definition')).range.start.line).toBe(1);
});

test('a library declaration is shown in a generated interface', async () => {
  const { uri, range } = await client.edit('var a = [1]\na.‸append(2)').ask('definition');
  const lines = readFileSync(fileURLToPath(uri), 'utf8').split('\n');
  expect(lines[range.start.line]).toMatch(/mutating func append\(_ /);
});

test('references leave out namesakes', async () => {
  const file = client.edit('var ‸n = 1\nfunc f(n: Int) { print(n) }\nf(n: n)\nn += 1');
  const found = await file.ask('references', { context: { includeDeclaration: false } });
  expect(found.map(({ range }) => range.start)).toEqual([
    { line: 2, character: 5 },
    { line: 3, character: 0 },
  ]);
});

test.each([
  [
    'witnesses and overrides',
    'protocol P { func ‸old() }\nclass A: P { func old() {} }\nclass B: A { override func old() { super.old() } }',
  ],
  ['memberwise labels and key paths', 'struct S { var ‸old: Int }\nprint([S(old: 1)].map(\\.old))'],
  [
    'shorthand bindings and captures',
    'func f(_ ‸old: Int?) { if let old { _ = { [old] in old } } }',
  ],
  [
    'types',
    'struct ‸old { static func make() -> old { old() } }\nextension old {}\nlet a: [old] = [old.make()]',
  ],
])('renaming reaches %s', async (_, code) => {
  const file = client.edit(code);
  const edits = await file.ask('rename', { newName: 'new' });
  expect(file.applying(edits)).toBe(code.replace('‸', '').replaceAll('old', 'new'));
});

test('renaming a parameter keeps its label', async () => {
  const file = client.edit('func f(a: Int) { print(‸a) }\nf(a: 1)');
  const edits = await file.ask('rename', { newName: 'b' });
  expect(file.applying(edits)).toBe('func f(a b: Int) { print(b) }\nf(a: 1)');
});

test('what a library declares or requires cannot be renamed', async () => {
  const file = client.edit('struct S: CustomStringConvertible { var ‸description = "" }');
  await expect(file.ask('rename', { newName: 'text' })).rejects.toThrow("in the module 'Swift'");
});

test('document symbols nest', async () => {
  const symbols = await client
    .edit('struct S { var a = 1; func f(x: Int) {} }\nextension S {}')
    .ask('documentSymbol');
  expect(symbols).toMatchObject([
    { name: 'S', children: [{ name: 'a' }, { name: 'f(x:)' }] },
    { name: 'extension S' },
  ]);
});
