// RUN: %run | %FileCheck %s
struct Result { let code = 7 }
extension Array { var isEmpty: Bool { true } }
let max = max(2, 9)
print(Result().code, [1].isEmpty, max, Swift.max(1, 2))
// CHECK: 7 true 9 2
