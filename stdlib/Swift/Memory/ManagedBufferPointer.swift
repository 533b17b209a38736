/// Access to the header and the elements of a `ManagedBuffer` whose class is not in the type.
public struct ManagedBufferPointer<Header, Element>: Equatable {
  internal var _buffer: ManagedBuffer<Header, Element>

  /// `bufferClass` must be `ManagedBuffer<Header, Element>` or a subclass of it.
  public init(
    bufferClass: AnyClass, minimumCapacity: Int,
    makingHeaderWith factory: (_ buffer: AnyObject, _ capacity: (AnyObject) -> Int) throws -> Header
  ) rethrows {
    guard let type = bufferClass as? ManagedBuffer<Header, Element>.Type else {
      _preconditionFailure("ManagedBufferPointer needs a subclass of ManagedBuffer")
    }
    _buffer = try type.create(minimumCapacity: minimumCapacity) { buffer in
      try factory(buffer) { ManagedBufferPointer(unsafeBufferObject: $0).capacity }
    }
  }

  /// `buffer` must be a `ManagedBuffer<Header, Element>`.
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
