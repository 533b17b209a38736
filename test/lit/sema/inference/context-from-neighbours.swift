// RUN: %swiftc -typecheck -verify %s
let corners = [1: (x: 1, y: 2)]
let corner = corners[2] ?? (0, 0)
_ = corner.x

protocol Drawable {}
struct Dot: Drawable { static let origin = Dot() }
func draw(_ all: [any Drawable]) {}
draw([.origin, Dot()])

let _: [String] = [_](repeating: "a", count: 2)
let _: UnsafeRawPointer = #dsohandle
let _: KeyPath<Int?, Int?> = \Int?.self

enum Impossible {}
func halt() -> Impossible { halt() }
func answer() -> Int { halt() }

protocol Visitable { var visit: ((Self) -> Void) -> Void { get } }
func visit(_ value: any Visitable) { value.visit { (_: any Visitable) in } }

func describe<T>(_ value: T) -> String { "\(T.self)" }
func describeInside(_ value: Any) -> String { _openExistential(value, do: describe) }

func first(of stream: AsyncStream<Int>) async {
  let read = { for await value in stream { return value }; return 0 }
  let _: Int = await read()
}

func keepLabels(points: [(x: Int, y: Int)], spare: [(Int, Int)]?, n: Int?) {
  let longer = points + [(0, 0)]
  _ = longer[0].x
  _ = (n.map { [($0, 0)] } ?? points)[0].x
  let merged = n.map { [($0, $0)] } ?? points
  _ = merged[0].x
  let chosen = spare ?? points
  _ = chosen.count
}

func isClose<T: FloatingPoint>(_ a: T, _ b: T) -> Bool where T.Stride == T { a == b }
func check(value: Double) -> Bool { isClose(value, 2) }

struct Pattern<Output> {}
extension Pattern where Output == Int { init(_ text: String) {} }
extension Pattern { init(_ text: String, as type: Output.Type = Output.self) {} }
let _: Pattern<Bool> = Pattern("a")
