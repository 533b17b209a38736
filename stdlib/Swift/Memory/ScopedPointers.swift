// Pointers to values and to scratch memory that are valid for the length of one call.

/// Calls `body` with the address of `value`.
public func withUnsafeMutablePointer<T: ~Copyable, Result: ~Copyable>(
  to value: inout T, _ body: (UnsafeMutablePointer<T>) throws -> Result
) rethrows -> Result {
  return try body(Builtin.addressOf(&value))
}

/// Calls `body` with the address of `value`.
public func withUnsafePointer<T: ~Copyable, Result: ~Copyable>(
  to value: inout T, _ body: (UnsafePointer<T>) throws -> Result
) rethrows -> Result {
  return try body(Builtin.addressOf(&value))
}

/// Calls `body` with the address of a copy of `value`.
public func withUnsafePointer<T, Result>(
  to value: T, _ body: (UnsafePointer<T>) throws -> Result
) rethrows -> Result {
  var stored: T = value
  return try withUnsafePointer(to: &stored, body)
}

/// Calls `body` with the bytes of `value`.
public func withUnsafeMutableBytes<T: ~Copyable, Result: ~Copyable>(
  of value: inout T, _ body: (UnsafeMutableRawBufferPointer) throws -> Result
) rethrows -> Result {
  let start: UnsafeMutableRawPointer = Builtin.addressOf(&value)
  return try body(UnsafeMutableRawBufferPointer(start: start, count: Builtin.sizeOf(T.self)))
}

/// Calls `body` with the bytes of `value`.
public func withUnsafeBytes<T: ~Copyable, Result: ~Copyable>(
  of value: inout T, _ body: (UnsafeRawBufferPointer) throws -> Result
) rethrows -> Result {
  let start: UnsafeRawPointer = Builtin.addressOf(&value)
  return try body(UnsafeRawBufferPointer(start: start, count: Builtin.sizeOf(T.self)))
}

/// Calls `body` with the bytes of a copy of `value`.
public func withUnsafeBytes<T, Result>(
  of value: T, _ body: (UnsafeRawBufferPointer) throws -> Result
) rethrows -> Result {
  var stored: T = value
  return try withUnsafeBytes(of: &stored, body)
}

/// Calls `body` with uninitialized memory.
public func withUnsafeTemporaryAllocation<R>(
  byteCount: Int, alignment: Int, _ body: (UnsafeMutableRawBufferPointer) throws -> R
) rethrows -> R {
  let memory = UnsafeMutableRawBufferPointer.allocate(byteCount: byteCount, alignment: alignment)
  defer { memory.deallocate() }
  return try body(memory)
}

/// Calls `body` with uninitialized memory for `capacity` values, which it must leave so.
public func withUnsafeTemporaryAllocation<T: ~Copyable, R: ~Copyable>(
  of type: T.Type, capacity: Int, _ body: (UnsafeMutableBufferPointer<T>) throws -> R
) rethrows -> R {
  let memory = UnsafeMutableBufferPointer<T>.allocate(capacity: capacity)
  defer { memory.deallocate() }
  return try body(memory)
}
