// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
protocol Service: Sendable { func fetch(page: Int) async throws -> [String] }
struct Fake: Service { func fetch(page: Int) async throws -> [String] { page < 2 ? ["p\(page)a", "p\(page)b"] : [] } }
struct Pages: AsyncSequence {
  typealias Element = [String]
  let service: any Service
  struct AsyncIterator: AsyncIteratorProtocol {
    let service: any Service
    var page = 0
    mutating func next() async throws -> [String]? {
      let items = try await service.fetch(page: page)
      page += 1
      return items.isEmpty ? nil : items
    }
  }
  func makeAsyncIterator() -> AsyncIterator { AsyncIterator(service: service) }
}
@MainActor class Model {
  enum State { case idle, loading, loaded(Int), failed(any Error) }
  var state = State.idle { didSet { print("state", state) } }
  private(set) var items: [String] = []
  private var task: Task<Void, Never>?
  static var instances = 0
  init() { Model.instances += 1 }
  func start(_ service: some Service) {
    state = .loading
    task = Task { [weak self] in
      do {
        for try await page in Pages(service: service) { self?.items += page }
        self?.state = .loaded(self?.items.count ?? 0)
      } catch { self?.state = .failed(error) }
    }
  }
  func finish() async { await task?.value }
  nonisolated func describe() async -> String { await items.joined(separator: ",") }
}
func drive() async {
  let model = await Model()
  await model.start(Fake())
  await model.finish()
  print(await model.describe(), await Model.instances)
  let callback: @MainActor (Int) -> Int = { MainActor.assertIsolated(); return $0 + model.items.count }
  print(await callback(1))
  let handlers: [@MainActor () -> Void] = [{ MainActor.preconditionIsolated(); print("handled") }]
  for handler in handlers { await handler() }
}
await drive()
let words = Pages(service: Fake()).flatMap { page in AsyncStream<String> { c in page.forEach { c.yield($0) }; c.finish() } }
print(try await words.compactMap { $0.last }.drop { $0 == "a" }.reduce(into: "") { $0.append($1) })
print(try await Pages(service: Fake()).contains { $0.isEmpty }, try await Pages(service: Fake()).map(\.count).max() as Any)

// CHECK: state loading
// CHECK-NEXT: state loaded(4)
// CHECK-NEXT: p0a,p0b,p1a,p1b 1
// CHECK-NEXT: 5
// CHECK-NEXT: handled
// CHECK-NEXT: bab
// CHECK-NEXT: false Optional(2)
// CHECK-NOT: {{.+}}
