public struct Size {
  #if LATER
  private var label = "a label too long to be inline"
  #endif
  public var width: Int
  public init(width: Int) { self.width = width }
}

public enum Kind {
  #if LATER
  case ring(String)
  #endif
  case square(Size)
  case point
}

public protocol Titled {
  func title() -> String
}

open class Canvas: Titled {
  #if LATER
  public var scale = 2
  open func reset() {}
  #endif
  public var size = Size(width: 4)
  public init() {}
  open func title() -> String { "canvas" }
}

public func describe(_ subject: any Titled) -> String { subject.title() }

public func kinds() -> [Kind] {
  #if LATER
  [.square(Size(width: 2)), .point, .ring("new")]
  #else
  [.square(Size(width: 2)), .point]
  #endif
}
