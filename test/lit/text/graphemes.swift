for text in ["a\r\nb", "🇫🇷🇩🇪🇮", "👨‍👩‍👧x👍🏽", "e\u{301}\u{302}f", "\u{1112}\u{1161}\u{11AB}글", "क्षि", ""] {
  let forward = text.map { $0.unicodeScalars.count }
  let backward = text.reversed().map { $0.unicodeScalars.count }
  print(text.count, forward, backward, text.utf16.count, text.utf8.count)
}
let lines = "one\r\ntwo\nthree"
print(lines.split(whereSeparator: { $0.isNewline }), lines.hasPrefix("one\r"))
print(
  lines[lines.index(lines.startIndex, offsetBy: 4)],
  lines[lines.index(lines.endIndex, offsetBy: -9)])
print(lines.index(lines.startIndex, offsetBy: 40, limitedBy: lines.endIndex) == nil)
