/// A finite number as its decimal digits, in which form it is rounded and laid out.
internal struct _DecimalDigits {
  var isNegative = false
  /// From 0 to 9, with no zero at either end.
  private(set) var digits: [UInt8] = []
  /// How many digits come before the point. It may be negative, or more than there are.
  var point = 0

  /// Reads well-formed text such as `-12.5e3`.
  init(_ text: some StringProtocol) {
    var isFraction = false
    var rest = text._substring.utf8
    while let byte = rest.popFirst() {
      switch Unicode.Scalar(byte) {
      case "-": isNegative = true
      case ".": isFraction = true
      case "0" where digits.isEmpty: point -= isFraction ? 1 : 0
      case "0"..."9":
        digits.append(byte - 48)
        point += isFraction ? 0 : 1
      case "e", "E":
        point += Int(Int32(String(decoding: rest, as: UTF8.self)) ?? 0)
        rest = rest.suffix(0)
      default: break
      }
    }
    trim()
  }

  private mutating func trim() {
    while digits.last == 0 { digits.removeLast() }
    if digits.isEmpty { point = 0 }
  }

  /// Rounds to the first `count` digits.
  mutating func round(keeping count: Int, _ mode: NumberFormatter.RoundingMode) {
    if digits.isEmpty || count >= digits.count { return }
    let next = count < 0 ? 0 : digits[count]
    let isTie = next == 5 && count == digits.count - 1
    let growsInSize: Bool =
      switch mode {
      case .ceiling: !isNegative
      case .floor: isNegative
      case .down: false
      case .up: true
      case .halfUp: next >= 5
      case .halfDown: next >= 5 && !isTie
      case .halfEven: isTie ? count > 0 && digits[count - 1] % 2 == 1 : next >= 5
      }
    digits.removeLast(digits.count - max(count, 0))
    if !growsInSize { return trim() }
    while digits.last == 9 { digits.removeLast() }
    if digits.isEmpty {
      digits = [1]
      point += 1 - min(count, 0)
    } else {
      digits[digits.count - 1] += 1
    }
  }

  /// The digits at `places`, where those outside the number are zeros.
  func text(at places: Range<Int>) -> String {
    String(
      decoding: places.map { 48 + (digits.indices.contains($0) ? digits[$0] : 0) }, as: UTF8.self)
  }

  func integerText(minimumCount: Int) -> String { text(at: min(0, point - minimumCount)..<point) }

  func fractionText(minimumCount: Int) -> String {
    text(at: point..<max(digits.count, point + minimumCount))
  }

  var plainText: String {
    let fraction = fractionText(minimumCount: 0)
    return (isNegative ? "-" : "") + integerText(minimumCount: 1) + (fraction.isEmpty ? "" : ".")
      + fraction
  }
}

/// How the digits of a number are rounded and grouped.
internal struct _DigitLayout: Hashable {
  var minimumIntegerDigits = 1
  var fractionDigits = 0...0
  /// Takes the place of `fractionDigits`.
  var significantDigits: ClosedRange<Int>?
  var roundingMode = NumberFormatter.RoundingMode.halfEven
  /// Zero for no groups.
  var groupingSize = 3

  func round(_ number: inout _DecimalDigits) {
    let count = significantDigits?.upperBound ?? number.point + fractionDigits.upperBound
    number.round(keeping: count, roundingMode)
  }

  /// The rounded `number` without its sign.
  func text(of number: _DecimalDigits, point: String, separator: String) -> String {
    var number = number
    round(&number)
    let places = significantDigits.map {
      $0.lowerBound - (number.digits.isEmpty ? 1 : number.point)
    }
    let fraction = number.fractionText(minimumCount: max(0, places ?? fractionDigits.lowerBound))
    let integer = number.integerText(
      minimumCount: max(minimumIntegerDigits, fraction.isEmpty ? 1 : 0))
    var result = ""
    for (place, digit) in integer.enumerated() {
      if groupingSize > 0 && place > 0 && (integer.count - place) % groupingSize == 0 {
        result += separator
      }
      result.append(digit)
    }
    return fraction.isEmpty ? result : result + point + fraction
  }

  /// The same in the form `1.5E3`.
  func scientificText(of number: _DecimalDigits, point: String, symbol: String) -> String {
    var scaled = number
    scaled.point = 1
    round(&scaled)
    let exponent = number.digits.isEmpty ? 0 : number.point + scaled.point - 2
    scaled.point = 1
    return text(of: scaled, point: point, separator: "") + symbol + String(exponent)
  }
}

extension Locale {
  /// An amount of money with the symbol of its currency.
  internal func _money(_ amount: String, symbol: String) -> String {
    if _isContinental { return amount + "\u{A0}" + symbol }
    return symbol + (_isPOSIX || symbol.last?.isLetter == true ? "\u{A0}" : "") + amount
  }

  internal func _percentage(_ amount: String, symbol: String = "%") -> String {
    amount + (_isContinental && languageCode != "it" ? "\u{A0}" : "") + symbol
  }
}

/// How many digits an amount of a currency has after the point.
internal func _fractionDigits(ofCurrency code: String) -> Int {
  code == "JPY" || code == "KRW" ? 0 : 2
}
