// RUN: %run | %FileCheck --match-full-lines %s
func groups(_ pattern: String, _ text: String) throws -> [String] {
  try text.firstMatch(of: Regex(pattern))?.output.map { $0.substring.map(String.init) ?? "-" } ?? []
}
print(try groups("(a|ab)(c|bcd)(d*)", "abcd"), try groups("(a+?)(a{1,2})(b)?", "aaaa"), try groups("(a*)*b", "aab"))
// CHECK: ["abcd", "a", "bcd", ""] ["aaa", "a", "aa", "-"] ["aab", ""]
print(try groups("a++a", "aaa"), try groups("(?>a|ab)c", "abc"), try groups("\\w+(?=!)(?!!!)", "no!! yes!"))
// CHECK-NEXT: [] [] ["yes"]
print(try groups("(?i)(?<w>[a-c]+) \\k<w>", "xAb Ab"), try groups("[^\\d\\s-]+", "1 -é_x2"), try groups("[\\w&&[^a]]+", "abca"))
// CHECK-NEXT: ["Ab Ab", "Ab"] ["é_x"] ["bc"]
print(try groups("(?m)^b$", "a\nb\nc"), try groups("a.b", "a\nb"), try groups("\\bt\\b", "don't"), try groups("\\p{Lu}\\x41{,2}", "aÉAAA"))
// CHECK-NEXT: ["b"] [] [] ["ÉAA"]
print("a1b22".matches(of: #/\d*/#).map { $0.output }, "a, b,c".split(separator: #/,\s*/#), "ab".wholeMatch(of: #/a|ab/#) != nil)
// CHECK-NEXT: ["", "1", "", "22", ""] ["a", "b", "c"] true
let pair = #/(?<key>\w+)=(?:(\d+)|none)/#
print(type(of: pair), "x=1 y=none".matches(of: pair).map { "\($0.key):\($0.2 ?? "?")" })
// CHECK-NEXT: Regex<(Substring, key: Substring, Optional<Substring>)> ["x:1", "y:?"]
print("2 apples".replacing(#/\d+/#) { "\(Int($0.0)! * 2)" }, "aXbx".replacing(#/x/#.ignoresCase(), with: "-", maxReplacements: 1))
// CHECK-NEXT: 4 apples a-bx
print(["(", "a{2,1}", "\\9", "[a"].map { (try? Regex($0)) == nil })
// CHECK-NEXT: [true, true, true, true]
