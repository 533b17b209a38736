// RUN: %run | %FileCheck --match-full-lines %s
let total = Duration.seconds(1.5) + .milliseconds(250) * 2 - .nanoseconds(1)
print(total, total.components, total / 2 < .seconds(1), Duration.seconds(3) / .seconds(2), Duration.seconds(-0.25).components)
// CHECK: 1.999999999 seconds (seconds: 1, attoseconds: 999999999000000000) true 1.5 (seconds: 0, attoseconds: -250000000000000000)
print(Duration.microseconds(5), Duration.zero, Duration.seconds(10) * 0.1)
// CHECK-NEXT: 5e-06 seconds 0.0 seconds 1.0 seconds
