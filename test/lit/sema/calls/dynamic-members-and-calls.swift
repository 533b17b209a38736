// RUN: %run | %FileCheck %s
@dynamicMemberLookup struct Settings {
  var values: [String: Int] = [:]
  subscript(dynamicMember name: String) -> Int {
    get { values[name] ?? 0 }
    set { values[name] = newValue }
  }
}
var settings = Settings()
settings.width += 3
print(settings.width, settings.height)
// CHECK: 3 0

@dynamicMemberLookup struct Wrapper<Value> {
  var value: Value
  subscript<Part>(dynamicMember path: WritableKeyPath<Value, Part>) -> Part {
    get { value[keyPath: path] }
    set { value[keyPath: path] = newValue }
  }
}
var point = Wrapper(value: (x: 1, y: 2))
var list = Wrapper(value: [1, 2])
point.y = 5
list[0] = 9
print(point.value, list.value)
// CHECK-NEXT: (x: 1, y: 5) [9, 2]

@dynamicCallable struct Adder {
  func dynamicallyCall(withArguments terms: [Int]) -> Int { terms.reduce(0, +) }
  func dynamicallyCall(withKeywordArguments terms: KeyValuePairs<String, Int>) -> [String] { terms.map(\.key) }
}
print(Adder()(1, 2, 3), Adder()(a: 1, 2))
// CHECK-NEXT: 6 ["a", ""]
