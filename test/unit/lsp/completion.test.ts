import { useClient } from './client';

const client = useClient();

const declarations = `
enum Color { case red, green, mixed(a: Color, b: Color); static let dark = Color.red; static let count = 3 }
struct Point {
  var x = 0, name = ""
  private var secret = 0
  static let origin = Point()
  /// Moves it.
  func moved(by step: Int, times: Int = 1) -> Point { self }
}
func paint(_ point: Point, with color: Color, shade: Int = 0) {}
func broken() { let wrong: Int = "" }
`;

const complete = (code) => client.edit(declarations + code).ask('completion');
const labels = async (code) => (await complete(code)).map(({ label }) => label);

test('members are those that the value has and the place may use', async () => {
  expect(await labels('func f(p: Point) { p.‸ }')).toEqual(['moved(by:times:)', 'name', 'x']);
  expect(await labels('Point.or‸')).toEqual(['origin']);
});

test('members of the expected type come first', async () => {
  expect((await labels('func f(p: Point) -> Int { return p.‸ }'))[0]).toBe('x');
  expect((await labels('let text: String = Point.origin.‸'))[0]).toBe('name');
});

test('a method comes with its call pattern and its comment', async () => {
  expect(await complete('Point.origin.mov‸')).toMatchObject([
    { textEdit: { newText: 'moved(by: ${1:Int})' }, documentation: 'Moves it.' },
  ]);
});

test('library members have the generic arguments of the base', async () => {
  const items = await complete('[Point.origin].firs‸');
  expect(items).toContainEqual(expect.objectContaining({ label: 'first', detail: 'Point?' }));
  expect(await labels('[Point.origin].joine‸')).toEqual([]);
});

test.each([
  ['an optional chain', 'func f(p: Point?) { _ = p?.na‸ }'],
  ['a closure', 'let names = [Point.origin].map { $0.na‸ }'],
  [
    'a closure in an unfinished chain',
    'func f() { [Point.origin].filter { $0.x > 0 }.forEach { print($0.na‸ }',
  ],
  ['an accessor', 'struct S { var p: Point { get { .origin } set { newValue.na‸ } } }'],
  ['an interpolation', 'print("é \\(Point.origin.na‸)")'],
  ['an unclosed body', 'func f() {\n  for p in [Point.origin] {\n    if p.na‸'],
  ['a default argument', 'func f(s: String = Point.origin.na‸) {}'],
])('members inside %s', async (_, code) => {
  expect(await labels(code)).toContain('name');
});

test.each([
  ['a binding', 'let color: Color = .‸'],
  ['an unclosed call', 'paint(.origin, with: .‸'],
  ['a comparison', 'enum E { case e }\nextension Color: Equatable {}\nlet same = Color.red == .‸'],
  [
    "a property wrapper's argument",
    '@propertyWrapper struct W { var wrappedValue: Int; init(wrappedValue: Int, color: Color) { fatalError() } }\nstruct S { @W(color: .‸) var n = 1 }',
  ],
])('implicit members in %s', async (_, code) => {
  expect(await labels(code)).toEqual(['dark', 'green', 'mixed(a:b:)', 'red']);
});

test('an empty call offers whole patterns, and a started one the next label', async () => {
  expect((await complete('paint(‸)'))[0].textEdit.newText).toBe('${1:Point}, with: ${2:Color}');
  expect(await labels('paint(.origin, ‸)')).toEqual(['with:']);
  expect(await labels('paint(.origin, with: .red, ‸')).toEqual(['shade:']);
});

test('patterns offer cases, whatever ~= can match', async () => {
  const overload = 'func ~= (pattern: Point, value: Color) -> Bool { true }\n';
  const cases = ['green', 'mixed(a:b:)', 'red'];
  expect(await labels(`${overload}func f(c: Color) { switch c { case .‸ } }`)).toEqual(cases);
  expect(await labels('func f(c: Color) { if case .mixed(_, .‸) = c {} }')).toEqual(cases);
});

test('bare names are those in scope at the cursor', async () => {
  const found = await labels(
    'func f(value0: Int) { let value1 = 1; do { let value2 = 2 }; value‸\nlet value3 = 3 }',
  );
  expect(found.filter((label) => /^value\d/.test(label))).toEqual(['value0', 'value1']);
});

test('a type position offers types only', async () => {
  const found = await labels('var p: Poin‸');
  expect(found[0]).toBe('Point');
  expect(found).not.toContain('paint(_:with:shade:)');
});

test('overrides and missing requirements have the right modifiers', async () => {
  const items = await complete(`
    public protocol P { static func make() -> Int; init(n: Int); func done() }
    open class Base { open class func kind() {}; public final func fixed() {}; open func run() {} }
    public class Sub: Base, P {
      public func done() {}
      public override func run() {}
      ‸
    }`);
  expect(items.filter(({ detail }) => detail).map(({ detail }) => detail)).toEqual([
    'public required init(n: Int)',
    'public static func make() -> Int',
    'public override class func kind()',
  ]);
});

test('comments and strings have no completions', async () => {
  expect(await labels('// Point.‸')).toEqual([]);
  expect(await labels('let s = "Point.‸"')).toEqual([]);
});

test('signature help shows the overloads that fit, and the current parameter', async () => {
  const help = await client
    .edit(`${declarations}paint(.origin, with: .red, ‸)`)
    .ask('signatureHelp');
  expect(help).toMatchObject({
    signatures: [{ label: 'func paint(_ point: Point, with color: Color, shade: Int = 0)' }],
    activeParameter: 2,
  });
  const method = await client.edit(`${declarations}Point.origin.moved(‸`).ask('signatureHelp');
  expect(method.signatures).toMatchObject([{ documentation: 'Moves it.', activeParameter: 0 }]);
});
