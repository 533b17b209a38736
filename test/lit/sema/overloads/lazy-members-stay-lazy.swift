// RUN: %run | %FileCheck %s
let squares = [1, 2].lazy.filter { $0 > 0 }.map { (n: Int) -> Int in print("computing"); return n * n }
print("made")
print(squares.first!)
// CHECK: made
// CHECK-NEXT: computing
