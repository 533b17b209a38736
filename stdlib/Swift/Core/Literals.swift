// The protocols through which literals become values, and the types that literals default to.

public typealias IntegerLiteralType = Int
public typealias FloatLiteralType = Double
public typealias BooleanLiteralType = Bool
public typealias UnicodeScalarType = String
public typealias ExtendedGraphemeClusterType = String
public typealias StringLiteralType = String

/// A type that the compiler can make directly from an integer literal.
public protocol _ExpressibleByBuiltinIntegerLiteral {
  init(_builtinIntegerLiteral value: Int128)
}

/// A type that the compiler can make directly from a floating-point literal.
public protocol _ExpressibleByBuiltinFloatLiteral {
  init(_builtinFloatLiteral value: Double)
}

/// A type that the compiler can make directly from `true` or `false`.
public protocol _ExpressibleByBuiltinBooleanLiteral {
  init(_builtinBooleanLiteral value: Bool)
}

/// A type that the compiler can make directly from a literal of one Unicode scalar.
public protocol _ExpressibleByBuiltinUnicodeScalarLiteral {
  init(_builtinUnicodeScalarLiteral value: UInt32)
}

/// A type that the compiler can make directly from a literal of one character.
public protocol _ExpressibleByBuiltinExtendedGraphemeClusterLiteral:
  _ExpressibleByBuiltinUnicodeScalarLiteral
{
  /// The bytes at `start` live forever, and a NUL follows them.
  init(
    _builtinExtendedGraphemeClusterLiteral start: UnsafeRawPointer, utf8CodeUnitCount: Int,
    isASCII: Bool)
}

/// A type that the compiler can make directly from any string literal.
public protocol _ExpressibleByBuiltinStringLiteral:
  _ExpressibleByBuiltinExtendedGraphemeClusterLiteral
{
  /// The bytes at `start` live forever, and a NUL follows them.
  init(_builtinStringLiteral start: UnsafeRawPointer, utf8CodeUnitCount: Int, isASCII: Bool)
}

/// A type that can be written as `nil`.
public protocol ExpressibleByNilLiteral {
  init(nilLiteral: ())
}

/// A type that can be written as an integer literal.
public protocol ExpressibleByIntegerLiteral {
  associatedtype IntegerLiteralType: _ExpressibleByBuiltinIntegerLiteral
  init(integerLiteral value: IntegerLiteralType)
}

/// A type that can be written as a floating-point literal.
public protocol ExpressibleByFloatLiteral {
  associatedtype FloatLiteralType: _ExpressibleByBuiltinFloatLiteral
  init(floatLiteral value: FloatLiteralType)
}

/// A type that can be written as `true` or `false`.
public protocol ExpressibleByBooleanLiteral {
  associatedtype BooleanLiteralType: _ExpressibleByBuiltinBooleanLiteral
  init(booleanLiteral value: BooleanLiteralType)
}

/// A type that can be written as a string literal holding one Unicode scalar.
public protocol ExpressibleByUnicodeScalarLiteral {
  associatedtype UnicodeScalarLiteralType: _ExpressibleByBuiltinUnicodeScalarLiteral
  init(unicodeScalarLiteral value: UnicodeScalarLiteralType)
}

/// A type that can be written as a string literal holding one character.
public protocol ExpressibleByExtendedGraphemeClusterLiteral: ExpressibleByUnicodeScalarLiteral {
  associatedtype ExtendedGraphemeClusterLiteralType:
    _ExpressibleByBuiltinExtendedGraphemeClusterLiteral
  init(extendedGraphemeClusterLiteral value: ExtendedGraphemeClusterLiteralType)
}

extension ExpressibleByExtendedGraphemeClusterLiteral
where ExtendedGraphemeClusterLiteralType == UnicodeScalarLiteralType {
  public init(unicodeScalarLiteral value: ExtendedGraphemeClusterLiteralType) {
    self.init(extendedGraphemeClusterLiteral: value)
  }
}

/// A type that can be written as a string literal.
public protocol ExpressibleByStringLiteral: ExpressibleByExtendedGraphemeClusterLiteral {
  associatedtype StringLiteralType: _ExpressibleByBuiltinStringLiteral
  init(stringLiteral value: StringLiteralType)
}

extension ExpressibleByStringLiteral
where StringLiteralType == ExtendedGraphemeClusterLiteralType {
  public init(extendedGraphemeClusterLiteral value: StringLiteralType) {
    self.init(stringLiteral: value)
  }
}

/// A type that can be written as an array literal.
public protocol ExpressibleByArrayLiteral {
  associatedtype ArrayLiteralElement
  init(arrayLiteral elements: ArrayLiteralElement...)
}

/// A type that can be written as a dictionary literal.
public protocol ExpressibleByDictionaryLiteral {
  associatedtype Key
  associatedtype Value
  init(dictionaryLiteral elements: (Key, Value)...)
}
