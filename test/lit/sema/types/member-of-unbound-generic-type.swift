// RUN: %swiftc -typecheck -verify %s
struct Grid<Cell> {
  typealias Coordinate = Int
  typealias Row = [Cell]
}
func independent(_: Grid.Coordinate) {}
func dependent(_: Grid.Row) {} // expected-error {{'Grid' requires arguments}}
