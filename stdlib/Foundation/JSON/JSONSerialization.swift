/// Converts between JSON and arrays, dictionaries, strings, numbers and `NSNull`.
open class JSONSerialization: NSObject {
  public struct ReadingOptions: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var mutableContainers: Self { Self(rawValue: 1) }
    public static var mutableLeaves: Self { Self(rawValue: 2) }
    public static var fragmentsAllowed: Self { Self(rawValue: 4) }
    public static var allowFragments: Self { fragmentsAllowed }
  }

  public struct WritingOptions: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var prettyPrinted: Self { Self(rawValue: 1) }
    public static var sortedKeys: Self { Self(rawValue: 2) }
    public static var fragmentsAllowed: Self { Self(rawValue: 4) }
    public static var withoutEscapingSlashes: Self { Self(rawValue: 8) }
  }

  private static var _failure: NSError {
    NSError(domain: NSCocoaErrorDomain, code: NSPropertyListReadCorruptError)
  }

  public static func jsonObject(with data: Data, options: ReadingOptions = []) throws -> Any {
    guard let root = try? _JSONParser.parse(data),
      root.isContainer || options.contains(.fragmentsAllowed)
    else { throw _failure }
    return _object(for: root)
  }

  public static func data(withJSONObject object: Any, options: WritingOptions = []) throws -> Data {
    guard let root = _value(for: object, options),
      root.isContainer || options.contains(.fragmentsAllowed)
    else { throw _failure }
    return _JSONWriter.data(for: root, .init(rawValue: options.subtracting(.sortedKeys).rawValue))
  }

  public static func isValidJSONObject(_ object: Any) -> Bool {
    _value(for: object, [])?.isContainer ?? false
  }

  private static func _object(for value: _JSON) -> Any {
    switch value {
    case .null: NSNull()
    case .bool(let truth): NSNumber(value: truth)
    case .string(let text): text
    case .number(let text): _number(text)
    case .array(let list): list.elements.map(_object(for:))
    case .object(let list):
      Dictionary(zip(list.keys, list.elements.map(_object(for:)))) { _, last in last }
    }
  }

  private static func _number(_ text: String) -> NSNumber {
    if let whole = Int(text) { return NSNumber(value: whole) }
    if let whole = UInt(text) { return NSNumber(value: whole) }
    let digits = _DecimalDigits(text)
    return digits.digits.count > 17
      ? NSDecimalNumber(decimal: Decimal(digits)) : NSNumber(value: Double(text)!)
  }

  private static func _value(for object: Any, _ options: WritingOptions) -> _JSON? {
    if let text = object as? String { return .string(text) }
    if let number = object as? NSNumber {
      if case .bool(let truth) = number._value { return .bool(truth) }
      return number.doubleValue.isFinite ? _JSON(numeral: number.description) : nil
    }
    let list = _JSONList()
    if let array = object as? [Any] {
      list.elements = array.compactMap { _value(for: $0, options) }
      return list.elements.count == array.count ? .array(list) : nil
    }
    if let dictionary = object as? [String: Any] {
      list.keys = Array(dictionary.keys)
      if options.contains(.sortedKeys) {
        list.keys.sort {
          $0.compare($1, options: [.caseInsensitive, .numeric, .forcedOrdering])
            == .orderedAscending
        }
      }
      list.elements = list.keys.compactMap { _value(for: dictionary[$0]!, options) }
      return list.elements.count == list.keys.count ? .object(list) : nil
    }
    return object is NSNull || String(describing: object) == "nil" ? .null : nil
  }
}
