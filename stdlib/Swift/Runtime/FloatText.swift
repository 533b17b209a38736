// Entry points of runtime-c/ that convert between floating-point numbers and text.

/// Writes the shortest text that reads back as `value`, as `description` spells it (`1.0`, `1e-05`,
/// `-inf`, `nan`), into a buffer of at least 32 bytes. Returns its length.
@_extern(c, "swift_formatDouble")
func _runtimeFormatDouble(_ value: Double, _ buffer: UnsafeMutableRawPointer) -> Int

@_extern(c, "swift_formatFloat")
func _runtimeFormatFloat(_ value: Float, _ buffer: UnsafeMutableRawPointer) -> Int

/// Whether all `count` bytes spell a number, by the rules of `Double.init?(_: String)`.
@_extern(c, "swift_parseDouble")
func _runtimeParseDouble(_ text: UnsafeRawPointer, _ count: Int, _ result: inout Double) -> Bool

@_extern(c, "swift_parseFloat")
func _runtimeParseFloat(_ text: UnsafeRawPointer, _ count: Int, _ result: inout Float) -> Bool

@_extern(c, "swift_formatFloat16")
private func _formatHalf(_ bits: UInt16, _ buffer: UnsafeMutableRawPointer) -> Int

func _runtimeFormatFloat16(_ value: Float16, _ buffer: UnsafeMutableRawPointer) -> Int {
  return _formatHalf(value.bitPattern, buffer)
}

func _runtimeParseFloat16(_ text: UnsafeRawPointer, _ count: Int, _ result: inout Float16) -> Bool {
  var wide: Double = 0
  defer { result = Float16(wide) }
  return _runtimeParseDouble(text, count, &wide)
}

#if arch(x86_64)
  @_extern(c, "swift_formatFloat80")
  private func _formatExtended(_ value: inout Float80, _ buffer: UnsafeMutableRawPointer) -> Int

  func _runtimeFormatFloat80(_ value: Float80, _ buffer: UnsafeMutableRawPointer) -> Int {
    var stored: Float80 = value
    return _formatExtended(&stored, buffer)
  }

  @_extern(c, "swift_parseFloat80")
  func _runtimeParseFloat80(_ text: UnsafeRawPointer, _ count: Int, _ result: inout Float80) -> Bool
#endif
