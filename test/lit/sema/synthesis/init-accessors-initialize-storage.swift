// RUN: %run | %FileCheck %s
struct Angle {
  private var halves: Int
  var whole: Int = 1 {
    @storageRestrictions(initializes: halves)
    init { halves = newValue * 2 }
    get { halves / 2 }
  }
}
print(Angle(), Angle(whole: 4))
// CHECK: Angle(halves: 2) Angle(halves: 8)
