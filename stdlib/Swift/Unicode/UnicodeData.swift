// The Unicode Character Database, in the tables that scripts/build/unicode/ makes.

@_extern(c, "swift_unicodeBlocks") private func _blocks() -> UnsafePointer<UInt16>
@_extern(c, "swift_unicodePages") private func _pages() -> UnsafePointer<UInt16>
@_extern(c, "swift_unicodeRecords") private func _records() -> UnsafePointer<UInt64>

@_extern(c, "swift_unicodeDecompositions") internal func _decompositionTable() -> UnsafePointer<
  UInt32
>
@_extern(c, "swift_unicodeCompositions") internal func _compositionTable() -> UnsafePointer<UInt32>
@_extern(c, "swift_unicodeUppercase") private func _uppercaseTable() -> UnsafePointer<UInt32>
@_extern(c, "swift_unicodeLowercase") private func _lowercaseTable() -> UnsafePointer<UInt32>
@_extern(c, "swift_unicodeTitlecase") private func _titlecaseTable() -> UnsafePointer<UInt32>
@_extern(c, "swift_unicodeNumericValues") internal func _numericValueTable() -> UnsafePointer<
  UInt32
>
@_extern(c, "swift_unicodeNames") internal func _nameTable() -> UnsafePointer<UInt32>

@_extern(c, "swift_unicodeNameAliases") internal func _nameAliasTable() -> UnsafePointer<UInt32>
@_extern(c, "swift_unicodeCompatibilityMappings") internal func _compatibilityTable()
  -> UnsafePointer<UInt32>
@_extern(c, "swift_unicodeAges") internal func _ageRuns() -> UnsafePointer<UInt32>
@_extern(c, "swift_unicodeScripts") internal func _scriptRuns() -> UnsafePointer<UInt32>
@_extern(c, "swift_unicodeRareProperties") internal func _rareRuns() -> UnsafePointer<UInt32>

/// The cases of these enums are in the order of the lists in scripts/build/unicode/properties.ts.
internal enum _GraphemeClass {
  case other, carriageReturn, lineFeed, control, extend, zeroWidthJoiner, regionalIndicator
  case prepend, spacingMark, hangulL, hangulV, hangulT, hangulLV, hangulLVT
  case pictographic, conjunctConsonant
}

internal enum _BinaryProperty {
  case mayNotBeNormal, conjunctLinker, alphabetic, asciiHexDigit, bidiControl, bidiMirrored, dash
  case defaultIgnorableCodePoint, deprecated, diacritic, extender, fullCompositionExclusion
  case graphemeBase, graphemeExtend, hexDigit, idContinue, idStart, ideographic, idsBinaryOperator
  case idsTrinaryOperator, joinControl, logicalOrderException, lowercase, math,
    noncharacterCodePoint
  case quotationMark, radical, softDotted, terminalPunctuation, unifiedIdeograph, uppercase,
    whitespace
  case xidContinue, xidStart, sentenceTerminal, variationSelector, cased, caseIgnorable
  case changesWhenLowercased, changesWhenUppercased, emoji, emojiPresentation, emojiModifier
  case emojiModifierBase
}

/// Those that don't fit in a record, in the order of the list in scripts/build/unicode/runs.ts.
internal enum _RareProperty {
  case patternSyntax, patternWhitespace, changesWhenTitlecased, changesWhenCaseFolded
  case changesWhenCaseMapped, changesWhenNFKCCaseFolded
}

/// The properties that every scalar has.
internal struct _ScalarRecord {
  private let bits: UInt64

  init(_ scalar: Unicode.Scalar) {
    let value = Int(scalar.value)
    let page = Int(_blocks()[value &>> 7])
    bits = _records()[Int(_pages()[(page &<< 7) | (value & 127)])]
  }

  @inline(__always)
  private func field(at position: UInt64, mask: UInt64) -> UInt8 {
    return Builtin.convert((bits &>> position) & mask)
  }

  // An enum without payloads is stored as the position of its case.
  var category: Unicode.GeneralCategory { return Builtin.bitCast(field(at: 0, mask: 31)) }
  var graphemeClass: _GraphemeClass { return Builtin.bitCast(field(at: 5, mask: 15)) }

  var numericType: Unicode.NumericType? {
    let code: UInt8 = field(at: 9, mask: 3)
    if code == 0 { return nil }
    let type: Unicode.NumericType = Builtin.bitCast(code &- 1)
    return type
  }

  var combiningClass: UInt8 { return field(at: 12, mask: 255) }

  @inline(__always)
  func has(_ property: _BinaryProperty) -> Bool {
    return field(at: UInt64(_enumTag(property) &+ 20), mask: 1) != 0
  }
}

/// How many keys of `table` are not above the scalar.
private func _rank(of scalar: Unicode.Scalar, in table: UnsafePointer<UInt32>) -> Int {
  var low: Int = 0
  var high = Int(table[0])
  while low < high {
    let middle: Int = (low &+ high) &>> 1
    if table[middle &+ 1] <= scalar.value { low = middle &+ 1 } else { high = middle }
  }
  return low
}

private func _value(ofRank rank: Int, in table: UnsafePointer<UInt32>) -> UnsafeBufferPointer<
  UInt32
> {
  let start: UnsafePointer<UInt32> = table + Int(table[0]) + rank
  return UnsafeBufferPointer<UInt32>(start: table + Int(start[0]), count: Int(start[1] &- start[0]))
}

/// What `table` maps the scalar to, which is empty if it is not there.
internal func _lookUp(_ scalar: Unicode.Scalar, in table: UnsafePointer<UInt32>)
  -> UnsafeBufferPointer<UInt32>
{
  let rank: Int = _rank(of: scalar, in: table)
  if rank > 0 && table[rank] == scalar.value { return _value(ofRank: rank, in: table) }
  return UnsafeBufferPointer<UInt32>(start: nil, count: 0)
}

/// The same for a table whose keys are the first scalars of runs that have one value.
internal func _lookUp(_ scalar: Unicode.Scalar, inRuns table: UnsafePointer<UInt32>)
  -> UnsafeBufferPointer<UInt32>
{
  return _value(ofRank: _rank(of: scalar, in: table), in: table)
}

/// The text in a value of a table.
internal func _unpackedText(_ packed: UnsafeBufferPointer<UInt32>) -> String? {
  guard let start = packed.baseAddress, !packed.isEmpty else { return nil }
  return String(cString: Builtin.convert(start) as UnsafePointer<UInt8>)
}

internal enum _CaseMapping {
  case lower, upper, title

  @inline(__always)
  func apply(toASCII byte: UInt8) -> UInt8 {
    let firstChanged: UInt8 = self == _CaseMapping.lower ? 0x41 : 0x61
    return byte &- firstChanged < 26 ? byte ^ 0x20 : byte
  }

  func apply(to scalar: Unicode.Scalar) -> _StringBytes {
    if scalar.isASCII { return _StringBytes(ascii: apply(toASCII: UInt8(scalar.value))) }
    let mapped: UnsafeBufferPointer<UInt32> = _lookUp(scalar, in: table)
    if mapped.isEmpty { return _StringBytes(scalar) }
    var result = _StringBytes()
    for value in mapped { result.append(_StringBytes(Unicode.Scalar(_unchecked: value))) }
    return result
  }

  private var table: UnsafePointer<UInt32> {
    switch self {
    case .lower: return _lowercaseTable()
    case .upper: return _uppercaseTable()
    case .title: return _titlecaseTable()
    }
  }
}
