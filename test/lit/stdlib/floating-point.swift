// RUN: %run | %FileCheck --match-full-lines %s
for x in [1.5, -0.0, 5e-324, Double.greatestFiniteMagnitude, -.infinity] {
  print(x.sign, x.exponent, x.significand, x.ulp, x.nextUp, x.nextDown, x.binade, x.significandWidth, x.floatingPointClass)
}
// CHECK: plus 0 1.5 2.220446049250313e-16 1.5000000000000002 1.4999999999999998 1.0 1 positiveNormal
// CHECK-NEXT: minus -9223372036854775808 0.0 5e-324 5e-324 -5e-324 -0.0 -1 negativeZero
// CHECK-NEXT: plus -1074 1.0 5e-324 1e-323 0.0 5e-324 0 positiveSubnormal
// CHECK-NEXT: plus 1023 1.9999999999999998 1.99584030953472e+292 inf 1.7976931348623155e+308 8.98846567431158e+307 52 positiveNormal
// CHECK-NEXT: minus 9223372036854775807 inf nan -1.7976931348623157e+308 -inf nan -1 negativeInfinity
let rules: [FloatingPointRoundingRule] = [.toNearestOrAwayFromZero, .toNearestOrEven, .up, .down, .towardZero, .awayFromZero]
print(rules.map { (-2.5).rounded($0) }, Float.pi, Float.ulpOfOne, Float.leastNormalMagnitude)
// CHECK-NEXT: [-3.0, -2.0, -2.0, -3.0, -2.0, -3.0] 3.1415925 1.1920929e-07 1.1754944e-38
print(7.5.truncatingRemainder(dividingBy: 2), 7.5.remainder(dividingBy: 2), 2.0.squareRoot(), abs(-0.0))
// CHECK-NEXT: 1.5 -0.5 1.4142135623730951 0.0
print(Double.minimum(.nan, 1), Double.maximumMagnitude(-3, 2), Double(sign: .minus, exponent: 3, significand: 1.5))
// CHECK-NEXT: 1.0 -3.0 -12.0
func compare<T: FloatingPoint>(_ a: T, _ b: T) -> [Bool] { [a < b, a <= b, a == b, a != b, a >= b, a > b] }
print(compare(Double.nan, 1), compare(0.0, -0.0), Set([0.0, -0.0]).count, (-0.0).isTotallyOrdered(belowOrEqualTo: 0))
// CHECK-NEXT: [false, false, false, true, false, false] [false, true, true, false, true, false] 1 true
print(Float(bitPattern: 0x3fc0_0000), 1.0.bitPattern, Double.signalingNaN.isSignalingNaN, Float(0.1 as Double) == 0.1)
// CHECK-NEXT: 1.5 4607182418800017408 true true
