/// The pairs of a dictionary literal, in their written order and with any duplicate keys.
public struct KeyValuePairs<Key, Value>: ExpressibleByDictionaryLiteral, RandomAccessCollection {
  public typealias Element = (key: Key, value: Value)
  public typealias Index = Int
  public typealias Indices = Range<Int>
  public typealias SubSequence = Slice<KeyValuePairs<Key, Value>>
  public typealias Iterator = IndexingIterator<KeyValuePairs<Key, Value>>

  internal let _pairs: [(Key, Value)]

  public init(dictionaryLiteral elements: (Key, Value)...) {
    _pairs = elements
  }

  public var startIndex: Int { return 0 }

  public var endIndex: Int { return _pairs.count }

  public subscript(position: Int) -> (key: Key, value: Value) {
    let pair: (Key, Value) = _pairs[position]
    return (key: pair.0, value: pair.1)
  }
}
