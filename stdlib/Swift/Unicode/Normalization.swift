// Normal form C, from Unicode Standard Annex #15: decompose fully, put the combining marks in
// canonical order, then compose again.

/// Hangul syllables are composed by arithmetic, from a leading consonant, a vowel and perhaps a
/// trailing consonant.
internal enum _Hangul {
  static var firstSyllable: UInt32 { return 0xAC00 }
  static var firstLead: UInt32 { return 0x1100 }
  static var firstVowel: UInt32 { return 0x1161 }
  /// One before the first trailing consonant, since zero means that there is none.
  static var noTrail: UInt32 { return 0x11A7 }
  static var leadCount: UInt32 { return 19 }
  static var vowelCount: UInt32 { return 21 }
  static var trailCount: UInt32 { return 28 }

  static func isSyllable(_ value: UInt32) -> Bool {
    return value &- firstSyllable < leadCount * vowelCount * trailCount
  }

  static func decompose(_ syllable: UInt32, into scalars: inout [Unicode.Scalar]) {
    let pair: UInt32 = (syllable - firstSyllable) / trailCount
    let trail: UInt32 = (syllable - firstSyllable) % trailCount
    scalars.append(Unicode.Scalar(_unchecked: firstLead + pair / vowelCount))
    scalars.append(Unicode.Scalar(_unchecked: firstVowel + pair % vowelCount))
    if trail != 0 { scalars.append(Unicode.Scalar(_unchecked: noTrail + trail)) }
  }

  static func compose(_ first: UInt32, _ second: UInt32) -> UInt32? {
    let lead: UInt32 = first &- firstLead
    let vowel: UInt32 = second &- firstVowel
    if lead < leadCount && vowel < vowelCount {
      return firstSyllable + (lead * vowelCount + vowel) * trailCount
    }
    let trail: UInt32 = second &- noTrail
    guard isSyllable(first) && (first - firstSyllable) % trailCount == 0 else { return nil }
    return trail > 0 && trail < trailCount ? first + trail : nil
  }
}

private func _combiningClass(_ scalar: Unicode.Scalar) -> UInt8 {
  return _ScalarRecord(scalar).combiningClass
}

private func _compose(_ first: Unicode.Scalar, _ second: Unicode.Scalar) -> Unicode.Scalar? {
  if let syllable = _Hangul.compose(first.value, second.value) {
    return Unicode.Scalar(_unchecked: syllable)
  }
  let pairs: UnsafeBufferPointer<UInt32> = _lookUp(first, in: _compositionTable())
  var position: Int = 0
  while position < pairs.count {
    if pairs[position] == second.value { return Unicode.Scalar(_unchecked: pairs[position + 1]) }
    position += 2
  }
  return nil
}

/// Appends `scalar`, before any marks at the end that sort after it.
private func _appendInOrder(_ scalar: Unicode.Scalar, to scalars: inout [Unicode.Scalar]) {
  let rank: UInt8 = _combiningClass(scalar)
  var position: Int = scalars.count
  while rank != 0 && position > 0 && _combiningClass(scalars[position - 1]) > rank { position -= 1 }
  scalars.insert(scalar, at: position)
}

extension _StringBytes {
  /// Whether the part is certainly in normal form C.
  func isNormal(_ start: Int, _ end: Int) -> Bool {
    if isASCII { return true }
    var previousRank: UInt8 = 0
    var offset: Int = start
    while offset < end {
      let next: Unicode.Scalar = scalar(at: offset)
      offset &+= next._utf8Count
      // Nothing before the combining diacritical marks ever changes.
      if next.value < 0x300 {
        previousRank = 0
        continue
      }
      let record = _ScalarRecord(next)
      if record.has(_BinaryProperty.mayNotBeNormal) { return false }
      if record.combiningClass != 0 && record.combiningClass < previousRank { return false }
      previousRank = record.combiningClass
    }
    return true
  }

  @inline(never)
  func normalized(_ start: Int, _ end: Int) -> _StringBytes {
    var composed = Array<Unicode.Scalar>()
    var starter: Int = -1
    for next in decomposed(start, end) {
      let rank: UInt8 = _combiningClass(next)
      // A mark reaches its starter past marks of lower rank only.
      let last: Int = composed.count - 1
      let reaches: Bool =
        starter >= 0 && (starter == last || _combiningClass(composed[last]) < rank)
      if reaches, let combined = _compose(composed[starter], next) {
        composed[starter] = combined
        continue
      }
      if rank == 0 { starter = composed.count }
      composed.append(next)
    }
    var result = _StringBytes()
    for next in composed { result.append(_StringBytes(next)) }
    return result
  }

  fileprivate func decomposed(_ start: Int, _ end: Int) -> [Unicode.Scalar] {
    var scalars = Array<Unicode.Scalar>()
    scalars.reserveCapacity(end - start)
    var offset: Int = start
    while offset < end {
      let next: Unicode.Scalar = scalar(at: offset)
      offset &+= next._utf8Count
      if _Hangul.isSyllable(next.value) {
        _Hangul.decompose(next.value, into: &scalars)
        continue
      }
      let parts: UnsafeBufferPointer<UInt32> = _lookUp(next, in: _decompositionTable())
      if parts.isEmpty { _appendInOrder(next, to: &scalars) }
      for part in parts { _appendInOrder(Unicode.Scalar(_unchecked: part), to: &scalars) }
    }
    return scalars
  }
}

extension String {
  /// The text in normal form C.
  public var _composed: String { return String(_bytes: _bytes.normalized(0, _end)) }

  /// The text with ligatures, wide forms and the like replaced by plain ones, but not normalized.
  public var _withCompatibilityMapping: String {
    var result = String()
    for scalar in unicodeScalars {
      let parts: UnsafeBufferPointer<UInt32> = _lookUp(scalar, in: _compatibilityTable())
      if parts.isEmpty { result.unicodeScalars.append(scalar) }
      for part in parts { result.unicodeScalars.append(Unicode.Scalar(_unchecked: part)) }
    }
    return result
  }

  /// The text in normal form D.
  public var _decomposed: String { return String(UnicodeScalarView(_bytes.decomposed(0, _end))) }
}
