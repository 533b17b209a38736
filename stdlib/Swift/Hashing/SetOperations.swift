// The algebra of `Set`. Each operation takes any sequence; those that can use a second set's table
// also have a form for sets.

extension Set: SetAlgebra {
  internal func _containsAll<S: Sequence>(of elements: S) -> Bool where S.Element == Element {
    return elements.allSatisfy({ (element: Element) -> Bool in self.contains(element) })
  }

  private func _containsAny<S: Sequence>(of elements: S) -> Bool where S.Element == Element {
    return elements.contains(where: { (element: Element) -> Bool in self.contains(element) })
  }

  private func _members<S: Sequence>(among elements: S) -> Set<Element> where S.Element == Element {
    var result = Set<Element>()
    for element in elements {
      if let bucket = _table.find(element) { result.insert(_table.entries[bucket].key) }
    }
    return result
  }

  private mutating func _removeAll<S: Sequence>(of elements: S) where S.Element == Element {
    for element in elements { remove(element) }
  }

  public func union<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element {
    var result: Set<Element> = self
    result.formUnion(other)
    return result
  }

  public mutating func formUnion<S: Sequence>(_ other: S) where S.Element == Element {
    for element in other { insert(element) }
  }

  public func intersection<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element {
    return _members(among: other)
  }

  public func intersection(_ other: Set<Element>) -> Set<Element> {
    if other.count < count { return _members(among: other) }
    return filter({ (member: Element) -> Bool in other.contains(member) })
  }

  public mutating func formIntersection<S: Sequence>(_ other: S) where S.Element == Element {
    self = _members(among: other)
  }

  public func subtracting<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element {
    var result: Set<Element> = self
    result._removeAll(of: other)
    return result
  }

  public func subtracting(_ other: Set<Element>) -> Set<Element> {
    var result: Set<Element> = self
    result.subtract(other)
    return result
  }

  public mutating func subtract<S: Sequence>(_ other: S) where S.Element == Element {
    _removeAll(of: other)
  }

  public mutating func subtract(_ other: Set<Element>) {
    if other.count < count {
      _removeAll(of: other)
    } else {
      self = filter({ (member: Element) -> Bool in !other.contains(member) })
    }
  }

  public func symmetricDifference<S: Sequence>(_ other: S) -> Set<Element>
  where S.Element == Element {
    var result: Set<Element> = self
    result.formSymmetricDifference(other)
    return result
  }

  public mutating func formSymmetricDifference<S: Sequence>(_ other: S) where S.Element == Element {
    let distinct = Set<Element>(other)
    formSymmetricDifference(distinct)
  }

  public mutating func formSymmetricDifference(_ other: Set<Element>) {
    for element in other {
      if remove(element)._isNone { insert(element) }
    }
  }

  public func isSubset<S: Sequence>(of possibleSuperset: S) -> Bool where S.Element == Element {
    return _members(among: possibleSuperset).count == count
  }

  public func isSubset(of other: Set<Element>) -> Bool {
    return count <= other.count && other._containsAll(of: self)
  }

  public func isStrictSubset<S: Sequence>(of possibleStrictSuperset: S) -> Bool
  where S.Element == Element {
    return isStrictSubset(of: Set<Element>(possibleStrictSuperset))
  }

  public func isStrictSubset(of other: Set<Element>) -> Bool {
    return count < other.count && other._containsAll(of: self)
  }

  public func isSuperset<S: Sequence>(of possibleSubset: S) -> Bool where S.Element == Element {
    return _containsAll(of: possibleSubset)
  }

  public func isSuperset(of other: Set<Element>) -> Bool {
    return other.isSubset(of: self)
  }

  public func isStrictSuperset<S: Sequence>(of possibleStrictSubset: S) -> Bool
  where S.Element == Element {
    return isStrictSuperset(of: Set<Element>(possibleStrictSubset))
  }

  public func isStrictSuperset(of other: Set<Element>) -> Bool {
    return other.isStrictSubset(of: self)
  }

  public func isDisjoint<S: Sequence>(with other: S) -> Bool where S.Element == Element {
    return !_containsAny(of: other)
  }

  public func isDisjoint(with other: Set<Element>) -> Bool {
    return other.count < count ? !_containsAny(of: other) : !other._containsAny(of: self)
  }
}
