// RUN: %run | %FileCheck --match-full-lines %s
var a = SIMD3<Double>(1, 2, 3)
a += 0.5 * a
a.z = -a.x
print(a, (a * a).sum(), a.min(), a.rounded(.down), a .< 2, any(a .> 2), all(a .> 2))
// CHECK: SIMD3<Double>(1.5, 3.0, -1.5) 13.5 -1.5 SIMD3<Double>(1.0, 3.0, -2.0) SIMDMask<SIMD3<Int64>>(true, false, true) true false
let b: SIMD4<Int32> = [1, -2, 3, .max]
print(b &+ 1, b.replacing(with: 0, where: b .< 0), b.highHalf, b[SIMD2<UInt8>(2, 0)], b.wrappedSum())
// CHECK-NEXT: SIMD4<Int32>(2, -1, 4, -2147483648) SIMD4<Int32>(1, 0, 3, 2147483647) SIMD2<Int32>(3, 2147483647) SIMD2<Int32>(3, 1) -2147483647
print(SIMD4<Float>(b) / 2, SIMD2<Int>(SIMD2(1.7, -1.7)), SIMD8<UInt8>(repeating: 3) &<< 1, MemoryLayout<SIMD3<Float>>.size)
// CHECK-NEXT: SIMD4<Float>(0.5, -1.0, 1.5, 1.0737418e+09) SIMD2<Int>(1, -1) SIMD8<UInt8>(6, 6, 6, 6, 6, 6, 6, 6) 16
print(Set([SIMD2(1, 2), SIMD2(x: 1, y: 2), .zero]).count, pointwiseMax(a, .one))
// CHECK-NEXT: 2 SIMD3<Double>(1.5, 3.0, 1.0)
