// Counts, ranks and reshapes the words of a text.
let text = """
    It was the best of times, it was the worst of times;
      it was the age of "wisdom" — naïve, café-bound, 🇫🇷 and 👩‍👩‍👧 \
    all at once.
    """
let words = text.lowercased().split { !$0.isLetter }.map(String.init)
var counts: [String: Int] = [:]
for word in words { counts[word, default: 0] += 1 }
let ranked = counts.sorted { ($1.value, $0.key) < ($0.value, $1.key) }
for (rank, (word, count)) in ranked.prefix(4).enumerated() {
    print("\(rank + 1). \(word)\(String(repeating: ".", count: 8 - word.count))\(count)")
}
print(text.count, text.utf8.count, text.utf16.count, text.unicodeScalars.count, text.split(separator: "\n").count)
let byLength = Dictionary(grouping: Set(words), by: \.count).mapValues { $0.sorted() }
for length in byLength.keys.sorted().suffix(2) { print(length, byLength[length]!) }

extension String {
    var isPalindrome: Bool { let letters = lowercased().filter(\.isLetter); return letters == String(letters.reversed()) }
    var capitalizedFirst: String { prefix(1).uppercased() + dropFirst() }
    func shifted(by amount: UInt8) -> String {
        String(map { character in
            guard let code = character.asciiValue, character.isLetter else { return character }
            let base: UInt8 = character.isUppercase ? 65 : 97
            return Character(UnicodeScalar(base + (code - base + amount) % 26))
        })
    }
    subscript(offset: Int) -> Character { self[index(startIndex, offsetBy: offset)] }
    var runLengths: String {
        reduce(into: [(Character, Int)]()) { runs, next in
            if runs.last?.0 == next { runs[runs.count - 1].1 += 1 } else { runs.append((next, 1)) }
        }.map { $1 > 1 ? "\($1)\($0)" : "\($0)" }.joined()
    }
}
func distance(_ a: String, _ b: String) -> Int {
    var row = Array(0...b.count)
    for (i, x) in a.enumerated() {
        var diagonal = row[0]
        row[0] = i + 1
        for (j, y) in b.enumerated() {
            (diagonal, row[j + 1]) = (row[j + 1], min(row[j] + 1, row[j + 1] + 1, diagonal + (x == y ? 0 : 1)))
        }
    }
    return row.last!
}
print("Never odd, or even".isPalindrome, "élan".capitalizedFirst, "Hello, World".shifted(by: 13), "swift"[2], "aaabccdddd".runLengths)
print(distance("kitten", "sitting"), "caf\u{E9}" == "cafe\u{301}", "abc" < "abd", "Z" < "a", "straße".uppercased())
var line = "the quick brown fox"
line.insert(contentsOf: "very ", at: line.firstIndex(of: "q")!)
line.replaceSubrange(line.startIndex...line.startIndex, with: "T")
line.removeLast(4); line.append("!"); line.removeAll { "aeiou".contains($0) }
print(line, line.hasSuffix("n!"), line.lastIndex(of: " ").map { line[..<$0] } ?? "", Array(line.utf8.prefix(3)))
print(Int("-42") ?? 0, Int("4x") as Any, Int("ff", radix: 16)!, String(255, radix: 2), Double("2.50")!, Bool("true")!, ["tab\t", "q\""])
print("a", "b", 3, separator: "-", terminator: "!\n")
debugPrint("x", 1, ["y": Character("z")])
