// Changing text: in registers while it is small, in place when its storage is not shared.

extension _StringBytes {
  /// Records what the bytes of unshared storage have become.
  @inline(__always)
  mutating func setLarge(count: Int, isASCII: Bool) {
    let length: UInt64 = Builtin.convert(count)
    largeStart[count] = 0
    low = isASCII ? length : length | _StringBytes.topBit
  }

  @inline(__always)
  mutating func hasUnsharedRoom(for capacity: Int) -> Bool {
    return isOnHeap && Builtin.isUnique(&object) && capacity <= heapCapacity
  }

  /// Moves the text to storage of its own. Growth is geometric, so appending takes constant time.
  @inline(never)
  mutating func reallocate(for needed: Int) {
    let length: Int = count
    let outgrown: Bool = isOnHeap && needed > heapCapacity
    let floor: Int = outgrown ? length &* 2 : length
    var grown = _StringBytes(capacity: needed > floor ? needed : floor)
    copy(0, length, to: grown.largeStart)
    grown.setLarge(count: length, isASCII: isASCII)
    self = grown
  }

  mutating func reserve(_ capacity: Int) {
    if capacity > _StringBytes.smallCapacity && !hasUnsharedRoom(for: capacity) {
      reallocate(for: capacity)
    }
  }

  @inline(__always)
  func copy(_ start: Int, _ end: Int, to target: UnsafeMutablePointer<UInt8>) {
    var spilled: UInt128 = smallBits
    let spill: UnsafeMutablePointer<UInt8> = Builtin.addressOf(&spilled)
    let source: UnsafeMutablePointer<UInt8> = isSmall ? spill : largeStart
    Builtin.moveMemory(target, source + start, end &- start)
    Builtin.keepAlive(object)
  }

  @inline(never)
  mutating func append(_ other: _StringBytes) {
    if !other.isSmall {
      if isSmall && smallCount == 0 && other.largeCount > _StringBytes.smallCapacity {
        self = other
      } else {
        append(other, 0, other.largeCount)
      }
      return
    }
    let length: Int = count
    let total: Int = length &+ other.smallCount
    if isSmall && total <= _StringBytes.smallCapacity {
      let shift: UInt128 = Builtin.convert(length &* 8)
      self = _StringBytes(small: smallBits | (other.smallBits &<< shift), count: total)
      return
    }
    if !hasUnsharedRoom(for: total) { reallocate(for: total) }
    if length &+ 16 <= heapCapacity {
      Builtin.storeUnaligned(other.smallBits, largeStart + length)
    } else {
      other.copy(0, other.smallCount, to: largeStart + length)
    }
    setLarge(count: total, isASCII: Builtin.and(isASCII, other.isSmallASCII))
  }

  /// Appends the bytes of `other` from `start` up to `end`.
  @inline(never)
  mutating func append(_ other: _StringBytes, _ start: Int, _ end: Int) {
    if end &- start <= _StringBytes.smallCapacity { return append(other.slice(start, end)) }
    let length: Int = count
    let total: Int = length &+ end &- start
    if !hasUnsharedRoom(for: total) { reallocate(for: total) }
    other.copy(start, end, to: largeStart + length)
    setLarge(count: total, isASCII: Builtin.and(isASCII, other.isASCII))
  }

  @inline(never)
  mutating func replace(_ start: Int, _ end: Int, with other: _StringBytes) {
    let length: Int = count
    let newEnd: Int = start &+ other.count
    let total: Int = newEnd &+ length &- end
    if hasUnsharedRoom(for: total) {
      Builtin.moveMemory(largeStart + newEnd, largeStart + end, length &- end)
      other.copy(0, other.count, to: largeStart + start)
      setLarge(count: total, isASCII: Builtin.and(isASCII, other.isASCII))
      return
    }
    var result = _StringBytes()
    result.reserve(isOnHeap && total > heapCapacity ? total &+ length : total)
    result.append(self, 0, start)
    result.append(other, 0, other.count)
    result.append(self, end, length)
    self = result
  }

  mutating func removeAllKeepingCapacity() {
    if hasUnsharedRoom(for: 0) {
      setLarge(count: 0, isASCII: true)
    } else {
      self = _StringBytes()
    }
  }

  /// The text with every scalar replaced by its upper or lower case.
  func mappingCase(_ mapping: _CaseMapping, _ start: Int, _ end: Int) -> _StringBytes {
    var result = _StringBytes()
    result.reserve(end &- start)
    var offset: Int = start
    if isASCII && !result.isSmall {
      while offset < end {
        result.largeStart[offset &- start] = mapping.apply(toASCII: byte(at: offset))
        offset &+= 1
      }
      result.setLarge(count: end &- start, isASCII: true)
    }
    while offset < end {
      let next: Unicode.Scalar = scalar(at: offset)
      result.append(mapping.apply(to: next))
      offset &+= next._utf8Count
    }
    return result
  }
}
