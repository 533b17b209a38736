// The optimizer must not let the program see an object die sooner than it does at -Onone.
// RUN: %run-optimized | %FileCheck %s
final class Noisy {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("freed", name) }
}

func unusedCopyKeepsItsObject() {
  var first: Noisy? = Noisy("copied")
  let second = first
  first = nil
  print("cleared")
  _ = second
}
unusedCopyKeepsItsObject()
// CHECK: cleared
// CHECK-NEXT: freed copied

func unusedArrayIsFilledBeforeItDies() {
  let unused = [Noisy("element")]
  print("filled")
  _ = unused
}
unusedArrayIsFilledBeforeItDies()
// CHECK-NEXT: filled
// CHECK-NEXT: freed element

func variableOutlivesItsLastUse() {
  let kept = Noisy("appended")
  var list: [Noisy] = []
  list.append(kept)
  list.removeAll()
  print("emptied")
}
variableOutlivesItsLastUse()
// CHECK-NEXT: emptied
// CHECK-NEXT: freed appended

final class Holder { var names = ["old"] }
@inline(never) func rename(_ holder: Holder) { holder.names[0] = "new" }
func valueReadFromAPropertyStaysAsItWas(_ holder: Holder) {
  let before = holder.names
  rename(holder)
  print(before, holder.names)
}
valueReadFromAPropertyStaysAsItWas(Holder())
// CHECK-NEXT: ["old"] ["new"]
