// RUN: %swiftc %s -o %t && %t | FileCheck %s
protocol Left { associatedtype Item; func name(for count: Int) -> String }
protocol Right { associatedtype Item; func name(for count: Int) -> String }
struct Both: Left, Right, Equatable {
  @_implements(Left, Item) typealias LeftItem = Int
  @_implements(Right, Item) typealias RightItem = String
  @_implements(Left, name(for:)) func leftName(_ count: Int) -> String { "left" }
  func name(for count: Int) -> String { "right" }
  @_implements(Equatable, ==(_:_:)) static func isSame(_ a: Both, _ b: Both) -> Bool { false }
}
func left<T: Left>(_ value: T) { print(value.name(for: 1), T.Item.self) }
func right<T: Right>(_ value: T) { print(value.name(for: 1), T.Item.self) }
left(Both()) // CHECK: left Int
right(Both()) // CHECK: right String
print([Both()].contains(Both())) // CHECK: false
