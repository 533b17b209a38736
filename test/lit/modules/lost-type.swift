// When a dependency loses a type, only the declarations that need it drop out.
// RUN: %swiftc %s -D BASE -D OLD -module-name Base -emit-module
// RUN: %swiftc %s -D MIDDLE -module-name Middle -emit-module -I .
// RUN: %swiftc %s -D BASE -module-name Base -emit-module
// RUN: %swiftc %s -D CLIENT -I . -emit-sil -o /dev/null
// RUN: not %swiftc %s -D CLIENT -D AFFECTED -I . -typecheck 2>&1 | %FileCheck %s
#if BASE
#if OLD
public struct Gone { public init() {} }
#endif
public struct Kept { public var n = 1; public init() {} }

#elseif MIDDLE
import Base
public struct Holder { public var gone = Gone() }
public func hold(_ holder: Holder?) {}
public func make() -> Gone { Gone() }
public func keep() -> Kept { Kept() }

#elseif CLIENT
import Middle
print(keep().n)
#if AFFECTED
// CHECK: :[[@LINE+1]]:5: error: 'make' is unavailable because it needs 'Gone', which the module 'Base' no longer has; rebuild 'Middle'
_ = make()
// CHECK: :[[@LINE+1]]:1: error: 'hold' is unavailable because it needs 'Gone'
hold(nil)
#endif
#endif
