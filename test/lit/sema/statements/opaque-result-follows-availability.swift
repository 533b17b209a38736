func label() -> some CustomStringConvertible {
  if #available(macOS 13, *) { return "new" }
  return 0
}
func older() -> some CustomStringConvertible {
  if #unavailable(macOS 13) { return "old" } else { return 1 }
}
print(label(), older())
