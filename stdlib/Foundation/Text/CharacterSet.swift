/// A set of Unicode scalars.
public struct CharacterSet: SetAlgebra, Hashable, @unchecked Sendable {
  public typealias Element = Unicode.Scalar
  public typealias ArrayLiteralElement = Unicode.Scalar

  // Most sets are Unicode properties, so a set is a rule, and a list of the exceptions to it.
  private var _rule: (Unicode.Scalar) -> Bool
  private var _exceptions: Set<Unicode.Scalar> = []

  /// A bit for each ASCII member, exceptions included.
  private var _ascii: UInt128 = 0

  /// Whether the rule holds for no scalar.
  private var _isListed: Bool = false

  private init(where rule: @escaping (Unicode.Scalar) -> Bool) {
    _rule = rule
    for byte in 0..<128 as Range<UInt8> where rule(Unicode.Scalar(byte)) { _ascii |= 1 << byte }
  }

  private init(ascii: UInt128, where rule: @escaping (Unicode.Scalar) -> Bool) {
    _rule = rule
    _ascii = ascii
  }

  private init(categories: Set<Unicode.GeneralCategory>) {
    self.init(where: { categories.contains($0.properties.generalCategory) })
  }

  private init(alphanumericsAnd others: String) {
    let marks = CharacterSet(charactersIn: others)
    self.init(where: {
      $0.isASCII && (CharacterSet.alphanumerics.contains($0) || marks.contains($0))
    })
  }

  public init() {
    _rule = { _ in false }
    _isListed = true
  }

  public init(charactersIn string: String) {
    self.init()
    insert(charactersIn: string)
  }

  public init(charactersIn range: Range<Unicode.Scalar>) {
    self.init(where: { range.contains($0) })
  }

  public init(charactersIn range: ClosedRange<Unicode.Scalar>) {
    self.init(where: { range.contains($0) })
  }

  public static let whitespaces = CharacterSet(where: {
    if $0.isASCII { return $0 == " " || $0 == "\t" }
    return $0.value == 0x200b || $0.properties.generalCategory == .spaceSeparator
  })
  public static let newlines = CharacterSet(where: {
    (10...13).contains($0.value) || $0.value == 0x85 || (0x2028...0x2029).contains($0.value)
  })
  public static let whitespacesAndNewlines: CharacterSet = whitespaces.union(newlines)
  public static let controlCharacters = CharacterSet(categories: [.control, .format])
  public static let decimalDigits = CharacterSet(categories: [.decimalNumber])
  public static let lowercaseLetters = CharacterSet(categories: [.lowercaseLetter])
  public static let uppercaseLetters = CharacterSet(categories: [
    .uppercaseLetter, .titlecaseLetter,
  ])
  public static let capitalizedLetters = CharacterSet(categories: [.titlecaseLetter])
  public static let nonBaseCharacters = CharacterSet(categories: [
    .nonspacingMark, .spacingMark, .enclosingMark,
  ])
  public static let letters = CharacterSet(categories: [
    .uppercaseLetter, .lowercaseLetter, .titlecaseLetter, .modifierLetter, .otherLetter,
    .nonspacingMark, .spacingMark, .enclosingMark,
  ])
  public static let alphanumerics: CharacterSet = letters.union(
    CharacterSet(categories: [.decimalNumber, .letterNumber, .otherNumber]))
  public static let punctuationCharacters = CharacterSet(categories: [
    .connectorPunctuation, .dashPunctuation, .openPunctuation, .closePunctuation,
    .initialPunctuation, .finalPunctuation, .otherPunctuation,
  ])
  public static let symbols = CharacterSet(categories: [
    .mathSymbol, .currencySymbol, .modifierSymbol, .otherSymbol,
  ])
  public static let urlHostAllowed = CharacterSet(alphanumericsAnd: "!$&'()*+,-.:;=[]_~")
  public static let urlPathAllowed = CharacterSet(alphanumericsAnd: "!$&'()*+,-./:;=@_~")
  public static let urlQueryAllowed = CharacterSet(alphanumericsAnd: "!$&'()*+,-./:;=?@_~")
  public static let urlUserAllowed = CharacterSet(alphanumericsAnd: "!$&'()*+,-.;=_~")
  public static let urlPasswordAllowed: CharacterSet = urlUserAllowed
  public static let urlFragmentAllowed: CharacterSet = urlQueryAllowed

  public func contains(_ member: Unicode.Scalar) -> Bool {
    if member.isASCII { return _ascii &>> member.value & 1 != 0 }
    return _rule(member) != _exceptions.contains(member)
  }

  /// The scalars that are not in this set.
  public var inverted: CharacterSet {
    let original: CharacterSet = self
    return CharacterSet(ascii: ~_ascii, where: { !original.contains($0) })
  }

  public mutating func invert() {
    self = inverted
  }

  private mutating func _flip(_ member: Unicode.Scalar) {
    if member.isASCII { _ascii ^= 1 << member.value }
    if _exceptions.remove(member) == nil { _exceptions.insert(member) }
  }

  @discardableResult
  public mutating func insert(
    _ member: Unicode.Scalar
  ) -> (inserted: Bool, memberAfterInsert: Unicode.Scalar) {
    let isNew: Bool = !contains(member)
    if isNew { _flip(member) }
    return (inserted: isNew, memberAfterInsert: member)
  }

  @discardableResult
  public mutating func update(with member: Unicode.Scalar) -> Unicode.Scalar? {
    return insert(member).inserted ? nil : member
  }

  @discardableResult
  public mutating func remove(_ member: Unicode.Scalar) -> Unicode.Scalar? {
    if !contains(member) { return nil }
    _flip(member)
    return member
  }

  public mutating func insert(charactersIn string: String) {
    for scalar in string.unicodeScalars { insert(scalar) }
  }

  public mutating func insert(charactersIn range: ClosedRange<Unicode.Scalar>) {
    formUnion(CharacterSet(charactersIn: range))
  }

  public mutating func insert(charactersIn range: Range<Unicode.Scalar>) {
    formUnion(CharacterSet(charactersIn: range))
  }

  public mutating func remove(charactersIn range: ClosedRange<Unicode.Scalar>) {
    subtract(CharacterSet(charactersIn: range))
  }

  /// Looks only at the members of `other`, if that was made by listing them.
  public func isSuperset(of other: CharacterSet) -> Bool {
    return other._isListed ? other._exceptions.allSatisfy(contains) : intersection(other) == other
  }

  public func isSubset(of other: CharacterSet) -> Bool {
    return other.isSuperset(of: self)
  }

  public func isDisjoint(with other: CharacterSet) -> Bool {
    return _isListed ? other.inverted.isSuperset(of: self) : inverted.isSuperset(of: other)
  }

  public mutating func remove(charactersIn string: String) {
    for scalar in string.unicodeScalars { remove(scalar) }
  }

  public func union(_ other: CharacterSet) -> CharacterSet {
    return CharacterSet(
      ascii: _ascii | other._ascii, where: { self.contains($0) || other.contains($0) })
  }

  public func intersection(_ other: CharacterSet) -> CharacterSet {
    return CharacterSet(
      ascii: _ascii & other._ascii, where: { self.contains($0) && other.contains($0) })
  }

  public func symmetricDifference(_ other: CharacterSet) -> CharacterSet {
    return CharacterSet(
      ascii: _ascii ^ other._ascii, where: { self.contains($0) != other.contains($0) })
  }

  public mutating func formUnion(_ other: CharacterSet) {
    self = union(other)
  }

  public mutating func formIntersection(_ other: CharacterSet) {
    self = intersection(other)
  }

  public mutating func formSymmetricDifference(_ other: CharacterSet) {
    self = symmetricDifference(other)
  }

  public func hash(into hasher: inout Hasher) {
    hasher.combine(_ascii)
  }

  /// Tries every scalar, until the sets differ in one.
  public static func == (lhs: CharacterSet, rhs: CharacterSet) -> Bool {
    if lhs._isListed && rhs._isListed { return lhs._exceptions == rhs._exceptions }
    for value in UInt32(0)...0x10ffff {
      if let scalar = Unicode.Scalar(value), lhs.contains(scalar) != rhs.contains(scalar) {
        return false
      }
    }
    return true
  }
}
