/// An object with a header and, in the same allocation, room for elements. Subclasses must
/// initialize and destroy the elements themselves, and may not add stored properties.
open class ManagedBuffer<Header, Element> {
  public final var header: Header
  internal final var _capacity: Int

  /// Instances come from `create` alone.
  internal init(_neverCalled header: Header) {
    self.header = header
    _capacity = 0
  }

  /// A buffer with room for `minimumCapacity` elements, and the header that `factory` makes.
  public final class func create(
    minimumCapacity: Int,
    makingHeaderWith factory: (ManagedBuffer<Header, Element>) throws -> Header
  ) rethrows -> ManagedBuffer<Header, Element> {
    let buffer: ManagedBuffer<Header, Element> = Builtin.allocateWithTail(
      self as ManagedBuffer<Header, Element>.Type, minimumCapacity, Element.self)
    buffer._capacity = minimumCapacity
    // If `factory` throws, the buffer must not be destroyed: it has no header.
    Builtin.retain(buffer)
    buffer._headerAddress.initialize(to: try factory(buffer))
    Builtin.release(buffer)
    return buffer
  }

  /// How many elements there is room for.
  public final var capacity: Int { return _capacity }

  private final var _headerAddress: UnsafeMutablePointer<Header> {
    return Builtin.addressOf(&header)
  }

  public final func withUnsafeMutablePointers<R>(
    _ body: (UnsafeMutablePointer<Header>, UnsafeMutablePointer<Element>) throws -> R
  ) rethrows -> R {
    defer { Builtin.keepAlive(self) }
    return try body(_headerAddress, Builtin.tailAddress(self, Element.self))
  }

  public final func withUnsafeMutablePointerToHeader<R>(
    _ body: (UnsafeMutablePointer<Header>) throws -> R
  ) rethrows -> R {
    defer { Builtin.keepAlive(self) }
    return try body(_headerAddress)
  }

  public final func withUnsafeMutablePointerToElements<R>(
    _ body: (UnsafeMutablePointer<Element>) throws -> R
  ) rethrows -> R {
    defer { Builtin.keepAlive(self) }
    return try body(Builtin.tailAddress(self, Element.self))
  }
}
