/// A type that chooses what a mirror of its values shows.
public protocol CustomReflectable {
  var customMirror: Mirror { get }
}

/// A class whose mirror stands for its subclasses too, unless they override it.
public protocol CustomLeafReflectable: CustomReflectable {}

/// A step in the path to a descendant: a child's position or its label.
public protocol MirrorPath {}
extension Int: MirrorPath {}
extension String: MirrorPath {}

/// The parts of a value, for looking at without knowing its type.
public struct Mirror {
  public typealias Child = (label: String?, value: Any)
  public typealias Children = AnyCollection<Child>

  public enum DisplayStyle: Hashable, Sendable {
    case `struct`, `class`, `enum`, tuple, optional, collection, dictionary, set
  }

  /// What a custom mirror of an object shows for its superclass.
  public enum AncestorRepresentation {
    case generated
    case customized(() -> Mirror)
    case suppressed
  }

  public let subjectType: Any.Type
  public let displayStyle: DisplayStyle?
  internal let _children: [Child]
  internal let _makeSuperclassMirror: () -> Mirror?

  public var children: Children { return Children(_children) }
  public var superclassMirror: Mirror? { return _makeSuperclassMirror() }

  public init(reflecting subject: Any) {
    if let custom = subject as? any CustomReflectable {
      self = custom.customMirror
    } else {
      self.init(_generatedFor: subject, as: _runtimeDynamicType(subject))
    }
  }

  /// The stored parts of `subject` that `type` declares.
  internal init(_generatedFor subject: Any, as type: Any.Type) {
    let kind: _ReflectedKind = _runtimeKind(type)
    var children = Array<Child>()
    for position in 0..<_runtimeChildCount(subject, type) {
      var label: String? = nil
      if let name = _runtimeChildLabel(subject, type, position) {
        label = String(cString: name)
      } else if kind == _ReflectedKind.tuple {
        label = ".\(position)"
      }
      children.append((label: label, value: _runtimeChild(subject, type, position)))
    }
    subjectType = type
    displayStyle = Mirror._style(of: kind)
    _children = children
    _makeSuperclassMirror = { () -> Mirror? in Mirror._generated(for: subject, above: type) }
  }

  private static func _generated(for subject: Any, above type: Any.Type) -> Mirror? {
    guard let superclass = _runtimeSuperclass(type) else { return nil }
    return Mirror(_generatedFor: subject, as: superclass)
  }

  private static func _style(of kind: _ReflectedKind) -> DisplayStyle? {
    switch kind {
    case .struct: return DisplayStyle.struct
    case .enum: return DisplayStyle.enum
    case .optional: return DisplayStyle.optional
    case .class: return DisplayStyle.class
    case .tuple: return DisplayStyle.tuple
    case .function, .metatype, .existential: return nil
    }
  }

  private init(
    _ subject: Any, as type: Any.Type, _ children: [Child], _ style: DisplayStyle?,
    _ ancestors: AncestorRepresentation
  ) {
    subjectType = type
    displayStyle = style
    _children = children
    _makeSuperclassMirror = { () -> Mirror? in
      switch ancestors {
      case .generated: return Mirror._generated(for: subject, above: type)
      case .customized(let makeMirror): return makeMirror()
      case .suppressed: return nil
      }
    }
  }

  public init<Subject, C: Collection>(
    _ subject: Subject, children: C, displayStyle: DisplayStyle? = nil,
    ancestorRepresentation: AncestorRepresentation = .generated
  ) where C.Element == Child {
    self.init(
      subject, as: Subject.self, Array<Child>(children), displayStyle, ancestorRepresentation)
  }

  public init<Subject, C: Collection>(
    _ subject: Subject, unlabeledChildren: C, displayStyle: DisplayStyle? = nil,
    ancestorRepresentation: AncestorRepresentation = .generated
  ) {
    var children = Array<Child>()
    for element in unlabeledChildren { children.append((label: nil, value: element)) }
    self.init(subject, as: Subject.self, children, displayStyle, ancestorRepresentation)
  }

  public init<Subject>(
    _ subject: Subject, children: KeyValuePairs<String, Any>, displayStyle: DisplayStyle? = nil,
    ancestorRepresentation: AncestorRepresentation = .generated
  ) {
    var labeled = Array<Child>()
    for pair in children { labeled.append((label: pair.key, value: pair.value)) }
    self.init(subject, as: Subject.self, labeled, displayStyle, ancestorRepresentation)
  }

  /// The value that is reached by following the path from child to child.
  public func descendant(_ first: any MirrorPath, _ rest: any MirrorPath...) -> Any? {
    guard var value = _child(at: first) else { return nil }
    for step in rest {
      guard let next = Mirror(reflecting: value)._child(at: step) else { return nil }
      value = next
    }
    return Optional<Any>.some(value)
  }

  private func _child(at step: any MirrorPath) -> Any? {
    let wantedPosition: Int? = step as? Int
    let wantedLabel: String? = step as? String
    for position in 0..<_children.count {
      let child: Child = _children[position]
      if position == wantedPosition || (wantedLabel != nil && child.label == wantedLabel) {
        return Optional<Any>.some(child.value)
      }
    }
    return nil
  }
}

extension Mirror: CustomStringConvertible, CustomReflectable {
  public var description: String { return "Mirror for " + _typeName(subjectType, qualified: false) }

  public var customMirror: Mirror { return Mirror(_leaf: self) }

  /// A mirror with no children and no style.
  internal init<Subject>(_leaf subject: Subject) {
    self.init(subject, as: Subject.self, Array<Child>(), nil, AncestorRepresentation.suppressed)
  }
}
