import { parse, treeOf } from './helpers';

const program = String.raw`
import Glibc
infix operator <+> : AdditionPrecedence
precedencegroup G { higherThan: A, B associativity: left }
@frozen public enum E<T: P & Q>: R where T.A == [Int: String?] { case a(x: Int = 1), b }
final class C { private(set) lazy var x: Int = { 1 }() { didSet(old) { } }; init?() throws {}; deinit {} }
extension C { subscript<U>(i: inout U...) -> some P { _read { yield x } } }
#if os(Linux)
outer: for case let (.a(x), y?) in try await s where x > 0 {
  guard let z, #available(macOS 13, *) else { break outer }
  switch x { case 1...2, is C: fallthrough
  @unknown default: do throws(E) { f(\.a[0], "\(y) é") { [weak self] a, _ in -a } } catch { } }
}
#endif
`;

test('the sample is valid', () => {
  expect(parse(program).errors).toEqual([]);
});

test('any prefix, and any text with a character missing, gives a tree and prints back', () => {
  for (let i = 0; i < program.length; i++) {
    for (const text of [program.slice(0, i), program.slice(0, i) + program.slice(i + 1)]) {
      expect(treeOf(parse(text).file)).toMatch(/^\(source_file/);
    }
  }
});

test.each(['(', '[', '{', 'f(', '- ', 'if a {', 'struct S {', 'try ', '"\\('])(
  'ten thousand times %j is an error, not a stack overflow',
  (piece) => {
    expect(parse(piece.repeat(10000)).errors).not.toEqual([]);
  },
);

test.each(['[', 'A<', '() -> '])('so is a type of ten thousand times %j', (piece) => {
  expect(parse(`let x: ${piece.repeat(10000)}`).errors).toContain('tooDeep');
});

test('a long chain of else-if is not nesting', () => {
  expect(parse(`if a {}${' else if a {}'.repeat(2000)}`).errors).toEqual([]);
});

test.each([
  ['operators', `a${' + a'.repeat(3000)}`],
  ['suffixes', `a${'.b'.repeat(3000)}`],
  ['branches', `if a {}${' else if a {}'.repeat(3000)}`],
])('a chain of too many %s is refused once', (_, text) => {
  expect(parse(text).errors).toEqual(['chainTooLong']);
});
