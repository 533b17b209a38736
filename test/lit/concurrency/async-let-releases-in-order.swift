// Values that nothing awaited are released at the end of the scope, not by the threads that made them.
final class Resource: Sendable {
  let name: String
  init(_ name: String) async { self.name = name }
  deinit { print("released", name) }
}

func scope() async {
  async let first = Resource("first")
  async let second = Resource("second")
}

await scope()
print("after")
