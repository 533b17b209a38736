/// The directory for temporary files, with a slash at its end.
public func NSTemporaryDirectory() -> String {
  let path: String = getenv("TMPDIR").map({ String(cString: $0) }) ?? "/tmp"
  return path.hasSuffix("/") ? path : path + "/"
}

public func NSHomeDirectory() -> String {
  return getenv("HOME").map({ String(cString: $0) }) ?? "/"
}

/// The truth value that `fileExists(atPath:isDirectory:)` fills in.
public struct ObjCBool: ExpressibleByBooleanLiteral, CustomStringConvertible, Sendable {
  public let boolValue: Bool

  public init(_ value: Bool) {
    boolValue = value
  }

  public init(booleanLiteral value: Bool) {
    boolValue = value
  }

  public var description: String { return boolValue.description }
}

/// Names a fact in the result of `attributesOfItem(atPath:)`.
public enum FileAttributeKey: Hashable, Sendable {
  case size, modificationDate, posixPermissions
}

extension stat {
  /// Describes a link itself, and not what it leads to.
  fileprivate init?(ofItem path: String) {
    self.init()
    if lstat(path, &self) != 0 { return nil }
  }

  fileprivate init?(ofTarget path: String) {
    self.init()
    if fstatat(AT_FDCWD, path, &self, 0) != 0 { return nil }
  }

  fileprivate var isDirectory: Bool { return st_mode & mode_t(S_IFMT) == mode_t(S_IFDIR) }
}

/// Operations on files and directories.
open class FileManager: @unchecked Sendable {
  public static let `default` = FileManager()

  public init() {}

  public var temporaryDirectory: URL { return URL(fileURLWithPath: NSTemporaryDirectory()) }

  public var homeDirectoryForCurrentUser: URL {
    return URL(fileURLWithPath: NSHomeDirectory(), isDirectory: true)
  }

  public var currentDirectoryPath: String {
    guard let path = getcwd(nil, 0) else { return "" }
    defer { free(path) }
    return String(cString: path)
  }

  @discardableResult
  public func changeCurrentDirectoryPath(_ path: String) -> Bool {
    return chdir(path) == 0
  }

  // MARK: Looking

  public func fileExists(atPath path: String) -> Bool {
    return access(path, F_OK) == 0
  }

  public func fileExists(atPath path: String, isDirectory: UnsafeMutablePointer<ObjCBool>?) -> Bool
  {
    guard let status = stat(ofTarget: path) else { return false }
    isDirectory?.pointee = ObjCBool(status.isDirectory)
    return true
  }

  public func isReadableFile(atPath path: String) -> Bool {
    return access(path, R_OK) == 0
  }

  public func isWritableFile(atPath path: String) -> Bool {
    return access(path, W_OK) == 0
  }

  public func isExecutableFile(atPath path: String) -> Bool {
    return access(path, X_OK) == 0
  }

  public func attributesOfItem(atPath path: String) throws -> [FileAttributeKey: Any] {
    guard let status = stat(ofItem: path) else { throw CocoaError.reading(path) }
    return [
      .size: UInt64(status.st_size), .posixPermissions: Int(status.st_mode & 0o7777),
      .modificationDate: Date(timeIntervalSince1970: Double(status.st_mtim.tv_sec)),
    ]
  }

  public func contents(atPath path: String) -> Data? {
    return try? Data(contentsOf: URL(fileURLWithPath: path))
  }

  /// The names in a directory, in no particular order.
  public func contentsOfDirectory(atPath path: String) throws -> [String] {
    guard let directory = opendir(path) else { throw CocoaError.reading(path) }
    defer { _ = closedir(directory) }
    var names: [String] = []
    while let entry = readdir(directory) {
      let name: String = withUnsafePointer(to: &entry.pointee.d_name) {
        String(cString: UnsafeRawPointer($0).assumingMemoryBound(to: CChar.self))
      }
      if name != "." && name != ".." { names.append(name) }
    }
    return names
  }

  public func contentsOfDirectory(
    at url: URL, includingPropertiesForKeys keys: [Never]?
  ) throws -> [URL] {
    return try contentsOfDirectory(atPath: url.path).map({ url.appendingPathComponent($0) })
  }

  /// The relative paths of everything in a directory, at any depth.
  public func subpathsOfDirectory(atPath path: String) throws -> [String] {
    var paths: [String] = []
    for name in try contentsOfDirectory(atPath: path) {
      paths.append(name)
      if !_isDirectory(path + "/" + name) { continue }
      paths += try subpathsOfDirectory(atPath: path + "/" + name).map({ name + "/" + $0 })
    }
    return paths
  }

  private func _isDirectory(_ path: String) -> Bool {
    return stat(ofItem: path)?.isDirectory ?? false
  }

  // MARK: Changing

  @discardableResult
  public func createFile(
    atPath path: String, contents: Data?, attributes: [FileAttributeKey: Never]? = nil
  ) -> Bool {
    return (try? (contents ?? Data()).write(to: URL(fileURLWithPath: path))) != nil
  }

  public func createDirectory(
    atPath path: String, withIntermediateDirectories createsParents: Bool,
    attributes: [FileAttributeKey: Never]? = nil
  ) throws {
    if createsParents {
      if stat(ofTarget: path)?.isDirectory == true { return }
      let parent: String = URL(fileURLWithPath: path).deletingLastPathComponent().path
      try createDirectory(atPath: parent, withIntermediateDirectories: true)
    }
    if mkdir(path, 0o777) != 0 { throw CocoaError.writing(path) }
  }

  public func createDirectory(
    at url: URL, withIntermediateDirectories createsParents: Bool,
    attributes: [FileAttributeKey: Never]? = nil
  ) throws {
    try createDirectory(atPath: url.path, withIntermediateDirectories: createsParents)
  }

  /// Removes a file, or a directory with all that is in it.
  public func removeItem(atPath path: String) throws {
    if _isDirectory(path) {
      for name in try contentsOfDirectory(atPath: path) {
        try removeItem(atPath: path + "/" + name)
      }
    }
    if Glibc.remove(path) != 0 { throw CocoaError.writing(path) }
  }

  public func removeItem(at url: URL) throws {
    try removeItem(atPath: url.path)
  }

  /// Copies a file, or a directory with all that is in it, to a path where nothing is yet.
  public func copyItem(atPath source: String, toPath target: String) throws {
    if !_isDirectory(source) {
      let contents = try Data(contentsOf: URL(fileURLWithPath: source))
      return try contents.write(to: URL(fileURLWithPath: target), options: .withoutOverwriting)
    }
    let names: [String] = try contentsOfDirectory(atPath: source)
    try createDirectory(atPath: target, withIntermediateDirectories: false)
    for name in names { try copyItem(atPath: source + "/" + name, toPath: target + "/" + name) }
  }

  public func copyItem(at source: URL, to target: URL) throws {
    try copyItem(atPath: source.path, toPath: target.path)
  }

  /// Moves a file or a directory to a path where nothing is yet.
  public func moveItem(atPath source: String, toPath target: String) throws {
    if fileExists(atPath: target) {
      throw CocoaError(.fileWriteFileExists, path: target, reason: "The file already exists.")
    }
    if rename(source, target) != 0 { throw CocoaError.writing(source) }
  }

  public func moveItem(at source: URL, to target: URL) throws {
    try moveItem(atPath: source.path, toPath: target.path)
  }
}
