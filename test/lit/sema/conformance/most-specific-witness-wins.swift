// RUN: %run | %FileCheck %s
protocol Named { func name() -> String }
protocol Titled: Named {}
extension Named { func name() -> String { "named" } }
extension Titled { func name() -> String { "titled" } }
extension Titled where Self: Equatable { func name() -> String { "equatable" } }
struct A: Named {}
struct B: Titled {}
struct C: Titled, Equatable {}
struct D: Titled { func name() -> String { "own" } }
print(([A(), B(), C(), D()] as [any Named]).map { $0.name() })
// CHECK: ["named", "titled", "equatable", "own"]
