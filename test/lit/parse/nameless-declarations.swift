// RUN: not %swiftc -typecheck %s 2>&1 | %FileCheck %s
// CHECK-NOT: internal compiler error
// CHECK: error: expected an identifier to name generic parameter
// CHECK: error: expected identifier in enum 'case' declaration
// CHECK-NOT: internal compiler error
struct Row<let : Int> {}
enum Move: Codable { case stop, }
