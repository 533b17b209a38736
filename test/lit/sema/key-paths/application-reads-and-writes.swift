// RUN: %run | %FileCheck %s
class Counter { var count = 0 }
final class Special: Counter {}
struct Sheet { var cells = ["a": 1]; var size = (rows: 1, columns: 2) }
var sheet = Sheet()
sheet[keyPath: \.cells["b"]] = 2
sheet[keyPath: \.size.rows] += 4
print(sheet[keyPath: \.cells.count], sheet.size)
// CHECK: 2 (rows: 5, columns: 2)
let special = Special(), count = \Counter.count
special[keyPath: count] = 3
print(special[keyPath: count as AnyKeyPath] as Any, sheet[keyPath: count as AnyKeyPath] as Any)
// CHECK-NEXT: Optional(3) nil
