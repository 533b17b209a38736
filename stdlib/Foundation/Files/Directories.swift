// Listing what directories hold.

extension FileManager {
  public struct DirectoryEnumerationOptions: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var skipsSubdirectoryDescendants: Self { Self(rawValue: 1) }
    public static var skipsPackageDescendants: Self { Self(rawValue: 2) }
    public static var skipsHiddenFiles: Self { Self(rawValue: 4) }
  }

  public enum SearchPathDirectory: Sendable {
    case documentDirectory, desktopDirectory, downloadsDirectory, cachesDirectory,
      applicationSupportDirectory
  }

  public struct SearchPathDomainMask: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var userDomainMask: Self { Self(rawValue: 1) }
  }

  /// The usual place of such a directory in the user's home. It need not exist.
  public func urls(for directory: SearchPathDirectory, in domains: SearchPathDomainMask) -> [URL] {
    let name =
      switch directory {
      case .documentDirectory: "Documents"
      case .desktopDirectory: "Desktop"
      case .downloadsDirectory: "Downloads"
      case .cachesDirectory: ".cache"
      case .applicationSupportDirectory: ".local/share"
      }
    return domains.contains(.userDomainMask)
      ? [URL.homeDirectory.appendingPathComponent(name, isDirectory: true)] : []
  }

  public func url(
    for directory: SearchPathDirectory, in domain: SearchPathDomainMask, appropriateFor url: URL?,
    create: Bool
  ) throws -> URL {
    guard let found = urls(for: directory, in: domain).first else {
      throw CocoaError(.fileReadUnknown)
    }
    if create { try createDirectory(at: found, withIntermediateDirectories: true) }
    return found
  }

  /// Gives everything under a directory, each subdirectory before what is in it.
  public final class DirectoryEnumerator: Sequence, IteratorProtocol {
    private let _root: String
    private let _options: DirectoryEnumerationOptions
    private let _makeItem: (_ relativePath: String) -> Any
    /// The next is last.
    private var _upcoming: [String] = []
    private var _current = ""
    private var _descends = true

    fileprivate init(
      root: String, options: DirectoryEnumerationOptions, makeItem: @escaping (String) -> Any
    ) {
      (_root, _options, _makeItem) = (root, options, makeItem)
    }

    public func next() -> Any? {
      if _descends {
        let names = (try? FileManager.default._names(in: _root + "/" + _current, _options)) ?? []
        _upcoming += names.reversed().map { _current.isEmpty ? $0 : _current + "/" + $0 }
      }
      _descends = false
      guard let path = _upcoming.popLast() else { return nil }
      _current = path
      _descends =
        !_options.contains(.skipsSubdirectoryDescendants)
        && stat(ofItem: _root + "/" + path)?.isDirectory == true
      return _makeItem(path)
    }

    public func nextObject() -> Any? { next() }
    public var allObjects: [Any] { Array(self) }

    /// How deep the last item lies; 1 is directly in the directory.
    public var level: Int { _Path(_current).components.count }

    public var fileAttributes: [FileAttributeKey: Any]? {
      try? FileManager.default.attributesOfItem(atPath: _root + "/" + _current)
    }

    /// Leaves out what is in the last item.
    public func skipDescendants() { _descends = false }
  }

  fileprivate func _names(in path: String, _ options: DirectoryEnumerationOptions) throws
    -> [String]
  {
    guard let directory = opendir(path) else { throw CocoaError.reading(path) }
    defer { _ = closedir(directory) }
    var names: [String] = []
    while let entry = readdir(directory) {
      let name = withUnsafePointer(to: &entry.pointee.d_name) {
        String(cString: UnsafeRawPointer($0).assumingMemoryBound(to: CChar.self))
      }
      let isSkipped =
        options.contains(.skipsHiddenFiles) ? name.hasPrefix(".") : name == "." || name == ".."
      if !isSkipped { names.append(name) }
    }
    return names
  }

  /// The names in a directory, in no particular order.
  public func contentsOfDirectory(atPath path: String) throws -> [String] {
    try _names(in: path, [])
  }

  public func contentsOfDirectory(
    at url: URL, includingPropertiesForKeys keys: [URLResourceKey]?,
    options: DirectoryEnumerationOptions = []
  ) throws -> [URL] {
    try _names(in: url.path, options).map { url.absoluteURL.appendingPathComponent($0) }
  }

  /// Its items are relative paths.
  public func enumerator(atPath path: String) -> DirectoryEnumerator? {
    DirectoryEnumerator(root: path, options: []) { $0 }
  }

  /// Its items are URLs.
  public func enumerator(
    at url: URL, includingPropertiesForKeys keys: [URLResourceKey]?,
    options: DirectoryEnumerationOptions = []
  ) -> DirectoryEnumerator? {
    DirectoryEnumerator(root: url.path, options: options) {
      url.absoluteURL.appendingPathComponent($0)
    }
  }

  /// The relative paths of everything in a directory, at any depth.
  public func subpathsOfDirectory(atPath path: String) throws -> [String] {
    _ = try contentsOfDirectory(atPath: path)
    return enumerator(atPath: path)!.map { $0 as! String }
  }

  public func subpaths(atPath path: String) -> [String]? { try? subpathsOfDirectory(atPath: path) }

  /// Whether two files hold the same bytes, or two directories the same files.
  public func contentsEqual(atPath first: String, andPath second: String) -> Bool {
    guard let names = try? contentsOfDirectory(atPath: first) else {
      return contents(atPath: first).map { $0 == contents(atPath: second) } ?? false
    }
    return (try? contentsOfDirectory(atPath: second))?.count == names.count
      && names.allSatisfy { contentsEqual(atPath: first + "/" + $0, andPath: second + "/" + $0) }
  }
}
