/// The address of a value, for reading.
@unsafe @_scalar(pointer)
public struct UnsafePointer<Pointee: ~Copyable>: _Pointer {
  public typealias Stride = Int

  @_builtin(convert) public init(_raw: UnsafeMutableRawPointer)
  @_builtin(convert) public init(_ other: UnsafeMutablePointer<Pointee>)

  public init?(_ other: UnsafeMutablePointer<Pointee>?) {
    guard let pointer = other else { return nil }
    self.init(_raw: pointer._raw)
  }

  @_transparent public var _raw: UnsafeMutableRawPointer { return Builtin.convert(self) }

  public var pointee: Pointee {
    @_transparent unsafeAddress { return self }
  }

  public subscript(i: Int) -> Pointee {
    @_transparent unsafeAddress { return Builtin.index(self, i, Pointee.self) }
  }

  /// Calls `body` with this address as a pointer to another type.
  public func withMemoryRebound<T: ~Copyable, Result>(
    to type: T.Type, capacity count: Int, _ body: (UnsafePointer<T>) throws -> Result
  ) rethrows -> Result {
    Builtin.rebindMemory()
    defer { Builtin.rebindMemory() }
    return try body(UnsafePointer<T>(_raw: _raw))
  }
}

/// The address of a value, for reading and writing.
@unsafe @_scalar(pointer)
public struct UnsafeMutablePointer<Pointee: ~Copyable>: _Pointer {
  public typealias Stride = Int

  @_builtin(convert) public init(_raw: UnsafeMutableRawPointer)
  @_builtin(convert) public init(mutating other: UnsafePointer<Pointee>)

  public init?(mutating other: UnsafePointer<Pointee>?) {
    guard let pointer = other else { return nil }
    self.init(_raw: pointer._raw)
  }

  /// Uninitialized memory for `count` values, to be freed with `deallocate()`.
  public static func allocate(capacity count: Int) -> UnsafeMutablePointer<Pointee> {
    let bytes: Int = count * Builtin.strideOf(Pointee.self)
    return UnsafeMutablePointer<Pointee>(
      _raw: _runtimeAllocate(bytes, Builtin.alignmentOf(Pointee.self)))
  }

  @_transparent public var _raw: UnsafeMutableRawPointer { return Builtin.convert(self) }

  public var pointee: Pointee {
    @_transparent unsafeAddress { return UnsafePointer<Pointee>(_raw: _raw) }
    @_transparent nonmutating unsafeMutableAddress { return self }
  }

  public subscript(i: Int) -> Pointee {
    @_transparent unsafeAddress { return UnsafePointer<Pointee>(_raw: _at(i)._raw) }
    @_transparent nonmutating unsafeMutableAddress { return _at(i) }
  }

  /// `self + i`, without going through a protocol.
  @_transparent
  internal func _at(_ i: Int) -> UnsafeMutablePointer<Pointee> {
    return Builtin.index(self, i, Pointee.self)
  }

  /// Stores `value` in memory that holds none.
  @_transparent
  public func initialize(to value: consuming Pointee) {
    Builtin.initialize(value, self)
  }

  /// Takes the value out, and leaves the memory uninitialized.
  @_transparent
  public func move() -> Pointee {
    return Builtin.take(self)
  }

  @inline(__always)
  internal func _exchange(with other: UnsafeMutablePointer<Pointee>) {
    if _address == other._address { return }
    let first: Pointee = move()
    initialize(to: other.move())
    other.initialize(to: first)
  }

  /// Moves `count` values here, into uninitialized memory. The regions may overlap.
  @inline(__always)
  public func moveInitialize(from source: UnsafeMutablePointer<Pointee>, count: Int) {
    Builtin.moveMemory(self, source, count &* Builtin.strideOf(Pointee.self))
  }

  /// Replaces `count` values with ones moved from memory that does not overlap them.
  public func moveUpdate(from source: UnsafeMutablePointer<Pointee>, count: Int) {
    deinitialize(count: count)
    moveInitialize(from: source, count: count)
  }

  @available(*, deprecated, renamed: "moveUpdate(from:count:)")
  public func moveAssign(from source: UnsafeMutablePointer<Pointee>, count: Int) {
    moveUpdate(from: source, count: count)
  }

  /// Destroys `count` values, and leaves their memory allocated.
  @discardableResult @inline(__always)
  public func deinitialize(count: Int) -> UnsafeMutableRawPointer {
    Builtin.destroyArray(self, count, Pointee.self)
    return _raw
  }

  /// Calls `body` with this address as a pointer to another type.
  public func withMemoryRebound<T: ~Copyable, Result>(
    to type: T.Type, capacity count: Int, _ body: (UnsafeMutablePointer<T>) throws -> Result
  ) rethrows -> Result {
    Builtin.rebindMemory()
    defer { Builtin.rebindMemory() }
    return try body(UnsafeMutablePointer<T>(_raw: _raw))
  }
}

// What copies values.
extension UnsafeMutablePointer {
  public func initialize(repeating repeatedValue: Pointee, count: Int) {
    _precondition(count >= 0, "UnsafeMutablePointer.initialize with negative count")
    for i in 0..<count { _at(i).initialize(to: repeatedValue) }
  }

  /// Initializes `count` values with copies from memory that does not overlap them.
  @inline(__always)
  public func initialize(from source: UnsafePointer<Pointee>, count: Int) {
    Builtin.copyArray(self, source, count, Pointee.self)
  }

  public func update(repeating repeatedValue: Pointee, count: Int) {
    for i in 0..<count { self[i] = repeatedValue }
  }

  /// Replaces `count` values with copies. The regions may overlap.
  public func update(from source: UnsafePointer<Pointee>, count: Int) {
    if Builtin.isTrivial(Pointee.self) {
      Builtin.moveMemory(self, source, count &* Builtin.strideOf(Pointee.self))
    } else if _address < source._address {
      for i in 0..<count { self[i] = source[i] }
    } else {
      for i in 0..<count { self[count &- 1 &- i] = source[count &- 1 &- i] }
    }
  }

  @available(*, deprecated, renamed: "update(repeating:count:)")
  public func assign(repeating repeatedValue: Pointee, count: Int) {
    update(repeating: repeatedValue, count: count)
  }

  @available(*, deprecated, renamed: "update(from:count:)")
  public func assign(from source: UnsafePointer<Pointee>, count: Int) {
    update(from: source, count: count)
  }
}

extension UnsafePointer {
  /// The address of a part of the value; `nil` unless it is stored directly in it.
  public func pointer<Property>(to property: KeyPath<Pointee, Property>) -> UnsafePointer<Property>?
  {
    return MemoryLayout<Pointee>.offset(of: property).map {
      UnsafePointer<Property>(_raw: _raw + $0)
    }
  }
}

extension UnsafeMutablePointer {
  public func pointer<Property>(to property: KeyPath<Pointee, Property>) -> UnsafePointer<Property>?
  {
    return UnsafePointer<Pointee>(self).pointer(to: property)
  }

  public func pointer<Property>(
    to property: WritableKeyPath<Pointee, Property>
  ) -> UnsafeMutablePointer<Property>? {
    return UnsafeMutablePointer<Property>(
      mutating: UnsafePointer<Pointee>(self).pointer(to: property))
  }
}
