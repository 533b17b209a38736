import Foundation

let line = "é😀 id=17, Name=ann; id=4"
let whole = NSRange(line.startIndex..., in: line)
let pair = try NSRegularExpression(pattern: #"(?<key>[a-z]+)=(\d+)?"#, options: .caseInsensitive)
for match in pair.matches(in: line, range: whole) {
  print(match.range, line[Range(match.range(withName: "key"), in: line)!], Range(match.range(at: 2), in: line).map { line[$0] } as Any)
}
print(pair.stringByReplacingMatches(in: line, range: whole, withTemplate: #"$2\$$1"#), pair.numberOfCaptureGroups, pair.numberOfMatches(in: line, range: NSRange(location: 0, length: 9)))
print("parseHTTPRequest".replacingOccurrences(of: "(?<=[a-z])(?=[A-Z])", with: "_", options: .regularExpression))
print("don't stop".replacingOccurrences(of: #"\b(\w)"#, with: "<$1>", options: .regularExpression), "ab\n".range(of: "b$", options: .regularExpression) != nil)
print((try? NSRegularExpression(pattern: "(")) == nil, NSRegularExpression.escapedPattern(for: "1+1 (a.b)"))

let scanner = Scanner(string: "  move 12 -3.5e1 0xFF to: the end")
print(scanner.scanString("MOVE")!, scanner.scanInt()!, scanner.scanDouble()!, scanner.scanInt(representation: .hexadecimal)!, scanner.scanInt() as Any)
print(scanner.scanUpToString(":")!, scanner.scanCharacter()!, scanner.scanCharacters(from: .letters)!, scanner.isAtEnd, scanner.string[scanner.currentIndex...])

let page = "one\ntwo words\r\nthree"
print(page[page.lineRange(for: page.range(of: "wo")!)].debugDescription)
print(["b", "A", "a", "B"].sorted { $0.localizedCompare($1) == .orderedAscending }, CharacterSet.decimalDigits.isSuperset(of: CharacterSet(charactersIn: "42")))
