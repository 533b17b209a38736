// Algorithms that look for elements in a sequence, or compare two sequences.

extension Sequence {
  /// The first element that satisfies `predicate`.
  public func first(where predicate: (Element) throws -> Bool) rethrows -> Element? {
    for element in self {
      if try predicate(element) { return Optional<Element>.some(element) }
    }
    return nil
  }

  /// Whether any element satisfies `predicate`.
  public func contains(where predicate: (Element) throws -> Bool) rethrows -> Bool {
    for element in self {
      if try predicate(element) { return true }
    }
    return false
  }

  /// Whether every element satisfies `predicate`.
  public func allSatisfy(_ predicate: (Element) throws -> Bool) rethrows -> Bool {
    for element in self {
      if try !predicate(element) { return false }
    }
    return true
  }

  /// The number of elements that satisfy `predicate`.
  public func count(where predicate: (Element) throws -> Bool) rethrows -> Int {
    var total: Int = 0
    for element in self {
      if try predicate(element) { total &+= 1 }
    }
    return total
  }

  /// The first of the least elements in the given order.
  public func min(
    by areInIncreasingOrder: (Element, Element) throws -> Bool
  ) rethrows -> Element? {
    var iterator: Iterator = makeIterator()
    guard var least = iterator.next() else { return nil }
    while let element = iterator.next() {
      if try areInIncreasingOrder(element, least) { least = element }
    }
    return Optional<Element>.some(least)
  }

  /// The first of the greatest elements in the given order.
  public func max(
    by areInIncreasingOrder: (Element, Element) throws -> Bool
  ) rethrows -> Element? {
    var iterator: Iterator = makeIterator()
    guard var greatest = iterator.next() else { return nil }
    while let element = iterator.next() {
      if try areInIncreasingOrder(greatest, element) { greatest = element }
    }
    return Optional<Element>.some(greatest)
  }

  /// Whether the first elements match those of `possiblePrefix`.
  public func starts<PossiblePrefix: Sequence>(
    with possiblePrefix: PossiblePrefix,
    by areEquivalent: (Element, PossiblePrefix.Element) throws -> Bool
  ) rethrows -> Bool {
    var iterator: Iterator = makeIterator()
    for expected in possiblePrefix {
      guard let element = iterator.next() else { return false }
      if try !areEquivalent(element, expected) { return false }
    }
    return true
  }

  /// Whether both sequences have matching elements in the same order.
  public func elementsEqual<OtherSequence: Sequence>(
    _ other: OtherSequence, by areEquivalent: (Element, OtherSequence.Element) throws -> Bool
  ) rethrows -> Bool {
    var others: OtherSequence.Iterator = other.makeIterator()
    for element in self {
      guard let counterpart = others.next() else { return false }
      if try !areEquivalent(element, counterpart) { return false }
    }
    return others.next()._isNone
  }

  /// Whether this sequence comes before `other` in dictionary order.
  public func lexicographicallyPrecedes<OtherSequence: Sequence>(
    _ other: OtherSequence, by areInIncreasingOrder: (Element, Element) throws -> Bool
  ) rethrows -> Bool where OtherSequence.Element == Element {
    var iterator: Iterator = makeIterator()
    for counterpart in other {
      guard let element = iterator.next() else { return true }
      if try areInIncreasingOrder(element, counterpart) { return true }
      if try areInIncreasingOrder(counterpart, element) { return false }
    }
    return false
  }
}

extension Sequence where Element: Equatable {
  /// Whether any element equals `element`.
  public func contains(_ element: Element) -> Bool {
    if let answer = _customContainsEquatableElement(element) { return answer }
    for candidate in self {
      if candidate == element { return true }
    }
    return false
  }

  /// Whether the first elements equal those of `possiblePrefix`.
  public func starts<PossiblePrefix: Sequence>(with possiblePrefix: PossiblePrefix) -> Bool
  where PossiblePrefix.Element == Element {
    return starts(with: possiblePrefix, by: { (a: Element, b: Element) -> Bool in a == b })
  }

  /// Whether both sequences have equal elements in the same order.
  public func elementsEqual<OtherSequence: Sequence>(_ other: OtherSequence) -> Bool
  where OtherSequence.Element == Element {
    return elementsEqual(other, by: { (a: Element, b: Element) -> Bool in a == b })
  }
}

extension Sequence where Element: Comparable {
  /// The least element, or `nil` if there are none.
  public func min() -> Element? {
    return self.min(by: { (a: Element, b: Element) -> Bool in a < b })
  }

  /// The greatest element, or `nil` if there are none.
  public func max() -> Element? {
    return self.max(by: { (a: Element, b: Element) -> Bool in a < b })
  }

  /// Whether this sequence comes before `other` in dictionary order.
  public func lexicographicallyPrecedes<OtherSequence: Sequence>(_ other: OtherSequence) -> Bool
  where OtherSequence.Element == Element {
    return lexicographicallyPrecedes(other, by: { (a: Element, b: Element) -> Bool in a < b })
  }
}
