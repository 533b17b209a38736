// The library that the files beside it were made from. None of them may ever change.
infix operator <> : Joining
precedencegroup Joining { associativity: left higherThan: AdditionPrecedence }
public protocol Shape<Unit> {
  associatedtype Unit: Numeric
  var area: Unit { get }
}
@frozen public struct Square: Shape, Hashable {
  public var side = 2 { didSet {} }
  public var area: Int { side * side }
  public init() {}
}
public enum Color: String, CaseIterable { case red, green = "g" }
public func <> (a: Square, b: Square) -> Int { a.area + b.area }
public func shape() -> some Shape<Int> { Square() }
open class Base {
  public private(set) var count = 1
  public init() {}
  init(hidden: Int) { count = hidden }
  open func name(_ suffix: String = "!") -> String { "base" + suffix }
}
@propertyWrapper public struct Doubled {
  public var wrappedValue: Int
  public var projectedValue: Int { wrappedValue * 2 }
  public init(wrappedValue: Int) { self.wrappedValue = wrappedValue }
}
public struct Settings { @Doubled public var level = 3; public init() {} }
@_alwaysEmitIntoClient public func twice<T>(_ value: T) -> [T] { [value, value] }
