// What the compiler turns parameter packs into. A value pack is the tuple of its elements, and an
// expansion is a loop in which the type of each element is opened. `Pack` is a pack of types.

@_extern(c, "swift_packCount")
func _runtimePackCount(_ pack: Any.Type) -> Int

@_extern(c, "swift_packElementType")
func _runtimePackElementType(_ pack: Any.Type, _ index: Int) -> Any.Type

/// The position in an expansion.
public struct _PackCursor {
  let count: Int
  var index = -1
}

public func _packCursor<Pack>(_ pack: Pack.Type) -> _PackCursor {
  return _PackCursor(count: _runtimePackCount(pack))
}

/// Moves to the next position, and answers whether there is one.
public func _packAdvance(_ cursor: inout _PackCursor) -> Bool {
  cursor.index += 1
  return cursor.index < cursor.count
}

@inline(never)
public func _packElementType<Pack>(_ pack: Pack.Type, _ cursor: _PackCursor) -> Any.Type {
  return _runtimePackElementType(pack, cursor.index)
}

/// A tuple of one element is that element.
internal func _offset(of index: Int, among count: Int, in tuple: Any.Type) -> Int {
  return count == 1 ? 0 : _runtimeFieldOffset(tuple, index)
}

@inline(never)
public func _packElement<Tuple, Element>(_ tuple: Tuple, _ cursor: _PackCursor) -> Element {
  let offset = _offset(of: cursor.index, among: cursor.count, in: Tuple.self)
  return withUnsafePointer(to: tuple) { start in
    (UnsafeRawPointer(start) + offset).assumingMemoryBound(to: Element.self).pointee
  }
}

/// The elements of a tuple that is being put together, as the actions that store them.
public struct _PackBuilder {
  var stores: [(UnsafeMutableRawPointer) -> Void] = []
}

public func _packBuilder() -> _PackBuilder {
  return _PackBuilder()
}

public func _packAppend<Element>(_ builder: inout _PackBuilder, _ element: Element) {
  builder.stores.append { $0.assumingMemoryBound(to: Element.self).initialize(to: element) }
}

@inline(never)
public func _packFinish<Tuple>(_ builder: _PackBuilder) -> Tuple {
  let tuple = UnsafeMutablePointer<Tuple>.allocate(capacity: 1)
  defer { tuple.deallocate() }
  for (index, store) in builder.stores.enumerated() {
    let offset = _offset(of: index, among: builder.stores.count, in: Tuple.self)
    store(UnsafeMutableRawPointer(tuple) + offset)
  }
  return tuple.move()
}
