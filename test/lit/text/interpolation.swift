extension String.StringInterpolation {
  mutating func appendInterpolation(hex value: Int) { appendLiteral(String(value, radix: 16)) }
}
struct Query: ExpressibleByStringInterpolation {
  let text: String
  init(stringLiteral text: String) { self.text = text }
}
let query: Query = "id = \(7) and flags = \(hex: 255)"
print(query.text, "\([1.5]) \("x".dropFirst(0)) \(Character("c")) \((1, 2)) \(true)")
