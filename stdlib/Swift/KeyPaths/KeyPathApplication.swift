/// Holds the subscripts that `value[keyPath: path]` chooses from, for a value of any type. The
/// compiler takes the first that fits.
@_marker public protocol _KeyPathRoot {}

extension _KeyPathRoot {
  public subscript<Value>(keyPath path: ReferenceWritableKeyPath<Self, Value>) -> Value {
    get { path._get(self) }
    nonmutating set { path._setThroughReference(self, newValue) }
    nonmutating _modify {
      var root = self
      defer { withExtendedLifetime(root) {} }
      yield &root[keyPath: path as WritableKeyPath<Self, Value>]
    }
  }

  public subscript<Value>(keyPath path: WritableKeyPath<Self, Value>) -> Value {
    get { path._get(self) }
    set { path._set(&self, newValue) }
    _modify {
      if let address = path._address {
        yield &address(&self).pointee
      } else {
        var value = path._get(self)
        defer { path._set(&self, value) }
        yield &value
      }
    }
  }

  public subscript<Value>(keyPath path: KeyPath<Self, Value>) -> Value { path._get(self) }

  public subscript(keyPath path: PartialKeyPath<Self>) -> Any { path._readErased(self) }

  public subscript(keyPath path: AnyKeyPath) -> Any? { path._read(ifRoot: self) }
}

/// Holds `appending(path:)`, whose overloads would override one another in the classes.
public protocol _AppendableKeyPath {}

extension _AppendableKeyPath where Self == AnyKeyPath {
  /// This path followed by `path`, or `nil` if it does not end where `path` starts.
  public func appending(path: AnyKeyPath) -> AnyKeyPath? { _followed(by: path) }
}

extension _AppendableKeyPath {
  public func appending<Root>(path: AnyKeyPath) -> PartialKeyPath<Root>?
  where Self == PartialKeyPath<Root> {
    self._followed(by: path) as? PartialKeyPath<Root>
  }

  public func appending<Root, Value, Leaf>(path: KeyPath<Value, Leaf>) -> KeyPath<Root, Leaf>
  where Self: KeyPath<Root, Value> {
    self._joined(path)
  }

  public func appending<Root, Value, Leaf>(
    path: ReferenceWritableKeyPath<Value, Leaf>
  ) -> ReferenceWritableKeyPath<Root, Leaf> where Self: KeyPath<Root, Value> {
    self._joined(path) as! ReferenceWritableKeyPath<Root, Leaf>
  }

  public func appending<Root, Value, Leaf>(
    path: WritableKeyPath<Value, Leaf>
  ) -> WritableKeyPath<Root, Leaf> where Self == WritableKeyPath<Root, Value> {
    self._joined(path) as! WritableKeyPath<Root, Leaf>
  }

  public func appending<Root, Value, Leaf>(
    path: WritableKeyPath<Value, Leaf>
  ) -> ReferenceWritableKeyPath<Root, Leaf> where Self == ReferenceWritableKeyPath<Root, Value> {
    self._joined(path) as! ReferenceWritableKeyPath<Root, Leaf>
  }
}
