// RUN: %swiftc -import-objc-header %S/Inputs/members.h %s -o %t && %t | %FileCheck %s
var pair = Pair(x: 1, y: 2)
pair.sum += 2
let fixed = pair
print(fixed.y, fixed.dot(fixed))
// CHECK: 4.0 17.0
#if arch(x86_64)
  precondition(third(1) == 1 / Float80(3) && third(1) != Float80(1 / Double(3)))
#endif
