// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

print(String(format: "[%5d] [%-5d] [%05d] [%+d] [%x] [%#X] [%o] 100%%", 42, 42, -42, 42, 255, 255, 8))
// CHECK: [   42] [42   ] [-0042] [+42] [ff] [0XFF] [10] 100%
print(String(format: "%d %ld %lld %u", 1 << 32 + 5, 1 << 32 + 5, Int64.min, -1))
// CHECK-NEXT: 5 4294967301 -9223372036854775808 4294967295
print(String(format: "%.2f %8.3f %e %g %.0f", 2.675, Float(1.5), 12345.678, 0.00001, 2.5))
// CHECK-NEXT: 2.67    1.500 1.234568e+04 1e-05 2
print(String(format: "%@ and %@, %c", "one", "twö", 65), String(format: "[%5@] [%-5@]", "a", "b"))
// CHECK-NEXT: one and twö, A [a] [b]
print(String(format: "%2$d %1$d", 1, 2), String(format: "[%*d] [%.*f]", 4, 7, 1, 0.25))
// CHECK-NEXT: 2 1 [   7] [0.2]
print(String(format: "%02x%02hhx", UInt8(10), UInt8(200)), String(format: "%.80f", 0.5).count)
// CHECK-NEXT: 0ac8 82
print("text".withCString { String(format: "[%-6s]", $0) })
// CHECK-NEXT: [text  ]
