/// An error with descriptions meant for people.
public protocol LocalizedError: Error {
  var errorDescription: String? { get }
  var failureReason: String? { get }
  var recoverySuggestion: String? { get }
  var helpAnchor: String? { get }
}

extension LocalizedError {
  public var errorDescription: String? { nil }
  public var failureReason: String? { nil }
  public var recoverySuggestion: String? { nil }
  public var helpAnchor: String? { nil }
}

/// An error that chooses what it is as an `NSError`.
public protocol CustomNSError: Error {
  static var errorDomain: String { get }
  var errorCode: Int { get }
  var errorUserInfo: [String: Any] { get }
}

extension CustomNSError {
  public static var errorDomain: String { String(reflecting: self) }
  public var errorCode: Int { _code }
  public var errorUserInfo: [String: Any] { [:] }
}

public var NSLocalizedDescriptionKey: String { "NSLocalizedDescription" }
public var NSLocalizedFailureReasonErrorKey: String { "NSLocalizedFailureReason" }
public var NSLocalizedRecoverySuggestionErrorKey: String { "NSLocalizedRecoverySuggestion" }
public var NSDebugDescriptionErrorKey: String { "NSDebugDescription" }
public var NSUnderlyingErrorKey: String { "NSUnderlyingError" }
public var NSFilePathErrorKey: String { "NSFilePath" }

extension Error {
  /// A description meant for people.
  public var localizedDescription: String { NSError(_bridging: self).localizedDescription }
}

/// An error made of a domain, a code and details. `as` makes one of any error.
open class NSError: NSObject, Error, _BridgedClass, @unchecked Sendable {
  public let domain: String
  public let code: Int
  public let userInfo: [String: Any]
  private var _original: (any Error)?

  public init(domain: String, code: Int, userInfo: [String: Any]? = nil) {
    self.domain = domain
    self.code = code
    self.userInfo = userInfo ?? [:]
  }

  public convenience init(_bridging error: any Error) {
    var (domain, code, details) = (error._domain, error._code, [String: Any]())
    if type(of: error) is NSError.Type {
      details = (error as! NSError).userInfo
    } else if let custom = error as? any CustomNSError {
      (domain, code, details) = (
        type(of: custom).errorDomain, custom.errorCode, custom.errorUserInfo
      )
    } else if let localized = error as? any LocalizedError {
      let texts = [
        NSLocalizedDescriptionKey: localized.errorDescription,
        NSLocalizedFailureReasonErrorKey: localized.failureReason,
        NSLocalizedRecoverySuggestionErrorKey: localized.recoverySuggestion,
      ]
      for case (let key, let text?) in texts { details[key] = text }
    }
    if error is DecodingError || error is EncodingError {
      (domain, code) = (NSCocoaErrorDomain, CocoaError.Code(ofCodingError: error).rawValue)
    }
    self.init(domain: domain, code: code, userInfo: details)
    _original = error
  }

  public static func _object(for value: Any) -> AnyObject? {
    (value as? CocoaError).map { NSError(_bridging: $0) }
  }

  public func _unboxedForCast(to target: Any.Type) -> Any {
    if let original = _original { return original }
    if domain == NSCocoaErrorDomain { return CocoaError(.init(rawValue: code), userInfo: userInfo) }
    if domain == NSPOSIXErrorDomain, let known = POSIXErrorCode(rawValue: Int32(clamping: code)) {
      return POSIXError(known, userInfo: userInfo)
    }
    return ()
  }

  public var _domain: String { domain }
  public var _code: Int { code }

  /// What the system has to say about the code.
  private var _standardReason: String? {
    if domain == NSPOSIXErrorDomain { return String(cString: strerror(Int32(clamping: code))) }
    return domain == NSCocoaErrorDomain ? CocoaError.Code(rawValue: code)._reason : nil
  }

  open var localizedDescription: String {
    if let given = userInfo[NSLocalizedDescriptionKey] as? String { return given }
    return "The operation could not be completed. "
      + (localizedFailureReason ?? "(\(domain) error \(code).)")
  }

  open var localizedFailureReason: String? {
    userInfo[NSLocalizedFailureReasonErrorKey] as? String ?? _standardReason
  }

  open var localizedRecoverySuggestion: String? {
    userInfo[NSLocalizedRecoverySuggestionErrorKey] as? String
  }

  open override var description: String {
    "Error Domain=\(domain) Code=\(code) \"\(localizedFailureReason ?? "(null)")\""
  }

  open override func isEqual(_ object: Any?) -> Bool {
    guard let other = object as? NSError else { return false }
    return other.domain == domain && other.code == code
  }

  open override var hash: Int { code }
}
