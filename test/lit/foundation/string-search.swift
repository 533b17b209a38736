// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

let text = "The café, the CAFE and the end"
func found(_ range: Range<String.Index>?) -> String {
  range.map { "\(text.distance(from: text.startIndex, to: $0.lowerBound)):\(text[$0])" } ?? "none"
}
print(found(text.range(of: "the")), found(text.range(of: "the", options: .backwards)))
// CHECK: 10:the 23:the
print(found(text.range(of: "the", options: .caseInsensitive)), found(text.range(of: "")))
// CHECK-NEXT: 0:The none
print(found(text.range(of: "cafe", options: [.caseInsensitive, .diacriticInsensitive])))
// CHECK-NEXT: 4:café
print(found(text.range(of: "cafe\u{301}")), found(text.range(of: "end", options: .anchored)))
// CHECK-NEXT: 4:café none
print("cafe\u{301}".range(of: "cafe") == nil, found(text.rangeOfCharacter(from: .punctuationCharacters)))
// CHECK-NEXT: true 8:,
print("a,,b,".components(separatedBy: ","), "".components(separatedBy: ","), "ab".components(separatedBy: ""))
// CHECK-NEXT: ["a", "", "b", ""] [""] ["ab"]
print("a\r\nb".components(separatedBy: "\n"), "a\r\nb".components(separatedBy: .newlines))
// CHECK-NEXT: ["a\r\nb"] ["a", "", "b"]
print("aaa".replacingOccurrences(of: "aa", with: "b"), "Aa".replacingOccurrences(of: "a", with: "-", options: .caseInsensitive))
// CHECK-NEXT: ba --
print("a\r\nb".replacingOccurrences(of: "\r", with: "").debugDescription, "ab".replacingOccurrences(of: "", with: "x"))
// CHECK-NEXT: "a\nb" ab
print("file10".compare("file9").rawValue, "file10".compare("file9", options: .numeric).rawValue)
// CHECK-NEXT: -1 1
print("Straße".caseInsensitiveCompare("STRASSE") == .orderedSame, "Hello".localizedCaseInsensitiveContains("ELL"))
// CHECK-NEXT: true true
print(found(text.range(of: "c[a-z]+e\\b", options: [.regularExpression, .caseInsensitive])))
// CHECK-NEXT: 14:CAFE
print("2024-03 x".replacingOccurrences(of: "(\\d+)-(\\d+)", with: "$2/$1 \\$", options: .regularExpression))
// CHECK-NEXT: 03/2024 $ x
