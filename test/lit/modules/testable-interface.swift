// A test reaches the implicit initializers of a resilient module, whose interface spells them out.
// RUN: %swiftc %s -D LIBRARY -module-name Lib -enable-testing -enable-library-evolution -emit-library -static -emit-module
// RUN: %swiftc %s -I . libLib.a -o client && ./client | %FileCheck %s
#if LIBRARY
struct Point { var x = 1; var y: Int; var tag: String? }
class Counter { var n = 3; func next() -> Int { n + 1 } }
#else
@testable import Lib
class Double: Counter { override func next() -> Int { super.next() * 2 } }
print(Point(y: 2), (Double() as Counter).next()) // CHECK: Point(x: 1, y: 2, tag: nil) 8
#endif
