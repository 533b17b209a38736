// RUN: %run | %FileCheck %s
class Base {}
final class Derived: Base {}
func literal<T>(_: T) -> String { "generic" }
func literal(_: Double) -> String { "Double" }
print(literal(1), literal(1.5))
// CHECK: generic Double

func wrapped<T>(_: T) -> String { "any" }
func wrapped<T>(_: T?) -> String { "optional" }
print(wrapped(1), wrapped(Int("1")))
// CHECK-NEXT: any optional

func shape(_: some Sequence) -> String { "sequence" }
func shape(_: some Collection) -> String { "collection" }
func shape<T>(_: [T]) -> String { "array" }
print(shape(zip([1], [2])), shape(Set([1])), shape([1]))
// CHECK-NEXT: sequence collection array

func arity(_: Int, extra: Int = 0) -> String { "default" }
func arity(_: Int...) -> String { "variadic" }
func arity(_: Int) -> String { "exact" }
func kind(_: Base) -> String { "base" }
func kind(_: Derived) -> String { "derived" }
func kind(_: Any) -> String { "any" }
print(arity(1), arity(1, 2), kind(Derived()), kind(Base()), kind(1))
// CHECK-NEXT: exact variadic derived base any

protocol Mask {}
extension Mask { static func & (a: Self, b: Self) -> String { "copy" } }
struct Bits: Mask { static func & (a: inout Bits, b: Bits) -> String { "in place" } }
let bits = Bits()
print(bits & bits)
// CHECK-NEXT: copy
