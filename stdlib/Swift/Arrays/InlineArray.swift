/// Room for `count` elements, one stride apart. The compiler and the runtime lay it out specially,
/// and its bytes are reached only through pointers. The case is never made or matched: it tells the
/// optimizer what the type holds.
enum _Repeated<let count: Int, Element: ~Copyable>: ~Copyable {
  case elements(Element)
}

extension _Repeated: Copyable where Element: Copyable {}

/// An array whose length is part of its type, and whose elements lie inside the value itself.
public struct InlineArray<let count: Int, Element: ~Copyable>: ~Copyable {
  var _elements: _Repeated<count, Element>

  public typealias Index = Int

  typealias _Bytes = _Repeated<count, UInt8>
  typealias _Storage = _Repeated<count, Element>

  @_transparent
  public static var count: Int { Builtin.sizeOf(_Bytes.self) }

  /// Where `elements` lie, for as long as they are alive.
  @_builtin(addressOfValue)
  static func _start(of elements: borrowing _Storage) -> UnsafeMutablePointer<Element>

  @_builtin(zero) static func _zeroed() -> _Storage
}

extension InlineArray: Copyable where Element: Copyable {}

extension InlineArray: @unchecked Sendable where Element: Sendable & ~Copyable {}

extension InlineArray where Element: ~Copyable {
  /// Makes each element from its index and the memory of those before it.
  private init<E: Error>(
    filling make: (Int, UnsafeMutablePointer<Element>) throws(E) -> Element
  ) throws(E) {
    var room = Self._zeroed()
    let start: UnsafeMutablePointer<Element> = Builtin.addressOf(&room)
    var made = 0
    do throws(E) {
      while made < Self.count {
        Builtin.initialize(try make(made, start), start + made)
        made += 1
      }
    } catch {
      Builtin.destroyArray(start, made, Element.self)
      Builtin.forget(room)
      throw error
    }
    _elements = consume room
  }

  public init<E: Error>(_ body: (Int) throws(E) -> Element) throws(E) {
    try self.init(filling: { (index, _) throws(E) -> Element in try body(index) })
  }

  public init<E: Error>(
    first: consuming Element, next: (borrowing Element) throws(E) -> Element
  ) throws(E) {
    var pending: Element? = consume first
    try self.init(filling: { (index, start) throws(E) -> Element in
      if let first = pending.take() { return first }
      return try next(start[index - 1])
    })
  }

  @_transparent public var count: Int { Self.count }
  @_transparent public var isEmpty: Bool { Self.count == 0 }
  @_transparent public var startIndex: Int { 0 }
  @_transparent public var endIndex: Int { Self.count }
  @_transparent public var indices: Range<Int> { 0..<Self.count }

  public func index(after i: Int) -> Int { i + 1 }
  public func index(before i: Int) -> Int { i - 1 }

  @_transparent
  static func _checked(_ i: Int) -> Int {
    _precondition(UInt(bitPattern: i) < UInt(bitPattern: Self.count), "Index out of bounds")
    return i
  }

  public subscript(i: Int) -> Element {
    @_transparent _read { yield self[unchecked: Self._checked(i)] }
    @_transparent _modify { yield &self[unchecked: Self._checked(i)] }
  }

  @unsafe
  public subscript(unchecked i: Int) -> Element {
    @_transparent _read {
      yield Self._start(of: _elements)[i]
      Builtin.keepAlive(_elements)
    }
    @_transparent _modify {
      let start: UnsafeMutablePointer<Element> = Builtin.addressOf(&_elements)
      yield &start[i]
    }
  }

  public mutating func swapAt(_ i: Int, _ j: Int) {
    if Self._checked(i) == Self._checked(j) { return }
    let start: UnsafeMutablePointer<Element> = Builtin.addressOf(&_elements)
    swap(&start[i], &start[j])
  }
}

extension InlineArray {
  public init(repeating value: Element) {
    self.init(filling: { (_, _) -> Element in value })
  }

  public var span: Span<Element> {
    @_lifetime(borrow self) @_transparent get {
      Span(_unsafeElements: UnsafeBufferPointer(start: Self._start(of: _elements), count: count))
    }
  }
}
