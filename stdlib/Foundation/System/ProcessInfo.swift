/// Facts about the running process and its machine.
public final class ProcessInfo: Sendable {
  public static let processInfo = ProcessInfo()

  private init() {}

  public var arguments: [String] { return CommandLine.arguments }

  public var environment: [String: String] {
    var variables: [String: String] = [:]
    var cursor: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?> = __environ
    while let entry = cursor.pointee {
      let text = String(cString: entry)
      if let equals = text.firstIndex(of: "=") {
        variables[String(text[..<equals])] = String(text[text.index(after: equals)...])
      }
      cursor += 1
    }
    return variables
  }

  public var processName: String { return URL(fileURLWithPath: arguments[0]).lastPathComponent }

  public var processIdentifier: Int32 { return getpid() }

  public var userName: String { return NSUserName() }

  public var hostName: String {
    var buffer = [CChar](repeating: 0, count: 257)
    return gethostname(&buffer, 256) == 0 ? String(cString: buffer) : "localhost"
  }

  public var globallyUniqueString: String { return "\(UUID())-\(processIdentifier)" }

  /// Seconds on a clock that never jumps.
  public var systemUptime: TimeInterval { return _seconds(on: CLOCK_MONOTONIC) }

  public var processorCount: Int { return sysconf(Int32(_SC_NPROCESSORS_CONF)) }

  public var activeProcessorCount: Int { return sysconf(Int32(_SC_NPROCESSORS_ONLN)) }

  public var physicalMemory: UInt64 {
    return UInt64(sysconf(Int32(_SC_PHYS_PAGES)) * sysconf(Int32(_SC_PAGESIZE)))
  }
}
