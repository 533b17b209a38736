/// Collects the segments of a string literal with interpolations. Each `\(...)` becomes a call of
/// `appendInterpolation`, which a conforming type declares with whatever parameters it likes.
public protocol StringInterpolationProtocol {
  associatedtype StringLiteralType: _ExpressibleByBuiltinStringLiteral

  init(literalCapacity: Int, interpolationCount: Int)

  mutating func appendLiteral(_ literal: StringLiteralType)
}

/// A type that can be written as a string literal with interpolations.
public protocol ExpressibleByStringInterpolation: ExpressibleByStringLiteral {
  associatedtype StringInterpolation: StringInterpolationProtocol = DefaultStringInterpolation
  where StringInterpolation.StringLiteralType == StringLiteralType

  init(stringInterpolation: StringInterpolation)
}

extension ExpressibleByStringInterpolation where StringInterpolation == DefaultStringInterpolation {
  public init(stringInterpolation: DefaultStringInterpolation) {
    self.init(stringLiteral: stringInterpolation._text)
  }
}

/// Interpolates any value, as `String(describing:)` spells it.
public struct DefaultStringInterpolation: StringInterpolationProtocol, Sendable {
  public typealias StringLiteralType = String

  internal var _text: String

  @inline(never)
  public init(literalCapacity: Int, interpolationCount: Int) {
    _text = String()
    // Text that may turn out small is left to grow by itself.
    if literalCapacity + interpolationCount > _StringBytes.smallCapacity {
      _text.reserveCapacity(literalCapacity + interpolationCount * 8)
    }
  }

  @inline(__always)
  public mutating func appendLiteral(_ literal: String) {
    _text.append(literal)
  }

  public mutating func appendInterpolation<T: TextOutputStreamable & CustomStringConvertible>(
    _ value: T
  ) {
    value.write(to: &self)
  }

  public mutating func appendInterpolation<T: TextOutputStreamable>(_ value: T) {
    value.write(to: &self)
  }

  public mutating func appendInterpolation<T: CustomStringConvertible>(_ value: T) {
    _text.append(value.description)
  }

  public mutating func appendInterpolation<T>(_ value: T) {
    _text.append(_describe(value))
  }
}

extension DefaultStringInterpolation: CustomStringConvertible, TextOutputStream {
  public var description: String { return _text }

  @inline(__always)
  public mutating func write(_ string: String) {
    _text.append(string)
  }
}
