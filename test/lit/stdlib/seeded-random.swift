// RUN: %run | %FileCheck --match-full-lines %s
// A seeded generator gives the same values as with Swift's own library.
struct SplitMix: RandomNumberGenerator {
  var state: UInt64
  mutating func next() -> UInt64 {
    state &+= 0x9e37_79b9_7f4a_7c15
    var z = (state ^ state >> 30) &* 0xbf58_476d_1ce4_e5b9
    z = (z ^ z >> 27) &* 0x94d0_49bb_1331_11eb
    return z ^ z >> 31
  }
}
var generator = SplitMix(state: 42)
print((0..<5).map { _ in Int.random(in: -10...10, using: &generator) }, Int.random(in: .min ... .max, using: &generator))
// CHECK: [5, -7, -5, -3, -10] -2430762948046562554
print((0..<5).map { _ in UInt8.random(in: 0..<200, using: &generator) }, Int32.random(in: 0..<1000, using: &generator))
// CHECK-NEXT: [72, 166, 135, 149, 148] 497
print(Double.random(in: 0..<1, using: &generator), Double.random(in: -5...5, using: &generator))
// CHECK-NEXT: 0.9872375874360192 1.6515941079970116
print(Float.random(in: 0..<1, using: &generator), Float.random(in: 1...2, using: &generator))
// CHECK-NEXT: 0.48516762 1.9506643
print((0..<6).map { _ in Bool.random(using: &generator) }, generator.next(upperBound: UInt(10)))
// CHECK-NEXT: [false, true, false, true, false, false] 6
print((1...9).shuffled(using: &generator), "abcdef".randomElement(using: &generator)!)
// CHECK-NEXT: [1, 4, 8, 3, 9, 2, 5, 7, 6] d
print((0..<100).allSatisfy { _ in (1...6).contains(Int.random(in: 1...6)) })
// CHECK-NEXT: true
