/// Reads UTF-8 as one JSON value.
internal struct _JSONParser {
  private let bytes: [UInt8]
  private var offset: Int = 0

  static func parse(_ data: Data) throws -> _JSON {
    var parser = _JSONParser(bytes: Array<UInt8>(data))
    if data.starts(with: [0xef, 0xbb, 0xbf]) { parser.offset = 3 }
    let value: _JSON = try parser.readValue(depth: 0)
    parser.skipSpace()
    if parser.offset < data.count { throw parser.failure() }
    return value
  }

  private init(bytes: [UInt8]) {
    self.bytes = bytes
  }

  private var current: Unicode.Scalar? {
    return offset < bytes.count ? Unicode.Scalar(bytes[offset]) : nil
  }

  private func failure() -> DecodingError {
    let problem: String =
      current.map({ "Unexpected character '\($0)' at offset \(offset)." })
      ?? "Unexpected end of file"
    let cause = NSError(
      domain: "NSCocoaErrorDomain", code: 3840, userInfo: [NSLocalizedDescriptionKey: problem])
    return DecodingError.dataCorrupted(
      DecodingError.Context(
        codingPath: [], debugDescription: "The given data was not valid JSON.",
        underlyingError: cause))
  }

  private mutating func skipSpace() {
    while accept(" ") || accept("\n") || accept("\t") || accept("\r") {}
  }

  private mutating func accept(_ character: Unicode.Scalar) -> Bool {
    if current != character { return false }
    offset += 1
    return true
  }

  private mutating func expect(_ text: String) throws {
    for character in text.unicodeScalars where !accept(character) { throw failure() }
  }

  private mutating func readValue(depth: Int) throws -> _JSON {
    skipSpace()
    // The limit keeps hostile input from overflowing the stack.
    guard let first = current, depth <= 512 else { throw failure() }
    switch first {
    case "{": return try readContainer(_JSON(.object), closedBy: "}", depth: depth)
    case "[": return try readContainer(_JSON(.array), closedBy: "]", depth: depth)
    case "\"": return _JSON(.string, try readString())
    case "t": return try readWord("true", as: .bool)
    case "f": return try readWord("false", as: .bool)
    case "n": return try readWord("null", as: .null)
    default: return try readNumber()
    }
  }

  private mutating func readWord(_ word: String, as kind: _JSON.Kind) throws -> _JSON {
    try expect(word)
    return _JSON(kind, word)
  }

  /// A comma before the closing bracket is accepted, as Foundation does.
  private mutating func readContainer(
    _ container: _JSON, closedBy closing: Unicode.Scalar, depth: Int
  ) throws -> _JSON {
    offset += 1
    repeat {
      skipSpace()
      if current == closing { break }
      if container.kind == .array {
        container.elements.append(try readValue(depth: depth + 1))
      } else {
        let key: String = try readString()
        skipSpace()
        try expect(":")
        let value: _JSON = try readValue(depth: depth + 1)
        if container.member(key) == nil { container.setMember(key, to: value) }
      }
      skipSpace()
    } while accept(",")
    if !accept(closing) { throw failure() }
    return container
  }

  private mutating func readDigits() throws {
    let start: Int = offset
    while let digit = current, digit >= "0" && digit <= "9" { offset += 1 }
    if offset == start { throw failure() }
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
    return _JSON(.number, String(decoding: bytes[start..<offset], as: UTF8.self))
  }

  private mutating func readString() throws -> String {
    try expect("\"")
    var contents: [UInt8] = []
    while !accept("\"") {
      guard let character = current, character >= " " else { throw failure() }
      offset += 1
      if character == "\\" {
        contents += String(try readEscape()).utf8
      } else {
        contents.append(bytes[offset - 1])
      }
    }
    guard let text = String(validating: contents, as: UTF8.self) else { throw failure() }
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
      if !(0xdc00..<0xe000).contains(low) { throw failure() }
      value = 0x10000 + (value - 0xd800) * 0x400 + (low - 0xdc00)
    }
    guard let scalar = Unicode.Scalar(value) else { throw failure() }
    return scalar
  }

  private mutating func readCodeUnit() throws -> UInt32 {
    try expect("u")
    var value: UInt32 = 0
    for _ in 0..<4 {
      guard let character = current, let digit = Character(character).hexDigitValue else {
        throw failure()
      }
      value = value * 16 + UInt32(digit)
      offset += 1
    }
    return value
  }
}
