// RUN: %swiftc -typecheck -verify %s
protocol Source {
  associatedtype Value
  func next() -> Value
  var last: Value { get }
}
extension Source {
  func next() -> Int { 0 }
  var last: Int { 0 }
}
struct Chatty: Source { func next() -> String { "" } }
let _: Int.Type = Chatty.Value.self
