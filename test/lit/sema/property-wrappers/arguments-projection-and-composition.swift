// RUN: %run | %FileCheck %s
@propertyWrapper struct Clamped<Value: Comparable> {
  private var value: Value
  let range: ClosedRange<Value>
  init(wrappedValue: Value, _ range: ClosedRange<Value>) {
    self.range = range
    value = min(max(wrappedValue, range.lowerBound), range.upperBound)
  }
  var wrappedValue: Value {
    get { value }
    set { self = Clamped(wrappedValue: newValue, range) }
  }
  var projectedValue: Bool { value == range.upperBound }
}
@propertyWrapper final class Shared<Value> {
  var wrappedValue: Value
  init(wrappedValue: Value) { self.wrappedValue = wrappedValue }
}
struct Settings {
  @Clamped(0...1) var volume: Double = 5
  @Shared @Clamped(1...3) var level: Int = 9
}
let settings = Settings()
settings.level = -4
print(settings.volume, settings.$volume, settings.level, Settings(volume: 0.5).volume)
// CHECK: 1.0 true 1 0.5
func local(@Shared start: Int) {
  @Clamped(0...3) var count = start
  let raise = { count += 9 }
  raise()
  print(count, $count, _count.range)
}
local(start: 1)
// CHECK-NEXT: 3 true 0...3
