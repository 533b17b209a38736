/// The characters that one step of a regular expression accepts.
internal struct _CharacterClass {
  /// A bit for each ASCII character, so that those need no call.
  let ascii: UInt128
  let contains: (Character) -> Bool

  init(ascii: UInt128, _ contains: @escaping (Character) -> Bool) {
    self.ascii = ascii
    self.contains = contains
  }

  init(_ contains: @escaping (Character) -> Bool) {
    var bits: UInt128 = 0
    for byte in 0..<128 as Range<UInt8> where contains(Character(Unicode.Scalar(byte))) {
      bits |= 1 << byte
    }
    self.init(ascii: bits, contains)
  }

  init(_ only: Character) {
    guard only.unicodeScalars.first!.isASCII, only.utf8.count == 1 else {
      self.init { $0 == only }
      return
    }
    self.init(ascii: 1 << only.asciiValue!) { $0 == only }
  }

  /// Those whose first scalar passes `test`.
  init(scalars test: @escaping (Unicode.Scalar.Properties) -> Bool) {
    self.init { test($0.unicodeScalars.first!.properties) }
  }

  @inline(__always)
  func contains(ascii byte: UInt8) -> Bool {
    UInt64(truncatingIfNeeded: byte < 64 ? ascii : ascii &>> 64) &>> UInt64(byte) & 1 != 0
  }

  var inverted: _CharacterClass { _CharacterClass(ascii: ~ascii) { !contains($0) } }
  var onlyASCII: _CharacterClass { _CharacterClass(ascii: ascii) { $0.isASCII && contains($0) } }

  /// With the other case of each member.
  var ignoringCase: _CharacterClass {
    let letters = (ascii >> 65 | ascii >> 97) & 0x3ff_ffff
    return _CharacterClass(ascii: ascii | letters << 65 | letters << 97) { character in
      contains(character)
        || [character.lowercased(), character.uppercased()].contains {
          $0.count == 1 && contains($0.first!)
        }
    }
  }

  func union(_ other: _CharacterClass) -> _CharacterClass {
    _CharacterClass(ascii: ascii | other.ascii) { contains($0) || other.contains($0) }
  }

  func intersection(_ other: _CharacterClass) -> _CharacterClass {
    _CharacterClass(ascii: ascii & other.ascii) { contains($0) && other.contains($0) }
  }
}

extension Character {
  internal var _isWordCharacter: Bool {
    isLetter || isNumber || self == "_"
      || !isASCII && unicodeScalars.first!.properties.isGraphemeExtend
  }
}

// The classes that have names.
extension _CharacterClass {
  static let any = _CharacterClass(ascii: .max) { _ in true }
  private static let digit = _CharacterClass { $0.isNumber }
  private static let word = _CharacterClass { $0._isWordCharacter }
  private static let space = _CharacterClass { $0.isWhitespace }
  private static let newline = _CharacterClass { $0.isNewline }

  /// The class that an escape such as `\d` names.
  init?(escapedBy letter: Character, _ options: _RegexOptions) {
    switch letter {
    case "d": self = options.asciiOnlyDigits ? Self.digit.onlyASCII : Self.digit
    case "w": self = options.asciiOnlyWords ? Self.word.onlyASCII : Self.word
    case "s": self = options.asciiOnlySpaces ? Self.space.onlyASCII : Self.space
    case "h": self = Self.space.intersection(Self.newline.inverted)
    case "v", "R": self = Self.newline
    case "N": self = Self.newline.inverted
    case "X": self = Self.any
    case "D", "W", "S", "H", "V":
      self = Self(escapedBy: Character(letter.lowercased()), options)!.inverted
    default: return nil
    }
  }

  /// The class that `\p{name}` or `[:name:]` names: a property, a general category or a script.
  init?(named spelling: String) {
    let name = _looseName(spelling.split(separator: "=").last ?? "")
    let categories = Self.categories(named: name)
    if let test = Self.property(named: name) {
      self.init(test)
    } else if categories != 0 {
      self.init(scalars: { categories >> _enumTag($0.generalCategory) & 1 != 0 })
    } else if Self.scripts.split(separator: " ").contains(name[...]) {
      self.init(scalars: { $0._script.map { _looseName($0[...]) } == name })
    } else {
      return nil
    }
  }

  private static var scripts: String {
    """
    arabic armenian bengali common cyrillic devanagari ethiopic georgian greek gujarati han hangul \
    hebrew hiragana inherited kannada katakana khmer lao latin malayalam myanmar tamil telugu thai tibetan
    """
  }

  /// A bit for each general category that `name` stands for.
  private static func categories(named name: String) -> UInt32 {
    let groups = [
      "letter": "l", "mark": "m", "number": "n", "punctuation": "p", "punct": "p", "symbol": "s",
      "separator": "z", "other": "c", "digit": "nd", "cntrl": "cc", "uppercaseletter": "lu",
      "lowercaseletter": "ll", "decimalnumber": "nd", "nonspacingmark": "mn",
    ]
    let codes =
      "lu ll lt lm lo mn mc me nd nl no pc pd ps pe pi pf po sm sc sk so zs zl zp cc cf cs co cn"
    var bits: UInt32 = 0
    for (place, code) in codes.split(separator: " ").enumerated()
    where !name.isEmpty && code.hasPrefix(groups[name] ?? name) {
      bits |= 1 << place
    }
    return bits
  }

  private static func property(named name: String) -> ((Character) -> Bool)? {
    switch name {
    case "any": { _ in true }
    case "alpha", "alphabetic": { $0.isLetter }
    case "upper", "uppercase": { $0.isUppercase }
    case "lower", "lowercase": { $0.isLowercase }
    case "alnum": { $0.isLetter || $0.isNumber }
    case "space", "whitespace": { $0.isWhitespace }
    case "blank": { $0.isWhitespace && !$0.isNewline }
    case "xdigit", "hexdigit": { $0.isHexDigit }
    case "word": { $0._isWordCharacter }
    case "ascii": { $0.isASCII }
    case "math": { $0.isMathSymbol }
    case "graph": { !$0.isWhitespace && $0 > " " && $0 != "\u{7f}" }
    case "print": { !$0.isNewline && $0 >= " " && $0 != "\u{7f}" }
    case "emoji": { $0.unicodeScalars.first!.properties.isEmoji }
    case "emojipresentation": { $0.unicodeScalars.first!.properties.isEmojiPresentation }
    case "ideographic": { $0.unicodeScalars.first!.properties.isIdeographic }
    default: nil
    }
  }
}

private func _looseName(_ name: Substring) -> String {
  name.filter { !" _-".contains($0) }.lowercased()
}
