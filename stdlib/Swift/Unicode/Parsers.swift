// Reading the code units of one scalar at a time, from either end.

/// Splits code units into those of each scalar.
public protocol _UnicodeParser {
  associatedtype Encoding: _UnicodeEncoding

  init()

  mutating func parseScalar<I: IteratorProtocol>(from input: inout I)
    -> Unicode.ParseResult<Encoding.EncodedScalar>
  where I.Element == Encoding.CodeUnit
}

extension Unicode {
  public typealias Parser = _UnicodeParser

  public enum ParseResult<T> {
    case valid(T)
    case emptyInput
    /// An ill-formed sequence of so many code units.
    case error(length: Int)
  }
}

/// Reads as far ahead as a scalar can be long, and takes the most units that decode in one step.
private struct _Lookahead<Encoding: _UnicodeEncoding> {
  private var units: [Encoding.CodeUnit] = []

  mutating func parse<I: IteratorProtocol>(
    _ input: inout I, ordering: (ArraySlice<Encoding.CodeUnit>) -> [Encoding.CodeUnit]
  ) -> Unicode.ParseResult<[Encoding.CodeUnit]> where I.Element == Encoding.CodeUnit {
    while units.count < 32 / Encoding.CodeUnit.bitWidth, let unit = input.next() {
      units.append(unit)
    }
    for length in stride(from: units.count, to: 0, by: -1) {
      let candidate = ordering(units.prefix(length))
      var (decoder, iterator) = (Encoding(), candidate.makeIterator())
      let result = decoder.decode(&iterator)
      if decoder.decode(&iterator) != .emptyInput { continue }
      units.removeFirst(length)
      return result == .error ? .error(length: length) : .valid(candidate)
    }
    return .emptyInput
  }
}

public struct _ForwardParser<Encoding: _UnicodeEncoding>: _UnicodeParser {
  private var _lookahead = _Lookahead<Encoding>()

  public init() {}

  public mutating func parseScalar<I: IteratorProtocol>(from input: inout I)
    -> Unicode.ParseResult<Encoding.EncodedScalar>
  where I.Element == Encoding.CodeUnit {
    _lookahead.parse(&input) { Array($0) }
  }
}

/// Its input gives the code units from the last to the first.
public struct _ReverseParser<Encoding: _UnicodeEncoding>: _UnicodeParser {
  private var _lookahead = _Lookahead<Encoding>()

  public init() {}

  public mutating func parseScalar<I: IteratorProtocol>(from input: inout I)
    -> Unicode.ParseResult<Encoding.EncodedScalar>
  where I.Element == Encoding.CodeUnit {
    _lookahead.parse(&input) { $0.reversed() }
  }
}

extension _UnicodeEncoding {
  public typealias EncodedScalar = [CodeUnit]
  public typealias ForwardParser = _ForwardParser<Self>
  public typealias ReverseParser = _ReverseParser<Self>

  /// U+FFFD, or in ASCII the substitute character.
  public static var encodedReplacementCharacter: [CodeUnit] { encode(._replacement) ?? [0x1A] }

  /// The scalar that the well-formed `content` stands for.
  public static func decode(_ content: [CodeUnit]) -> Unicode.Scalar {
    var (decoder, iterator) = (Self(), content.makeIterator())
    guard case .scalarValue(let scalar) = decoder.decode(&iterator) else { return ._replacement }
    return scalar
  }

  public static func transcode<Source: _UnicodeEncoding>(
    _ content: [Source.CodeUnit], from source: Source.Type
  ) -> [CodeUnit]? {
    encode(Source.decode(content))
  }
}

extension UnicodeCodec {
  public static func encode(_ scalar: Unicode.Scalar) -> [CodeUnit]? {
    var units: [CodeUnit] = []
    encode(scalar) { units.append($0) }
    return units
  }
}

extension Unicode.UTF16 {
  /// How many code units `input` needs in UTF-16; `nil` if it is ill-formed and not to be repaired.
  public static func transcodedLength<Input: IteratorProtocol, Encoding: _UnicodeEncoding>(
    of input: Input, decodedAs encoding: Encoding.Type, repairingIllFormedSequences repairs: Bool
  ) -> (count: Int, isASCII: Bool)? where Encoding.CodeUnit == Input.Element {
    var (count, isASCII) = (0, true)
    let hadError = Swift.transcode(input, from: encoding, to: UTF16.self, stoppingOnError: !repairs)
    {
      count += 1
      isASCII = isASCII && $0 < 0x80
    }
    return hadError && !repairs ? nil : (count, isASCII)
  }
}
