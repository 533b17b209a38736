@propertyWrapper struct Clamped {
  var wrappedValue: Int
  init(wrappedValue: Int, to limit: Int) { self.wrappedValue = min(wrappedValue, limit) }
}

enum Failure: Error { case empty, bad(line: Int) }

struct Report<Row: Collection> where Row.Element == String {
  @Clamped(to: 9) var width = 4
  let rows: [Row]

  func sizes() throws(Failure) -> [(Int, String)] {
    guard let first = rows.first?.first, !first.isEmpty else { throw .empty }
    return rows.enumerated().map { index, row in (index, "\(row.count) of \(first)") }
  }
}

do {
  for case let (n, text) in try Report(rows: [["a"]]).sizes() where n >= 0 { print(text) }
} catch .bad(let line) {
  let kind = switch line { case 0: "first" default: "later" }
  print([kind].sorted(by: <).map(\.count))
}
