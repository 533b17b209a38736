// Random choice from a collection, and random order.

extension RandomNumberGenerator {
  internal mutating func _nextOffset(below count: Int) -> Int {
    return Int(bitPattern: next(upperBound: UInt(count)))
  }
}

extension Collection {
  /// An element chosen at random, or `nil` if there is none.
  public func randomElement<T: RandomNumberGenerator>(using generator: inout T) -> Element? {
    if isEmpty { return nil }
    let position: Index = index(startIndex, offsetBy: generator._nextOffset(below: count))
    return Optional<Element>.some(self[position])
  }

  public func randomElement() -> Element? {
    var generator = SystemRandomNumberGenerator()
    return randomElement(using: &generator)
  }
}

extension MutableCollection where Self: RandomAccessCollection {
  /// Puts the elements in a random order.
  public mutating func shuffle<T: RandomNumberGenerator>(using generator: inout T) {
    var position: Index = startIndex
    var remaining: Int = count
    while remaining > 1 {
      swapAt(position, index(position, offsetBy: generator._nextOffset(below: remaining)))
      formIndex(after: &position)
      remaining &-= 1
    }
  }

  public mutating func shuffle() {
    var generator = SystemRandomNumberGenerator()
    shuffle(using: &generator)
  }
}

extension Sequence {
  /// The elements in a random order.
  public func shuffled<T: RandomNumberGenerator>(using generator: inout T) -> [Element] {
    var result: [Element] = _copyToArray()
    result.shuffle(using: &generator)
    return result
  }

  public func shuffled() -> [Element] {
    var generator = SystemRandomNumberGenerator()
    return shuffled(using: &generator)
  }
}
