// Solves puzzles by backtracking over option sets, and counts permutations with value copies.
struct Digits: OptionSet {
    let rawValue: UInt16
    static let all = Digits(rawValue: 0x3fe)
    init(rawValue: UInt16) { self.rawValue = rawValue }
    init(digit: Int) { rawValue = 1 << digit }
}

struct Board {
    var cells: [Int]
    var rows = [Digits](repeating: [], count: 9), columns = [Digits](repeating: [], count: 9), boxes = [Digits](repeating: [], count: 9)
    var guesses = 0

    init(_ text: String) {
        cells = text.map { $0.wholeNumberValue ?? 0 }
        for (position, digit) in cells.enumerated() where digit > 0 { toggle(digit, at: position) }
    }

    mutating func toggle(_ digit: Int, at position: Int) {
        let bit = Digits(digit: digit)
        rows[position / 9].formSymmetricDifference(bit)
        columns[position % 9].formSymmetricDifference(bit)
        boxes[position / 27 * 3 + position % 9 / 3].formSymmetricDifference(bit)
    }

    mutating func solve() -> Bool {
        guard let position = cells.firstIndex(of: 0) else { return true }
        let taken = rows[position / 9].union(columns[position % 9]).union(boxes[position / 27 * 3 + position % 9 / 3])
        for digit in 1...9 where !taken.contains(Digits(digit: digit)) {
            guesses += 1
            cells[position] = digit
            toggle(digit, at: position)
            if solve() { return true }
            toggle(digit, at: position)
        }
        cells[position] = 0
        return false
    }
}

func permutations<T>(of items: [T]) -> [[T]] {
    guard let first = items.first else { return [[]] }
    return permutations(of: Array(items.dropFirst())).flatMap { rest in
        (0...rest.count).map { place in
            var copy = rest
            copy.insert(first, at: place)
            return copy
        }
    }
}

var guesses = 0
for _ in 0..<30 {
    var board = Board("8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..")
    if board.solve() { guesses += board.guesses }
}
print(guesses, permutations(of: Array(1...9)).filter { $0.enumerated().allSatisfy { $0 + 1 != $1 } }.count)
