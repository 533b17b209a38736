/// Reads UTF-8 as one JSON value.
internal struct _JSONParser {
  private let bytes: [UInt8]
  private var offset: Int = 0

  static func parse(_ data: Data) throws -> _JSON {
    var parser = _JSONParser(bytes: Array<UInt8>(data))
    if data.starts(with: [0xef, 0xbb, 0xbf]) { parser.offset = 3 }
    let value: _JSON = try parser.readValue(depth: 0)
    parser.skipSpace()
    if parser.offset < data.count { throw DecodingError.invalidJSON }
    return value
  }

  private init(bytes: [UInt8]) {
    self.bytes = bytes
  }

  private var current: Unicode.Scalar? {
    return offset < bytes.count ? Unicode.Scalar(bytes[offset]) : nil
  }

  private mutating func skipSpace() {
    while let next = current,
      next <= " " && (next == " " || next == "\n" || next == "\t" || next == "\r")
    {
      offset += 1
    }
  }

  private mutating func accept(_ character: Unicode.Scalar) -> Bool {
    if current != character { return false }
    offset += 1
    return true
  }

  private mutating func expect(_ text: String) throws {
    for character in text.unicodeScalars where !accept(character) {
      throw DecodingError.invalidJSON
    }
  }

  private mutating func readValue(depth: Int) throws -> _JSON {
    skipSpace()
    // The limit keeps hostile input from overflowing the stack.
    guard let first = current, depth <= 512 else { throw DecodingError.invalidJSON }
    switch first {
    case "{": return .object(try readList(closedBy: "}", depth: depth))
    case "[": return .array(try readList(closedBy: "]", depth: depth))
    case "\"": return .string(try readString())
    case "t": return try readWord("true", as: .bool(true))
    case "f": return try readWord("false", as: .bool(false))
    case "n": return try readWord("null", as: .null)
    default: return try readNumber()
    }
  }

  private mutating func readWord(_ word: String, as value: _JSON) throws -> _JSON {
    try expect(word)
    return value
  }

  /// A comma before the closing bracket is accepted, as Foundation does.
  private mutating func readList(closedBy closing: Unicode.Scalar, depth: Int) throws -> _JSONList {
    let list = _JSONList()
    offset += 1
    repeat {
      skipSpace()
      if current == closing { break }
      if closing == "}" {
        list.keys.append(try readString())
        skipSpace()
        if !accept(":") { throw DecodingError.invalidJSON }
      }
      list.elements.append(try readValue(depth: depth + 1))
      skipSpace()
    } while accept(",")
    if !accept(closing) { throw DecodingError.invalidJSON }
    return list
  }

  private mutating func readDigits() throws {
    let start: Int = offset
    while let digit = current, digit >= "0" && digit <= "9" { offset += 1 }
    if offset == start { throw DecodingError.invalidJSON }
  }

  private mutating func readNumber() throws -> _JSON {
    let start: Int = offset
    _ = accept("-")
    if !accept("0") { try readDigits() }
    if accept(".") { try readDigits() }
    if accept("e") || accept("E") {
      _ = accept("+") || accept("-")
      try readDigits()
    }
    return .number(String(decoding: bytes[start..<offset], as: UTF8.self))
  }

  private mutating func readString() throws -> String {
    if !accept("\"") { throw DecodingError.invalidJSON }
    let start: Int = offset
    while let next = current, next != "\"" && next != "\\" && next >= " " { offset += 1 }
    if current == "\"", let text = String(validating: bytes[start..<offset], as: UTF8.self) {
      offset += 1
      return text
    }
    var contents = Array(bytes[start..<offset])
    while !accept("\"") {
      guard let character = current, character >= " " else { throw DecodingError.invalidJSON }
      offset += 1
      if character == "\\" {
        contents += String(try readEscape()).utf8
      } else {
        contents.append(bytes[offset - 1])
      }
    }
    guard let text = String(validating: contents, as: UTF8.self) else {
      throw DecodingError.invalidJSON
    }
    return text
  }

  private mutating func readEscape() throws -> Unicode.Scalar {
    for (letter, meaning) in zip(
      "\"\\/bfnrt".unicodeScalars, "\"\\/\u{8}\u{c}\n\r\t".unicodeScalars)
    {
      if accept(letter) { return meaning }
    }
    var value: UInt32 = try readCodeUnit()
    if (0xd800..<0xdc00).contains(value) {
      try expect("\\")
      let low: UInt32 = try readCodeUnit()
      if !(0xdc00..<0xe000).contains(low) { throw DecodingError.invalidJSON }
      value = 0x10000 + (value - 0xd800) * 0x400 + (low - 0xdc00)
    }
    guard let scalar = Unicode.Scalar(value) else { throw DecodingError.invalidJSON }
    return scalar
  }

  private mutating func readCodeUnit() throws -> UInt32 {
    try expect("u")
    var value: UInt32 = 0
    for _ in 0..<4 {
      guard let character = current, let digit = Character(character).hexDigitValue else {
        throw DecodingError.invalidJSON
      }
      value = value * 16 + UInt32(digit)
      offset += 1
    }
    return value
  }
}

extension DecodingError {
  internal static var invalidJSON: DecodingError {
    .dataCorrupted(Context(codingPath: [], debugDescription: "The given data was not valid JSON."))
  }
}
