// RUN: %swiftc -I %S/Inputs/Geometry %s -o %t && %t | %FileCheck %s
import Geometry

// CHECK: geometry 4 Int32 UInt32 0.5 7 12
print(NAME, SIDES, type(of: SIDES), type(of: MASK), HALF, Unnamed, limit)
// CHECK-NEXT: true -90 1
print(opposite(East) == West, West.rawValue, calls)
// CHECK-NEXT: always true true
print(String(cString: always()), never() == nil, hide(nil) == nil)
// CHECK-NEXT: 123
print(fold([1, 2, 3], 3) { $0 * 10 + $1 })

var point = Point(both: 2)
point.scale(by: 3)
// CHECK-NEXT: 8.0
print(point.sum)

// CHECK-NEXT: -1 2.50 text
_ = "text".withCString { text in withVaList([-1, 2.5, text]) { printWith("%ld %.2f %s\n", $0) } }
