// RUN: %swiftc %S/Inputs/Evolving.swift -module-name Evolving -enable-library-evolution -DLATER -parse-as-library -c -o %T/later.o
// RUN: %swiftc %S/Inputs/Evolving.swift -module-name Evolving -enable-library-evolution -emit-module -emit-module-path %T/Evolving.swiftmodule
// RUN: %swiftc %s -I %T %T/later.o -o %t && %t | %FileCheck %s
// RUN: %swiftc -O %s -I %T %T/later.o -o %t && %t | %FileCheck %s
// A client of the first version runs with one that has more properties, cases and methods.
import Evolving

struct Frame: Titled {
  var size: Size
  var border: Int
  func title() -> String { "frame \(size.width + border)" }
}

class Poster: Canvas {
  var copies = 5
  override func title() -> String { "\(super.title()) \(size.width) x\(copies)" }
  func extra() -> String { "poster" }
}
class Banner: Poster {
  override func extra() -> String { "banner" }
}

var frame = Frame(size: Size(width: 1), border: 3)
frame.size.width += 10
let poster: Poster = Banner()
print(describe(frame), describe(poster), poster.extra())
// CHECK: frame 14 canvas 4 x5 banner

for kind in kinds() + [.point] {
  switch kind {
  case .square(let size): print("square", size.width)
  case .point: print("point")
  @unknown default: print("newer")
  }
}
// CHECK-NEXT: square 2
// CHECK-NEXT: point
// CHECK-NEXT: newer
// CHECK-NEXT: point
