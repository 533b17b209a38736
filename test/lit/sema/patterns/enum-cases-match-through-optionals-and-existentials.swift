// RUN: %run | %FileCheck %s
enum Problem: Error { case code(Int), unknown }
let maybe: Problem? = .code(3)
if case .code(let number) = maybe { print("optional", number) }
// CHECK: optional 3
let erased: any Error = Problem.code(4)
if case Problem.code(let number) = erased { print("existential", number) }
// CHECK-NEXT: existential 4
for case let .code(number) in [Problem.code(5), .unknown, .code(6)] where number > 5 { print("loop", number) }
// CHECK-NEXT: loop 6
