extension Unicode {
  public typealias Version = (major: Int, minor: Int)

  public enum GeneralCategory: Hashable, Sendable {
    case uppercaseLetter, lowercaseLetter, titlecaseLetter, modifierLetter, otherLetter
    case nonspacingMark, spacingMark, enclosingMark
    case decimalNumber, letterNumber, otherNumber
    case connectorPunctuation, dashPunctuation, openPunctuation, closePunctuation
    case initialPunctuation, finalPunctuation, otherPunctuation
    case mathSymbol, currencySymbol, modifierSymbol, otherSymbol
    case spaceSeparator, lineSeparator, paragraphSeparator
    case control, format, surrogate, privateUse, unassigned

    internal var _isPunctuation: Bool { return _isAmong(.connectorPunctuation, .otherPunctuation) }
    internal var _isSymbol: Bool { return _isAmong(.mathSymbol, .otherSymbol) }

    private func _isAmong(_ first: GeneralCategory, _ last: GeneralCategory) -> Bool {
      return _enumTag(self) >= _enumTag(first) && _enumTag(self) <= _enumTag(last)
    }
  }

  public enum NumericType: Hashable, Sendable {
    case decimal, digit, numeric
  }

  /// The rank by which normalization orders combining marks.
  public struct CanonicalCombiningClass: RawRepresentable, Comparable, Hashable, Sendable {
    public let rawValue: UInt8

    public init(rawValue: UInt8) {
      self.rawValue = rawValue
    }

    public static func < (lhs: CanonicalCombiningClass, rhs: CanonicalCombiningClass) -> Bool {
      return lhs.rawValue < rhs.rawValue
    }

    public static var notReordered: Self { return Self(rawValue: 0) }
    public static var overlay: Self { return Self(rawValue: 1) }
    public static var nukta: Self { return Self(rawValue: 7) }
    public static var kanaVoicing: Self { return Self(rawValue: 8) }
    public static var virama: Self { return Self(rawValue: 9) }
    public static var attachedBelowLeft: Self { return Self(rawValue: 200) }
    public static var attachedBelow: Self { return Self(rawValue: 202) }
    public static var attachedAbove: Self { return Self(rawValue: 214) }
    public static var attachedAboveRight: Self { return Self(rawValue: 216) }
    public static var belowLeft: Self { return Self(rawValue: 218) }
    public static var below: Self { return Self(rawValue: 220) }
    public static var belowRight: Self { return Self(rawValue: 222) }
    public static var left: Self { return Self(rawValue: 224) }
    public static var right: Self { return Self(rawValue: 226) }
    public static var aboveLeft: Self { return Self(rawValue: 228) }
    public static var above: Self { return Self(rawValue: 230) }
    public static var aboveRight: Self { return Self(rawValue: 232) }
    public static var doubleBelow: Self { return Self(rawValue: 233) }
    public static var doubleAbove: Self { return Self(rawValue: 234) }
    public static var iotaSubscript: Self { return Self(rawValue: 240) }
  }
}

extension Unicode.Scalar {
  /// What the Unicode Character Database says about a scalar.
  public struct Properties: Sendable {
    internal let _scalar: Unicode.Scalar
  }

  public var properties: Properties { return Properties(_scalar: self) }
}

extension Unicode.Scalar.Properties {
  private func _has(_ property: _BinaryProperty) -> Bool {
    return _ScalarRecord(_scalar).has(property)
  }

  public var isAlphabetic: Bool { return _has(.alphabetic) }
  public var isASCIIHexDigit: Bool { return _has(.asciiHexDigit) }
  public var isBidiControl: Bool { return _has(.bidiControl) }
  public var isBidiMirrored: Bool { return _has(.bidiMirrored) }
  public var isDash: Bool { return _has(.dash) }
  public var isDefaultIgnorableCodePoint: Bool { return _has(.defaultIgnorableCodePoint) }
  public var isDeprecated: Bool { return _has(.deprecated) }
  public var isDiacritic: Bool { return _has(.diacritic) }
  public var isExtender: Bool { return _has(.extender) }
  public var isFullCompositionExclusion: Bool { return _has(.fullCompositionExclusion) }
  public var isGraphemeBase: Bool { return _has(.graphemeBase) }
  public var isGraphemeExtend: Bool { return _has(.graphemeExtend) }
  public var isHexDigit: Bool { return _has(.hexDigit) }
  public var isIDContinue: Bool { return _has(.idContinue) }
  public var isIDStart: Bool { return _has(.idStart) }
  public var isIdeographic: Bool { return _has(.ideographic) }
  public var isIDSBinaryOperator: Bool { return _has(.idsBinaryOperator) }
  public var isIDSTrinaryOperator: Bool { return _has(.idsTrinaryOperator) }
  public var isJoinControl: Bool { return _has(.joinControl) }
  public var isLogicalOrderException: Bool { return _has(.logicalOrderException) }
  public var isLowercase: Bool { return _has(.lowercase) }
  public var isMath: Bool { return _has(.math) }
  public var isNoncharacterCodePoint: Bool { return _has(.noncharacterCodePoint) }
  public var isQuotationMark: Bool { return _has(.quotationMark) }
  public var isRadical: Bool { return _has(.radical) }
  public var isSoftDotted: Bool { return _has(.softDotted) }
  public var isTerminalPunctuation: Bool { return _has(.terminalPunctuation) }
  public var isUnifiedIdeograph: Bool { return _has(.unifiedIdeograph) }
  public var isUppercase: Bool { return _has(.uppercase) }
  public var isWhitespace: Bool { return _has(.whitespace) }
  public var isXIDContinue: Bool { return _has(.xidContinue) }
  public var isXIDStart: Bool { return _has(.xidStart) }
  public var isSentenceTerminal: Bool { return _has(.sentenceTerminal) }
  public var isVariationSelector: Bool { return _has(.variationSelector) }
  public var isCased: Bool { return _has(.cased) }
  public var isCaseIgnorable: Bool { return _has(.caseIgnorable) }
  public var isEmoji: Bool { return _has(.emoji) }
  public var isEmojiPresentation: Bool { return _has(.emojiPresentation) }
  public var isEmojiModifier: Bool { return _has(.emojiModifier) }
  public var isEmojiModifierBase: Bool { return _has(.emojiModifierBase) }
  public var changesWhenLowercased: Bool { return _has(.changesWhenLowercased) }
  public var changesWhenUppercased: Bool { return _has(.changesWhenUppercased) }

  private func _has(rare property: _RareProperty) -> Bool {
    return _lookUp(_scalar, inRuns: _rareRuns())[0] >> _enumTag(property) & 1 != 0
  }

  public var isPatternSyntax: Bool { return _has(rare: .patternSyntax) }
  public var isPatternWhitespace: Bool { return _has(rare: .patternWhitespace) }
  public var changesWhenTitlecased: Bool { return _has(rare: .changesWhenTitlecased) }
  public var changesWhenCaseFolded: Bool { return _has(rare: .changesWhenCaseFolded) }
  public var changesWhenCaseMapped: Bool { return _has(rare: .changesWhenCaseMapped) }
  public var changesWhenNFKCCaseFolded: Bool { return _has(rare: .changesWhenNFKCCaseFolded) }

  /// The version of Unicode that assigned the scalar.
  public var age: Unicode.Version? {
    let parts: UnsafeBufferPointer<UInt32> = _lookUp(_scalar, inRuns: _ageRuns())
    return parts.isEmpty ? nil : (major: Int(parts[0]), minor: Int(parts[1]))
  }

  /// The name that corrects a mistake in `name`.
  public var nameAlias: String? { return _unpackedText(_lookUp(_scalar, in: _nameAliasTable())) }

  internal var _script: String? { return _unpackedText(_lookUp(_scalar, inRuns: _scriptRuns())) }

  public var lowercaseMapping: String {
    return String(_bytes: _CaseMapping.lower.apply(to: _scalar))
  }
  public var uppercaseMapping: String {
    return String(_bytes: _CaseMapping.upper.apply(to: _scalar))
  }
  public var titlecaseMapping: String {
    return String(_bytes: _CaseMapping.title.apply(to: _scalar))
  }

  public var generalCategory: Unicode.GeneralCategory { return _ScalarRecord(_scalar).category }
  public var numericType: Unicode.NumericType? { return _ScalarRecord(_scalar).numericType }

  public var canonicalCombiningClass: Unicode.CanonicalCombiningClass {
    return Unicode.CanonicalCombiningClass(rawValue: _ScalarRecord(_scalar).combiningClass)
  }

  public var numericValue: Double? {
    let halves: UnsafeBufferPointer<UInt32> = _lookUp(_scalar, in: _numericValueTable())
    if halves.isEmpty { return nil }
    return Double(bitPattern: UInt64(halves[0]) | (UInt64(halves[1]) &<< 32))
  }

  public var name: String? {
    if let listed = _unpackedText(_lookUp(_scalar, in: _nameTable())) { return listed }
    // The names of the large regular blocks are not listed.
    if _Hangul.isSyllable(_scalar.value) { return _hangulName }
    if isUnifiedIdeograph { return "CJK UNIFIED IDEOGRAPH-" + _scalar._hexadecimal(digits: 4) }
    return isIdeographic ? "TANGUT IDEOGRAPH-" + _scalar._hexadecimal(digits: 4) : nil
  }

  private var _hangulName: String {
    func part(_ position: UInt32, of names: String) -> String {
      let comma: Character = ","
      return String(names.split(separator: comma, omittingEmptySubsequences: false)[Int(position)])
    }
    let number: UInt32 = _scalar.value - _Hangul.firstSyllable
    let pair: UInt32 = number / _Hangul.trailCount
    let lead: String = part(
      pair / _Hangul.vowelCount, of: "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H")
    let vowel: String = part(
      pair % _Hangul.vowelCount, of: "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I"
    )
    let trail: String = part(
      number % _Hangul.trailCount,
      of: ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H")
    return "HANGUL SYLLABLE \(lead)\(vowel)\(trail)"
  }
}
