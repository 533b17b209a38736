// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
struct TimedOut: Error {}
func withTimeout<T: Sendable>(_ limit: Duration, _ operation: @escaping @Sendable () async throws -> T) async throws -> T {
  try await withThrowingTaskGroup(of: T.self) { group in
    group.addTask(operation: operation)
    group.addTask { try await Task.sleep(for: limit); throw TimedOut() }
    defer { group.cancelAll() }
    return try await group.next()!
  }
}
actor Cache<Key: Hashable & Sendable, Value: Sendable> {
  private enum Entry { case loading(Task<Value, Error>), ready(Value) }
  private var entries: [Key: Entry] = [:]
  private(set) var loads = 0
  func value(for key: Key, load: @escaping @Sendable (Key) async throws -> Value) async throws -> Value {
    switch entries[key] {
    case .ready(let value)?: return value
    case .loading(let task)?: return try await task.value
    case nil:
      let task = Task { loads += 1; return try await load(key) }
      entries[key] = .loading(task)
      let value = try await task.value
      entries[key] = .ready(value)
      return value
    }
  }
}
extension Sequence where Element: Sendable {
  func concurrentMap<T: Sendable>(_ transform: @escaping @Sendable (Element) async throws -> T) async throws -> [T] {
    let tasks = map { element in Task { try await transform(element) } }
    return try await tasks.asyncMap { try await $0.value }
  }
}
extension Sequence {
  func asyncMap<T>(_ transform: (Element) async throws -> T) async rethrows -> [T] {
    var values = [T]()
    for element in self { try await values.append(transform(element)) }
    return values
  }
}
let cache = Cache<Int, String>()
print(try await [1, 2, 1, 2, 3].concurrentMap { key in
  try await cache.value(for: key) { try await Task.sleep(nanoseconds: 1_000_000); return "v\($0)" }
}, await cache.loads)
print(await [1, 2].asyncMap { $0 * 2 })
print(try await withTimeout(.seconds(60)) { 42 })
do { try await withTimeout(.milliseconds(5)) { try await Task.sleep(for: .seconds(60)) } } catch { print(type(of: error)) }
let clock = ContinuousClock()
let elapsed = try await clock.measure { try await Task.sleep(until: clock.now + .milliseconds(3), clock: clock) }
print(elapsed >= .milliseconds(3), Duration.milliseconds(1500), Duration.seconds(1) / Duration.milliseconds(250))
let result = await Task { () throws -> Int in throw CancellationError() }.result
if case .failure(let error) = result { print(error) }

// CHECK: ["v1", "v2", "v1", "v2", "v3"] 3
// CHECK-NEXT: [2, 4]
// CHECK-NEXT: 42
// CHECK-NEXT: TimedOut
// CHECK-NEXT: true 1.5 seconds 4.0
// CHECK-NEXT: CancellationError()
// CHECK-NOT: {{.+}}
