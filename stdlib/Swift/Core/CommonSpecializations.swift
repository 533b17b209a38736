// Nothing calls this code. Optimizing it leaves specialized copies of the collections' operations in
// the binary module, and an optimized program takes those instead of making its own.

@inline(never)
private func _useArray<Element: Comparable>(_ array: inout [Element], _ element: Element) -> Bool {
  array.append(element)
  array.append(contentsOf: Array(repeating: element, count: array.count))
  array.insert(array.removeLast(), at: 0)
  array[0] = array.removeFirst()
  array.reserveCapacity(array.count)
  array.sort()
  array += array.reversed()
  return array == array.sorted() || array.contains(element) || array.max() == array.min()
}

@inline(never)
private func _useSet<Element>(_ set: inout Set<Element>, _ element: Element) -> [Element] {
  set.insert(element)
  set.formUnion(Set([element]))
  if set.contains(element) { set.remove(element) }
  return Array(set)
}

@inline(never)
private func _useDictionary<Key, Value>(_ table: inout [Key: Value], _ key: Key, _ value: Value) {
  table[key] = table[key, default: value]
  if table[key] != nil { table.removeValue(forKey: key) }
  if Array(table.keys).isEmpty { table = [key: value] }
}

@inline(never)
internal func _useCommonSpecializations(_ number: Int, _ text: String, _ character: Character) {
  func useAll<Element: Hashable & Comparable>(_ element: Element) {
    var (array, set) = ([element], Set<Element>())
    var (counts, names) = ([Element: Int](), [Element: String]())
    _ = _useArray(&array, element)
    _ = _useSet(&set, element)
    _useDictionary(&counts, element, number)
    _useDictionary(&names, element, text)
  }
  useAll(number)
  useAll(text)
  useAll(character)
  var (measures, bytes) = ([Double(number)], [UInt8]())
  _ = _useArray(&measures, 0)
  _ = _useArray(&bytes, 0)
  _ = (text.split(separator: character).map { String($0) }.joined(separator: text), Array(text))
}
