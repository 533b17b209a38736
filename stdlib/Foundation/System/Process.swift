/// Two connected file handles: what is written to one is read from the other.
open class Pipe: NSObject, @unchecked Sendable {
  public let fileHandleForReading: FileHandle
  public let fileHandleForWriting: FileHandle

  public override init() {
    var ends: [Int32] = [-1, -1]
    precondition(pipe(&ends) == 0, "Could not make a pipe")
    // A child inherits only the ends that become its standard streams.
    for end in ends { _ = fcntl(end, F_SETFD, FD_CLOEXEC) }
    fileHandleForReading = FileHandle(fileDescriptor: ends[0], closeOnDealloc: true)
    fileHandleForWriting = FileHandle(fileDescriptor: ends[1], closeOnDealloc: true)
  }
}

@_extern(c, "posix_spawn_file_actions_addchdir_np")
private func _addChangeOfDirectory(
  _ actions: UnsafeMutablePointer<posix_spawn_file_actions_t>, _ path: UnsafePointer<CChar>
) -> Int32

/// Another program, run as a child of this one.
open class Process: NSObject, @unchecked Sendable {
  public enum TerminationReason: Int, Sendable {
    case exit, uncaughtSignal
  }

  open var executableURL: URL?
  open var arguments: [String]?
  open var environment: [String: String]?
  open var currentDirectoryURL: URL?
  open var terminationHandler: (@Sendable (Process) -> Void)?

  /// Each is a `Pipe` or a `FileHandle`.
  open var standardInput: Any? = FileHandle.standardInput
  open var standardOutput: Any? = FileHandle.standardOutput
  open var standardError: Any? = FileHandle.standardError

  public private(set) var processIdentifier: Int32 = 0
  private let _ending = NSCondition()
  /// As `waitpid` gives it.
  private var _status: Int32?

  public override init() {}

  open var launchPath: String? {
    get { executableURL?.path }
    set { executableURL = newValue.map { URL(fileURLWithPath: $0) } }
  }

  open var currentDirectoryPath: String {
    get { currentDirectoryURL?.path ?? FileManager.default.currentDirectoryPath }
    set { currentDirectoryURL = URL(fileURLWithPath: newValue) }
  }

  @discardableResult
  public static func run(
    _ url: URL, arguments: [String], terminationHandler: (@Sendable (Process) -> Void)? = nil
  ) throws -> Process {
    let process = Process()
    (process.executableURL, process.arguments) = (url, arguments)
    process.terminationHandler = terminationHandler
    try process.run()
    return process
  }

  open func launch() { try! run() }

  open func run() throws {
    precondition(processIdentifier == 0, "The process has already been launched")
    guard let path = launchPath else { throw CocoaError(.fileNoSuchFile) }
    var actions = posix_spawn_file_actions_t()
    posix_spawn_file_actions_init(&actions)
    defer { posix_spawn_file_actions_destroy(&actions) }
    var childEnds: [FileHandle] = []
    for (number, stream) in [standardInput, standardOutput, standardError].enumerated() {
      let end = (stream as? Pipe).map {
        number == 0 ? $0.fileHandleForReading : $0.fileHandleForWriting
      }
      if let end { childEnds.append(end) }
      guard let handle = end ?? stream as? FileHandle else { continue }
      posix_spawn_file_actions_adddup2(&actions, handle.fileDescriptor, Int32(number))
    }
    if let directory = currentDirectoryURL { _ = _addChangeOfDirectory(&actions, directory.path) }

    let variables = (environment ?? ProcessInfo.processInfo.environment).map {
      "\($0.key)=\($0.value)"
    }
    let lists = [[path] + (arguments ?? []), variables].map { $0.map { strdup($0) } + [nil] }
    defer { for text in lists.joined() { free(text) } }
    var child: pid_t = 0
    errno = posix_spawn(&child, path, &actions, nil, lists[0], lists[1])
    if child == 0 || errno != 0 { throw CocoaError.reading(path) }
    processIdentifier = child
    for end in childEnds { end.closeFile() }
    _startThread { self._awaitEnd() }
  }

  private func _awaitEnd() {
    var status: Int32 = 0
    while waitpid(processIdentifier, &status, 0) < 0 && errno == EINTR {}
    _ending.withLock {
      _status = status
      _ending.broadcast()
    }
    terminationHandler?(self)
  }

  open var isRunning: Bool { processIdentifier != 0 && _ending.withLock { _status == nil } }

  open func waitUntilExit() {
    _ending.withLock {
      while processIdentifier != 0 && _status == nil { _ending.wait() }
    }
  }

  private var _finalStatus: Int32 {
    guard let status = _ending.withLock({ _status }) else {
      fatalError("The process has not ended")
    }
    return status
  }

  open var terminationReason: TerminationReason {
    _finalStatus & 0x7f == 0 ? .exit : .uncaughtSignal
  }

  /// The exit code, or the number of the signal.
  open var terminationStatus: Int32 {
    terminationReason == .exit ? _finalStatus >> 8 & 0xff : _finalStatus & 0x7f
  }

  open func terminate() { _send(SIGTERM) }
  open func interrupt() { _send(SIGINT) }

  private func _send(_ signal: Int32) {
    if isRunning { kill(processIdentifier, signal) }
  }
}

/// The folder of the running program, and the files in it.
open class Bundle: NSObject, @unchecked Sendable {
  public static let main = Bundle()

  private override init() {}

  public var executablePath: String? { _Path("/proc/self/exe").resolved }
  public var executableURL: URL? { executablePath.map { URL(fileURLWithPath: $0) } }
  public var bundleURL: URL { executableURL!.deletingLastPathComponent() }
  public var bundlePath: String { bundleURL.path }
  public var resourceURL: URL? { bundleURL }
  public var resourcePath: String? { bundlePath }
  public var bundleIdentifier: String? { nil }
  public var infoDictionary: [String: Any]? { [:] }

  public func path(forResource name: String?, ofType type: String?) -> String? {
    guard let name else { return nil }
    let path = "\(bundlePath)/\(name)" + (type.map { $0.isEmpty ? "" : "." + $0 } ?? "")
    return FileManager.default.fileExists(atPath: path) ? path : nil
  }

  public func url(forResource name: String?, withExtension type: String?) -> URL? {
    path(forResource: name, ofType: type).map { URL(fileURLWithPath: $0) }
  }
}
