// One file of the large module of `npm run bench-module`, which numbers the names that end in `Nth`.

enum TokenNth: Equatable {
  case number(Double)
  case name(String)
  case symbol(Character)
  case end
}

enum FormulaErrorNth: Error, CustomStringConvertible {
  case unexpected(TokenNth, at: Int)
  case unknownName(String)
  case divisionByZero

  var description: String {
    switch self {
    case .unexpected(let token, let position): return "unexpected \(token) at \(position)"
    case .unknownName(let name): return "no value for '\(name)'"
    case .divisionByZero: return "division by zero"
    }
  }
}

struct ScannerNth: Sequence, IteratorProtocol {
  private var rest: Substring

  init(_ text: String) { rest = text[...] }

  mutating func next() -> TokenNth? {
    rest = rest.drop(while: { $0.isWhitespace })
    guard let first = rest.first else { return nil }
    if first.isNumber {
      let digits = rest.prefix { $0.isNumber || $0 == "." }
      rest = rest.dropFirst(digits.count)
      return Double(digits).map(TokenNth.number)
    }
    if first.isLetter {
      let letters = rest.prefix(while: \.isLetter)
      rest = rest.dropFirst(letters.count)
      return .name(String(letters))
    }
    rest.removeFirst()
    return .symbol(first)
  }
}

indirect enum FormulaNth {
  case constant(Double)
  case variable(String)
  case binary(Character, FormulaNth, FormulaNth)

  func value(in scope: [String: Double]) throws -> Double {
    switch self {
    case .constant(let value):
      return value
    case .variable(let name):
      guard let value = scope[name] else { throw FormulaErrorNth.unknownName(name) }
      return value
    case .binary(let symbol, let left, let right):
      let (a, b) = (try left.value(in: scope), try right.value(in: scope))
      switch symbol {
      case "+": return a + b
      case "-": return a - b
      case "*": return a * b
      case "/" where b == 0: throw FormulaErrorNth.divisionByZero
      default: return a / b
      }
    }
  }
}

struct ParserNth {
  private let tokens: [TokenNth]
  private var position = 0

  init(_ text: String) { tokens = Array(ScannerNth(text)) + [.end] }

  mutating func parse(level: Int = 0) throws -> FormulaNth {
    let levels: [Set<Character>] = [["+", "-"], ["*", "/"]]
    guard level < levels.count else { return try parseOperand() }
    var left = try parse(level: level + 1)
    while case .symbol(let symbol) = tokens[position], levels[level].contains(symbol) {
      position += 1
      left = .binary(symbol, left, try parse(level: level + 1))
    }
    return left
  }

  private mutating func parseOperand() throws -> FormulaNth {
    defer { position += 1 }
    switch tokens[position] {
    case .number(let value): return .constant(value)
    case .name(let name): return .variable(name)
    case .symbol("("):
      position += 1
      return try parse()
    case let other: throw FormulaErrorNth.unexpected(other, at: position)
    }
  }
}

struct HeapNth<Element> {
  private var items: [Element] = []
  let precedes: (Element, Element) -> Bool

  init(by precedes: @escaping (Element, Element) -> Bool) { self.precedes = precedes }

  mutating func push(_ item: Element) {
    items.append(item)
    var child = items.count - 1
    while child > 0, precedes(items[child], items[(child - 1) / 2]) {
      items.swapAt(child, (child - 1) / 2)
      child = (child - 1) / 2
    }
  }

  mutating func pop() -> Element? {
    guard !items.isEmpty else { return nil }
    items.swapAt(0, items.count - 1)
    let top = items.removeLast()
    var parent = 0
    while true {
      let children = [2 * parent + 1, 2 * parent + 2].filter { $0 < items.count }
      guard let best = children.min(by: { precedes(items[$0], items[$1]) }),
        precedes(items[best], items[parent])
      else { return top }
      items.swapAt(parent, best)
      parent = best
    }
  }
}

struct ProductNth: Hashable, Comparable {
  enum Category: String, CaseIterable { case tools, food, books }

  let name: String
  let category: Category
  var cents: Int
  var tags: [String] = []

  static func < (a: ProductNth, b: ProductNth) -> Bool { (a.cents, a.name) < (b.cents, b.name) }
}

protocol PricingNth {
  var label: String { get }
  func price(of product: ProductNth, count: Int) throws -> Int
}

extension PricingNth {
  var label: String { "plain" }
}

struct ListPriceNth: PricingNth {
  func price(of product: ProductNth, count: Int) -> Int { product.cents * count }
}

struct FormulaPriceNth: PricingNth {
  let label: String

  func price(of product: ProductNth, count: Int) throws -> Int {
    var parser = ParserNth(label)
    let scope = ["cents": Double(product.cents), "count": Double(count)]
    return Int(try parser.parse().value(in: scope))
  }
}

class StoreNth {
  private(set) var stock: [ProductNth: Int] = [:]
  private(set) var log: [String] = []
  var pricing: any PricingNth = ListPriceNth() {
    didSet { log.append("\(oldValue.label) -> \(pricing.label)") }
  }

  func receive(_ product: ProductNth, count: Int) {
    stock[product, default: 0] += count
  }

  func total() throws -> Int {
    try stock.reduce(0) { try $0 + pricing.price(of: $1.key, count: $1.value) }
  }

  func summary() -> [String] {
    let groups = Dictionary(grouping: stock.keys, by: \.category)
    return ProductNth.Category.allCases.compactMap { category in
      guard let products = groups[category] else { return nil }
      let names = products.sorted().map { $0.name.uppercased() }
      return "\(category.rawValue): \(names.joined(separator: ", "))"
    }
  }
}

final class OutletNth: StoreNth {
  weak var parent: StoreNth?
  lazy var motto = "outlet of \(parent?.stock.count ?? 0) products"

  override func receive(_ product: ProductNth, count: Int) {
    var reduced = product
    reduced.cents -= product.cents / 4
    reduced.tags.append("sale")
    super.receive(reduced, count: count)
  }
}

struct RoutesNth {
  private var edges: [[(to: Int, cost: Int)]]

  init(places: Int) {
    edges = (0..<places).map { from in
      [1, 3, 7].map { step in (to: (from + step) % places, cost: step * step + from % 5) }
    }
  }

  func distances(from start: Int) -> [Int] {
    var best = Array(repeating: Int.max, count: edges.count)
    var queue = HeapNth<(place: Int, cost: Int)> { $0.cost < $1.cost }
    queue.push((start, 0))
    while let (place, cost) = queue.pop() {
      if cost >= best[place] { continue }
      best[place] = cost
      for edge in edges[place] where best[edge.to] == .max {
        queue.push((edge.to, cost + edge.cost))
      }
    }
    return best
  }
}

func reportNth(seed: Int) -> [String] {
  let store = StoreNth()
  let outlet = OutletNth()
  outlet.parent = store
  for (index, name) in ["saw", "rye", "atlas", "awl", "fig"].enumerated() {
    let category = ProductNth.Category.allCases[(index + seed) % 3]
    let product = ProductNth(name: name, category: category, cents: 100 * index + seed)
    store.receive(product, count: index + 1)
    outlet.receive(product, count: 2)
  }
  var lines = store.summary() + [outlet.motto]
  for formula in ["cents * count - 5", "(cents + tax) * count", "cents / (count - 2)"] {
    outlet.pricing = FormulaPriceNth(label: formula)
    do {
      lines.append("\(try store.total()) against \(try outlet.total())")
    } catch let error as FormulaErrorNth {
      lines.append(error.description)
    } catch {
      lines.append("failed")
    }
  }
  let distances = RoutesNth(places: 20 + seed).distances(from: 0)
  return lines + outlet.log + ["farthest: \(distances.max() ?? 0)"]
}
