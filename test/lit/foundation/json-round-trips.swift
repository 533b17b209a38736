// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

// Random values, with awkward strings and any finite double, come back from JSON unchanged.
indirect enum Value: Codable, Equatable {
  case text(String), number(Double), whole(Int64), list([Value]), table([String: Value]), maybe(Value?)
}
var state: UInt64 = 88_172_645_463_325_252
func next() -> UInt64 {
  state ^= state << 13
  state ^= state >> 7
  state ^= state << 17
  return state
}
func text() -> String {
  let limits: [UInt64] = [0x80, 0x800, 0x110000]
  let scalars = (0..<next() % 6).compactMap { _ in Unicode.Scalar(UInt32(next() % limits[Int(next() % 3)])) }
  return String(String.UnicodeScalarView(scalars))
}
func value(depth: Int) -> Value {
  switch next() % (depth == 0 ? 3 : 6) {
  case 0: return .text(text())
  case 1:
    let number = Double(bitPattern: next())
    return .number(number.isFinite ? number : 0)
  case 2: return .whole(Int64(truncatingIfNeeded: next()))
  case 3: return .list((0..<next() % 4).map { _ in value(depth: depth - 1) })
  case 4: return .table(Dictionary((0..<next() % 4).map { _ in (text(), value(depth: depth - 1)) }) { a, _ in a })
  default: return .maybe(next() % 2 == 0 ? nil : value(depth: depth - 1))
  }
}
let encoder = JSONEncoder()
var failures = 0
for round in 0..<400 {
  encoder.outputFormatting = round % 2 == 0 ? [] : [.prettyPrinted, .sortedKeys]
  let original = value(depth: 4)
  if try JSONDecoder().decode(Value.self, from: encoder.encode(original)) != original { failures += 1 }
}
print(failures)
// CHECK: 0
