import Dispatch
import Synchronization

enum Phase: UInt8, AtomicRepresentable { case idle, busy }
final class Box: Sendable {}
struct Token: ~Copyable { var uses = 0 }

let narrow = Atomic<Int8>(0)
let pair = Atomic(WordPair(first: 0, second: 0))
let phase = Atomic(Phase.idle)
let winners = Atomic(0)
let lazy = AtomicLazyReference<Box>()
let token = Mutex(Token())

DispatchQueue.concurrentPerform(iterations: 1000) { _ in
  narrow.wrappingAdd(1, ordering: .relaxed)
  var seen = pair.load(ordering: .relaxed)
  while true {
    let next = WordPair(first: seen.first + 1, second: seen.second + 2)
    let outcome = pair.compareExchange(expected: seen, desired: next, ordering: .relaxed)
    if outcome.exchanged { break }
    seen = outcome.original
  }
  if phase.exchange(.busy, ordering: .relaxed) == .idle { winners.wrappingAdd(1, ordering: .relaxed) }
  precondition(lazy.storeIfNil(Box()) === lazy.load())
  token.withLock { $0.uses += 1 }
}
print(narrow.compareExchange(expected: -24, desired: 0, ordering: .relaxed))
print(pair.load(ordering: .relaxed), winners.load(ordering: .relaxed))
print(token.withLock { $0.uses }, token.withLock { _ in token.withLockIfAvailable { $0.uses } } as Any)
