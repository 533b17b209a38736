// How text is stored. It is always valid UTF-8, and takes one of three forms, told apart by the top
// two bits of the second word:
//
//     form     first word               second word
//     small    bytes 0...7              bytes 8...14, the count in bits 56...59, top bits 10
//     literal  count, non-ASCII bit     the address that a heap object would have, top bits 11
//     heap     count, non-ASCII bit     a `_StringStorage`
//
// The unused bytes of a small string are zero, and a NUL follows the bytes of the other two. Short
// text is not always small: it may have capacity reserved.

/// A counted reference, or plain bits if it is negative.
@_scalar(taggedObject)
internal struct _TaggedObject {}

/// The bytes follow the object.
internal final class _StringStorage {
  /// How many bytes fit, besides the NUL.
  var capacity: Int = 0
}

@_extern(c, "memchr")
private func _findByte(_ bytes: UnsafeRawPointer, _ byte: Int32, _ count: Int) -> UnsafePointer<
  UInt8
>?

/// UTF-8 text with value semantics. Positions are byte offsets, which the caller has checked.
internal struct _StringBytes {
  var low: UInt64
  var object: _TaggedObject

  @_transparent static var smallCapacity: Int { return 15 }
  /// From the address of a `_StringStorage` to its bytes.
  @_transparent static var headerSize: Int { return 24 }
  @_transparent static var topBit: UInt64 { return 0x8000_0000_0000_0000 }
  @_transparent static var literalTag: UInt64 { return 0xC000_0000_0000_0000 }
  @_transparent static var payloadMask: UInt64 { return 0x00FF_FFFF_FFFF_FFFF }
  @_transparent static var topBitOfEachByte: UInt64 { return 0x8080_8080_8080_8080 }

  // MARK: Making

  @inline(__always)
  init() {
    self.init(small: 0, 0, count: 0)
  }

  @inline(__always)
  init(small low: UInt64, _ high: UInt64, count: Int) {
    let length: UInt64 = Builtin.convert(count)
    let word: UInt64 = high | _StringBytes.topBit | (length &<< 56)
    self.low = low
    self.object = Builtin.bitCast(word)
  }

  @inline(__always)
  init(small bits: UInt128, count: Int) {
    let low: UInt64 = Builtin.convert(bits)
    let high: UInt64 = Builtin.convert(bits &>> 64)
    self.init(small: low, high, count: count)
  }

  @inline(__always)
  init(ascii byte: UInt8) {
    let low: UInt64 = Builtin.convert(byte)
    self.init(small: low, 0, count: 1)
  }

  @inline(__always)
  init(_ scalar: Unicode.Scalar) {
    let low: UInt64 = Builtin.convert(scalar._utf8Bits)
    self.init(small: low, 0, count: scalar._utf8Count)
  }

  @inline(__always)
  init(object: __owned _TaggedObject, count: Int, isASCII: Bool) {
    let length: UInt64 = Builtin.convert(count)
    self.low = isASCII ? length : length | _StringBytes.topBit
    self.object = object
  }

  /// With constant arguments, this folds to a constant.
  @inline(__always)
  init(literal start: UnsafeRawPointer, count: Int, isASCII: Bool) {
    if count <= _StringBytes.smallCapacity {
      var bits: UInt128 = 0
      let target: UnsafeMutableRawPointer = Builtin.addressOf(&bits)
      Builtin.moveMemory(target, start, count)
      self.init(small: bits, count: count)
    } else {
      let address: UInt64 = Builtin.convert(Builtin.advance(start, 0 &- _StringBytes.headerSize))
      let object: _TaggedObject = Builtin.bitCast(address | _StringBytes.literalTag)
      self.init(object: object, count: count, isASCII: isASCII)
    }
  }

  /// A copy of bytes that are known to be valid UTF-8.
  init(copying start: UnsafePointer<UInt8>, count: Int) {
    if count <= 8 {
      self.init(small: _loadWord(start, count: count), 0, count: count)
    } else if count <= _StringBytes.smallCapacity {
      let low: UInt64 = Builtin.loadUnaligned(start)
      self.init(small: low, _loadWord(start + 8, count: count &- 8), count: count)
    } else {
      self.init(capacity: count)
      Builtin.moveMemory(largeStart, start, count)
      setLarge(count: count, isASCII: _isAllASCII(start, count: count))
    }
  }

  /// Empty text on the heap.
  @inline(never)
  init(capacity: Int) {
    let storage: _StringStorage = Builtin.allocateWithTail(
      _StringStorage.self, capacity + 1, UInt8.self)
    let address: UnsafeRawPointer = Builtin.bitCast(storage)
    storage.capacity = _runtimeUsableSize(address) &- _StringBytes.headerSize &- 1
    let object: _TaggedObject = Builtin.reinterpret(storage)
    self.init(object: object, count: 0, isASCII: true)
    largeStart[0] = 0
  }

  // MARK: The form

  @inline(__always)
  var high: UInt64 { return Builtin.bitCast(object) }

  @inline(__always)
  var isSmall: Bool { return high &>> 62 == 2 }

  @inline(__always)
  var isOnHeap: Bool { return high < _StringBytes.topBit }

  @inline(__always)
  var smallCount: Int { return Builtin.convert((high &>> 56) & 15) }

  @inline(__always)
  var smallBits: UInt128 {
    let lowHalf: UInt128 = Builtin.convert(low)
    let highHalf: UInt128 = Builtin.convert(high & _StringBytes.payloadMask)
    return lowHalf | (highHalf &<< 64)
  }

  @inline(__always)
  var isSmallASCII: Bool {
    return Builtin.and(isSmall, (low | (high &<< 8)) & _StringBytes.topBitOfEachByte == 0)
  }

  @inline(__always)
  var largeCount: Int { return Builtin.convert(low & _StringBytes.payloadMask) }

  /// Valid while `object` is alive.
  @inline(__always)
  var largeStart: UnsafeMutablePointer<UInt8> {
    let address: UnsafeMutablePointer<UInt8> = Builtin.convert(high & _StringBytes.payloadMask)
    return Builtin.advance(address, _StringBytes.headerSize)
  }

  @inline(__always)
  var heapCapacity: Int { return Builtin.load(Builtin.advance(largeStart, -8)) }

  // MARK: Reading

  @inline(__always)
  var count: Int { return isSmall ? smallCount : largeCount }

  /// Never true of text that is not ASCII, but may be false after such text was removed.
  @inline(__always)
  var isASCII: Bool { return isSmall ? isSmallASCII : low < _StringBytes.topBit }

  /// The byte at `offset`, or zero at `count`.
  @inline(__always)
  func byte(at offset: Int) -> UInt8 {
    if isSmall {
      let word: UInt64 = offset < 8 ? low : high & _StringBytes.payloadMask
      let shift: UInt64 = Builtin.convert((offset & 7) &* 8)
      return Builtin.convert(word &>> shift)
    }
    let result: UInt8 = Builtin.load(Builtin.advance(largeStart, offset))
    Builtin.keepAlive(object)
    return result
  }

  /// Lends the bytes, which a NUL follows.
  @inline(__always)
  func withStart<Result>(_ body: (UnsafePointer<UInt8>) throws -> Result) rethrows -> Result {
    var spilled: UInt128 = smallBits
    let spill: UnsafePointer<UInt8> = Builtin.addressOf(&spilled)
    defer { Builtin.keepAlive(object) }
    return try body(isSmall ? spill : UnsafePointer<UInt8>(largeStart))
  }

  /// The bytes from `start` up to `end`, as text of their own.
  func slice(_ start: Int, _ end: Int) -> _StringBytes {
    let length: Int = end &- start
    if isSmall {
      let skipped: UInt128 = Builtin.convert(start &* 8)
      let kept: UInt128 = Builtin.convert(length &* 8)
      let one: UInt128 = 1
      return _StringBytes(small: (smallBits &>> skipped) & ((one &<< kept) &- one), count: length)
    }
    if length == largeCount && length > _StringBytes.smallCapacity { return self }
    let result = _StringBytes(copying: UnsafePointer<UInt8>(largeStart + start), count: length)
    Builtin.keepAlive(object)
    return result
  }

  /// The first offset of `wanted` from `start` up to `end`, or else `end`.
  func offset(of wanted: UInt8, _ start: Int, _ end: Int) -> Int {
    if isSmall || end &- start < 8 {
      var offset: Int = start
      while offset < end && byte(at: offset) != wanted { offset &+= 1 }
      return offset
    }
    let base = UnsafePointer<UInt8>(largeStart)
    let found = _findByte(UnsafeRawPointer(base + start), Int32(wanted), end &- start)
    Builtin.keepAlive(object)
    guard let found = found else { return end }
    return found - base
  }
}

/// Up to eight bytes as a little-endian number, read without touching any beyond them.
@inline(__always)
private func _loadWord(_ start: UnsafePointer<UInt8>, count: Int) -> UInt64 {
  if count >= 4 {
    let first: UInt32 = Builtin.loadUnaligned(start)
    let last: UInt32 = Builtin.loadUnaligned(start + (count &- 4))
    let shift: UInt64 = Builtin.convert((count &- 4) &* 8)
    return UInt64(first) | (UInt64(last) &<< shift)
  }
  var word: UInt64 = 0
  if count > 0 { word = UInt64(start[0]) }
  if count > 1 { word |= UInt64(start[1]) &<< 8 }
  if count > 2 { word |= UInt64(start[2]) &<< 16 }
  return word
}

internal func _isAllASCII(_ start: UnsafePointer<UInt8>, count: Int) -> Bool {
  var seen: UInt64 = 0
  var offset: Int = 0
  while offset &+ 8 <= count {
    let word: UInt64 = Builtin.loadUnaligned(start + offset)
    seen |= word
    offset &+= 8
  }
  seen |= _loadWord(start + offset, count: count &- offset)
  return seen & _StringBytes.topBitOfEachByte == 0
}
