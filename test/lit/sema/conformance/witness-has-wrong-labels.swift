// RUN: %swiftc -typecheck -verify %s
protocol Movable { func move(to x: Int) } // expected-note {{requirement 'move(to:)' declared here}}
struct Piece: Movable {
  func move(by x: Int) {} // expected-error {{different argument labels}}
}
