// Bytes as text, in the Base 64 of RFC 4648.

private let digits = Array("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".utf8)
private let valueOfByte: [Int?] = (0...UInt8.max).map { digits.firstIndex(of: $0) }

extension Data {
  public struct Base64DecodingOptions: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var ignoreUnknownCharacters: Self { Self(rawValue: 1) }
  }

  public struct Base64EncodingOptions: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var lineLength64Characters: Self { Self(rawValue: 1) }
    public static var lineLength76Characters: Self { Self(rawValue: 2) }
    public static var endLineWithCarriageReturn: Self { Self(rawValue: 16) }
    public static var endLineWithLineFeed: Self { Self(rawValue: 32) }

    fileprivate var lineLength: Int {
      contains(.lineLength64Characters) ? 64 : contains(.lineLength76Characters) ? 76 : .max
    }

    fileprivate var lineEnd: String {
      if contains(.endLineWithCarriageReturn) == contains(.endLineWithLineFeed) { return "\r\n" }
      return contains(.endLineWithLineFeed) ? "\n" : "\r"
    }
  }

  /// Gives `nil` unless `text` is Base 64 with its padding.
  public init?(base64Encoded text: String, options: Base64DecodingOptions = []) {
    self.init(base64Encoded: Data(text.utf8), options: options)
  }

  public init?(base64Encoded text: Data, options: Base64DecodingOptions = []) {
    var (bytes, bits, digitCount, paddingCount) = ([UInt8](), 0, 0, 0)
    let values = valueOfByte
    for character in text {
      if let digit = values[Int(character)] {
        if paddingCount > 0 { return nil }
        bits = (bits << 6 | digit) & 0xfff
        digitCount += 1
        // Every digit but the first of four completes a byte.
        if digitCount % 4 != 1 {
          bytes.append(UInt8(truncatingIfNeeded: bits >> (-2 * digitCount & 6)))
        }
      } else if character == UInt8(ascii: "=") {
        paddingCount += 1
      } else if !options.contains(.ignoreUnknownCharacters) {
        return nil
      }
    }
    if paddingCount > 2 || (digitCount + paddingCount) % 4 != 0 { return nil }
    self.init(bytes)
  }

  public func base64EncodedData(options: Base64EncodingOptions = []) -> Data {
    var (text, column) = ([UInt8](), 0)
    let (alphabet, lineLength) = (digits, options.lineLength)
    for start in stride(from: startIndex, to: endIndex, by: 3) {
      if column == lineLength {
        text += options.lineEnd.utf8
        column = 0
      }
      let available = Swift.min(3, endIndex - start)
      var bits = 0
      for offset in 0..<available { bits |= Int(self[start + offset]) << (16 - 8 * offset) }
      for digit in 0..<4 {
        text.append(
          digit <= available ? alphabet[bits >> (18 - 6 * digit) & 63] : UInt8(ascii: "="))
      }
      column += 4
    }
    return Data(text)
  }

  public func base64EncodedString(options: Base64EncodingOptions = []) -> String {
    String(decoding: base64EncodedData(options: options), as: UTF8.self)
  }
}
