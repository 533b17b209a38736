let text = "aé€😀"
print(Array(text.utf8), Array(text.utf16), text.unicodeScalars.map { $0.value })
print(Array(text.utf16.reversed()), Array(text.dropFirst(2).utf8))
let index = String.Index(utf16Offset: 3, in: text)
print(
  text[index], index.utf16Offset(in: text), text.utf8.distance(from: text.startIndex, to: index))
print(text.utf8.index(text.startIndex, offsetBy: 2).samePosition(in: text) == nil)
print(String(text.utf8.prefix(3)) as Any, String(text.utf8.prefix(2)) as Any)
print(String(decoding: [0x61, 0xE2, 0x82, 0x62, 0xFF, 0xED, 0xA0, 0x80], as: UTF8.self))
print(String(decoding: [0xD83D, 0xDE00, 0xD800, 0x41], as: UTF16.self))
print(text.withCString { String(cString: $0) }, String(text.unicodeScalars.dropLast()))
