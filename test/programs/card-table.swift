// Deals seeded poker hands and ranks them.
struct Xorshift: RandomNumberGenerator {
    var state: UInt64
    mutating func next() -> UInt64 {
        state ^= state << 13
        state ^= state >> 7
        state ^= state << 17
        return state
    }
}
enum Suit: Character, CaseIterable, Comparable {
    case spades = "♠", hearts = "♥", diamonds = "♦", clubs = "♣"
    static func < (a: Self, b: Self) -> Bool { a.rawValue < b.rawValue }
}
enum Rank: Int, CaseIterable, Strideable {
    case two = 2, three, four, five, six, seven, eight, nine, ten, jack, queen, king, ace
    func distance(to other: Rank) -> Int { other.rawValue - rawValue }
    func advanced(by n: Int) -> Rank { Rank(rawValue: rawValue + n)! }
}
struct Card: Hashable, TextOutputStreamable {
    let rank: Rank, suit: Suit
    func write<Target: TextOutputStream>(to target: inout Target) {
        target.write(rank < .ten ? String(rank.rawValue) : String(describing: rank).prefix(1).uppercased())
        suit.rawValue.write(to: &target)
    }
    var glyph: Unicode.Scalar {
        Unicode.Scalar(
            0x1F0A0 + 16 * Suit.allCases.firstIndex(of: suit)!
                + (rank == .ace ? 1 : rank > .jack ? rank.rawValue + 1 : rank.rawValue))!
    }
}
enum Hand: Comparable, Hashable {
    case high(Rank), pair(Rank), twoPair(Rank, Rank), three(Rank), straight(to: Rank), flush, fullHouse, four(
        Rank)
}
func judge(_ cards: some Collection<Card>) -> Hand {
    let groups = Dictionary(grouping: cards, by: \.rank).map { (count: $1.count, rank: $0) }.sorted {
        $0 > $1
    }
    switch groups.map(\.count) {
    case [4, 1]: return .four(groups[0].rank)
    case [3, 2]: return .fullHouse
    case [3, 1, 1]: return .three(groups[0].rank)
    case [2, 2, 1]: return .twoPair(groups[0].rank, groups[1].rank)
    case [2, 1, 1, 1]: return .pair(groups[0].rank)
    case _ where Set(cards.lazy.map(\.suit)).count == 1: return .flush
    case _ where (groups[4].rank...groups[0].rank).count == 5: return .straight(to: groups[0].rank)
    default: return .high(groups[0].rank)
    }
}
var generator = Xorshift(state: 2024)
var deck = Suit.allCases.flatMap { suit in (Rank.two ... .ace).map { Card(rank: $0, suit: suit) } }
deck.shuffle(using: &generator)
let hands = stride(from: 0, to: 20, by: 5).map { deck[$0..<$0 + 5] }
for hand in hands {
    print(
        hand.sorted { ($0.rank, $0.suit) > ($1.rank, $1.suit) },
        String(String.UnicodeScalarView(hand.map(\.glyph))), judge(hand))
}
print("winner starts at", hands.max { judge($0) < judge($1) }!.startIndex)
var seen: [String: Int] = [:]
var best = Hand.high(.two)
for _ in 0..<3000 {
    deck[Int.random(in: 0..<10, using: &generator)...].shuffle(using: &generator)
    let hand = judge(deck.suffix(5))
    best = max(best, hand)
    seen[Mirror(reflecting: hand).children.first?.label ?? "\(hand)", default: 0] += 1
}
print(seen.sorted { ($0.value, $0.key) > ($1.value, $1.key) }.map { "\($0.key) \($0.value)" }, best)
print(
    Rank.allCases.randomElement(using: &generator)!, Int64.random(in: -5...5, using: &generator),
    UInt16.random(in: 0..<1000, using: &generator), Double.random(in: -1..<1, using: &generator),
    Array(stride(from: Rank.two, to: .ace, by: 4)))
