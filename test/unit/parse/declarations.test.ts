import { fullNameOf, writtenTypeOf } from '../../../compiler/ast/decl-queries';
import { statementsOf } from './helpers';

const declOf = (text) => statementsOf(text)[0].decl;
const membersOf = (text) => declOf(`struct S { ${text} }`).members;

test.each([
  ['func f(_ a: Int, in b: Int, c: Int) {}', 'f(_:in:c:)'],
  ['static func ==<T>(a: T, b: T) -> Bool { true }', '==(_:_:)'],
  ['subscript(i: Int, row r: Int) -> Int { 0 }', 'subscript(_:row:)'],
  ['init?(`default`: Int) {}', 'init(default:)'],
])('the name of %s', (text, name) => {
  expect(fullNameOf(membersOf(text)[0])).toBe(name);
});

test('members are flat', () => {
  const { members } = declOf('enum E { case a, b(Int); static let (x, y) = (1, 2) }');
  const kinds = members.map(({ kind }) => kind);
  expect(kinds).toEqual(['enumCase', 'enumCase', 'binding', 'var', 'var']);
});

test('an annotation also types the bare names before it', () => {
  const variables = membersOf('var a = 1, b, c: Int').slice(1);
  expect(variables.map((each) => writtenTypeOf(each)?.name)).toEqual([undefined, 'Int', 'Int']);
});

test('observers after an initial value are not a trailing closure', () => {
  const [, variable] = membersOf('var a = f() { didSet(old) {} willSet {} }');
  expect(variable.entry.initializer.args).toEqual([]);
  expect(variable.accessors.map(({ valueParam }) => valueParam.name)).toEqual(['old', 'newValue']);
});

test('a getter may start with something named like an accessor', () => {
  const [, variable] = membersOf('var count: Int { set.count }');
  expect(variable.accessors.map(({ accessorKind }) => accessorKind)).toEqual(['get']);
});

test('each accessor of a subscript has parameters of its own', () => {
  const [subscript] = membersOf('subscript(i: Int) -> Int { get { i } nonmutating set {} }');
  const [getter, setter] = subscript.accessors;
  expect(setter.params.map(({ name }) => name)).toEqual(['newValue', 'i']);
  expect(getter.params[0].parent).toBe(getter);
});

test('only a lazy initial value has a self', () => {
  const [eager, , lazy] = membersOf('var a = 1; lazy var b = a');
  expect(eager.entries[0].context.selfParam).toBeUndefined();
  expect(lazy.entries[0].context.selfParam.role).toBe('self');
});

test('the variables of a for loop are constants unless they say otherwise', () => {
  const [{ pattern }] = statementsOf('for (n, var line) in lines {}');
  expect(pattern.elements.map((each) => each.pattern.variable.isLet)).toEqual([true, false]);
});

test('contextual keywords are ordinary names elsewhere', () => {
  const statements = statementsOf('open = 1\nprefix(2)\nactor.run()\nlazy\nvar final = 0');
  expect(statements.filter(({ kind }) => kind === 'declStmt')).toHaveLength(1);
});

test('local declarations of one name are numbered', () => {
  const { body } = declOf('func f() { do { struct A {} }; do { struct A {} } }');
  const types = body.statements.map((each) => each.body.statements[0].decl);
  expect(types.map(({ discriminator }) => discriminator)).toEqual([0, 1]);
});

test('attributes of the compiler have text arguments, and others have expressions', () => {
  const [builtin, custom] = declOf('@_extern(c, "puts") @Wrap<Int>(x: 1) var a: Int').attributes;
  expect(builtin.arguments).toEqual(['c', 'puts']);
  expect(custom.custom.args[0].label).toBe('x');
});
