// `String(format:)`. Each directive but `%@` goes to C's formatter, with its own argument alone.

extension String: CVarArg {
  /// A string is only ever formatted with `%@`, and so never reaches C.
  public var _cVarArgEncoding: [Int] { return [0] }
}

extension String {
  /// Makes text from a C format, in which `%@` also stands for any value's description.
  public init(format: String, _ arguments: any CVarArg...) {
    self.init(format: format, arguments: arguments)
  }

  public init(format: String, locale: Locale?, _ arguments: any CVarArg...) {
    self.init(format: format, arguments: arguments)
  }

  public init(format: String, arguments: [any CVarArg]) {
    var formatter = _Formatter(format: Array<UInt8>(format.utf8)[...], arguments: arguments)
    self.init(decoding: formatter.run(), as: UTF8.self)
  }

  public init(format: String, locale: Locale?, arguments: [any CVarArg]) {
    self.init(format: format, arguments: arguments)
  }

  public static func localizedStringWithFormat(_ format: String, _ arguments: any CVarArg...)
    -> String
  {
    return String(format: format, arguments: arguments)
  }

  public func appendingFormat(_ format: String, _ arguments: any CVarArg...) -> String {
    return self + String(format: format, arguments: arguments)
  }
}

private struct _Formatter {
  var format: ArraySlice<UInt8>
  let arguments: [any CVarArg]
  var nextArgument: Int = 0
  var output: [UInt8] = []

  mutating func run() -> [UInt8] {
    while let byte = format.popFirst() {
      if byte == UInt8(ascii: "%") { formatDirective() } else { output.append(byte) }
    }
    return output
  }

  private mutating func takeArgument() -> any CVarArg {
    nextArgument += 1
    return nextArgument <= arguments.count ? arguments[nextArgument - 1] : 0
  }

  /// Takes a position such as `2$`, if the directive starts with one.
  private mutating func takePosition() {
    let digits: ArraySlice<UInt8> = format.prefix(while: { $0 >= 48 && $0 <= 57 })
    guard format[digits.endIndex...].first == UInt8(ascii: "$"),
      let position = Int(String(decoding: digits, as: UTF8.self)), position > 0
    else { return }
    nextArgument = position - 1
    format = format.dropFirst(digits.count + 1)
  }

  private mutating func formatDirective() {
    takePosition()
    var directive: [UInt8] = [UInt8(ascii: "%")]
    var values: [any CVarArg] = []
    while let byte = format.popFirst() {
      directive.append(byte)
      if byte == UInt8(ascii: "*") {
        values.append(takeArgument())
      } else if byte == UInt8(ascii: "%") {
        return output.append(byte)
      } else if byte == UInt8(ascii: "@") {
        return output.append(contentsOf: String(describing: takeArgument()).utf8)
      } else if byte == UInt8(ascii: "C") {
        let unit = UInt16(truncatingIfNeeded: takeArgument()._cVarArgEncoding[0])
        return output.append(contentsOf: String(decoding: [unit], as: UTF16.self).utf8)
      } else if "diouxXeEfFgGaAcsp".utf8.contains(byte) {
        return formatInC(directive, values + [takeArgument()])
      } else if !"-+ #'0123456789.hlqztj".utf8.contains(byte) {
        return output.append(byte)
      }
    }
  }

  private mutating func formatInC(_ directive: [UInt8], _ values: [any CVarArg]) {
    let text = String(decoding: directive, as: UTF8.self)
    var buffer = Array<CChar>(repeating: 0, count: 64)
    while true {
      let room: Int = buffer.count
      let length = Int(withVaList(values, { vsnprintf(&buffer, room, text, $0) }))
      if length < room {
        for character in buffer.prefix(max(0, length)) {
          output.append(UInt8(bitPattern: character))
        }
        return
      }
      buffer = Array<CChar>(repeating: 0, count: length + 1)
    }
  }
}
