var text = ""
for letter in "abcdefghijklmnopqrstuvwxyz" {
  let before = text
  text.append(letter)
  if text.count % 7 == 1 { print(before, text, text.utf8.count) }
}
var copy = text
copy.insert("é", at: copy.index(after: copy.startIndex))
copy.removeLast(3)
copy.insert(contentsOf: "-->", at: copy.endIndex)
print(text, copy, copy.removeFirst(), copy.popLast() as Any, copy)
copy.replaceSubrange(copy.startIndex..<copy.index(copy.startIndex, offsetBy: 4), with: "XY")
copy += copy
print(copy)
copy.removeAll { "aeiou".contains($0) }
print(copy, String(copy.reversed()), String(repeating: "ab", count: 10))
copy.removeAll(keepingCapacity: true)
copy += "x"
print(copy, copy == "x", copy.hashValue == "x".hashValue)
var part = text.dropFirst(20)
part.append("!")
part.removeFirst()
print(part, part.count, text)
text.unicodeScalars.append("ß")
print(text.uppercased(), "ÀÉ İ".lowercased())
