// Matches buy and sell orders kept in sorted arrays.
struct SortedArray<Element> {
    private(set) var elements: [Element] = []
    let ordered: (Element, Element) -> Bool
    init(by ordered: @escaping (Element, Element) -> Bool) { self.ordered = ordered }
    mutating func insert(_ new: Element) {
        var range = elements.indices
        while !range.isEmpty {
            let middle = range.lowerBound + range.count / 2
            range = ordered(new, elements[middle]) ? range.prefix(upTo: middle) : range.suffix(from: middle + 1)
        }
        elements.insert(new, at: range.lowerBound)
    }
    var best: Element? {
        get { elements.first }
        set { if let newValue { elements[0] = newValue } else { elements.removeFirst() } }
    }
}
enum Side: CaseIterable { case buy, sell; var other: Side { self == .buy ? .sell : .buy } }
struct Order {
    enum Kind: Equatable { case market, limit(Int), fillOrKill(Int)
        var price: Int? { switch self { case .market: nil; case .limit(let p), .fillOrKill(let p): p } } }
    let trader: String, side: Side, kind: Kind
    var size: UInt
    func accepts(_ price: Int) -> Bool { kind.price.map { side == .buy ? price <= $0 : price >= $0 } ?? true }
}
struct Trade: CustomStringConvertible { let buyer, seller: String, price: Int, size: UInt; var description: String { "\(seller)→\(buyer) \(size)@\(price)" } }
struct Book {
    private var bids = SortedArray<Order> { $0.kind.price! > $1.kind.price! }
    private var asks = SortedArray<Order> { $0.kind.price! < $1.kind.price! }
    subscript(side: Side) -> SortedArray<Order> {
        get { side == .buy ? bids : asks }
        _modify { if side == .buy { yield &bids } else { yield &asks } }
    }
    mutating func submit(_ incoming: Order) -> [Trade] {
        let saved = self
        var order = incoming, trades: [Trade] = []
        while order.size > 0, let resting = self[order.side.other].best, let price = resting.kind.price, order.accepts(price) {
            let size = min(order.size, resting.size)
            let (buyer, seller) = order.side == .buy ? (order, resting) : (resting, order)
            trades.append(Trade(buyer: buyer.trader, seller: seller.trader, price: price, size: size))
            order.size -= size
            if size == resting.size { self[order.side.other].best = nil } else { self[order.side.other].best?.size -= size }
        }
        switch order.kind {
        case _ where order.size == 0, .market: break
        case .limit: self[order.side].insert(order)
        case .fillOrKill: self = saved; return []
        }
        return trades
    }
}
var book = Book(), positions: [String: Int] = [:]
let script: [(String, Side, Order.Kind, UInt)] = [("a", .sell, .limit(101), 5), ("b", .sell, .limit(100), 3), ("c", .buy, .limit(98), 4), ("d", .buy, .fillOrKill(101), 9),
    ("d", .buy, .market, 4), ("e", .sell, .limit(97), 6), ("c", .buy, .fillOrKill(101), 3)]
for order in script.map(Order.init) {
    let trades = book.submit(order)
    for t in trades { positions[t.buyer, default: 0] += Int(t.size); positions[t.seller, default: 0] -= Int(t.size) }
    print(order.kind, trades, Side.allCases.map { book[$0].elements.map(\.size) })
}
print(positions.sorted(by: <))
