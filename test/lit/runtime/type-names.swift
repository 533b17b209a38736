// RUN: %run | %FileCheck %s
protocol P {}
protocol Q {}
class C {}
struct Outer<T> { struct Inner<U> {} }

func show<T>(_: T.Type) { print(T.self, "|", String(reflecting: T.self)) }

show(Outer<Int>.Inner<C?>.self)
// CHECK: Inner<Optional<C>> | main.Outer<Swift.Int>.Inner<Swift.Optional<main.C>>
show((any Q & P).self)
// CHECK-NEXT: P & Q | main.P & main.Q
show((any C & P).self)
// CHECK-NEXT: C & P | main.C & main.P
show((any P.Type).self)
// CHECK-NEXT: P.Type | main.P.Type
show((a: Int, Void).self)
// CHECK-NEXT: (a: Int, ()) | (a: Swift.Int, ())
show(((Int, Any) throws -> AnyObject).self)
// CHECK-NEXT: (Int, Any) throws -> AnyObject | (Swift.Int, Any) throws -> Swift.AnyObject

struct Conforming: P {}
let conforming: any P.Type = Conforming.self
print(type(of: conforming))
// CHECK-NEXT: Conforming.Type
