/// An open file, read and written without buffering.
public final class FileHandle: @unchecked Sendable {
  internal enum Mode {
    case reading, writing, updating, replacing, creating

    var flags: Int32 {
      switch self {
      case .reading: return O_RDONLY
      case .writing: return O_WRONLY
      case .updating: return O_RDWR
      case .replacing: return O_WRONLY | O_CREAT | O_TRUNC
      case .creating: return O_WRONLY | O_CREAT | O_EXCL
      }
    }
  }

  public let fileDescriptor: Int32
  private let _mustClose: Bool
  private var _isClosed: Bool = false

  public static let standardInput = FileHandle(fileDescriptor: 0)
  public static let standardOutput = FileHandle(fileDescriptor: 1)
  public static let standardError = FileHandle(fileDescriptor: 2)

  public static let nullDevice = FileHandle(forUpdatingAtPath: "/dev/null")!

  /// Called on another thread whenever there is something to read, or nothing more to come.
  public var readabilityHandler: (@Sendable (FileHandle) -> Void)? {
    get { _handlerLock.withLock { _handler } }
    set {
      let needsThread = _handlerLock.withLock {
        _handler = newValue
        return newValue != nil && !exchange(&_isWatched, with: true)
      }
      if needsThread { _startThread { self._watch() } }
    }
  }

  private let _handlerLock = _Monitor()
  private var _handler: (@Sendable (FileHandle) -> Void)?
  private var _isWatched = false

  private func _watch() {
    func isStillWatched() -> Bool {
      _isWatched = _handler != nil
      return _isWatched
    }
    while _handlerLock.withLock(isStillWatched) {
      var request = pollfd(fd: fileDescriptor, events: Int16(POLLIN), revents: 0)
      if poll(&request, 1, 50) > 0 { readabilityHandler?(self) }
    }
  }

  public init(fileDescriptor: Int32, closeOnDealloc: Bool = false) {
    self.fileDescriptor = fileDescriptor
    _mustClose = closeOnDealloc
  }

  internal convenience init(path: String, mode: Mode) throws {
    let descriptor: Int32 = open(path, mode.flags | O_CLOEXEC, 0o666)
    if descriptor < 0 {
      throw mode == .reading ? CocoaError.reading(path) : CocoaError.writing(path)
    }
    self.init(fileDescriptor: descriptor, closeOnDealloc: true)
  }

  public convenience init(forReadingFrom url: URL) throws {
    try self.init(path: url.path, mode: .reading)
  }

  public convenience init(forWritingTo url: URL) throws {
    try self.init(path: url.path, mode: .writing)
  }

  public convenience init(forUpdating url: URL) throws {
    try self.init(path: url.path, mode: .updating)
  }

  public convenience init?(forReadingAtPath path: String) {
    try? self.init(path: path, mode: .reading)
  }

  public convenience init?(forWritingAtPath path: String) {
    try? self.init(path: path, mode: .writing)
  }

  public convenience init?(forUpdatingAtPath path: String) {
    try? self.init(path: path, mode: .updating)
  }

  deinit {
    if _mustClose && !_isClosed { _ = Glibc.close(fileDescriptor) }
  }

  public func close() throws {
    if exchange(&_isClosed, with: true) { return }
    if Glibc.close(fileDescriptor) != 0 { throw CocoaError.writing(nil) }
  }

  /// What one read gives, which is empty only at the end.
  private func _readOnce(upTo limit: Int) throws -> ArraySlice<UInt8> {
    let room: Int = min(limit, 65536)
    var buffer = Array<UInt8>(repeating: 0, count: room)
    while true {
      let count: Int = Glibc.read(fileDescriptor, &buffer, room)
      if count >= 0 { return buffer.prefix(count) }
      if errno != EINTR { throw CocoaError.reading(nil) }
    }
  }

  /// The next `count` bytes, or as many as are left; `nil` at the end.
  public func read(upToCount count: Int) throws -> Data? {
    var bytes: [UInt8] = []
    while bytes.count < count {
      let more: ArraySlice<UInt8> = try _readOnce(upTo: count - bytes.count)
      if more.isEmpty { break }
      bytes.append(contentsOf: more)
    }
    return bytes.isEmpty ? nil : Data(bytes)
  }

  public func readToEnd() throws -> Data? {
    return try read(upToCount: Int.max)
  }

  public func write<Bytes: Collection>(contentsOf data: Bytes) throws where Bytes.Element == UInt8 {
    var rest: ArraySlice<UInt8> = Array<UInt8>(data)[...]
    while !rest.isEmpty {
      let count: Int = rest.withUnsafeBytes({
        Glibc.write(fileDescriptor, $0.baseAddress, $0.count)
      })
      if count < 0 && errno != EINTR { throw CocoaError.writing(nil) }
      rest = rest.dropFirst(max(0, count))
    }
  }

  private func _move(_ offset: Int, from origin: Int32) throws -> UInt64 {
    let position: Int = lseek(fileDescriptor, offset, origin)
    if position < 0 { throw CocoaError.reading(nil) }
    return UInt64(position)
  }

  public func offset() throws -> UInt64 {
    return try _move (0, from: SEEK_CUR)
  }

  public func seek(toOffset offset: UInt64) throws {
    _ = try _move (Int(offset), from: SEEK_SET)
  }

  @discardableResult
  public func seekToEnd() throws -> UInt64 {
    return try _move (0, from: SEEK_END)
  }

  public func truncate(atOffset offset: UInt64) throws {
    if ftruncate(fileDescriptor, Int(offset)) != 0 { throw CocoaError.writing(nil) }
    try seek(toOffset: offset)
  }

  public func synchronize() throws {
    if fsync(fileDescriptor) != 0 { throw CocoaError.writing(nil) }
  }

  // The older forms stop the program where the ones above throw.

  public var availableData: Data { return Data(try! _readOnce(upTo: Int.max)) }

  public var offsetInFile: UInt64 { return try! offset() }

  public func readData(ofLength length: Int) -> Data {
    return try! read(upToCount: length) ?? Data()
  }

  public func readDataToEndOfFile() -> Data {
    return readData(ofLength: Int.max)
  }

  public func write(_ data: Data) {
    try! write(contentsOf: data)
  }

  public func seek(toFileOffset offset: UInt64) {
    try! seek(toOffset: offset)
  }

  @discardableResult
  public func seekToEndOfFile() -> UInt64 {
    return try! seekToEnd()
  }

  public func truncateFile(atOffset offset: UInt64) {
    try! truncate(atOffset: offset)
  }

  public func synchronizeFile() {
    try? synchronize()
  }

  public func closeFile() {
    try? close()
  }
}
