// Stable sorting: a merge sort whose shortest runs are sorted by insertion.
//
// The elements are cut into a power-of-two number of runs of nearly equal length. The runs are
// sorted from left to right and merged as a binary counter carries, which is the order of a
// recursive merge sort, and so as kind to the cache, without recursion. Elements are moved and never
// copied, and if the comparison throws, each is still somewhere in the collection.

extension Sequence {
  /// The elements in the given order. Those that it does not tell apart keep their own.
  public func sorted(
    by areInIncreasingOrder: (Element, Element) throws -> Bool
  ) rethrows -> [Element] {
    var result: [Element] = _copyToArray()
    result._makeUnique()
    try _sort(result._elements, count: result.count, by: areInIncreasingOrder)
    return result
  }
}

extension Sequence where Element: Comparable {
  /// The elements in ascending order.
  public func sorted() -> [Element] {
    return sorted(by: { (a: Element, b: Element) -> Bool in a < b })
  }
}

extension MutableCollection where Self: RandomAccessCollection {
  /// Sorts in place, in the given order. Elements that it does not tell apart keep their own.
  public mutating func sort(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows {
    let sortedInPlace: Void? = try withContiguousMutableStorageIfAvailable({
      (buffer: inout UnsafeMutableBufferPointer<Element>) throws -> Void in
      try _sort(buffer._start, count: buffer.count, by: areInIncreasingOrder)
    })
    if !sortedInPlace._isNone { return }
    let elements: [Element] = try sorted(by: areInIncreasingOrder)
    _overwrite(Range<Index>(_lower: startIndex, upper: endIndex), with: elements)
  }
}

extension MutableCollection where Self: RandomAccessCollection, Element: Comparable {
  /// Sorts in place, in ascending order.
  public mutating func sort() {
    sort(by: { (a: Element, b: Element) -> Bool in a < b })
  }
}

private func _sort<T>(
  _ elements: UnsafeMutablePointer<T>, count: Int, by precedes: (T, T) throws -> Bool
) rethrows {
  // Below 64 elements, insertion alone does as well and needs no scratch memory.
  var levels: Int = 0
  if count >= 64 {
    if try _putInOrderIfMonotonic(elements, count: count, by: precedes) { return }
    while count &>> levels > 8 { levels &+= 1 }
  }
  let scratch: UnsafeMutablePointer<T> =
    levels == 0 ? elements : UnsafeMutablePointer<T>.allocate(capacity: count / 2 &+ 1)
  defer { if levels != 0 { scratch.deallocate() } }

  let runCount: Int = 1 &<< levels
  var start: Int = 0
  for run in 1...runCount {
    let end: Int = (run * count) &>> levels
    try _insertionSort(elements._at(start), count: end &- start, by: precedes)
    var width: Int = 1
    while run & width == 0 {
      let middle: Int = ((run &- width) &* count) &>> levels
      let first: Int = ((run &- width &- width) &* count) &>> levels
      try _merge(
        elements._at(first), elements._at(middle), elements._at(end), scratch, by: precedes)
      width &+= width
    }
    start = end
  }
}

/// Deals in one pass with elements that are already in order, or in strictly the opposite one.
@inline(__always)
private func _putInOrderIfMonotonic<T>(
  _ elements: UnsafeMutablePointer<T>, count: Int, by precedes: (T, T) throws -> Bool
) rethrows -> Bool {
  var descents: Int = 0
  for next in 1..<count {
    if try precedes(elements[next], elements[next &- 1]) { descents &+= 1 }
    if descents != 0 && descents != next { return false }
  }
  if descents == 0 { return true }
  for low in 0..<count / 2 { elements._at(low)._exchange(with: elements._at(count &- 1 &- low)) }
  return true
}

@inline(__always)
private func _insertionSort<T>(
  _ elements: UnsafeMutablePointer<T>, count: Int, by precedes: (T, T) throws -> Bool
) rethrows {
  var next: Int = 1
  while next < count {
    var position: Int = next
    while position > 0 {
      if try !precedes(elements[position], elements[position &- 1]) { break }
      elements._at(position)._exchange(with: elements._at(position &- 1))
      position &-= 1
    }
    next &+= 1
  }
}

/// Merges the sorted runs `start..<middle` and `middle..<end`. The first must fit in `scratch`.
@inline(__always)
private func _merge<T>(
  _ start: UnsafeMutablePointer<T>, _ middle: UnsafeMutablePointer<T>,
  _ end: UnsafeMutablePointer<T>, _ scratch: UnsafeMutablePointer<T>,
  by precedes: (T, T) throws -> Bool
) rethrows {
  if try !precedes(middle[0], middle[-1]) { return }
  let leftCount: Int = start.distance(to: middle)
  scratch.moveInitialize(from: start, count: leftCount)
  let leftEnd: UnsafeMutablePointer<T> = scratch._at(leftCount)
  var left: UnsafeMutablePointer<T> = scratch
  var right: UnsafeMutablePointer<T> = middle
  var output: UnsafeMutablePointer<T> = start
  // What is left of the first run always just fills the hole before the rest of the second.
  defer { output.moveInitialize(from: left, count: left.distance(to: leftEnd)) }
  while Builtin.and(left._address < leftEnd._address, right._address < end._address) {
    // The outcome is hard to predict, so it feeds arithmetic and not a branch.
    let takesRight: Bool = try precedes(right.pointee, left.pointee)
    let source: UnsafeMutablePointer<T> = takesRight ? right : left
    output.initialize(to: source.move())
    let step: Int = Builtin.convert(takesRight)
    right = right._at(step)
    left = left._at(1 &- step)
    output = output._at(1)
  }
}
