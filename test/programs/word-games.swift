// Anagrams, ladders, guesses and justified text.
let words = "cold cord card ward warm word worm wold stop pots tops opts spot least slate stale steal crane".split(separator: " ").map { String($0) }
extension String {
    var signature: String { String(sorted()) }
    func differs(byOneFrom other: String) -> Bool { count == other.count && zip(self, other).filter(!=).count == 1 }
    var pigLatin: String {
        guard let vowel = firstIndex(where: Set("aeiou").contains), vowel != startIndex else { return self + "way" }
        return "\(self[vowel...])\(self[..<vowel])ay"
    }
    static func * (text: String, n: Int) -> String { n <= 0 ? "" : text + text * (n - 1) }
}
func ladder(from start: String, to goal: String) -> [String]? {
    var paths = [[start]], seen: Set = [start]
    while !paths.isEmpty {
        if let done = paths.first(where: { $0.last == goal }) { return done }
        paths = paths.flatMap { path in words.filter { $0.differs(byOneFrom: path.last!) && seen.insert($0).inserted }.map { path + [$0] } }
    }
    return nil
}
enum Hint: Character { case exact = "🟩", elsewhere = "🟨", absent = "⬛" }
func hints(for guess: String, answer: String) -> [Hint] {
    var spare = zip(guess, answer).filter { $0 != $1 }.map { $1 }
    return zip(guess, answer).map { mine, theirs in
        if mine == theirs { return .exact }
        guard let i = spare.firstIndex(of: mine) else { return .absent }
        spare.remove(at: i)
        return .elsewhere
    }
}
func justified(_ text: String, width: Int) -> [String] {
    var lines: [[Substring]] = [[]]
    for word in text.split(separator: " ") {
        if (lines.last! + [word]).joined(separator: " ").count > width { lines.append([]) }
        lines[lines.count - 1].append(word)
    }
    return lines.map { line in
        guard line.count > 1, line != lines.last else { return line.joined(separator: " ") }
        let (each, extra) = (width - line.joined().count).quotientAndRemainder(dividingBy: line.count - 1)
        return line.dropLast().enumerated().map { $1 + " " * (each + ($0 < extra ? 1 : 0)) }.joined() + line.last!
    }
}
let families = Dictionary(grouping: words, by: \.signature).values.filter { $0.count > 1 }.sorted { $0[0] < $1[0] }
print(families, ladder(from: "cold", to: "warm") ?? [], ladder(from: "cold", to: "spot") as Any)
var candidates = words.filter { $0.count == 5 }
while let guess = candidates.popLast() {
    let result = hints(for: guess, answer: "slate")
    print(guess, String(result.map(\.rawValue)), String(result.map(\.rawValue)).utf16.count)
    candidates.removeAll { hints(for: guess, answer: $0) != result }
}
justified(["string", "apple", "rhythm", "quiet", "ice", "glove", "a", "smile"].map(\.pigLatin).joined(separator: " "), width: 22).forEach { print("[\($0)]") }
