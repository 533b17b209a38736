// RUN: %swiftc -typecheck -verify %s
struct Countdown: Sequence, IteratorProtocol {
  mutating func next() -> UInt8? { nil }
}
let _: Countdown.Type = Countdown.Iterator.self
