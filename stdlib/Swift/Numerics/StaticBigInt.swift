/// The value of an integer literal, from which a type of any width can make its own.
public struct StaticBigInt: ExpressibleByIntegerLiteral, _ExpressibleByBuiltinIntegerLiteral,
  CustomDebugStringConvertible, Sendable
{
  public typealias IntegerLiteralType = StaticBigInt

  /// The two's-complement form, from the least significant word. The last is all sign.
  private var _words: [UInt]

  public init(integerLiteral value: StaticBigInt) { self = value }

  public init(_builtinIntegerLiteral value: Int128) {
    _words = Array(value.words) + [value < 0 ? UInt.max : 0]
  }

  /// Reads decimal digits, perhaps after a minus sign.
  public init(_digits text: StaticString) {
    let digits = text.description.utf8
    _words = [0]
    for digit in digits where digit != UInt8(ascii: "-") {
      var carry = UInt128(digit - 48)
      for place in _words.indices {
        carry += UInt128(_words[place]) * 10
        _words[place] = UInt(truncatingIfNeeded: carry)
        carry >>= 64
      }
      if _words[_words.count - 1] != 0 { _words.append(0) }
    }
    if digits.first == UInt8(ascii: "-") { _negate() }
  }

  private mutating func _negate() {
    var carries = true
    for place in _words.indices {
      (_words[place], carries) = (~_words[place]).addingReportingOverflow(carries ? 1 : 0)
    }
  }

  private var _signWord: UInt { _words[_words.count - 1] }

  public static prefix func + (value: StaticBigInt) -> StaticBigInt { value }

  public func signum() -> Int { _signWord != 0 ? -1 : _words.contains { $0 != 0 } ? 1 : 0 }

  /// The fewest bits that hold the value and its sign.
  public var bitWidth: Int {
    guard let top = _words.lastIndex(where: { $0 != _signWord }) else { return 1 }
    return 64 * top + 65 - (_words[top] ^ _signWord).leadingZeroBitCount
  }

  /// A word of the two's-complement form, which goes on forever.
  public subscript(wordIndex: Int) -> UInt {
    _precondition(wordIndex >= 0, "Negative word index")
    return wordIndex < _words.count ? _words[wordIndex] : _signWord
  }

  public var debugDescription: String {
    var size = self
    if signum() < 0 { size._negate() }
    let digits = size._words.reversed().map {
      String(UInt128($0) | 1 << 64, radix: 16, uppercase: true).dropFirst()
    }
    let text = digits.joined().drop { $0 == "0" }
    return (signum() < 0 ? "-0x" : "+0x") + (text.isEmpty ? "0" : String(text))
  }
}
