/// Access to the header and the elements of a buffer object whose class is not in the type.
public struct ManagedBufferPointer<Header, Element>: Equatable {
  internal var _buffer: ManagedBuffer<Header, Element>

  /// `bufferClass` is a `ManagedBuffer<Header, Element>`, or else has no stored properties and
  /// destroys the header and the elements in its `deinit`.
  public init(
    bufferClass: AnyClass, minimumCapacity: Int,
    makingHeaderWith factory: (_ buffer: AnyObject, _ capacity: (AnyObject) -> Int) throws -> Header
  ) rethrows {
    // Nothing that is used of the class is dispatched dynamically, so any class can stand in.
    let type: ManagedBuffer<Header, Element>.Type = Builtin.bitCast(bufferClass)
    // Such a class has no room of its own for the header and the capacity, so it gets more elements.
    let front = MemoryLayout<(Header, Int)>.stride + MemoryLayout<Header>.alignment
    let extra = front / MemoryLayout<Element>.stride + 2
    _buffer = try type.create(minimumCapacity: minimumCapacity + extra) { buffer in
      buffer._capacity = minimumCapacity
      return try factory(buffer) { ManagedBufferPointer(unsafeBufferObject: $0).capacity }
    }
  }

  /// `buffer` must come from the other initializer, or be a `ManagedBuffer<Header, Element>`.
  @inline(__always)
  public init(unsafeBufferObject buffer: AnyObject) {
    _buffer = unsafeDowncast(buffer, to: ManagedBuffer<Header, Element>.self)
  }

  public var header: Header {
    get { _buffer.header }
    _modify { yield &_buffer.header }
  }

  public var buffer: AnyObject { _buffer }
  public var capacity: Int { _buffer.capacity }

  @inline(__always)
  public mutating func isUniqueReference() -> Bool { isKnownUniquelyReferenced(&_buffer) }

  public func withUnsafeMutablePointers<R>(
    _ body: (UnsafeMutablePointer<Header>, UnsafeMutablePointer<Element>) throws -> R
  ) rethrows -> R {
    try _buffer.withUnsafeMutablePointers(body)
  }

  public func withUnsafeMutablePointerToHeader<R>(
    _ body: (UnsafeMutablePointer<Header>) throws -> R
  ) rethrows -> R {
    try _buffer.withUnsafeMutablePointerToHeader(body)
  }

  public func withUnsafeMutablePointerToElements<R>(
    _ body: (UnsafeMutablePointer<Element>) throws -> R
  ) rethrows -> R {
    try _buffer.withUnsafeMutablePointerToElements(body)
  }

  public static func == (lhs: Self, rhs: Self) -> Bool { lhs._buffer === rhs._buffer }
}

/// The address just after the header of `object`, where its first stored property is.
public func _getUnsafePointerToStoredProperties(_ object: AnyObject) -> UnsafeMutableRawPointer {
  let start: UnsafeMutableRawPointer = Builtin.bitCast(object)
  return start + 16
}
