func framed<each T>(_ values: repeat each T) -> (first: Int, repeat each T, last: String) {
  (first: 1, repeat each values, last: "z")
}
let frame = framed(2.5, true)
print(frame.first, frame.1, frame.last, frame)

func call<each T, R>(_ body: (repeat each T) async throws -> R, _ values: repeat each T) async throws -> R {
  try await body(repeat each values)
}
func logged<each T>(_ body: @escaping (repeat each T) async -> Int) -> (repeat each T) async -> Int {
  { (values: repeat each T) in await body(repeat each values) + 1 }
}
func add(_ a: Int, _ b: String) async -> Int {
  await Task.yield()
  return a + b.count
}
print(try await call(add, 1, "ab"), await logged(add)(1, "abc"))
