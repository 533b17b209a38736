// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
actor Channel<Element: Sendable> {
  private var buffer: [Element] = []
  private var receivers: [CheckedContinuation<Element?, Never>] = []
  private var senders: [UnsafeContinuation<Void, Never>] = []
  private var isClosed = false
  let capacity: Int
  init(capacity: Int) { self.capacity = capacity }
  deinit { }
  func send(_ element: Element) async {
    while buffer.count >= capacity { await withUnsafeContinuation { senders.append($0) } }
    if receivers.isEmpty { buffer.append(element) } else { receivers.removeFirst().resume(returning: element) }
  }
  func receive() async -> Element? {
    if !buffer.isEmpty {
      defer { if !senders.isEmpty { senders.removeFirst().resume() } }
      return buffer.removeFirst()
    }
    return isClosed ? nil : await withCheckedContinuation { receivers.append($0) }
  }
  func close() { isClosed = true; for receiver in receivers { receiver.resume(returning: nil) }; receivers = [] }
}
func mergeSort(_ items: [Int]) async -> [Int] {
  guard items.count > 1 else { return items }
  async let left = mergeSort(Array(items[..<(items.count / 2)]))
  async let right = mergeSort(Array(items[(items.count / 2)...]))
  return (await left + right).sorted()
}
func total(on actor: isolated (any Actor)? = #isolation) async -> Int { 3 }
let channel = Channel<Int>(capacity: 2)
async let sum: Int = { var sum = 0; while let n = await channel.receive() { sum += n }; return sum }()
for n in 1...200 { await channel.send(n) }
await channel.close()
print(await sum, await mergeSort([5, 3, 9, 1, 4]), await total())
print(await Task(priority: .low) { Task.currentPriority >= .low }.value, TaskPriority.high > .medium)
let ticker = AsyncStream<Int>(unfolding: { nil })
for await tick in ticker { print(tick) }
let (stream, feed) = AsyncThrowingStream<Int, Error>.makeStream()
feed.yield(1); feed.finish(throwing: CancellationError())
var iterator = stream.makeAsyncIterator()
print(try await iterator.next() as Any, (try? await iterator.next()) as Any)
let spinner = Task.detached { var n = 0; while !Task.isCancelled { n += 1; await Task.yield() }; return "stopped" }
spinner.cancel()
print(await spinner.value)

// CHECK: 20100 [1, 3, 4, 5, 9] 3
// CHECK-NEXT: true true
// CHECK-NEXT: Optional(1) nil
// CHECK-NEXT: stopped
// CHECK-NOT: {{.+}}
