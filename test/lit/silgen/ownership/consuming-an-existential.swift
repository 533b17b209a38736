protocol Resource: ~Copyable {
  mutating func touch()
  consuming func close()
}
struct File: ~Copyable, Resource {
  var n: Int
  mutating func touch() { n += 1 }
  consuming func close() { print("close", n) }
  deinit { print("deinit", n) }
}
struct Text: Resource {
  var text: String
  mutating func touch() { text += "!" }
  consuming func close() { print("close", text) }
}
func finish(_ resource: consuming any Resource & ~Copyable) {
  resource.touch()
  resource.close()
  print("done")
}
finish(File(n: 1))
finish(Text(text: "long enough for the heap"))
