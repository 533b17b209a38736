let bytes: [UInt8] = [200, 100, 3]
print(bytes.withUnsafeBytes { $0.lazy.map(UInt32.init).reduce(UInt32(0), +) })

// The literal takes its type from an argument that is itself overloaded.
struct Size: ExpressibleByArrayLiteral { init(arrayLiteral: Double...) {} }
struct Shape {
  var size: Size
  func size(by factor: Double) {}
  func size(by factors: Size) {}
}
func common<T>(_: T, _: T) -> T.Type { T.self }
print(common(Shape(size: []).size, [2, 1]))

// An extension may take by value what the requirement takes in place.
protocol Parser {
  associatedtype Input
  func parse(_ input: inout Input) -> Int
}
extension Parser {
  @_disfavoredOverload func parse(_ input: Input) -> Int {
    var rest = input
    return parse(&rest) + 100
  }
}
struct Length: Parser { func parse(_ input: inout String) -> Int { input.count } }
func run<P: Parser>(_ parser: P, on input: P.Input) -> Int { parser.parse(input) }
print(run(Length(), on: "abc"))
