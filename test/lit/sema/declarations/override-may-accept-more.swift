// RUN: %swiftc -typecheck -verify %s
protocol Shape {}
protocol Polygon: Shape {}
class Canvas {
  func draw<T: Polygon>(_: T) {}
  func visit(_: @escaping (Canvas) -> Void) {}
  func scale(_: Int) -> Int? { nil }
  func fill<T: Shape>(_: T) {}
}
class Sketch: Canvas {
  override func draw<T: Shape>(_: T) {}
  override func visit(_: @escaping (Sketch) -> Void) {}
  override func scale(_: Int?) -> Int { 0 }
  override func fill<T: Polygon>(_: T) {} // expected-error {{does not override any}}
}
