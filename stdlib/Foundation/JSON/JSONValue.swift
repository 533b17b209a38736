/// A JSON value. Arrays and objects are references, so that a container can fill one in place.
internal enum _JSON {
  case null
  case bool(Bool)
  /// As it is written.
  case number(String)
  case string(String)
  case array(_JSONList)
  case object(_JSONList)

  /// The number that `numeral` describes, without a fraction of zero.
  init(numeral: String) {
    self = .number(numeral.hasSuffix(".0") ? String(numeral.dropLast(2)) : numeral)
  }

  var isContainer: Bool {
    switch self {
    case .array, .object: true
    default: false
    }
  }
}

/// The elements of an array, or the members of an object.
internal final class _JSONList {
  var elements: [_JSON] = []
  /// For an object, the key of each element.
  var keys: [String] = []
  /// The places of the first `indexedCount` keys. A few are quicker to search.
  private var places: [String: Int] = [:]
  private var indexedCount = 0

  func place(of key: String) -> Int? {
    if keys.count <= 16 { return keys.firstIndex(of: key) }
    while indexedCount < keys.count {
      if places[keys[indexedCount]] == nil { places[keys[indexedCount]] = indexedCount }
      indexedCount += 1
    }
    return places[key]
  }
}

/// A key that no type declares: an array's index, or `super`.
internal struct _CodingKey: CodingKey {
  let intValue: Int?
  private let name: String?

  var stringValue: String { name ?? "Index \(intValue!)" }

  init(stringValue: String) { (name, intValue) = (stringValue, nil) }
  init(intValue: Int) { (name, self.intValue) = (nil, intValue) }
}

/// A coding path that shares its start with that of its container, and is seldom spelled out.
internal final class _CodingPath {
  private let parent: _CodingPath?
  private let key: any CodingKey

  init(_ parent: _CodingPath?, _ key: any CodingKey) { (self.parent, self.key) = (parent, key) }

  var keys: [any CodingKey] { (parent?.keys ?? []) + [key] }
}

/// Marks the dictionaries whose keys are data, and so are exempt from key strategies.
internal protocol _StringKeyed {}

extension Dictionary: _StringKeyed where Key == String {}

/// Writes a `_JSON` as UTF-8.
internal struct _JSONWriter {
  private let formatting: JSONEncoder.OutputFormatting
  private var output: [UInt8] = []

  static func data(for value: _JSON, _ formatting: JSONEncoder.OutputFormatting) -> Data {
    var writer = _JSONWriter(formatting: formatting)
    writer.write(value, depth: 0)
    return Data(writer.output)
  }

  private init(formatting: JSONEncoder.OutputFormatting) { self.formatting = formatting }

  private mutating func put(_ mark: Unicode.Scalar) { output.append(UInt8(ascii: mark)) }

  private mutating func write(_ value: _JSON, depth: Int) {
    switch value {
    case .null: output += "null".utf8
    case .bool(let truth): output += truth.description.utf8
    case .number(let text): output += text.utf8
    case .string(let text): write(string: text)
    case .array(let list): write(list, between: "[", "]", depth: depth)
    case .object(let list): write(list, between: "{", "}", depth: depth)
    }
  }

  private mutating func write(
    _ list: _JSONList, between open: Unicode.Scalar, _ close: Unicode.Scalar, depth: Int
  ) {
    let (keys, elements) = (list.keys, list.elements)
    let order = formatting.contains(.sortedKeys) ? keys.indices.sorted { keys[$0] < keys[$1] } : []
    put(open)
    if elements.isEmpty { startLine(depth: 0) }
    for written in elements.indices {
      let place = order.isEmpty ? written : order[written]
      if written > 0 { put(",") }
      startLine(depth: depth + 1)
      if !keys.isEmpty {
        write(string: keys[place])
        if formatting.contains(.prettyPrinted) { output += " : ".utf8 } else { put(":") }
      }
      write(elements[place], depth: depth + 1)
    }
    startLine(depth: depth)
    put(close)
  }

  private mutating func startLine(depth: Int) {
    if !formatting.contains(.prettyPrinted) { return }
    put("\n")
    for _ in 0..<2 * depth { put(" ") }
  }

  private mutating func write(string: String) {
    put("\"")
    for byte in string.utf8 {
      switch Unicode.Scalar(byte) {
      case "\"", "\\": output += [UInt8(ascii: "\\"), byte]
      case "/" where !formatting.contains(.withoutEscapingSlashes): output += "\\/".utf8
      case " "...: output.append(byte)
      case "\n": output += "\\n".utf8
      case "\r": output += "\\r".utf8
      case "\t": output += "\\t".utf8
      case "\u{8}": output += "\\b".utf8
      case "\u{c}": output += "\\f".utf8
      default: output += "\\u00\(byte < 16 ? "0" : "")\(String(byte, radix: 16))".utf8
      }
    }
    put("\"")
  }
}
