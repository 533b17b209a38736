// A constant array is made once, and a closure that stays in its function needs no heap.
// RUN: %swiftc -O -module-name main -emit-sil %s | %FileCheck %s --check-prefix=SIL
// RUN: %swiftc -O -module-name main -sil-verify-all %s -o %t
// RUN: env SWIFT_RUNTIME_LEAKS=1 %t 2>&1 | %FileCheck %s

final class Scores {
  let points = [3, 1, 2]
  deinit { print("done with scores") }
}

// SIL-LABEL: // ranking
// SIL-NOT: [heap]
// SIL: {{^}}}
@inline(never) func ranking() -> [Int] {
  let scores = Scores()
  let precedes: (Int, Int) -> Bool = { scores.points[$0] < scores.points[$1] }
  print(precedes(0, 1))
  return [0, 1, 2].sorted(by: precedes)
}

@inline(never) func units(adding extra: String) -> [(name: String, size: Double?)] {
  var all: [(name: String, size: Double?)] = [("a name that is not short", 0.5), ("none", nil)]
  all[1].name += extra
  return all
}

print(ranking())
// CHECK: false
// CHECK-NEXT: done with scores
// CHECK-NEXT: [1, 2, 0]
print(units(adding: "!").map(\.name), units(adding: "?")[1].name)
// CHECK-NEXT: ["a name that is not short", "none!"] none?
// CHECK-NEXT: 0 leaked objects
