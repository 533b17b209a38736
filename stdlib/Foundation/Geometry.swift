// Points, sizes and rectangles in a plane.

public typealias CGFloat = Double
public typealias NSPoint = CGPoint
public typealias NSSize = CGSize
public typealias NSRect = CGRect

public struct CGPoint: Equatable, Sendable {
  public var x: CGFloat
  public var y: CGFloat

  public static var zero: CGPoint { CGPoint() }

  public init() { self.init(x: 0.0, y: 0.0) }
  public init(x: CGFloat, y: CGFloat) { (self.x, self.y) = (x, y) }
  public init(x: Int, y: Int) { self.init(x: CGFloat(x), y: CGFloat(y)) }
}

public struct CGSize: Equatable, Sendable {
  public var width: CGFloat
  public var height: CGFloat

  public static var zero: CGSize { CGSize() }

  public init() { self.init(width: 0.0, height: 0.0) }
  public init(width: CGFloat, height: CGFloat) { (self.width, self.height) = (width, height) }
  public init(width: Int, height: Int) { self.init(width: CGFloat(width), height: CGFloat(height)) }
}

/// A rectangle, whose size may be negative.
public struct CGRect: Equatable, Sendable {
  public var origin: CGPoint
  public var size: CGSize

  public static var zero: CGRect { CGRect() }

  /// The rectangle that is nowhere, such as the intersection of two that lie apart.
  public static var null: CGRect { CGRect(x: .infinity, y: .infinity, width: 0.0, height: 0.0) }

  public init() { self.init(origin: .zero, size: .zero) }
  public init(origin: CGPoint, size: CGSize) { (self.origin, self.size) = (origin, size) }

  public init(x: CGFloat, y: CGFloat, width: CGFloat, height: CGFloat) {
    self.init(origin: CGPoint(x: x, y: y), size: CGSize(width: width, height: height))
  }

  public init(x: Int, y: Int, width: Int, height: Int) {
    self.init(origin: CGPoint(x: x, y: y), size: CGSize(width: width, height: height))
  }

  private init(left: CGFloat, right: CGFloat, bottom: CGFloat, top: CGFloat) {
    self.init(x: left, y: bottom, width: right - left, height: top - bottom)
    if right < left || top < bottom { self = .null }
  }

  public var width: CGFloat { abs(size.width) }
  public var height: CGFloat { abs(size.height) }
  public var minX: CGFloat { origin.x + min(size.width, 0) }
  public var minY: CGFloat { origin.y + min(size.height, 0) }
  public var midX: CGFloat { origin.x + size.width / 2 }
  public var midY: CGFloat { origin.y + size.height / 2 }
  public var maxX: CGFloat { origin.x + max(size.width, 0) }
  public var maxY: CGFloat { origin.y + max(size.height, 0) }
  public var isNull: Bool { origin.x == .infinity || origin.y == .infinity }
  public var isEmpty: Bool { isNull || size.width == 0 || size.height == 0 }
  public var standardized: CGRect { CGRect(x: minX, y: minY, width: width, height: height) }

  public var integral: CGRect {
    isNull
      ? self : CGRect(left: floor(minX), right: ceil(maxX), bottom: floor(minY), top: ceil(maxY))
  }

  public func contains(_ point: CGPoint) -> Bool {
    point.x >= minX && point.x < maxX && point.y >= minY && point.y < maxY
  }

  public func contains(_ other: CGRect) -> Bool { union(other) == standardized }
  public func intersects(_ other: CGRect) -> Bool { !intersection(other).isEmpty }

  public func offsetBy(dx: CGFloat, dy: CGFloat) -> CGRect {
    CGRect(x: minX + dx, y: minY + dy, width: width, height: height)
  }

  public func insetBy(dx: CGFloat, dy: CGFloat) -> CGRect {
    CGRect(left: minX + dx, right: maxX - dx, bottom: minY + dy, top: maxY - dy)
  }

  public func union(_ other: CGRect) -> CGRect {
    if isNull || other.isNull { return isNull ? other : self }
    return CGRect(
      left: min(minX, other.minX), right: max(maxX, other.maxX), bottom: min(minY, other.minY),
      top: max(maxY, other.maxY))
  }

  public func intersection(_ other: CGRect) -> CGRect {
    if isNull || other.isNull { return .null }
    return CGRect(
      left: max(minX, other.minX), right: min(maxX, other.maxX), bottom: max(minY, other.minY),
      top: min(maxY, other.maxY))
  }
}

// Each is coded as the series of its two parts.

extension CGPoint: Codable {
  public init(from decoder: any Decoder) throws {
    var parts = try decoder.unkeyedContainer()
    self.init(x: try parts.decode(CGFloat.self), y: try parts.decode(CGFloat.self))
  }

  public func encode(to encoder: any Encoder) throws { try [x, y].encode(to: encoder) }
}

extension CGSize: Codable {
  public init(from decoder: any Decoder) throws {
    let corner = try CGPoint(from: decoder)
    self.init(width: corner.x, height: corner.y)
  }

  public func encode(to encoder: any Encoder) throws { try [width, height].encode(to: encoder) }
}

extension CGRect: Codable {
  public init(from decoder: any Decoder) throws {
    var parts = try decoder.unkeyedContainer()
    self.init(origin: try parts.decode(CGPoint.self), size: try parts.decode(CGSize.self))
  }

  public func encode(to encoder: any Encoder) throws {
    try [origin, CGPoint(x: size.width, y: size.height)].encode(to: encoder)
  }
}
