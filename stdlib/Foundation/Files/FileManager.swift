/// The directory for temporary files, with a slash at its end.
public func NSTemporaryDirectory() -> String {
  let path: String = getenv("TMPDIR").map({ String(cString: $0) }) ?? "/tmp"
  return path.hasSuffix("/") ? path : path + "/"
}

public func NSHomeDirectory() -> String {
  return getenv("HOME").map({ String(cString: $0) }) ?? "/"
}

public func NSUserName() -> String {
  return getpwuid(geteuid()).map({ String(cString: $0.pointee.pw_name) }) ?? ""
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

  public func isDeletableFile(atPath path: String) -> Bool {
    return isWritableFile(atPath: URL(filePath: path).deletingLastPathComponent().path)
  }

  public func isExecutableFile(atPath path: String) -> Bool {
    return access(path, X_OK) == 0
  }

  public func contents(atPath path: String) -> Data? {
    return try? Data(contentsOf: URL(fileURLWithPath: path))
  }

  private func _isDirectory(_ path: String) -> Bool {
    return stat(ofItem: path)?.isDirectory ?? false
  }

  // MARK: Changing

  @discardableResult
  public func createFile(
    atPath path: String, contents: Data?, attributes: [FileAttributeKey: Any]? = nil
  ) -> Bool {
    do {
      try FileHandle(path: path, mode: .replacing).write(contentsOf: contents ?? Data())
      try setAttributes(attributes ?? [:], ofItemAtPath: path)
      return true
    } catch {
      return false
    }
  }

  public func createDirectory(
    atPath path: String, withIntermediateDirectories createsParents: Bool,
    attributes: [FileAttributeKey: Any]? = nil
  ) throws {
    if createsParents {
      if stat(ofTarget: path)?.isDirectory == true { return }
      let parent: String = URL(fileURLWithPath: path).deletingLastPathComponent().path
      try createDirectory(atPath: parent, withIntermediateDirectories: true)
    }
    if mkdir(path, 0o777) != 0 { throw CocoaError.writing(path) }
    try setAttributes(attributes ?? [:], ofItemAtPath: path)
  }

  public func createDirectory(
    at url: URL, withIntermediateDirectories createsParents: Bool,
    attributes: [FileAttributeKey: Any]? = nil
  ) throws {
    try createDirectory(
      atPath: url.path, withIntermediateDirectories: createsParents, attributes: attributes)
  }

  public func createSymbolicLink(atPath path: String, withDestinationPath destination: String)
    throws
  {
    if symlink(destination, path) != 0 { throw CocoaError.writing(path) }
  }

  public func createSymbolicLink(at url: URL, withDestinationURL destination: URL) throws {
    try createSymbolicLink(atPath: url.path, withDestinationPath: destination.path)
  }

  public func destinationOfSymbolicLink(atPath path: String) throws -> String {
    var buffer = [CChar](repeating: 0, count: 4097)
    if readlink(path, &buffer, 4096) < 0 { throw CocoaError.reading(path) }
    return String(cString: buffer)
  }

  public func linkItem(atPath source: String, toPath target: String) throws {
    if link(source, target) != 0 { throw CocoaError.writing(target) }
  }

  /// Puts the file at `replacement` in the place of `original`.
  @discardableResult
  public func replaceItemAt(_ original: URL, withItemAt replacement: URL) throws -> URL? {
    if rename(replacement.path, original.path) != 0 { throw CocoaError.writing(original.path) }
    return original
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
    if let destination = try? destinationOfSymbolicLink(atPath: source) {
      return try createSymbolicLink(atPath: target, withDestinationPath: destination)
    }
    guard let status = stat(ofItem: source) else { throw CocoaError.reading(source) }
    if !status.isDirectory {
      try Data(contentsOf: URL(filePath: source)).write(
        to: URL(filePath: target), options: .withoutOverwriting)
      if chmod(target, status.st_mode & 0o7777) != 0 { throw CocoaError.writing(target) }
      return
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
      throw CocoaError(.fileWriteFileExists, path: target)
    }
    if rename(source, target) != 0 { throw CocoaError.writing(source) }
  }

  public func moveItem(at source: URL, to target: URL) throws {
    try moveItem(atPath: source.path, toPath: target.path)
  }
}
