// RUN: %run | %FileCheck %s
print(0.1 + 0.2, 5e-324, Double.greatestFiniteMagnitude, 0x1p-44, Float(0.1))
// CHECK: 0.30000000000000004 5e-324 1.7976931348623157e+308 5.684341886080802e-14 0.1
print(0.0001, 0.00001, 0x1p53, 0x1p53 + 2, Float(16_777_218), -0.0)
// CHECK-NEXT: 0.0001 1e-05 9007199254740992.0 9.007199254740994e+15 1.6777218e+07 -0.0

var bits: UInt64 = 1
var mismatches = 0
for _ in 0..<5000 {
  bits = bits &* 6_364_136_223_846_793_005 &+ 1_442_695_040_888_963_407
  let value = Double(bitPattern: bits)
  if !value.isNaN && Double(value.description) != value { mismatches += 1 }
}
print("mismatches:", mismatches)
// CHECK-NEXT: mismatches: 0
