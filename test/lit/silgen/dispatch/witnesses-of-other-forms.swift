protocol Shape {
  init?(sides: Int)
  static var unit: Self { get }
  static func scaled(_ factor: Int) -> Self
  var area: Int { get }
  mutating func grow() throws
}
enum Square: Shape {
  case unit, scaled(Int)
  init(sides: Int) { self = .scaled(sides) }
  var area: Int { if case .scaled(let n) = self { n * n } else { 1 } }
  func grow() { print("fixed") }
}
func exercise<S: Shape>(_: S.Type) throws {
  var shape = S.scaled(3)
  try shape.grow()
  print(S.unit.area, shape.area, S(sides: 4)!.area)
}
try exercise(Square.self)
