// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

print([" \t a b \n".trimmingCharacters(in: .whitespacesAndNewlines), "  ".trimmingCharacters(in: .whitespaces)])
// CHECK: ["a b", ""]
print("x12y".trimmingCharacters(in: CharacterSet.decimalDigits.inverted), "--a-".dropFirst().trimmingCharacters(in: ["-"]))
// CHECK-NEXT: 12 a
print("ab".padding(toLength: 7, withPad: "123", startingAt: 1), "abcdef".padding(toLength: 3, withPad: " ", startingAt: 0))
// CHECK-NEXT: ab23123 abc
print("it's o'NEIL's well-known 2nd x_y a.b élan".capitalized)
// CHECK-NEXT: It's O'neil's Well-Known 2Nd X_Y A.B Élan
print("a b/é?&".addingPercentEncoding(withAllowedCharacters: .urlQueryAllowed)!)
// CHECK-NEXT: a%20b/%C3%A9?&
print("caf%C3%A9".removingPercentEncoding as Any, "%zz".removingPercentEncoding as Any, "%FF".removingPercentEncoding as Any)
// CHECK-NEXT: Optional("café") nil nil
print("é".decomposedStringWithCanonicalMapping.unicodeScalars.count, "e\u{301}".precomposedStringWithCanonicalMapping.unicodeScalars.count)
// CHECK-NEXT: 2 1
var set = CharacterSet.letters
set.insert(charactersIn: "_")
set.remove("z")
print("a_z1".unicodeScalars.map(set.contains), CharacterSet(charactersIn: "abc").isSubset(of: .lowercaseLetters))
// CHECK-NEXT: [true, true, false, false] true
