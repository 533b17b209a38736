/// What the argument of a `let` generic parameter is: an integer, spelled in binary as a type.
public protocol _IntegerArgument {
  static var _value: Int { get }
}

public enum _Zero: _IntegerArgument {
  public static var _value: Int { 0 }
}

public enum _Twice<Half: _IntegerArgument>: _IntegerArgument {
  public static var _value: Int { 2 &* Half._value }
}

public enum _TwicePlusOne<Half: _IntegerArgument>: _IntegerArgument {
  public static var _value: Int { 2 &* Half._value &+ 1 }
}

public enum _Negated<Magnitude: _IntegerArgument>: _IntegerArgument {
  public static var _value: Int { 0 &- Magnitude._value }
}

/// An array whose length is part of its type. Its elements are on the heap, and are copied on write.
public struct InlineArray<let count: Int, Element>: ExpressibleByArrayLiteral {
  var _elements: [Element]

  public typealias Index = Int

  typealias _Count = count

  public static var count: Int { _Count._value }

  public init(arrayLiteral elements: Element...) {
    _precondition(elements.count == Self.count, "InlineArray needs exactly 'count' elements")
    _elements = elements
  }

  public init(repeating value: Element) {
    _elements = Array(repeating: value, count: Self.count)
  }

  public init(_ body: (Int) throws -> Element) rethrows {
    _elements = try (0..<Self.count).map(body)
  }

  public init(first: Element, next: (Element) throws -> Element) rethrows {
    _elements = Self.count == 0 ? [] : [first]
    while _elements.count < Self.count {
      _elements.append(try next(_elements[_elements.count - 1]))
    }
  }

  public var count: Int { Self.count }
  public var isEmpty: Bool { Self.count == 0 }
  public var startIndex: Int { 0 }
  public var endIndex: Int { Self.count }
  public var indices: Range<Int> { 0..<Self.count }
  public var span: Span<Element> { _elements.span }

  public func index(after i: Int) -> Int { i + 1 }
  public func index(before i: Int) -> Int { i - 1 }

  public subscript(i: Int) -> Element {
    get { _elements[i] }
    _modify { yield &_elements[i] }
  }

  public mutating func swapAt(_ i: Int, _ j: Int) {
    _elements.swapAt(i, j)
  }
}
