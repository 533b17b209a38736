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
