// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
protocol Named {}
struct Box<T> {}
extension Box: Named where T: Named {}
extension Int: Named {}
class Animal: Named {}
class Dog: Animal {}

func cast<T>(_ value: Any, _: T.Type) -> String { (value as? T).map { "\($0)" } ?? "no" }
func fits<T>(_ value: Any, _: T.Type) -> Bool { value is T }

print(fits(Box<Box<Int>>(), Named.self), fits(Box<Box<Bool>>(), Named.self), fits(Dog(), Named.self))
// CHECK: true false true
print(fits(Dog() as Animal, Dog.self), fits(Animal(), Dog.self), fits(1, AnyObject.self))
// CHECK-NEXT: true false true
print(fits(Dog.self, Animal.Type.self), fits(Animal.self, Dog.Type.self), Int.self as Any is Named.Type)
// CHECK-NEXT: true false true
print(cast(Int?(1) as Any, Int.self), cast(Int?.none as Any, Int.self), cast(2, Int??.self))
// CHECK-NEXT: 1 no Optional(Optional(2))
print(cast(Int?.none as Any, String??.self), cast(Int??.none as Any, Int???.self))
// CHECK-NEXT: Optional(nil) Optional(nil)
print(cast((1, "a" as Any), (x: Any, y: String).self), cast((a: 1, b: 2), (x: Int, y: Int).self))
// CHECK-NEXT: (x: 1, y: "a") no
print(cast([1, 2] as [Any], [Int].self), cast([1, "b"] as [Any], [Int].self), cast(["k": 1], [String: Any].self))
// CHECK-NEXT: [1, 2] no ["k": 1]
print(cast(AnyHashable(3), Int.self), cast("s", AnyHashable.self), fits(Box<Int>(), AnyHashable.self))
// CHECK-NEXT: 3 s false
