extension Array {
  func each(_ body: (Element) -> Void) -> String { "synchronous" }
  func each(_ body: (Element) async -> Void) async -> String { "asynchronous" }
}
func work() async {
  print([1].each { _ in }, await [1].each { _ in await Task.yield() })
}
await work()

func pick(_ path: KeyPath<String, Int>) -> String { "key path" }
func pick(_ function: (String) -> Int) -> String { "function" }
print(pick(\.count), pick { $0.count })

protocol Sized {}
extension Int: Sized {}
func total(_ all: some Collection<some Sized>) -> String { "generic" }
func total(_ all: some Collection<any Sized>) -> String { "existential" }
let numbers = [1]
print(total(numbers))

func read(_ value: inout Int) -> String { "in place" }
@_disfavoredOverload func read(_ value: Int) -> String { "copy" }
var count = 0
print(read(count), read(&count))

struct Turn {
  static let pi = Turn()
  static func * (factor: Double, turn: Turn) -> Turn { turn }
}
print(type(of: Double(count) * .pi))

func notify(first: (() -> Void)? = nil, last: (() -> Void)? = nil) { print(first == nil, last == nil) }
notify {}
