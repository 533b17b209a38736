// RUN: %run | %FileCheck --match-full-lines %s
print(Int8(100).addingReportingOverflow(100), UInt8(0).subtractingReportingOverflow(1))
// CHECK: (partialValue: -56, overflow: true) (partialValue: 255, overflow: true)
print([-1, 0].map { Int.min.dividedReportingOverflow(by: $0) }, [0].map { 5.remainderReportingOverflow(dividingBy: $0) })
// CHECK-NEXT: [(partialValue: -9223372036854775808, overflow: true), (partialValue: -9223372036854775808, overflow: true)] [(partialValue: 5, overflow: true)]
print(Int.min.multipliedFullWidth(by: 3), Int128.min.multipliedFullWidth(by: -3), UInt128.max.multipliedFullWidth(by: .max))
// CHECK-NEXT: (high: -2, low: 9223372036854775808) (high: 1, low: 170141183460469231731687303715884105728) (high: 340282366920938463463374607431768211454, low: 1)
print(Int8(-7).dividingFullWidth((high: 1, low: 3)), Int128(-7).dividingFullWidth((high: -1, low: 3 << 120 | 1 << 127)))
// CHECK-NEXT: (quotient: -37, remainder: 0) (quotient: 23736214210444926301853697505006153142, remainder: -6)
print((-7).quotientAndRemainder(dividingBy: 2), Int.min.isMultiple(of: -1), 0.isMultiple(of: 0))
// CHECK-NEXT: (quotient: -3, remainder: -1) true true
print(1 << 64, 1 << -1, -8 >> 100, -8 >> -1, UInt8(1) &<< 9, UInt8(255) >> UInt64(3), 1 << Int.min)
// CHECK-NEXT: 0 0 -1 -16 2 31 0
print(UInt16(0x1234).byteSwapped, 40.leadingZeroBitCount, 40.trailingZeroBitCount, (-1).nonzeroBitCount, UInt8(0).trailingZeroBitCount)
// CHECK-NEXT: 13330 58 3 64 8
print(UInt8(250).distance(to: 5), Int8(-100).distance(to: 100), Int8(-100).advanced(by: 200), UInt(9).advanced(by: -4))
// CHECK-NEXT: -245 200 100 5
func mix<T: FixedWidthInteger>(_ x: T) -> T { (x &* 31 &+ 7) ^ (x >> 2) | ~T.max }
print(mix(Int8(99)), mix(UInt32.max), abs(-4), min(3, 1, 2), max(3, 1, 2, 9))
// CHECK-NEXT: -100 3221225495 4 1 9
