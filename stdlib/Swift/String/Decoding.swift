// Strings from code units and C strings, and back.

extension String {
  /// Decodes `codeUnits`, with U+FFFD in place of each ill-formed sequence.
  public init<C: Collection, Encoding: _UnicodeEncoding>(
    decoding codeUnits: C, as encoding: Encoding.Type
  )
  where C.Element == Encoding.CodeUnit {
    self = _decode(codeUnits, as: encoding).text
  }

  /// Decodes `codeUnits`, unless they are ill-formed.
  public init?<S: Sequence, Encoding: _UnicodeEncoding>(
    validating codeUnits: S, as encoding: Encoding.Type
  )
  where S.Element == Encoding.CodeUnit {
    let decoded: (text: String, wasRepaired: Bool) = _decode(codeUnits, as: encoding)
    if decoded.wasRepaired { return nil }
    self = decoded.text
  }

  internal init(_repairing start: UnsafePointer<UInt8>, count: Int) {
    self.init(decoding: UnsafeBufferPointer<UInt8>(start: start, count: count), as: UTF8.self)
  }

  public init(cString: UnsafePointer<UInt8>) {
    self.init(_repairing: cString, count: _runtimeStringLength(UnsafeRawPointer(cString)))
  }

  public init(cString: UnsafePointer<CChar>) {
    let bytes: UnsafePointer<UInt8> = Builtin.convert(cString)
    self.init(cString: bytes)
  }

  public init(cString: [UInt8]) {
    guard let end = cString.firstIndex(of: 0) else {
      _preconditionFailure("input of String.init(cString:) must be null-terminated")
    }
    self.init(decoding: cString.prefix(upTo: end), as: UTF8.self)
  }

  public init(cString: [CChar]) {
    self.init(cString: cString.map { (unit: CChar) -> UInt8 in UInt8(bitPattern: unit) })
  }

  public init?(validatingCString cString: UnsafePointer<CChar>) {
    let start: UnsafePointer<UInt8> = Builtin.convert(cString)
    let count: Int = _runtimeStringLength(UnsafeRawPointer(cString))
    self.init(validating: UnsafeBufferPointer<UInt8>(start: start, count: count), as: UTF8.self)
  }

  public init?(validatingUTF8 cString: UnsafePointer<CChar>) {
    self.init(validatingCString: cString)
  }

  public init?(validatingCString cString: [CChar]) {
    self.init(
      validating: cString.prefix(while: { $0 != 0 }).map { UInt8(bitPattern: $0) }, as: UTF8.self)
  }

  /// Decodes the code units before a NUL, unless they are ill-formed and not to be repaired.
  public static func decodeCString<Encoding: _UnicodeEncoding>(
    _ cString: UnsafePointer<Encoding.CodeUnit>?, as encoding: Encoding.Type,
    repairingInvalidCodeUnits isRepairing: Bool = true
  ) -> (result: String, repairsMade: Bool)? {
    guard let start = cString else { return nil }
    var count: Int = 0
    while start[count] != 0 { count += 1 }
    let (text, wasRepaired) = _decode(UnsafeBufferPointer(start: start, count: count), as: encoding)
    return wasRepaired && !isRepairing ? nil : (text, wasRepaired)
  }

  /// Has `initializer` fill a buffer with UTF-8, and say how many bytes it wrote.
  public init(
    unsafeUninitializedCapacity capacity: Int,
    initializingUTF8With initializer: (UnsafeMutableBufferPointer<UInt8>) throws -> Int
  ) rethrows {
    let start = UnsafeMutablePointer<UInt8>.allocate(capacity: capacity)
    defer { start.deallocate() }
    let count: Int = try initializer(
      UnsafeMutableBufferPointer<UInt8>(start: start, count: capacity))
    _precondition(count >= 0 && count <= capacity, "Initialized count is outside the capacity")
    self.init(_repairing: UnsafePointer<UInt8>(start), count: count)
  }

  /// The text's UTF-8, and a NUL.
  public var utf8CString: ContiguousArray<CChar> {
    var result = ContiguousArray<CChar>()
    result.reserveCapacity(_end + 1)
    for byte in utf8 { result.append(CChar(bitPattern: byte)) }
    result.append(0)
    return result
  }
}

extension Substring {
  public init<C: Collection, Encoding: _UnicodeEncoding>(
    decoding codeUnits: C, as encoding: Encoding.Type
  )
  where C.Element == Encoding.CodeUnit {
    self = String(decoding: codeUnits, as: encoding)._substring
  }

  public init(cString: UnsafePointer<CChar>) {
    self = String(cString: cString)._substring
  }
}

extension StringProtocol {
  public init<Encoding: _UnicodeEncoding>(
    decodingCString codeUnits: UnsafePointer<Encoding.CodeUnit>, as encoding: Encoding.Type
  ) {
    self.init(decoding: String.decodeCString(codeUnits, as: encoding)!.result.utf8, as: UTF8.self)
  }

  /// Lends the text in `encoding`, with a NUL at its end.
  public func withCString<Result, Encoding: _UnicodeEncoding>(
    encodedAs encoding: Encoding.Type, _ body: (UnsafePointer<Encoding.CodeUnit>) throws -> Result
  ) rethrows -> Result {
    let units = unicodeScalars.flatMap {
      Encoding.encode($0) ?? Encoding.encodedReplacementCharacter
    }
    return try (units + [0]).withUnsafeBufferPointer { try body($0.baseAddress!) }
  }
}

private func _decode<S: Sequence, Encoding: _UnicodeEncoding>(
  _ codeUnits: S, as encoding: Encoding.Type
)
  -> (text: String, wasRepaired: Bool)
where S.Element == Encoding.CodeUnit {
  if let text = _wellFormedText(codeUnits, as: encoding) { return (text: text, wasRepaired: false) }
  var bytes = _StringBytes()
  var wasRepaired: Bool = false
  var decoder = Encoding()
  var input: S.Iterator = codeUnits.makeIterator()
  while true {
    switch decoder.decode(&input) {
    case .scalarValue(let scalar):
      bytes.append(_StringBytes(scalar))
    case .error:
      bytes.append(_StringBytes(Unicode.Scalar._replacement))
      wasRepaired = true
    case .emptyInput:
      return (text: String(_bytes: bytes), wasRepaired: wasRepaired)
    }
  }
}

/// The text of code units that are contiguous bytes and can be copied as they are.
private func _wellFormedText<S: Sequence>(_ codeUnits: S, as encoding: Any.Type) -> String? {
  if Builtin.sizeOf(S.Element.self) != 1 { return nil }
  var text: String? = nil
  _ = codeUnits.withContiguousStorageIfAvailable {
    (units: UnsafeBufferPointer<S.Element>) -> Void in
    guard let base = units.baseAddress else { return }
    let start: UnsafePointer<UInt8> = Builtin.convert(base)
    if _isAllASCII(start, count: units.count)
      || encoding == UTF8.self && _isUTF8(start, count: units.count)
    {
      text = String(_bytes: _StringBytes(copying: start, count: units.count))
    }
  }
  return text
}

@inline(never)
private func _isUTF8(_ start: UnsafePointer<UInt8>, count: Int) -> Bool {
  var (decoder, input) = (
    UTF8(), UnsafeBufferPointer<UInt8>(start: start, count: count).makeIterator()
  )
  while true {
    switch decoder.decode(&input) {
    case .scalarValue: continue
    case .error: return false
    case .emptyInput: return true
    }
  }
}

/// What a string becomes when it is passed for a pointer parameter.
public func _nullTerminatedUTF8(_ text: String) -> [UInt8] {
  var bytes = Array<UInt8>(text.utf8)
  bytes.append(0)
  return bytes
}
