/// A JSON value. Arrays and objects are references, so that a container can fill one in place.
internal final class _JSON {
  /// Each with what errors call it.
  enum Kind: String {
    case null, bool, number
    case string = "a string"
    case array = "an array"
    case object = "a dictionary"
  }

  var kind: Kind
  /// A string's contents, or how any other simple value is written.
  var text: String
  var elements: [_JSON] = []
  /// The keys of an object, in order, with each one's place in `elements`.
  private(set) var keys: [String] = []
  private var places: [String: Int] = [:]

  init(_ kind: Kind, _ text: String = "") {
    self.kind = kind
    self.text = text
  }

  func member(_ key: String) -> _JSON? {
    return places[key].map({ elements[$0] })
  }

  func setMember(_ key: String, to value: _JSON) {
    if let place = places[key] {
      elements[place] = value
      return
    }
    places[key] = elements.count
    keys.append(key)
    elements.append(value)
  }
}

/// A key that no type declares: an array's index, or `super`.
internal struct _CodingKey: CodingKey {
  let stringValue: String
  let intValue: Int?

  init(stringValue: String) {
    self.stringValue = stringValue
    self.intValue = nil
  }

  init(intValue: Int) {
    self.stringValue = "Index \(intValue)"
    self.intValue = intValue
  }
}

/// Marks the dictionaries whose keys are data, and so are exempt from key strategies.
internal protocol _StringKeyed {}

extension Dictionary: _StringKeyed where Key == String {}

/// Writes a `_JSON` as UTF-8.
internal struct _JSONWriter {
  let formatting: JSONEncoder.OutputFormatting
  var output: [UInt8] = []

  mutating func write(_ value: _JSON, depth: Int) {
    switch value.kind {
    case .null: output += "null".utf8
    case .bool, .number: output += value.text.utf8
    case .string: write(string: value.text)
    case .array, .object: write(container: value, depth: depth)
    }
  }

  private mutating func write(container value: _JSON, depth: Int) {
    let isObject: Bool = value.kind == .object
    var order = Array<Int>(value.elements.indices)
    if isObject && formatting.contains(.sortedKeys) {
      order.sort(by: { value.keys[$0].utf8.lexicographicallyPrecedes(value.keys[$1].utf8) })
    }
    output += (isObject ? "{" : "[").utf8
    if order.isEmpty { startLine(depth: 0) }
    for (written, place) in order.enumerated() {
      if written > 0 { output += ",".utf8 }
      startLine(depth: depth + 1)
      if isObject {
        write(string: value.keys[place])
        output += (formatting.contains(.prettyPrinted) ? " : " : ":").utf8
      }
      write(value.elements[place], depth: depth + 1)
    }
    startLine(depth: depth)
    output += (isObject ? "}" : "]").utf8
  }

  private mutating func startLine(depth: Int) {
    if !formatting.contains(.prettyPrinted) { return }
    output += "\n".utf8
    output += repeatElement(UInt8(ascii: " "), count: 2 * depth)
  }

  private mutating func write(string: String) {
    output += "\"".utf8
    for byte in string.utf8 {
      switch Unicode.Scalar(byte) {
      case "\"": output += "\\\"".utf8
      case "\\": output += "\\\\".utf8
      case "/" where !formatting.contains(.withoutEscapingSlashes): output += "\\/".utf8
      case "\n": output += "\\n".utf8
      case "\r": output += "\\r".utf8
      case "\t": output += "\\t".utf8
      case "\u{8}": output += "\\b".utf8
      case "\u{c}": output += "\\f".utf8
      case _ where byte < 0x20: output += String(format: "\\u%04x", byte).utf8
      default: output.append(byte)
      }
    }
    output += "\"".utf8
  }
}
