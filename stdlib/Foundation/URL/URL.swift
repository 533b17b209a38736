/// The location of a file, or of any other resource. It may be relative to another.
public struct URL: Hashable, Sendable {
  public enum DirectoryHint: Sendable {
    case isDirectory, notDirectory, checkFileSystem, inferFromPath
  }

  internal var _parts: URLComponents
  private let _base: URLComponents?

  internal init(_ parts: URLComponents, base: URL?) {
    _parts = parts
    _base = parts.scheme == nil ? base?._absolute : nil
  }

  internal var _absolute: URLComponents { _base.map(_parts._resolved(against:)) ?? _parts }

  public init?(string: String) { self.init(string: string, relativeTo: nil) }

  /// Characters that a URL can't hold are percent-encoded.
  public init?(string: String, relativeTo base: URL?) {
    guard let parts = URLComponents(string: string) else { return nil }
    self.init(parts, base: base)
  }

  /// A relative path starts from `base`, or else from the current directory.
  public init(
    filePath path: String, directoryHint: DirectoryHint = .inferFromPath,
    relativeTo base: URL? = nil
  ) {
    var parts = URLComponents()
    parts.path = path.isEmpty ? "./" : path
    if path.hasPrefix("/") { (parts.scheme, parts.host) = ("file", "") }
    self.init(parts, base: path.hasPrefix("/") ? nil : base ?? URL.currentDirectory())
    _apply(directoryHint)
  }

  public init(fileURLWithPath path: String) { self.init(fileURLWithPath: path, relativeTo: nil) }

  public init(fileURLWithPath path: String, relativeTo base: URL?) {
    self.init(filePath: path, directoryHint: .checkFileSystem, relativeTo: base)
  }

  public init(fileURLWithPath path: String, isDirectory: Bool, relativeTo base: URL? = nil) {
    self.init(
      filePath: path, directoryHint: isDirectory ? .isDirectory : .notDirectory, relativeTo: base)
  }

  /// Ends the path with a slash if it is a directory's.
  private mutating func _apply(_ hint: DirectoryHint) {
    if hint == .notDirectory { _parts.percentEncodedPath = _path.trimmed }
    let isDirectory =
      hint == .isDirectory
      || hint == .checkFileSystem && isFileURL && stat(ofTarget: path)?.isDirectory == true
    if isDirectory && !hasDirectoryPath { _parts.percentEncodedPath += "/" }
  }

  public static func currentDirectory() -> URL {
    let path = FileManager.default.currentDirectoryPath
    return URL(filePath: path.isEmpty ? "/" : path, directoryHint: .isDirectory)
  }

  public static var temporaryDirectory: URL { URL(filePath: NSTemporaryDirectory()) }
  public static var homeDirectory: URL {
    URL(filePath: NSHomeDirectory(), directoryHint: .isDirectory)
  }

  // MARK: Parts

  public var baseURL: URL? { _base.map { URL($0, base: nil) } }
  public var absoluteURL: URL { URL(_absolute, base: nil) }
  public var absoluteString: String { _absolute.description }
  public var relativeString: String { _parts.description }
  public var relativePath: String { _Path(_parts.path).trimmed }
  public var isFileURL: Bool { scheme == "file" }
  public var scheme: String? { _parts.scheme ?? _base?.scheme }
  public var user: String? { _absolute.user }
  public var password: String? { _absolute.percentEncodedPassword }
  public var host: String? { host(percentEncoded: false) }
  public var port: Int? { _absolute.port }
  public var query: String? { query() }
  public var fragment: String? { fragment() }

  /// The decoded path, without a slash at its end.
  public var path: String { _Path(_absolute.path).trimmed }

  public func path(percentEncoded: Bool = true) -> String {
    percentEncoded ? _absolute.percentEncodedPath : _absolute.path
  }

  public func host(percentEncoded: Bool = true) -> String? {
    let name = percentEncoded ? _absolute.percentEncodedHost : _absolute.host
    return name?.trimmingCharacters(in: ["[", "]"])
  }

  public func query(percentEncoded: Bool = true) -> String? {
    percentEncoded ? _absolute.percentEncodedQuery : _absolute.query
  }

  public func fragment(percentEncoded: Bool = true) -> String? {
    percentEncoded ? _parts.percentEncodedFragment : _parts.fragment
  }

  public var hasDirectoryPath: Bool { _parts.percentEncodedPath.hasSuffix("/") }
  public var pathComponents: [String] { _Path(path).components }
  public var lastPathComponent: String { _Path(path).name }
  public var pathExtension: String { _Path(path).pathExtension }

  // MARK: Changes

  private var _path: _Path { _Path(_parts.percentEncodedPath) }

  private func _with(path: String, _ hint: DirectoryHint = .inferFromPath) -> URL {
    var result = self
    result._parts.percentEncodedPath = path
    result._apply(hint)
    return result
  }

  private func _appending(
    _ name: some StringProtocol, allowing allowed: CharacterSet, _ hint: DirectoryHint
  ) -> URL {
    let encoded = name.addingPercentEncoding(withAllowedCharacters: allowed)!.trimmingPrefix("/")
    return _with(path: _path.text + (hasDirectoryPath ? "" : "/") + encoded, hint)
  }

  private func _renamed(_ path: String) -> URL {
    _with(path: path, hasDirectoryPath ? .isDirectory : .inferFromPath)
  }

  public func appending(path: some StringProtocol, directoryHint: DirectoryHint = .inferFromPath)
    -> URL
  {
    _appending(path, allowing: .urlPathAllowed, directoryHint)
  }

  /// Slashes in `component` are encoded.
  public func appending(
    component: some StringProtocol, directoryHint: DirectoryHint = .inferFromPath
  ) -> URL {
    _appending(component, allowing: CharacterSet.urlPathAllowed.subtracting(["/"]), directoryHint)
  }

  public func appending(components: String..., directoryHint: DirectoryHint = .inferFromPath) -> URL
  {
    let whole = components.reduce(self) { $0.appending(component: $1) }
    return whole._with(path: whole._path.text, directoryHint)
  }

  public func appending(queryItems: [URLQueryItem]) -> URL {
    var result = self
    result._parts.queryItems = (_parts.queryItems ?? []) + queryItems
    return result
  }

  public func appendingPathComponent(_ component: String) -> URL {
    appending(path: component, directoryHint: .checkFileSystem)
  }

  public func appendingPathComponent(_ component: String, isDirectory: Bool) -> URL {
    appending(path: component, directoryHint: isDirectory ? .isDirectory : .notDirectory)
  }

  public func deletingLastPathComponent() -> URL {
    if _path.name == "." || _path.name == ".." {
      return _with(path: _Path(_path.text + "/..").standardized)
    }
    return _with(path: _path.directory.isEmpty && !_path.text.isEmpty ? "./" : _path.directory)
  }

  public func appendingPathExtension(_ pathExtension: String) -> URL {
    let encoded = pathExtension.addingPercentEncoding(withAllowedCharacters: .urlPathAllowed)!
    return encoded.isEmpty ? self : _renamed(_path.trimmed + "." + encoded)
  }

  public func deletingPathExtension() -> URL { _renamed(_path.withoutExtension) }

  /// With `.` and `..` in the path resolved.
  public var standardized: URL { _with(path: _path.standardized) }
  public var standardizedFileURL: URL { absoluteURL.standardized }

  public func resolvingSymlinksInPath() -> URL {
    isFileURL ? URL(fileURLWithPath: _Path(standardizedFileURL.path).resolved) : self
  }

  public mutating func append(
    path: some StringProtocol, directoryHint: DirectoryHint = .inferFromPath
  ) {
    self = appending(path: path, directoryHint: directoryHint)
  }

  public mutating func append(
    component: some StringProtocol, directoryHint: DirectoryHint = .inferFromPath
  ) {
    self = appending(component: component, directoryHint: directoryHint)
  }

  public mutating func appendPathComponent(_ component: String, isDirectory: Bool) {
    self = appendingPathComponent(component, isDirectory: isDirectory)
  }

  public mutating func appendPathComponent(_ component: String) {
    self = appendingPathComponent(component)
  }
  public mutating func append(queryItems: [URLQueryItem]) {
    self = appending(queryItems: queryItems)
  }
  public mutating func appendPathExtension(_ name: String) { self = appendingPathExtension(name) }
  public mutating func deleteLastPathComponent() { self = deletingLastPathComponent() }
  public mutating func deletePathExtension() { self = deletingPathExtension() }
  public mutating func standardize() { self = standardized }
  public mutating func resolveSymlinksInPath() { self = resolvingSymlinksInPath() }
}

extension URL: CustomStringConvertible, CustomDebugStringConvertible {
  public var description: String { _base.map { "\(_parts) -- \($0)" } ?? absoluteString }
  public var debugDescription: String { description }
}

extension URL: Codable {
  public init(from decoder: any Decoder) throws {
    let container = try decoder.singleValueContainer()
    guard let url = URL(string: try container.decode(String.self)) else {
      throw DecodingError.dataCorruptedError(in: container, debugDescription: "Invalid URL string.")
    }
    self = url
  }

  public func encode(to encoder: any Encoder) throws { try absoluteString.encode(to: encoder) }
}
