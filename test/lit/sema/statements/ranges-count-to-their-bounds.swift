// RUN: %run | %FileCheck %s
var seen: [Int] = []
for number in 3..<3 { seen.append(number) }
for number in (Int.max - 1)...Int.max { seen.append(Int.max - number) }
outer: for var number in 1...4 where number != 2 {
  for step in 0..<9 {
    number += 10
    if step == 1 { seen.append(number); continue outer }
  }
}
print(seen)
// CHECK: [1, 0, 21, 23, 24]
var readers: [() -> Int] = []
for number in 0..<2 { readers.append { number } }
print(readers.map { $0() })
// CHECK-NEXT: [0, 1]
