// Text as it would be written in a string literal.

extension Unicode.Scalar {
  /// The scalar, with a backslash escape if it needs one or if `forceASCII` rules it out.
  public func escaped(asASCII forceASCII: Bool) -> String {
    switch value {
    case 0x00: return "\\0"
    case 0x09: return "\\t"
    case 0x0A: return "\\n"
    case 0x0D: return "\\r"
    case 0x22: return "\\\""
    case 0x27: return "\\'"
    case 0x5C: return "\\\\"
    default: break
    }
    if value < 0x20 || value == 0x7F { return _hexEscape(digits: 2) }
    if isASCII || !forceASCII { return description }
    return _hexEscape(digits: value <= 0xFFFF ? 4 : 8)
  }

  private func _hexEscape(digits: Int) -> String {
    return "\\u{\(_hexadecimal(digits: digits))}"
  }

  internal func _hexadecimal(digits: Int) -> String {
    let text = String(value, radix: 16, uppercase: true)
    return text._end < digits ? String(repeating: "0", count: digits - text._end) + text : text
  }
}

/// `text` in quotes. A scalar that would merge with a quote or an escape is escaped itself.
internal func _quoted(_ text: Substring) -> String {
  let quote: Unicode.Scalar = "\""
  var result = String(quote)
  var followsSyntax: Bool = true
  var offset: Int = text._start
  while offset < text._end {
    let scalar: Unicode.Scalar = text._bytes.scalar(at: offset)
    offset &+= scalar._utf8Count
    var merges: Bool = followsSyntax && !_GraphemeCluster.alwaysBreaks(between: quote, scalar)
    if offset == text._end && !_GraphemeCluster.alwaysBreaks(between: scalar, quote) {
      merges = true
    }
    let spelling: String = scalar.escaped(asASCII: merges)
    followsSyntax = spelling._end != scalar._utf8Count
    result.append(spelling)
  }
  result.append(String(quote))
  return result
}
