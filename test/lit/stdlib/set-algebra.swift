// RUN: %run | %FileCheck --match-full-lines %s
let a: Set = [1, 2, 3, 4]
let b: Set = [3, 4, 5]
print(a.union(b).sorted(), a.intersection(b).sorted(), a.subtracting(b).sorted(), a.symmetricDifference([4, 5, 5]).sorted())
// CHECK: [1, 2, 3, 4, 5] [3, 4] [1, 2] [1, 2, 3, 5]
print(a.isSuperset(of: [1, 1]), a.isSubset(of: 0...9), a.isStrictSubset(of: a), b.isDisjoint(with: [1]), Set([a, a, b]).count)
// CHECK-NEXT: true true false true 2

struct Access: OptionSet {
  let rawValue: UInt8
  static let read = Access(rawValue: 1)
  static let write = Access(rawValue: 2)
  static let both: Access = [.read, .write]
}
var access: Access = []
print(access.isEmpty, access.insert(.read).inserted, access.contains(.both), access.remove(.both)!.rawValue, Access.both.subtracting(.read).rawValue)
// CHECK-NEXT: true true false 1 2
let mixed: Set<AnyHashable> = [1, 1.0, UInt8(1), "1", 1.5]
print(mixed.count, mixed.contains("1"), AnyHashable(AnyHashable(2)).base)
// CHECK-NEXT: 3 true 2
