// RUN: %run | %FileCheck %s
struct Point { var x = 0; let id = 1 }
final class Holder { var point = Point(); var next: Holder? }
print(type(of: \Point.x), type(of: \Point.id))
// CHECK: WritableKeyPath<Point, Int> KeyPath<Point, Int>
print(type(of: \Holder.point.x), type(of: \Holder.next?.point))
// CHECK-NEXT: ReferenceWritableKeyPath<Holder, Int> KeyPath<Holder, Optional<Point>>
