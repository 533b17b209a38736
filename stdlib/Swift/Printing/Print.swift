// The standard streams and the command line.

internal struct _StandardOutput: TextOutputStream {
  mutating func write(_ string: String) {
    let count: Int = string._end
    if count == 0 { return }
    string._bytes.withStart { (start: UnsafePointer<UInt8>) -> Void in
      _runtimeWriteStandardOutput(UnsafeRawPointer(start), count)
    }
  }
}

private func _print<Target: TextOutputStream>(
  _ items: [Any], _ separator: String, _ terminator: String, to output: inout Target,
  using text: (Any) -> String
) {
  var lead = String()
  for item in items {
    output.write(lead)
    output.write(text(item))
    lead = separator
  }
  output.write(terminator)
}

/// Writes the items' descriptions to standard output.
@inline(never)
public func print(_ items: Any..., separator: String = " ", terminator: String = "\n") {
  var output = _StandardOutput()
  _print(items, separator, terminator, to: &output, using: _describe)
}

public func print<Target: TextOutputStream>(
  _ items: Any..., separator: String = " ", terminator: String = "\n", to output: inout Target
) {
  _print(items, separator, terminator, to: &output, using: _describe)
}

/// Writes the items' debug descriptions to standard output.
@inline(never)
public func debugPrint(_ items: Any..., separator: String = " ", terminator: String = "\n") {
  var output = _StandardOutput()
  _print(items, separator, terminator, to: &output, using: _debugDescribe)
}

public func debugPrint<Target: TextOutputStream>(
  _ items: Any..., separator: String = " ", terminator: String = "\n", to output: inout Target
) {
  _print(items, separator, terminator, to: &output, using: _debugDescribe)
}

/// The next line of standard input, or nil at its end. Ill-formed UTF-8 is repaired.
public func readLine(strippingNewline: Bool = true) -> String? {
  var count: Int = 0
  guard let start = _runtimeReadLine(&count) else { return nil }
  if strippingNewline && count > 0 && start[count - 1] == _lineFeed {
    count -= 1
    if count > 0 && start[count - 1] == _carriageReturn { count -= 1 }
  }
  return String(_repairing: start, count: count)
}

/// The arguments that the program was started with. The first is its own name.
public enum CommandLine {
  public static var argc: Int32 { return _runtimeArgumentCount() }

  public static var unsafeArgv: UnsafeMutablePointer<UnsafeMutablePointer<Int8>?> {
    return Builtin.convert(_runtimeArguments())
  }

  public static var arguments: [String] = (0..<Int(argc)).map { (position: Int) -> String in
    String(cString: UnsafePointer<Int8>(unsafeArgv[position]!))
  }
}
