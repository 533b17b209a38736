// Ways to stop the program, for users and for the library's own checks.

/// Prints `message` and stops the program.
@inline(never)
public func fatalError(
  _ message: @autoclosure () -> String = String(), file: StaticString = #file, line: UInt = #line
) -> Never {
  _fail("Fatal error", message(), file: file, line: line)
}

/// Stops the program unless `condition` holds.
@_transparent
public func precondition(
  _ condition: @autoclosure () -> Bool, _ message: @autoclosure () -> String = String(),
  file: StaticString = #file, line: UInt = #line
) {
  if !condition() { _fail("Precondition failed", message(), file: file, line: line) }
}

/// Stops the program because a precondition does not hold.
@inline(never)
public func preconditionFailure(
  _ message: @autoclosure () -> String = String(), file: StaticString = #file, line: UInt = #line
) -> Never {
  _fail("Fatal error", message(), file: file, line: line)
}

/// Stops an unoptimized program unless `condition` holds. Optimized programs don't evaluate it.
@_transparent
public func assert(
  _ condition: @autoclosure () -> Bool, _ message: @autoclosure () -> String = String(),
  file: StaticString = #file, line: UInt = #line
) {
  if Builtin.isDebugBuild() {
    if !condition() { _fail("Assertion failed", message(), file: file, line: line) }
  }
}

/// Stops an unoptimized program, and does nothing in an optimized one.
@_transparent
public func assertionFailure(
  _ message: @autoclosure () -> String = String(), file: StaticString = #file, line: UInt = #line
) {
  if Builtin.isDebugBuild() { _fail("Fatal error", message(), file: file, line: line) }
}

/// Stops the program unless `condition` holds, at every level of optimization.
@_transparent
public func _precondition(_ condition: Bool, _ message: StaticString = "") {
  if !condition { _preconditionFailure(message) }
}

@inline(never)
@_semantics("trap")
public func _preconditionFailure(_ message: StaticString = "") -> Never {
  _report("Fatal error", message.utf8Start, message.utf8CodeUnitCount, file: "", line: 0)
}

/// Prints `file:line: prefix: message` and stops the program.
@inline(never)
internal func _fail(
  _ prefix: StaticString, _ message: String, file: StaticString = "", line: UInt = 0
) -> Never {
  message._withUTF8({ (bytes: UnsafeBufferPointer<UInt8>) -> Void in
    _report(prefix, bytes.baseAddress ?? prefix.utf8Start, bytes.count, file: file, line: line)
  })
  Builtin.unreachable()
}

private func _report(
  _ prefix: StaticString, _ message: UnsafePointer<UInt8>, _ messageCount: Int, file: StaticString,
  line: UInt
) -> Never {
  _runtimeFatalError(
    UnsafeRawPointer(prefix.utf8Start), prefix.utf8CodeUnitCount,
    UnsafeRawPointer(message), messageCount,
    UnsafeRawPointer(file.utf8Start), file.utf8CodeUnitCount, line)
}
