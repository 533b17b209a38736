// RUN: %run | %FileCheck --match-full-lines %s
for (old, new) in [("abcabba", "cbabac"), ("", "ab"), ("ab", ""), ("same", "same"), ("xaby", "ybax")] {
  let difference = new.difference(from: old)
  var steps: [String] = []
  for change in difference.inferringMoves() {
    switch change {
    case let .insert(offset, element, partner): steps.append("+\(element)\(offset)" + (partner.map { "<\($0)" } ?? ""))
    case let .remove(offset, element, partner): steps.append("-\(element)\(offset)" + (partner.map { ">\($0)" } ?? ""))
    }
  }
  print(steps, old.applying(difference) == new, new.applying(difference.inverse()) == old)
}
// CHECK: ["-b5", "-b1", "-a0", "+b1", "+c5"] true true
// CHECK-NEXT: ["+a0", "+b1"] true true
// CHECK-NEXT: ["-b1", "-a0"] true true
// CHECK-NEXT: [] true true
// CHECK-NEXT: ["-b2>1", "-a1>2", "-x0>3", "+b1<2", "+a2<1", "+x3<0"] true true
print("a".applying("".difference(from: "abc")) as Any)
// CHECK-NEXT: nil
print(CollectionDifference([.insert(offset: 0, element: 1, associatedWith: 3)]) == nil)
// CHECK-NEXT: true
