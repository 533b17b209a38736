/// The location of a file, or of any other resource.
public struct URL: Hashable, Sendable {
  public private(set) var scheme: String?
  /// What follows `//`, up to the path.
  private var _authority: String?
  /// Percent-encoded, and with a slash at the end for a directory.
  private var _path: String
  public private(set) var query: String?
  public private(set) var fragment: String?

  /// Gives `nil` for an empty string. Characters that a URL can't hold are percent-encoded.
  public init?(string: String) {
    if string.isEmpty { return nil }
    var allowed: CharacterSet = .urlQueryAllowed
    allowed.insert(charactersIn: "%#[]")
    var rest: Substring = string.addingPercentEncoding(withAllowedCharacters: allowed)![...]
    func takeSuffix(after mark: Character) -> String? {
      guard let position = rest.firstIndex(of: mark) else { return nil }
      defer { rest = rest[..<position] }
      return String(rest[position...].dropFirst())
    }
    fragment = takeSuffix(after: "#")
    query = takeSuffix(after: "?")
    let head: Substring = rest.prefix(while: { $0 != ":" && $0 != "/" })
    if rest[head.endIndex...].first == ":" {
      scheme = String(head)
      rest = rest.dropFirst(head.count + 1)
    }
    if rest.hasPrefix("//") {
      let authority: Substring = rest.dropFirst(2).prefix(while: { $0 != "/" })
      _authority = String(authority)
      rest = rest[authority.endIndex...]
    }
    _path = String(rest)
  }

  /// A relative path starts from `base`, or else from the current directory.
  public init(fileURLWithPath path: String, isDirectory: Bool = false, relativeTo base: URL? = nil)
  {
    scheme = "file"
    _authority = ""
    _path = URL._encode(path)
    if !path.hasPrefix("/") {
      let start: String =
        base.map({ $0.hasDirectoryPath ? $0.path : $0.deletingLastPathComponent().path })
        ?? FileManager.default.currentDirectoryPath
      _path = URL._encode(start + "/") + _path
      standardize()
    }
    if isDirectory && !hasDirectoryPath { _path += "/" }
  }

  public init(filePath path: String) {
    self.init(fileURLWithPath: path)
  }

  public static var temporaryDirectory: URL { return FileManager.default.temporaryDirectory }

  private static func _encode(_ path: String) -> String {
    return path.addingPercentEncoding(withAllowedCharacters: .urlPathAllowed)!
  }

  public var absoluteString: String {
    var text: String = ""
    if let scheme = scheme { text += scheme + ":" }
    if let authority = _authority { text += "//" + authority }
    text += _path
    if let query = query { text += "?" + query }
    if let fragment = fragment { text += "#" + fragment }
    return text
  }

  public var absoluteURL: URL { return self }

  public var isFileURL: Bool { return scheme == "file" }

  private var _hostAndPort: [Substring] {
    return _authority?.split(separator: "@").last?.split(separator: ":") ?? []
  }

  public var host: String? { return _hostAndPort.first.map({ String($0) }) }

  public var port: Int? { return _hostAndPort.dropFirst().last.flatMap({ Int($0) }) }

  public var hasDirectoryPath: Bool { return _path.hasSuffix("/") }

  /// The decoded path, without a slash at its end.
  public var path: String {
    let decoded: String = path(percentEncoded: false)
    return decoded.count > 1 && hasDirectoryPath ? String(decoded.dropLast()) : decoded
  }

  public func path(percentEncoded: Bool = true) -> String {
    return percentEncoded ? _path : _path.removingPercentEncoding ?? _path
  }

  /// The names in the path, after `/` if it is absolute.
  public var pathComponents: [String] {
    let names: [String] = path.split(separator: "/").map({ String($0) })
    return _path.hasPrefix("/") ? ["/"] + names : names
  }

  public var lastPathComponent: String { return pathComponents.last ?? "" }

  public var pathExtension: String {
    let name: Substring = lastPathComponent.dropFirst()
    guard let dot = name.lastIndex(of: ".") else { return "" }
    return String(name[dot...].dropFirst())
  }

  /// The path without its last name, and that name, both still encoded.
  private var _directoryAndName: (directory: String, name: String) {
    let trimmed: Substring = hasDirectoryPath && _path.count > 1 ? _path.dropLast() : _path[...]
    let start: String.Index =
      trimmed.lastIndex(of: "/").map(trimmed.index(after:)) ?? _path.startIndex
    return (directory: String(trimmed[..<start]), name: String(trimmed[start...]))
  }

  private func _with(path: String) -> URL {
    var result: URL = self
    result._path = path
    return result
  }

  public func appendingPathComponent(_ component: String, isDirectory: Bool = false) -> URL {
    let name: String = URL._encode(String(component.drop(while: { $0 == "/" })))
    let ending: String = isDirectory && !name.hasSuffix("/") ? "/" : ""
    return _with(path: _path + (hasDirectoryPath ? "" : "/") + name + ending)
  }

  public func appending(path: String) -> URL {
    return appendingPathComponent(path)
  }

  public func appending(component: String) -> URL {
    return appendingPathComponent(component)
  }

  public func deletingLastPathComponent() -> URL {
    return _with(path: _directoryAndName.directory)
  }

  public func appendingPathExtension(_ pathExtension: String) -> URL {
    let (directory, name) = _directoryAndName
    return _with(path: directory + name + "." + URL._encode(pathExtension))
  }

  public func deletingPathExtension() -> URL {
    let (directory, name) = _directoryAndName
    guard let dot = name.dropFirst().lastIndex(of: ".") else { return self }
    return _with(path: directory + String(name[..<dot]))
  }

  public mutating func appendPathComponent(_ component: String, isDirectory: Bool = false) {
    self = appendingPathComponent(component, isDirectory: isDirectory)
  }

  public mutating func deleteLastPathComponent() {
    self = deletingLastPathComponent()
  }

  public mutating func appendPathExtension(_ pathExtension: String) {
    self = appendingPathExtension(pathExtension)
  }

  public mutating func deletePathExtension() {
    self = deletingPathExtension()
  }

  /// Resolves `.` and `..` in the path.
  public mutating func standardize() {
    var names: [Substring] = []
    for name in _path.split(separator: "/") where name != "." {
      if name == ".." { _ = names.popLast() } else { names.append(name) }
    }
    let ending: String = hasDirectoryPath && !names.isEmpty ? "/" : ""
    _path = (_path.hasPrefix("/") ? "/" : "") + names.joined(separator: "/") + ending
  }

  public var standardized: URL {
    var result: URL = self
    result.standardize()
    return result
  }

  public var standardizedFileURL: URL { return standardized }
}

extension URL: CustomStringConvertible, CustomDebugStringConvertible {
  public var description: String { return absoluteString }

  public var debugDescription: String { return absoluteString }
}

extension URL: Codable {
  public init(from decoder: any Decoder) throws {
    let container: any SingleValueDecodingContainer = try decoder.singleValueContainer()
    guard let url = URL(string: try container.decode(String.self)) else {
      throw DecodingError.dataCorruptedError(in: container, debugDescription: "Invalid URL string.")
    }
    self = url
  }

  public func encode(to encoder: any Encoder) throws {
    try absoluteString.encode(to: encoder)
  }
}
