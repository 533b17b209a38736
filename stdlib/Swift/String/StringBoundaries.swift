// Where the scalars and characters of text begin and end. `floor` and `limit` are the ends of the
// part in view, which need not be character boundaries of the whole.

@_transparent internal var _carriageReturn: UInt8 { return 0x0D }
@_transparent internal var _lineFeed: UInt8 { return 0x0A }

extension _StringBytes {
  // MARK: Scalars

  /// The start of the scalar that `offset` is in.
  @inline(__always)
  func scalarStart(at offset: Int) -> Int {
    var start: Int = offset
    while UTF8.isContinuation(byte(at: start)) { start &-= 1 }
    return start
  }

  @inline(__always)
  func scalar(at start: Int) -> Unicode.Scalar {
    let lead: UInt8 = byte(at: start)
    if lead < 0x80 { return Unicode.Scalar(lead) }
    return multibyteScalar(at: start)
  }

  @inline(never)
  private func multibyteScalar(at start: Int) -> Unicode.Scalar {
    let lead: UInt8 = byte(at: start)
    let length: Int = (~lead).leadingZeroBitCount
    let leadMask: UInt32 = 0x7F
    var value: UInt32 = UInt32(lead) & (leadMask &>> UInt32(length))
    var offset: Int = 1
    while offset < length {
      value = (value &<< 6) | UInt32(byte(at: start &+ offset) & 0x3F)
      offset &+= 1
    }
    return Unicode.Scalar(_unchecked: value)
  }

  /// Goes past as many whole scalars as `count` UTF-16 code units allow, and tells how many are left.
  @inline(never)
  func skipUTF16(_ count: Int, from start: Int, limit: Int) -> (offset: Int, rest: Int) {
    return withStart { (bytes: UnsafePointer<UInt8>) -> (offset: Int, rest: Int) in
      var (offset, rest) = (start, count)
      // Each byte that starts a scalar is a code unit, and two if it starts four bytes.
      while offset &+ 8 <= limit && rest > 10 {
        let word: UInt64 = Builtin.loadUnaligned(bytes + offset)
        let starts: UInt64 = (~word | word &<< 1) & _StringBytes.topBitOfEachByte
        let pairs: UInt64 =
          word & word &<< 1 & word &<< 2 & word &<< 3 & _StringBytes.topBitOfEachByte
        rest &-= Int(
          truncatingIfNeeded: ((starts &>> 7 &+ pairs &>> 7) &* 0x0101_0101_0101_0101) &>> 56)
        offset &+= 8
      }
      while offset < limit {
        let units: Int = UTF8.isContinuation(bytes[offset]) ? 0 : bytes[offset] >= 0xF0 ? 2 : 1
        if units > rest { break }
        rest &-= units
        offset &+= 1
      }
      return (offset, rest)
    }
  }

  // MARK: Characters

  /// Whether an ASCII byte is a whole character when this byte follows it. Scalars below U+0300,
  /// whose first bytes are below 0xCC, never extend a character.
  @inline(__always)
  static func standsAlone(_ byte: UInt8, before next: UInt8) -> Bool {
    return Builtin.and(Builtin.and(byte < 0x80, byte != _carriageReturn), next < 0xCC)
  }

  /// The end of the character that begins at `start`.
  @inline(__always)
  func characterEnd(from start: Int, limit: Int) -> Int {
    let next: Int = start &+ 1
    if _fastPath(_StringBytes.standsAlone(byte(at: start), before: byte(at: next))) { return next }
    return clusterEnd(from: start, limit: limit)
  }

  /// The character that begins at `offset`, which is moved past it.
  @inline(__always)
  func takeCharacter(at offset: inout Int, limit: Int) -> Character {
    let start: Int = offset
    let first: UInt8 = byte(at: start)
    offset = start &+ 1
    if _fastPath(_StringBytes.standsAlone(first, before: byte(at: offset))) {
      return Character(_bytes: _StringBytes(ascii: first))
    }
    offset = clusterEnd(from: start, limit: limit)
    return Character(_bytes: slice(scalarStart(at: start), offset))
  }

  @inline(never)
  private func clusterEnd(from start: Int, limit: Int) -> Int {
    var offset: Int = scalarStart(at: start)
    let first: Unicode.Scalar = scalar(at: offset)
    var cluster = _GraphemeCluster(first)
    offset &+= first._utf8Count
    while offset < limit {
      let next: Unicode.Scalar = scalar(at: offset)
      if !cluster.extend(with: next) { break }
      offset &+= next._utf8Count
    }
    return offset
  }

  /// The start of the character that the byte at `offset` is in.
  @inline(__always)
  func characterStart(at offset: Int, floor: Int) -> Int {
    if offset == floor { return offset }
    if _fastPath(_StringBytes.standsAlone(byte(at: offset &- 1), before: byte(at: offset))) {
      return offset
    }
    return clusterStart(at: offset, floor: floor)
  }

  /// Backs up to a boundary that holds whatever precedes it, and goes forward from there.
  @inline(never)
  private func clusterStart(at offset: Int, floor: Int) -> Int {
    let target: Int = scalarStart(at: offset)
    var start: Int = target
    while start > floor {
      let previous: Int = scalarStart(at: start &- 1)
      if _GraphemeCluster.alwaysBreaks(between: scalar(at: previous), scalar(at: start)) { break }
      start = previous
    }
    while start < target {
      let end: Int = clusterEnd(from: start, limit: target &+ 1)
      if end > target { break }
      start = end
    }
    return start
  }

  /// Whether every byte from `start` up to `end` is a character.
  private func isOneBytePerCharacter(_ start: Int, _ end: Int) -> Bool {
    return isASCII && offset(of: _carriageReturn, start, end) == end
  }

  @inline(never)
  func characterCount(_ start: Int, _ end: Int) -> Int {
    if isOneBytePerCharacter(start, end) { return end &- start }
    var total: Int = 0
    var offset: Int = start
    while offset < end {
      offset = characterEnd(from: offset, limit: end)
      total &+= 1
    }
    return total
  }

  /// The boundary `distance` characters from the boundary `start`, or nil if that is out of view.
  @inline(never)
  func characterBoundary(from start: Int, by distance: Int, floor: Int, limit: Int) -> Int? {
    if distance > limit &- start || distance < floor &- start { return nil }
    let guess: Int = start &+ distance
    if distance >= 0 {
      if isOneBytePerCharacter(start, guess) { return guess }
    } else if isOneBytePerCharacter(guess > floor ? guess &- 1 : guess, start) {
      return guess
    }
    var offset: Int = start
    var remaining: Int = distance
    while remaining > 0 {
      if offset >= limit { return nil }
      offset = characterEnd(from: offset, limit: limit)
      remaining &-= 1
    }
    while remaining < 0 {
      if offset <= floor { return nil }
      offset = characterStart(at: offset &- 1, floor: floor)
      remaining &+= 1
    }
    return offset
  }
}
