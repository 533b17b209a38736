public protocol Shape<Unit> {
  associatedtype Unit = Int
  var size: Unit { get set }
  init(size: Unit)
  static func describe() -> String
}
extension Shape { public static func describe() -> String { "shape" } }

protocol Internal: CustomStringConvertible {}
extension Int: Shape {
  public var size: Int { get { self } set { self = newValue } }
  public init(size: Int) { self = size }
}

open class Base: Internal {
  public var visible = 1
  public let fixed = 2
  private var concealed = 3
  public weak var owner: Base?
  public init() {}
  public required init(copying other: Base) {}
  init(hidden: Int) {}
  public convenience init(visible: Int) { self.init(); self.visible = visible }
  open func run() -> Int { step() + concealed }
  open class func make() -> String { "base" }
  public final func settle() {}
  public private(set) var state: Int { get { concealed } set { concealed = newValue } }
  public var description: String { "base" }
  func step() -> Int { 1 }
  deinit {}
}

public final class Derived: Base {
  public override func run() -> Int { super.run() + 1 }
  public override var visible: Int { didSet {} }
  override func step() -> Int { 2 }
}

public class Box<Value> {
  public var value: Value
  public init(_ value: Value) { self.value = value }
  public func map<Other>(_ transform: (Value) -> Other) -> Box<Other> { Box<Other>(transform(value)) }
}

private class Hidden: Base {}
