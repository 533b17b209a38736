// Entry points of runtime-c/ for the standard streams, traps, randomness and arguments.

/// Writes through C's `stdout` buffer, so that the order with `printf` is kept.
@_extern(c, "swift_writeStandardOutput")
func _runtimeWriteStandardOutput(_ bytes: UnsafeRawPointer, _ count: Int)

@_extern(c, "swift_writeStandardError")
func _runtimeWriteStandardError(_ bytes: UnsafeRawPointer, _ count: Int)

/// The next line of standard input with its newline, valid until the next call; nil at the end.
@_extern(c, "swift_readLine")
func _runtimeReadLine(_ count: inout Int) -> UnsafePointer<UInt8>?

/// Flushes standard output, prints `file:line: prefix: message`, and ends the process by a signal.
/// An empty file or message is left out with its punctuation.
@_extern(c, "swift_reportFatalError")
func _runtimeFatalError(
  _ prefix: UnsafeRawPointer, _ prefixCount: Int,
  _ message: UnsafeRawPointer, _ messageCount: Int,
  _ file: UnsafeRawPointer, _ fileCount: Int,
  _ line: UInt
) -> Never

/// 64 bits from the system's secure generator.
@_extern(c, "swift_random")
func _runtimeRandom() -> UInt64

/// This process's hash seed; fixed when `SWIFT_DETERMINISTIC_HASHING` is set. A call compiles to
/// one load.
@_extern(c, "swift_hashSeed")
func _runtimeHashSeed() -> UInt64

@_extern(c, "swift_argumentCount")
func _runtimeArgumentCount() -> Int32

/// C's `argv`: an array of pointers to NUL-terminated strings, which ends with a null pointer.
@_extern(c, "swift_arguments")
func _runtimeArguments() -> UnsafeMutableRawPointer

/// C's `environ`, in the same form.
@_extern(c, "swift_environment")
func _runtimeEnvironment() -> UnsafeMutableRawPointer
