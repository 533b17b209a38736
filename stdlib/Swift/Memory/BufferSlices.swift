// A slice of a mutable buffer can initialize and destroy its part, under the buffer's indices.

extension Slice {
  private func _buffer<T>() -> UnsafeMutableBufferPointer<T>
  where Base == UnsafeMutableBufferPointer<T> {
    return UnsafeMutableBufferPointer<T>(rebasing: self)
  }

  public func initialize<T>(repeating repeatedValue: T)
  where Base == UnsafeMutableBufferPointer<T> {
    _buffer().initialize(repeating: repeatedValue)
  }

  public func initialize<S: Sequence>(from source: S) -> (unwritten: S.Iterator, index: Int)
  where Base == UnsafeMutableBufferPointer<S.Element> {
    let result: (unwritten: S.Iterator, index: Int) = _buffer().initialize(from: source)
    return (unwritten: result.unwritten, index: _start + result.index)
  }

  public func initialize<C: Collection>(fromContentsOf source: C) -> Int
  where Base == UnsafeMutableBufferPointer<C.Element> {
    return _start + _buffer().initialize(fromContentsOf: source)
  }

  public func update<T>(repeating repeatedValue: T) where Base == UnsafeMutableBufferPointer<T> {
    _buffer().update(repeating: repeatedValue)
  }

  public func update<S: Sequence>(from source: S) -> (unwritten: S.Iterator, index: Int)
  where Base == UnsafeMutableBufferPointer<S.Element> {
    let result: (unwritten: S.Iterator, index: Int) = _buffer().update(from: source)
    return (unwritten: result.unwritten, index: _start + result.index)
  }

  public func moveUpdate<T>(fromContentsOf source: UnsafeMutableBufferPointer<T>) -> Int
  where Base == UnsafeMutableBufferPointer<T> {
    return _start + _buffer().moveUpdate(fromContentsOf: source)
  }

  public func update<C: Collection>(fromContentsOf source: C) -> Int
  where Base == UnsafeMutableBufferPointer<C.Element> {
    return _start + _buffer().update(fromContentsOf: source)
  }

  public func moveInitialize<T>(fromContentsOf source: UnsafeMutableBufferPointer<T>) -> Int
  where Base == UnsafeMutableBufferPointer<T> {
    return _start + _buffer().moveInitialize(fromContentsOf: source)
  }

  public func moveInitialize<T>(fromContentsOf source: Slice<UnsafeMutableBufferPointer<T>>) -> Int
  where Base == UnsafeMutableBufferPointer<T> {
    return _start + _buffer().moveInitialize(fromContentsOf: source)
  }

  @discardableResult
  public func deinitialize<T>() -> UnsafeMutableRawBufferPointer
  where Base == UnsafeMutableBufferPointer<T> {
    return _buffer().deinitialize()
  }

  public func initializeElement<T>(at index: Int, to value: T)
  where Base == UnsafeMutableBufferPointer<T> {
    _base.initializeElement(at: index, to: value)
  }

  public func moveElement<T>(from index: Int) -> T where Base == UnsafeMutableBufferPointer<T> {
    return _base.moveElement(from: index)
  }

  public func deinitializeElement<T>(at index: Int) where Base == UnsafeMutableBufferPointer<T> {
    _base.deinitializeElement(at: index)
  }
}

extension Slice where Base == UnsafeMutableRawBufferPointer {
  private var _bytes: UnsafeMutableRawBufferPointer {
    return UnsafeMutableRawBufferPointer(rebasing: self)
  }

  public func copyBytes<C: Collection>(from source: C) where C.Element == UInt8 {
    _bytes.copyBytes(from: source)
  }

  public func storeBytes<T>(of value: T, toByteOffset offset: Int = 0, as type: T.Type) {
    _bytes.storeBytes(of: value, toByteOffset: offset, as: type)
  }

  @discardableResult
  public func initializeMemory<T>(
    as type: T.Type, repeating repeatedValue: T
  ) -> UnsafeMutableBufferPointer<T> {
    return _bytes.initializeMemory(as: type, repeating: repeatedValue)
  }

  public func initializeMemory<S: Sequence>(
    as type: S.Element.Type, from source: S
  ) -> (unwritten: S.Iterator, initialized: UnsafeMutableBufferPointer<S.Element>) {
    return _bytes.initializeMemory(as: type, from: source)
  }

  @discardableResult
  public func initializeMemory<C: Collection>(
    as type: C.Element.Type, fromContentsOf source: C
  ) -> UnsafeMutableBufferPointer<C.Element> {
    return _bytes.initializeMemory(as: type, fromContentsOf: source)
  }

  @discardableResult
  public func moveInitializeMemory<T>(
    as type: T.Type, fromContentsOf source: UnsafeMutableBufferPointer<T>
  ) -> UnsafeMutableBufferPointer<T> {
    return _bytes.moveInitializeMemory(as: type, fromContentsOf: source)
  }
}
