struct File: ~Copyable {
  let name: String
  consuming func close() { print("closing", name) }
  borrowing func peek() { print("peek", name) }
  deinit { print("deinit", name) }
}
func pass(_ file: consuming File) -> File { file }
func work(_ flag: Bool) {
  let a = File(name: "a")
  var b = pass(File(name: "b"))
  a.peek()
  if flag { a.close() } else { print("kept") }
  print("joined")
  b.close()
  b = File(name: "c")
  b = File(name: "d")
  print("end")
}
work(true)
work(false)
