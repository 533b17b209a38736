// RUN: %swiftc -typecheck -debug-constraints %s 2>&1 | %FileCheck %s
// CHECK: 'pick'
func pick(_ value: Int8) {}
func pick(_ value: Double) {}
pick(1 + 2)
