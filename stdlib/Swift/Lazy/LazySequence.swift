/// A sequence on which `map`, `filter` and the like do their work only as elements are asked for.
public protocol LazySequenceProtocol: Sequence {
  associatedtype Elements: Sequence = Self where Elements.Element == Element

  /// The same elements, perhaps in a simpler type that is not lazy.
  var elements: Elements { get }
}

extension LazySequenceProtocol where Elements == Self {
  public var elements: Self { return self }
}

/// A collection on which `map`, `filter` and the like are lazy.
public protocol LazyCollectionProtocol: Collection, LazySequenceProtocol
where Elements: Collection {}

extension Sequence {
  /// The same elements, on which `map`, `filter` and the like are lazy.
  public var lazy: LazySequence<Self> { return LazySequence<Self>(_base: self) }
}

extension LazySequenceProtocol {
  public var lazy: LazySequence<Elements> { return LazySequence<Elements>(_base: elements) }
}

/// The result of `lazy`.
public struct LazySequence<Base: Sequence>: LazySequenceProtocol {
  public typealias Element = Base.Element
  public typealias Iterator = Base.Iterator
  public typealias Elements = Base

  internal let _base: Base

  public var elements: Base { return _base }

  public func makeIterator() -> Base.Iterator {
    return _base.makeIterator()
  }

  public var underestimatedCount: Int { return _base.underestimatedCount }

  public func _customContainsEquatableElement(_ element: Base.Element) -> Bool? {
    return _base._customContainsEquatableElement(element)
  }

  public func _copyToArray() -> [Base.Element] {
    return _base._copyToArray()
  }
}

public typealias LazyCollection<T: Collection> = LazySequence<T>

extension LazySequence: Collection, LazyCollectionProtocol where Base: Collection {
  public typealias Index = Base.Index
  public typealias Indices = Base.Indices
  public typealias SubSequence = Slice<LazySequence<Base>>

  public subscript(position: Base.Index) -> Base.Element {
    return _base[position]
  }
}

extension Slice: LazySequenceProtocol where Base: LazySequenceProtocol {
  public typealias Elements = Slice<Base>
}

extension ReversedCollection: LazySequenceProtocol where Base: LazySequenceProtocol {
  public typealias Elements = ReversedCollection<Base>
}

extension LazySequenceProtocol {
  /// The results of `transform` that are not `nil`, computed as they are asked for.
  public func compactMap<ElementOfResult>(
    _ transform: @escaping (Element) -> ElementOfResult?
  ) -> LazyMapSequence<
    LazyFilterSequence<LazyMapSequence<Elements, ElementOfResult?>>, ElementOfResult
  > {
    let results = LazyMapSequence<Elements, ElementOfResult?>(
      _base: elements, _transform: transform)
    let present = LazyFilterSequence<LazyMapSequence<Elements, ElementOfResult?>>(
      _base: results, { (result: ElementOfResult?) -> Bool in !result._isNone })
    return LazyMapSequence<
      LazyFilterSequence<LazyMapSequence<Elements, ElementOfResult?>>, ElementOfResult
    >(_base: present, _transform: { (result: ElementOfResult?) -> ElementOfResult in result! })
  }

  /// The sequences that `transform` makes, end to end, computed as they are asked for.
  public func flatMap<SegmentOfResult: Sequence>(
    _ transform: @escaping (Element) -> SegmentOfResult
  ) -> LazySequence<FlattenSequence<LazyMapSequence<Elements, SegmentOfResult>>> {
    let segments = LazyMapSequence<Elements, SegmentOfResult>(
      _base: elements, _transform: transform)
    return FlattenSequence<LazyMapSequence<Elements, SegmentOfResult>>(_base: segments).lazy
  }
}

extension LazySequenceProtocol where Element: Sequence {
  /// The elements of the inner sequences, end to end.
  public func joined() -> LazySequence<FlattenSequence<Elements>> {
    return FlattenSequence<Elements>(_base: elements).lazy
  }
}
