/// A series of bytes. A slice of it is also a `Data`, and keeps the indices that it had.
public struct Data: RandomAccessCollection, MutableCollection, RangeReplaceableCollection, Hashable,
  DataProtocol, ContiguousBytes, Sendable
{
  public typealias Element = UInt8
  public typealias Index = Int
  public typealias Indices = Range<Int>
  public typealias SubSequence = Data
  public typealias Iterator = IndexingIterator<ArraySlice<UInt8>>

  internal var _bytes: ArraySlice<UInt8>

  internal init(_bytes: ArraySlice<UInt8>) {
    self._bytes = _bytes
  }

  public init() {
    _bytes = ArraySlice<UInt8>()
  }

  public init<S: Sequence>(_ elements: S) where S.Element == UInt8 {
    _bytes = ArraySlice<UInt8>(Array<UInt8>(elements))
  }

  public init(repeating repeatedValue: UInt8, count: Int) {
    _bytes = ArraySlice<UInt8>(repeating: repeatedValue, count: count)
  }

  /// Makes `count` zero bytes.
  public init(count: Int) {
    self.init(repeating: 0, count: count)
  }

  public init(capacity: Int) {
    self.init()
    reserveCapacity(capacity)
  }

  public init(bytes: UnsafeRawPointer, count: Int) {
    self.init(UnsafeRawBufferPointer(start: bytes, count: count))
  }

  /// What to do with memory once `Data` has no more use for it.
  public enum Deallocator {
    case none, free, unmap
    case custom((UnsafeMutableRawPointer, Int) -> Void)
  }

  /// Copies the bytes after all, and so gives up the memory at once.
  public init(bytesNoCopy bytes: UnsafeMutableRawPointer, count: Int, deallocator: Deallocator) {
    self.init(bytes: bytes, count: count)
    switch deallocator {
    case .none: break
    case .free: free(bytes)
    case .unmap: munmap(bytes, count)
    case .custom(let release): release(bytes, count)
    }
  }

  public init<T>(buffer: UnsafeBufferPointer<T>) {
    self.init(UnsafeRawBufferPointer(buffer))
  }

  public init<T>(buffer: UnsafeMutableBufferPointer<T>) {
    self.init(UnsafeRawBufferPointer(buffer))
  }

  public var startIndex: Int { return _bytes.startIndex }

  public var endIndex: Int { return _bytes.endIndex }

  /// Setting it drops bytes from the end, or adds zeros.
  public var count: Int {
    get { return _bytes.count }
    set {
      let extra: Int = newValue - _bytes.count
      if extra < 0 { _bytes.removeLast(-extra) } else { _bytes += repeatElement(0, count: extra) }
    }
  }

  public func makeIterator() -> IndexingIterator<ArraySlice<UInt8>> {
    return _bytes.makeIterator()
  }

  public subscript(position: Int) -> UInt8 {
    get { return _bytes[position] }
    set { _bytes[position] = newValue }
  }

  public subscript(bounds: Range<Int>) -> Data {
    get { return Data(_bytes: _bytes[bounds]) }
    set { _bytes.replaceSubrange(bounds, with: newValue._bytes) }
  }

  /// A copy of the bytes in `range`, indexed from zero.
  public func subdata(in range: Range<Int>) -> Data {
    return Data(_bytes[range])
  }

  public struct SearchOptions: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var backwards: Self { Self(rawValue: 1) }
    public static var anchored: Self { Self(rawValue: 2) }
  }

  /// The first place, or with `backwards` the last, where `other` occurs.
  public func range(of other: Data, options: SearchOptions = [], in bounds: Range<Int>? = nil)
    -> Range<Int>?
  {
    var part = _bytes[bounds ?? indices]
    if other.isEmpty { return nil }
    if options.contains(.anchored) {
      part = options.contains(.backwards) ? part.suffix(other.count) : part.prefix(other.count)
    }
    if !options.contains(.backwards) { return part.firstRange(of: other._bytes) }
    return part.reversed().firstRange(of: other.reversed()).map {
      $0.upperBound.base..<$0.lowerBound.base
    }
  }

  /// A copy of the bytes after the first `amount`, indexed from zero.
  public func advanced(by amount: Int) -> Data {
    return subdata(in: startIndex + amount..<endIndex)
  }

  public mutating func replaceSubrange<C: Collection>(_ subrange: Range<Int>, with newElements: C)
  where C.Element == UInt8 {
    _bytes.replaceSubrange(subrange, with: newElements)
  }

  public mutating func reserveCapacity(_ minimumCapacity: Int) {
    _bytes.reserveCapacity(minimumCapacity)
  }

  public mutating func append(_ newElement: UInt8) {
    _bytes.append(newElement)
  }

  public mutating func append(_ other: Data) {
    replaceSubrange(endIndex..<endIndex, with: other._bytes)
  }

  public mutating func append(_ bytes: UnsafePointer<UInt8>, count: Int) {
    replaceSubrange(endIndex..<endIndex, with: UnsafeBufferPointer(start: bytes, count: count))
  }

  public mutating func append<T>(_ buffer: UnsafeBufferPointer<T>) {
    replaceSubrange(endIndex..<endIndex, with: UnsafeRawBufferPointer(buffer))
  }

  public mutating func append<S: Sequence>(contentsOf elements: S) where S.Element == UInt8 {
    _bytes.append(contentsOf: elements)
  }

  /// Sets the bytes in `range` to zero.
  public mutating func resetBytes(in range: Range<Int>) {
    if range.upperBound > endIndex { count += range.upperBound - endIndex }
    for position in range { _bytes[position] = 0 }
  }

  public func copyBytes(to pointer: UnsafeMutablePointer<UInt8>, count: Int) {
    copyBytes(to: UnsafeMutableRawBufferPointer(start: pointer, count: count))
  }

  public func copyBytes(to pointer: UnsafeMutablePointer<UInt8>, from range: Range<Int>) {
    self[range].copyBytes(to: pointer, count: range.count)
  }

  public func withUnsafeBytes<R>(_ body: (UnsafeRawBufferPointer) throws -> R) rethrows -> R {
    return try _bytes.withUnsafeBytes(body)
  }

  public mutating func withUnsafeMutableBytes<R>(
    _ body: (UnsafeMutableRawBufferPointer) throws -> R
  ) rethrows -> R {
    return try _bytes.withUnsafeMutableBytes(body)
  }

  public func withContiguousStorageIfAvailable<R>(
    _ body: (UnsafeBufferPointer<UInt8>) throws -> R
  ) rethrows -> R? {
    return try _bytes.withContiguousStorageIfAvailable(body)
  }
}

extension Data: CustomStringConvertible, CustomDebugStringConvertible {
  public var description: String { return "\(count) bytes" }

  public var debugDescription: String { return description }
}

extension Data: Codable {
  public init(from decoder: any Decoder) throws {
    self.init(try Array<UInt8>(from: decoder))
  }

  public func encode(to encoder: any Encoder) throws {
    try Array<UInt8>(_bytes).encode(to: encoder)
  }
}
