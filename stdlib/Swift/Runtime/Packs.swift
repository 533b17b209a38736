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
private func _offset(of index: Int, among count: Int, in tuple: Any.Type) -> Int {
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

// Every function value takes each of its arguments by address, and ignores any beyond its own. So one
// of any number of parameters can be called, or be stood in for, as if it had sixteen.

private typealias _Address = UnsafeMutablePointer<UInt8>
private typealias _Wide<Result, Failure: Error> = (
  inout UInt8, inout UInt8, inout UInt8, inout UInt8, inout UInt8, inout UInt8, inout UInt8, inout UInt8,
  inout UInt8, inout UInt8, inout UInt8, inout UInt8, inout UInt8, inout UInt8, inout UInt8, inout UInt8
) throws(Failure) -> Result

private func _parameterCount<Pack>(_ pack: Pack.Type) -> Int {
  let count = _runtimePackCount(pack)
  _precondition(count <= 16, "A function type that expands a pack has more than 16 parameters")
  return count
}

/// Calls `function`, whose parameters are `Pack`, with the elements of `arguments`.
@inline(never)
public func _packCall<Pack, Function, Tuple, Result, Failure: Error>(
  _ pack: Pack.Type, _ function: Function, _ arguments: Tuple
) throws(Failure) -> Result {
  let count = _parameterCount(pack)
  let tuple = UnsafeMutablePointer<Tuple>.allocate(capacity: 1)
  tuple.initialize(to: arguments)
  defer {
    tuple.deinitialize(count: 1)
    tuple.deallocate()
  }
  func at(_ index: Int) -> _Address {
    let offset = index < count ? _offset(of: index, among: count, in: Tuple.self) : 0
    return (UnsafeMutableRawPointer(tuple) + offset).assumingMemoryBound(to: UInt8.self)
  }
  return try unsafeBitCast(function, to: _Wide<Result, Failure>.self)(
    &at(0).pointee, &at(1).pointee, &at(2).pointee, &at(3).pointee,
    &at(4).pointee, &at(5).pointee, &at(6).pointee, &at(7).pointee,
    &at(8).pointee, &at(9).pointee, &at(10).pointee, &at(11).pointee,
    &at(12).pointee, &at(13).pointee, &at(14).pointee, &at(15).pointee)
}

private func _address(_ argument: _Address) -> _Address {
  return argument
}

/// The function with the parameters `Pack` that gives their tuple to `body`.
@inline(never)
public func _packFunction<Pack, Function, Tuple, Result, Failure: Error>(
  _ pack: Pack.Type, _ body: @escaping (Tuple) throws(Failure) -> Result
) -> Function {
  let count = _parameterCount(pack)
  let wide: _Wide<Result, Failure> = {
    (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) throws(Failure) -> Result in
    let addresses = [
      _address(&a), _address(&b), _address(&c), _address(&d), _address(&e), _address(&f),
      _address(&g), _address(&h), _address(&i), _address(&j), _address(&k), _address(&l),
      _address(&m), _address(&n), _address(&o), _address(&p),
    ]
    var builder = _PackBuilder()
    for index in 0..<count {
      let element = _runtimePackElementType(pack, index)
      _packAppendLoaded(&builder, UnsafeRawPointer(addresses[index]), element)
    }
    return try body(_packFinish(builder))
  }
  return unsafeBitCast(wide, to: Function.self)
}

private func _packAppendLoaded<Element>(
  _ builder: inout _PackBuilder, _ address: UnsafeRawPointer, _ type: Element.Type
) {
  _packAppend(&builder, address.assumingMemoryBound(to: Element.self).pointee)
}
