// Collections that are objects, and hold values of any type.

/// What a collection compares in the place of `value`.
private func _key(for value: Any) -> AnyHashable {
  if let text = value as? String { return text }
  return (value as? NSNumber).map { AnyHashable($0) } ?? value as? AnyHashable
    ?? AnyHashable(ObjectIdentifier(value as AnyObject))
}

private func _areEqual(_ first: Any, _ second: Any) -> Bool {
  if let array = first as? NSArray { return array.isEqual(second) }
  if let dictionary = first as? NSDictionary { return dictionary.isEqual(second) }
  return _key(for: first) == _key(for: second)
}

open class NSArray: NSObject, Sequence, ExpressibleByArrayLiteral, _BridgedClass {
  fileprivate final var _elements: [Any]

  public override init() { _elements = [] }
  public init(array: [Any]) { _elements = array }
  public required init(arrayLiteral elements: Any...) { _elements = elements }
  public convenience init(_bridging array: [Any]) { self.init(array: array) }

  public static func _object(for value: Any) -> AnyObject? {
    (value as? [Any]).map { NSArray(array: $0) }
  }
  public func _unboxedForCast(to target: Any.Type) -> Any { _elements }

  public var count: Int { _elements.count }
  public var firstObject: Any? { _elements.first }
  public var lastObject: Any? { _elements.last }
  open subscript(position: Int) -> Any { _elements[position] }

  public func makeIterator() -> IndexingIterator<[Any]> { _elements.makeIterator() }
  public func object(at position: Int) -> Any { _elements[position] }
  public func index(of object: Any) -> Int {
    _elements.firstIndex { _areEqual($0, object) } ?? NSNotFound
  }
  public func contains(_ object: Any) -> Bool { index(of: object) != NSNotFound }
  public func componentsJoined(by separator: String) -> String {
    map { "\($0)" }.joined(separator: separator)
  }

  open override func isEqual(_ object: Any?) -> Bool {
    (object as? [Any])?.elementsEqual(_elements, by: _areEqual) ?? false
  }

  open override var hash: Int { count }
  open override var description: String {
    "(\n" + map { "    \($0)" }.joined(separator: ",\n") + (count == 0 ? ")" : "\n)")
  }
}

open class NSMutableArray: NSArray {
  open override subscript(position: Int) -> Any {
    get { _elements[position] }
    set { _elements[position] = newValue }
  }

  public func add(_ object: Any) { _elements.append(object) }
  public func addObjects(from other: [Any]) { _elements += other }
  public func insert(_ object: Any, at position: Int) { _elements.insert(object, at: position) }
  public func remove(_ object: Any) { _elements.removeAll { _areEqual($0, object) } }
  public func removeObject(at position: Int) { _elements.remove(at: position) }
  public func removeLastObject() { _ = _elements.popLast() }
  public func removeAllObjects() { _elements = [] }
}

open class NSDictionary: NSObject, Sequence, ExpressibleByDictionaryLiteral, _BridgedClass {
  fileprivate final var _entries: [AnyHashable: Any] = [:]

  public override init() {}

  public init(dictionary: [AnyHashable: Any]) {
    for (key, value) in dictionary { _entries[_key(for: key.base)] = value }
  }

  public required init(dictionaryLiteral elements: (Any, Any)...) {
    for (key, value) in elements { _entries[_key(for: key)] = value }
  }

  public convenience init(_bridging dictionary: [AnyHashable: Any]) {
    self.init(dictionary: dictionary)
  }

  public static func _object(for value: Any) -> AnyObject? {
    (value as? [AnyHashable: Any]).map { NSDictionary(dictionary: $0) }
  }

  public func _unboxedForCast(to target: Any.Type) -> Any { _entries }

  public var count: Int { _entries.count }
  public var allKeys: [Any] { _entries.keys.map(\.base) }
  public var allValues: [Any] { Array(_entries.values) }
  open subscript(key: Any) -> Any? { object(forKey: key) }

  public func object(forKey key: Any) -> Any? { _entries[_key(for: key)] }
  public func isEqual(to other: [AnyHashable: Any]) -> Bool { isEqual(other) }

  public func makeIterator() -> IndexingIterator<[(key: Any, value: Any)]> {
    _entries.map { (key: $0.key.base, value: $0.value) }.makeIterator()
  }

  open override func isEqual(_ object: Any?) -> Bool {
    guard let other = object as? NSDictionary, other.count == count else { return false }
    return _entries.allSatisfy { key, value in
      other._entries[key].map { _areEqual($0, value) } ?? false
    }
  }

  open override var hash: Int { count }
  open override var description: String {
    "{\n" + map { "    \($0.key) = \($0.value);\n" }.sorted().joined() + "}"
  }
}

open class NSMutableDictionary: NSDictionary {
  open override subscript(key: Any) -> Any? {
    get { object(forKey: key) }
    set { _entries[_key(for: key)] = newValue }
  }

  public func setObject(_ object: Any, forKey key: AnyHashable) { self[key.base] = object }
  public func removeObject(forKey key: Any) { self[key] = nil }
  public func removeAllObjects() { _entries = [:] }
}

/// Distinct values, in the order in which they came.
open class NSOrderedSet: NSObject, Sequence {
  public fileprivate(set) var array: [Any] = []
  fileprivate final var _keys: Set<AnyHashable> = []

  public override init() {}

  public init(array: [Any]) {
    super.init()
    for object in array { _add(object) }
  }

  fileprivate final func _add(_ object: Any) {
    if _keys.insert(_key(for: object)).inserted { array.append(object) }
  }

  public var count: Int { array.count }
  public subscript(position: Int) -> Any { array[position] }

  public func makeIterator() -> IndexingIterator<[Any]> { array.makeIterator() }
  public func object(at position: Int) -> Any { array[position] }
  public func contains(_ object: Any) -> Bool { _keys.contains(_key(for: object)) }
  public func index(of object: Any) -> Int { NSArray(array: array).index(of: object) }
}

open class NSMutableOrderedSet: NSOrderedSet {
  public func add(_ object: Any) { _add(object) }

  public func remove(_ object: Any) {
    if _keys.remove(_key(for: object)) != nil { array.remove(at: index(of: object)) }
  }
}

/// Distinct values, each with how often it was added.
open class NSCountedSet: NSObject, Sequence {
  private var _entries: [AnyHashable: (object: Any, count: Int)] = [:]

  public override init() {}

  public init(array: [Any]) {
    super.init()
    for object in array { add(object) }
  }

  public var count: Int { _entries.count }
  public var allObjects: [Any] { _entries.values.map(\.object) }

  public func makeIterator() -> IndexingIterator<[Any]> { allObjects.makeIterator() }
  public func count(for object: Any) -> Int { _entries[_key(for: object)]?.count ?? 0 }
  public func contains(_ object: Any) -> Bool { count(for: object) > 0 }
  public func add(_ object: Any) { _entries[_key(for: object), default: (object, 0)].count += 1 }

  public func remove(_ object: Any) {
    let rest = count(for: object) - 1
    _entries[_key(for: object)] = rest > 0 ? (object, rest) : nil
  }
}
