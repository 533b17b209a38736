// RUN: %swiftc -dump-ast %s | %FileCheck %s
class Base {}
final class Derived: Base {}
func widen(_ value: Derived) -> Base? { value }
// CHECK: (func widen(_:) type='(Derived) -> Base?'
// CHECK: (return
// CHECK-NEXT: (injectOptional type='Base?'
// CHECK-NEXT: (upcast type='Base'
// CHECK-NEXT: (variable value type='Derived')
