/// A key path from any root type to any value type.
public class AnyKeyPath: _AppendableKeyPath, Hashable, CustomDebugStringConvertible {
  /// The components as they are written, such as `.home?.city`.
  final let _components: String
  /// The arguments of the subscript components, in order.
  final let _indices: [AnyHashable]

  init(_components: String, indices: [AnyHashable]) {
    self._components = _components
    self._indices = indices
  }

  public class var rootType: Any.Type { fatalError("AnyKeyPath has no root type") }
  public class var valueType: Any.Type { fatalError("AnyKeyPath has no value type") }

  /// The value at this path, if `root` has the root type.
  func _read(ifRoot root: Any) -> Any? { nil }

  /// This path followed by `tail`, if that starts where this one ends.
  func _followed(by tail: AnyKeyPath) -> AnyKeyPath? { nil }

  /// `head` followed by this path, if this starts where `head` ends.
  func _following<Start, Middle>(_ head: KeyPath<Start, Middle>) -> AnyKeyPath? { nil }

  public static func == (lhs: AnyKeyPath, rhs: AnyKeyPath) -> Bool {
    type(of: lhs).rootType == type(of: rhs).rootType && lhs._components == rhs._components
      && lhs._indices == rhs._indices
  }

  public final func hash(into hasher: inout Hasher) {
    hasher.combine(_components)
    hasher.combine(_indices)
  }

  public final var debugDescription: String {
    "\\\(type(of: self).rootType)\(_components.isEmpty ? ".self" : _components)"
  }
}

/// A key path from `Root` to a value of any type.
public class PartialKeyPath<Root>: AnyKeyPath {
  public override class var rootType: Any.Type { Root.self }

  func _readErased(_ root: Root) -> Any { fatalError("PartialKeyPath has no value type") }

  override func _read(ifRoot root: Any) -> Any? {
    guard let root = root as? Root else { return nil }
    return .some(_readErased(root))
  }
}

/// A key path from `Root` to `Value`.
public class KeyPath<Root, Value>: PartialKeyPath<Root> {
  final let _get: (Root) -> Value

  init(_components: String, indices: [AnyHashable], get: @escaping (Root) -> Value) {
    _get = get
    super.init(_components: _components, indices: indices)
  }

  public override class var valueType: Any.Type { Value.self }

  override func _readErased(_ root: Root) -> Any { _get(root) }

  override func _followed(by tail: AnyKeyPath) -> AnyKeyPath? { tail._following(self) }

  override func _following<Start, Middle>(_ head: KeyPath<Start, Middle>) -> AnyKeyPath? {
    ((head as AnyKeyPath) as? KeyPath<Start, Root>)?._joined(self)
  }

  /// The most capable key path that is this one followed by `tail`.
  func _joined<Leaf>(_ tail: KeyPath<Value, Leaf>) -> KeyPath<Root, Leaf> {
    let components = _components + tail._components
    let indices = _indices + tail._indices
    let get: (Root) -> Leaf = { tail._get(self._get($0)) }
    if let tail = tail as? ReferenceWritableKeyPath<Value, Leaf> {
      let set: (Root, Leaf) -> Void = { tail._setThroughReference(self._get($0), $1) }
      return _makeReferenceWritableKeyPath(components, indices, get, set, nil)
    }
    guard let tail = tail as? WritableKeyPath<Value, Leaf>,
      let head = self as? WritableKeyPath<Root, Value>
    else { return _makeKeyPath(components, indices, get) }
    let set: (inout Root, Leaf) -> Void = { root, leaf in
      var middle = head._get(root)
      tail._set(&middle, leaf)
      head._set(&root, middle)
    }
    guard head is ReferenceWritableKeyPath<Root, Value> else {
      return _makeWritableKeyPath(components, indices, get, set, nil)
    }
    let setThroughReference: (Root, Leaf) -> Void = { root, leaf in
      var root = root
      set(&root, leaf)
    }
    return _makeReferenceWritableKeyPath(components, indices, get, setThroughReference, nil)
  }
}

/// A key path through which a mutable root can be changed.
public class WritableKeyPath<Root, Value>: KeyPath<Root, Value> {
  final let _set: (inout Root, Value) -> Void
  /// Finds the value in its root, if it is stored at a fixed place there.
  final let _address: ((inout Root) -> UnsafeMutablePointer<Value>)?

  init(
    _components: String, indices: [AnyHashable], get: @escaping (Root) -> Value,
    set: @escaping (inout Root, Value) -> Void,
    address: ((inout Root) -> UnsafeMutablePointer<Value>)?
  ) {
    _set = set
    _address = address
    super.init(_components: _components, indices: indices, get: get)
  }
}

/// A key path that writes through a reference, and so leaves its root unchanged.
public class ReferenceWritableKeyPath<Root, Value>: WritableKeyPath<Root, Value> {
  final let _setThroughReference: (Root, Value) -> Void

  init(
    _components: String, indices: [AnyHashable], get: @escaping (Root) -> Value,
    setThroughReference: @escaping (Root, Value) -> Void,
    address: ((inout Root) -> UnsafeMutablePointer<Value>)?
  ) {
    _setThroughReference = setThroughReference
    super.init(
      _components: _components, indices: indices, get: get,
      set: { root, value in setThroughReference(root, value) }, address: address)
  }
}

// The compiler calls these for key path literals.

public func _keyPathAddress<Value>(_ storage: inout Value) -> UnsafeMutablePointer<Value> {
  withUnsafeMutablePointer(to: &storage) { $0 }
}

public func _makeKeyPath<Root, Value>(
  _ components: String, _ indices: [AnyHashable], _ get: @escaping (Root) -> Value
) -> KeyPath<Root, Value> {
  KeyPath(_components: components, indices: indices, get: get)
}

public func _makeWritableKeyPath<Root, Value>(
  _ components: String, _ indices: [AnyHashable], _ get: @escaping (Root) -> Value,
  _ set: @escaping (inout Root, Value) -> Void,
  _ address: ((inout Root) -> UnsafeMutablePointer<Value>)?
) -> WritableKeyPath<Root, Value> {
  WritableKeyPath(_components: components, indices: indices, get: get, set: set, address: address)
}

public func _makeReferenceWritableKeyPath<Root, Value>(
  _ components: String, _ indices: [AnyHashable], _ get: @escaping (Root) -> Value,
  _ set: @escaping (Root, Value) -> Void,
  _ address: ((inout Root) -> UnsafeMutablePointer<Value>)?
) -> ReferenceWritableKeyPath<Root, Value> {
  ReferenceWritableKeyPath(
    _components: components, indices: indices, get: get, setThroughReference: set,
    address: address)
}
