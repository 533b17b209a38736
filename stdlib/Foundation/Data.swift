/// A series of bytes. A slice of it is also a `Data`, and keeps the indices that it had.
public struct Data: RandomAccessCollection, MutableCollection, RangeReplaceableCollection, Hashable,
  Sendable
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

  public init<T>(buffer: UnsafeBufferPointer<T>) {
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

  /// The first place where `other` occurs.
  public func range(of other: Data) -> Range<Int>? {
    return _bytes.firstRange(of: other._bytes)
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

  /// Sets the bytes in `range` to zero.
  public mutating func resetBytes(in range: Range<Int>) {
    if range.upperBound > endIndex { count += range.upperBound - endIndex }
    for position in range { _bytes[position] = 0 }
  }

  public func copyBytes(to pointer: UnsafeMutablePointer<UInt8>, count: Int) {
    for (offset, byte) in _bytes.prefix(count).enumerated() { pointer[offset] = byte }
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

// MARK: Base 64

private let base64Digits: [UInt8] = Array<UInt8>(
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".utf8)

extension Data {
  public struct Base64DecodingOptions: OptionSet, Sendable {
    public let rawValue: UInt

    public init(rawValue: UInt) {
      self.rawValue = rawValue
    }

    public static var ignoreUnknownCharacters: Base64DecodingOptions { return .init(rawValue: 1) }
  }

  /// Gives `nil` unless `text` is Base 64 with its padding.
  public init?(base64Encoded text: String, options: Base64DecodingOptions = []) {
    self.init(base64Encoded: Data(text.utf8), options: options)
  }

  public init?(base64Encoded text: Data, options: Base64DecodingOptions = []) {
    self.init()
    var bits: Int = 0
    var digitCount: Int = 0
    var paddingCount: Int = 0
    for character in text {
      if character == UInt8(ascii: "=") {
        paddingCount += 1
      } else if let digit = base64Digits.firstIndex(of: character) {
        if paddingCount > 0 { return nil }
        bits = (bits << 6 | digit) & 0xfff
        digitCount += 1
        // Every digit but the first of four completes a byte.
        if digitCount % 4 != 1 { append(UInt8(truncatingIfNeeded: bits >> (-2 * digitCount & 6))) }
      } else if !options.contains(.ignoreUnknownCharacters) {
        return nil
      }
    }
    if paddingCount > 2 || (digitCount + paddingCount) % 4 != 0 { return nil }
  }

  public func base64EncodedData() -> Data {
    var text = Data()
    for start in stride(from: startIndex, to: endIndex, by: 3) {
      let available: Int = Swift.min(3, endIndex - start)
      var bits: Int = 0
      for offset in 0..<available { bits |= Int(self[start + offset]) << (16 - 8 * offset) }
      for digit in 0..<4 {
        let value: Int = bits >> (18 - 6 * digit) & 63
        text.append(digit <= available ? base64Digits[value] : UInt8(ascii: "="))
      }
    }
    return text
  }

  public func base64EncodedString() -> String {
    return String(decoding: base64EncodedData(), as: UTF8.self)
  }
}
