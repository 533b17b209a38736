// Text is compared and hashed by its normal form C, so canonically equivalent strings are equal.
// UTF-8 sorts as its scalars do, so text that is already normal is compared byte by byte.

extension _StringBytes {
  @inline(__always)
  func hasSameBits(as other: _StringBytes) -> Bool {
    return Builtin.and(low == other.low, high == other.high)
  }

  @inline(__always)
  func isEqual(to other: _StringBytes) -> Bool {
    if hasSameBits(as: other) { return true }
    if _fastPath(Builtin.and(isSmallASCII, other.isSmallASCII)) { return false }
    return isEqual(0, count, to: other, 0, other.count)
  }

  @inline(never)
  func isEqual(_ start: Int, _ end: Int, to other: _StringBytes, _ from: Int, _ to: Int) -> Bool {
    if end &- start != to &- from && isASCII && other.isASCII { return false }
    return order(start, end, to: other, from, to) == 0
  }

  @inline(__always)
  func isLess(than other: _StringBytes) -> Bool {
    if _fastPath(Builtin.and(isSmallASCII, other.isSmallASCII)) {
      // The count becomes the lowest byte, where it settles ties.
      if low != other.low { return Builtin.byteSwap(low) < Builtin.byteSwap(other.low) }
      return Builtin.byteSwap(high) < Builtin.byteSwap(other.high)
    }
    return order(0, count, to: other, 0, other.count) < 0
  }

  /// Negative, zero or positive, as this part sorts before, with or after the part of `other`.
  @inline(never)
  func order(_ start: Int, _ end: Int, to other: _StringBytes, _ from: Int, _ to: Int) -> Int {
    let byBytes: Int = byteOrder(start, end, to: other, from, to)
    if byBytes == 0 || (isNormal(start, end) && other.isNormal(from, to)) { return byBytes }
    let left: _StringBytes = normalized(start, end)
    let right: _StringBytes = other.normalized(from, to)
    return left.byteOrder(0, left.count, to: right, 0, right.count)
  }

  func byteOrder(_ start: Int, _ end: Int, to other: _StringBytes, _ from: Int, _ to: Int) -> Int {
    let excess: Int = (end &- start) &- (to &- from)
    let shared: Int = excess < 0 ? end &- start : to &- from
    let difference: Int32 = withStart { (left: UnsafePointer<UInt8>) -> Int32 in
      other.withStart { (right: UnsafePointer<UInt8>) -> Int32 in
        _runtimeCompareBytes(UnsafeRawPointer(left + start), UnsafeRawPointer(right + from), shared)
      }
    }
    return difference != 0 ? Int(difference) : excess
  }

  @inline(__always)
  func hash(into hasher: inout Hasher) {
    if _fastPath(isSmallASCII) {
      hashSmall(into: &hasher)
    } else {
      hash(0, count, into: &hasher)
    }
  }

  @inline(__always)
  private func hashSmall(into hasher: inout Hasher) {
    hasher._combine(low)
    hasher._combine(high)
  }

  @inline(never)
  func hash(_ start: Int, _ end: Int, into hasher: inout Hasher) {
    if isNormal(start, end) { return hashNormal(start, end, into: &hasher) }
    let normal: _StringBytes = normalized(start, end)
    normal.hashNormal(0, normal.count, into: &hasher)
  }

  private func hashNormal(_ start: Int, _ end: Int, into hasher: inout Hasher) {
    let length: Int = end &- start
    if length <= _StringBytes.smallCapacity { return slice(start, end).hashSmall(into: &hasher) }
    hasher._combine(UInt64(length))
    hasher.combine(
      bytes: UnsafeRawBufferPointer(start: UnsafeRawPointer(largeStart + start), count: length))
    Builtin.keepAlive(object)
  }
}
