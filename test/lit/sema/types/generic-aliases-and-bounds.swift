// RUN: %swiftc -typecheck -verify %s
enum Space { enum Choice<A, B> { case a(A), b(B) } }
typealias Choice = Space.Choice
let _: Choice<Int, String> = .a(1)

struct Rope<Element> {
  struct Node<Summary> { var element: Element }
  typealias Part = Node
}
let _: Int = Rope<Int>.Part<Bool>(element: 1).element

class Base<T> {}
class OfInts: Base<Int> {}
func element<B: Base<T>, T>(_: B, _ value: T) -> Int where B: OfInts { value }

protocol Listing { associatedtype Item; typealias List = [Item] }
protocol Counting: Listing { typealias List = [Int] }
protocol Spelling: Counting { typealias List = [String] } // expected-error {{no type can satisfy}}
func first<T: Counting>(_: T, _ item: T.Item) -> Int { item }


struct Grid<let rows: Int> { var rows: String { "" } }
let _: Int = Grid<2>.rows

protocol Source { associatedtype Value; static var value: Value { get } }
enum Empty<C: RangeReplaceableCollection>: Source { static var value: C { C() } }
@propertyWrapper struct Default<S: Source> { var wrappedValue = S.value }
@propertyWrapper struct Old { var wrappedValue: Int; init(initialValue: Int) { wrappedValue = initialValue } }
struct Server {
  @Default<Empty> var aliases: [String]
  @Old var port = 80
}

protocol Outer { associatedtype Key; associatedtype Part: Middle where Part.Key == Key }
protocol Middle { associatedtype Key; associatedtype Part: Inner where Part.Key == Key }
protocol Inner { associatedtype Key: Hashable }
func hash<T: Outer>(_: T, _ key: T.Key) -> Int { key.hashValue }

func mixed(_: CustomStringConvertible & Inner) {} // expected-error {{must be written 'any Inner'}}

protocol Keyed { associatedtype Key; var key: Key { get } }
protocol Indexed { associatedtype Key; var key: Key { get } }
func key<T: Keyed & Indexed>(of value: T) { _ = value.key }

extension Array { struct Cursor {} }
extension Array.Cursor { typealias Element = Array<Element>.Element }
