// A short tour of what swiftc-ts compiles. `npm start` builds and runs it.

protocol Shape {
  var name: String { get }
  var area: Double { get }
}

struct Circle: Shape, Hashable {
  let radius: Double
  var name: String { "circle" }
  var area: Double { .pi * radius * radius }
}

struct Rectangle: Shape {
  var width, height: Double
  var name: String { width == height ? "square" : "rectangle" }
  var area: Double { width * height }
}

indirect enum Expression {
  case number(Int)
  case sum(Expression, Expression)
  case quotient(Expression, Expression)

  struct DivisionByZero: Error {}

  func evaluate() throws -> Int {
    switch self {
    case .number(let value):
      return value
    case let .sum(left, right):
      return try left.evaluate() + right.evaluate()
    case let .quotient(left, right):
      let divisor = try right.evaluate()
      guard divisor != 0 else { throw DivisionByZero() }
      return try left.evaluate() / divisor
    }
  }
}

class Tally<Key: Hashable & Comparable> {
  private(set) var counts: [Key: Int] = [:]

  func add(_ key: Key) {
    counts[key, default: 0] += 1
  }

  func top(_ limit: Int) -> [(key: Key, value: Int)] {
    Array(
      counts.sorted { $0.value != $1.value ? $0.value > $1.value : $0.key < $1.key }.prefix(limit))
  }
}

final class WordTally: Tally<String> {
  override func add(_ word: String) {
    super.add(word.lowercased())
  }
}

let shapes: [any Shape] = [Circle(radius: 1.5), Rectangle(width: 2, height: 2)]
for shape in shapes {
  print("A \(shape.name) with an area of \((shape.area * 100).rounded() / 100)")
}
if let circle = shapes.first as? Circle { print(circle) }

for divisor in [6, 0] {
  do {
    let expression = Expression.quotient(.sum(.number(240), .number(12)), .number(divisor))
    print("252 / \(divisor) =", try expression.evaluate())
  } catch {
    print("252 / \(divisor) fails:", error)
  }
}

let tally = WordTally()
for word in "The café by the other Cafe\u{301} is the best".split(separator: " ") {
  tally.add(String(word))
}
print(tally.top(2).map { "\($0.key): \($0.value)" }.joined(separator: ", "))

var squares: [Int] = []
for n in 1...10 where !n.isMultiple(of: 2) { squares.append(n * n) }
print(squares, "add up to", squares.reduce(0, +))
