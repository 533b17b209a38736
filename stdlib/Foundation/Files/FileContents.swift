// Reading and writing whole files.

extension Data {
  public struct WritingOptions: OptionSet, Sendable {
    public let rawValue: UInt

    public init(rawValue: UInt) {
      self.rawValue = rawValue
    }

    /// Writes another file and then renames it, so that no reader sees a part of the contents.
    public static var atomic: WritingOptions { return WritingOptions(rawValue: 1) }
    public static var withoutOverwriting: WritingOptions { return WritingOptions(rawValue: 2) }
  }

  /// Files are always read whole, so these change nothing.
  public struct ReadingOptions: OptionSet, Sendable {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var mappedIfSafe: Self { Self(rawValue: 1) }
    public static var uncached: Self { Self(rawValue: 2) }
    public static var alwaysMapped: Self { Self(rawValue: 8) }
  }

  public init(contentsOf url: URL, options: ReadingOptions = []) throws {
    if !url.isFileURL { throw CocoaError(.featureUnsupported) }
    self = try FileHandle(forReadingFrom: url).readToEnd() ?? Data()
  }

  public func write(to url: URL, options: WritingOptions = []) throws {
    if !options.contains(.atomic) {
      let mode: FileHandle.Mode = options.contains(.withoutOverwriting) ? .creating : .replacing
      return try FileHandle(path: url.path, mode: mode).write(contentsOf: self)
    }
    let draft: String = url.path + "." + UUID().uuidString
    defer { _ = Glibc.remove(draft) }
    try FileHandle(path: draft, mode: .creating).write(contentsOf: self)
    if rename(draft, url.path) != 0 { throw CocoaError.writing(url.path) }
  }
}

extension String {
  public init(contentsOf url: URL, encoding: Encoding = .utf8) throws {
    guard let text = String(data: try Data(contentsOf: url), encoding: encoding) else {
      throw CocoaError(.fileReadCorruptFile, path: url.path)
    }
    self = text
  }

  public init(contentsOfFile path: String, encoding: Encoding = .utf8) throws {
    try self.init(contentsOf: URL(fileURLWithPath: path), encoding: encoding)
  }
}

extension StringProtocol {
  public func write(to url: URL, atomically: Bool, encoding: String.Encoding) throws {
    guard let bytes = data(using: encoding) else {
      throw CocoaError(.fileWriteInapplicableStringEncoding, path: url.path)
    }
    try bytes.write(to: url, options: atomically ? .atomic : [])
  }

  public func write<T: StringProtocol>(
    toFile path: T, atomically: Bool, encoding: String.Encoding
  ) throws {
    try write(to: URL(fileURLWithPath: String(path)), atomically: atomically, encoding: encoding)
  }
}
