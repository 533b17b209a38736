// RUN: %run | %FileCheck --match-full-lines %s
func convert<A: BinaryInteger, B: FixedWidthInteger>(_ value: A, _: B.Type) -> String {
  "\(B(exactly: value) as Any) \(B(clamping: value)) \(B(truncatingIfNeeded: value))"
}
print(convert(300, UInt8.self), convert(-1, UInt8.self), convert(-129, Int8.self))
// CHECK: nil 255 44 nil 0 255 nil -128 127
print(convert(UInt64.max, Int64.self), convert(Int8.min, UInt64.self), convert(UInt128.max, Int128.self))
// CHECK-NEXT: nil 9223372036854775807 -1 nil 0 18446744073709551488 nil 170141183460469231731687303715884105727 -1
print(Int(-3.9), [-0.5].map { UInt8($0) }, Int32(exactly: 2.5) as Any, UInt64(exactly: 1e19) as Any, Int(exactly: Double.nan) as Any)
// CHECK-NEXT: -3 [0] nil Optional(10000000000000000000) nil
print([-0x1p63, 0x1p63].map { Int(exactly: $0) }, Int128(1e30), Double(Int128.max), Float(UInt64.max))
// CHECK-NEXT: [Optional(-9223372036854775808), nil] 1000000000000000019884624838656 1.7014118346046923e+38 1.8446744e+19
print(Double(exactly: 9_007_199_254_740_993) as Any, Float(exactly: 0.5) as Any, Float(exactly: 0.1 as Double) as Any)
// CHECK-NEXT: nil Optional(0.5) nil
print(Int8(-1) < UInt8(0), UInt64.max > -1 as Int, UInt8(200) == Int16(200), Int8(-56) == UInt8(200))
// CHECK-NEXT: true true true false
print(Array((-2).words), Array(UInt8(7).words), Int.min.magnitude, (-7).signum())
// CHECK-NEXT: [18446744073709551614] [7] 9223372036854775808 -1
