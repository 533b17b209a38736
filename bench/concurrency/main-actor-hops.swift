// Top-level code is on the main actor, so each of these calls changes threads twice.
actor Counter {
  private var count = 0

  func next() -> Int {
    count += 1
    return count
  }
}

let counter = Counter()
var last = 0
for _ in 0..<50_000 { last = await counter.next() }
print(last)
