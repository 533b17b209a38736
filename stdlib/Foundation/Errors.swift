/// An error with descriptions meant for people.
public protocol LocalizedError: Error {
  var errorDescription: String? { get }
  var failureReason: String? { get }
  var recoverySuggestion: String? { get }
  var helpAnchor: String? { get }
}

extension LocalizedError {
  public var errorDescription: String? { return nil }
  public var failureReason: String? { return nil }
  public var recoverySuggestion: String? { return nil }
  public var helpAnchor: String? { return nil }
}

extension Error {
  /// A description meant for people.
  public var localizedDescription: String {
    if let error = self as? NSError { return error._description }
    if let error = self as? any LocalizedError {
      if let description = error.errorDescription { return description }
      if let reason = error.failureReason { return _incomplete + " " + reason }
    }
    if self is DecodingError || self is EncodingError { return _describeCodingError(self) }
    return _incomplete + " (\(_domain) error \(_code).)"
  }
}

private var _incomplete: String { return "The operation could not be completed." }

private func _describeCodingError(_ error: any Error) -> String {
  switch error as? DecodingError {
  case .keyNotFound?, .valueNotFound?: return _incomplete + " The data is missing."
  default: return _incomplete + " The data isn’t in the correct format."
  }
}

public var NSLocalizedDescriptionKey: String { return "NSLocalizedDescription" }

/// An error made of a domain, a code and details.
open class NSError: NSObject, Error, @unchecked Sendable {
  public let domain: String
  public let code: Int
  public let userInfo: [String: Any]

  public init(domain: String, code: Int, userInfo: [String: Any]? = nil) {
    self.domain = domain
    self.code = code
    self.userInfo = userInfo ?? [:]
    super.init()
  }

  private var _givenDescription: String? { return userInfo[NSLocalizedDescriptionKey] as? String }

  fileprivate var _description: String {
    return _givenDescription ?? _incomplete + " (\(domain) error \(code).)"
  }

  open override var description: String {
    return "Error Domain=\(domain) Code=\(code) \"\(_givenDescription ?? "(null)")\""
  }
}

/// A failure to read or write a file.
public struct CocoaError: LocalizedError, CustomStringConvertible {
  public struct Code: RawRepresentable, Hashable, Sendable {
    public let rawValue: Int

    public init(rawValue: Int) {
      self.rawValue = rawValue
    }

    public static var fileNoSuchFile: Code { return Code(rawValue: 4) }
    public static var fileReadUnknown: Code { return Code(rawValue: 256) }
    public static var fileReadNoPermission: Code { return Code(rawValue: 257) }
    public static var fileReadCorruptFile: Code { return Code(rawValue: 259) }
    public static var fileReadNoSuchFile: Code { return Code(rawValue: 260) }
    public static var fileWriteUnknown: Code { return Code(rawValue: 512) }
    public static var fileWriteNoPermission: Code { return Code(rawValue: 513) }
    public static var fileWriteFileExists: Code { return Code(rawValue: 516) }
    public static var fileWriteInapplicableStringEncoding: Code { return Code(rawValue: 517) }

    /// Matches an error against a code in a `catch`.
    public static func ~= (code: Code, error: any Error) -> Bool {
      return (error as? CocoaError)?.code == code
    }
  }

  public let code: Code
  public let filePath: String?
  private let _reason: String?

  public init(_ code: Code) {
    self.init(code, path: nil, reason: nil)
  }

  internal init(_ code: Code, path: String?, reason: String?) {
    self.code = code
    self.filePath = path
    self._reason = reason
  }

  /// The error for the C call that just failed to read `path`.
  internal static func reading(_ path: String?) -> CocoaError {
    return _fromSystem(path, .fileReadNoSuchFile, .fileReadNoPermission, .fileReadUnknown)
  }

  /// The error for the C call that just failed to change `path`.
  internal static func writing(_ path: String?) -> CocoaError {
    return _fromSystem(path, .fileNoSuchFile, .fileWriteNoPermission, .fileWriteUnknown)
  }

  private static func _fromSystem(
    _ path: String?, _ missing: Code, _ denied: Code, _ other: Code
  ) -> CocoaError {
    let number: Int32 = errno
    var code: Code = other
    if number == ENOENT { code = missing }
    if number == EACCES || number == EPERM { code = denied }
    if number == EEXIST { code = .fileWriteFileExists }
    return CocoaError(code, path: path, reason: String(cString: strerror(number)))
  }

  public static var fileNoSuchFile: Code { return .fileNoSuchFile }
  public static var fileReadNoSuchFile: Code { return .fileReadNoSuchFile }
  public static var fileWriteFileExists: Code { return .fileWriteFileExists }

  public var failureReason: String? {
    if code == .fileNoSuchFile || code == .fileReadNoSuchFile { return "The file doesn’t exist." }
    return _reason
  }

  public var description: String {
    let subject: String = filePath.map({ " (\($0))" }) ?? ""
    return
      "Error Domain=NSCocoaErrorDomain Code=\(code.rawValue) \"\(failureReason ?? "")\"\(subject)"
  }
}
