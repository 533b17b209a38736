// The part of Foundation that command-line programs use.

@_exported import Dispatch
@_exported import Glibc

/// How two values are ordered.
public enum ComparisonResult: Int, Sendable, Codable {
  case orderedAscending = -1
  case orderedSame
  case orderedDescending

  internal init<T: Comparable>(comparing left: T, with right: T) {
    if left == right {
      self = .orderedSame
    } else {
      self = left < right ? .orderedAscending : .orderedDescending
    }
  }
}

/// Writes a line with the time and the process's name to standard error.
public func NSLog(_ format: String, _ arguments: any CVarArg...) {
  let time = _DatePattern("yyyy-MM-dd HH:mm:ss.SSS").text(for: Date(), in: Calendar.current)
  let process = "\(ProcessInfo.processInfo.processName)[\(getpid())]"
  fputs("\(time) \(process) \(String(format: format, arguments: arguments))\n", stderr)
}

/// There are no tables of translations, so this is `value`, or else `key`.
public func NSLocalizedString(
  _ key: String, tableName: String? = nil, bundle: Bundle = .main, value: String = "",
  comment: String
) -> String {
  value.isEmpty ? key : value
}

extension BinaryInteger {
  /// The decimal digits, after enough zeros to make `width` of them.
  internal func _padded(to width: Int) -> String {
    let digits = String(magnitude)
    let zeros = String(repeating: "0", count: Swift.max(0, width - digits.utf8.count))
    return (self < 0 ? "-" : "") + zeros + digits
  }
}
