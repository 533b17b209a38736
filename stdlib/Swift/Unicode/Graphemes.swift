// The rules for extended grapheme clusters, from Unicode Standard Annex #29. Most look only at the
// two scalars around a position; three also need what the cluster has held so far.

private enum _Verdict {
  case breaks, joins
  /// Regional indicators join in pairs.
  case joinsIfOddIndicator
  /// Emoji join across a zero-width joiner.
  case joinsIfAfterPictograph
  /// Indic consonants join across a virama.
  case joinsIfLinked
}

private func _verdict(_ left: _GraphemeClass, _ right: _GraphemeClass) -> _Verdict {
  switch left {
  case .carriageReturn: return right == .lineFeed ? _Verdict.joins : _Verdict.breaks
  case .lineFeed, .control: return _Verdict.breaks
  default: break
  }
  switch right {
  case .carriageReturn, .lineFeed, .control: return _Verdict.breaks
  case .extend, .zeroWidthJoiner, .spacingMark: return _Verdict.joins
  default: break
  }
  switch (left, right) {
  case (.prepend, _),
    (.hangulL, .hangulL), (.hangulL, .hangulV), (.hangulL, .hangulLV), (.hangulL, .hangulLVT),
    (.hangulV, .hangulV), (.hangulV, .hangulT), (.hangulLV, .hangulV), (.hangulLV, .hangulT),
    (.hangulT, .hangulT), (.hangulLVT, .hangulT):
    return _Verdict.joins
  case (.regionalIndicator, .regionalIndicator):
    return _Verdict.joinsIfOddIndicator
  case (.zeroWidthJoiner, .pictographic):
    return _Verdict.joinsIfAfterPictograph
  case (.extend, .conjunctConsonant), (.zeroWidthJoiner, .conjunctConsonant):
    return _Verdict.joinsIfLinked
  default:
    return _Verdict.breaks
  }
}

/// A character that is being read, scalar by scalar.
internal struct _GraphemeCluster {
  private var last: _GraphemeClass = _GraphemeClass.other
  private var hasOddIndicator: Bool = false
  /// Whether it ends with a pictograph, any extenders, and at most one joiner.
  private var isInPictograph: Bool = false
  /// Whether it ends with a consonant and any combining marks or joiners.
  private var isInConjunct: Bool = false
  private var hasLinker: Bool = false

  init(_ first: Unicode.Scalar) {
    add(_ScalarRecord(first))
  }

  /// Whether there is a boundary between the two scalars, whatever comes before them.
  static func alwaysBreaks(between left: Unicode.Scalar, _ right: Unicode.Scalar) -> Bool {
    return _verdict(_ScalarRecord(left).graphemeClass, _ScalarRecord(right).graphemeClass)
      == _Verdict.breaks
  }

  /// Adds `scalar` and answers true, unless it begins the next character.
  mutating func extend(with scalar: Unicode.Scalar) -> Bool {
    let record = _ScalarRecord(scalar)
    let joins: Bool
    switch _verdict(last, record.graphemeClass) {
    case .breaks: joins = false
    case .joins: joins = true
    case .joinsIfOddIndicator: joins = hasOddIndicator
    case .joinsIfAfterPictograph: joins = isInPictograph
    case .joinsIfLinked: joins = isInConjunct && hasLinker
    }
    if joins { add(record) }
    return joins
  }

  private mutating func add(_ record: _ScalarRecord) {
    let next: _GraphemeClass = record.graphemeClass
    hasOddIndicator = next == .regionalIndicator && !hasOddIndicator
    if next == .extend || next == .zeroWidthJoiner {
      if last == .zeroWidthJoiner { isInPictograph = false }
      if next == .extend && record.combiningClass == 0 { isInConjunct = false }
      if record.has(_BinaryProperty.conjunctLinker) { hasLinker = true }
    } else {
      isInPictograph = next == .pictographic
      isInConjunct = next == .conjunctConsonant
      hasLinker = false
    }
    last = next
  }
}
