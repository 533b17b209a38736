// The text for a value of any type: its own if it has some, or else one made by reflection.

/// The name of `type`, with its modules if `qualified`.
public func _typeName(_ type: Any.Type, qualified: Bool = true) -> String {
  return String(cString: _runtimeTypeName(type, qualified))
}

/// The text that `print` shows.
@inline(never)
internal func _describe(_ value: Any) -> String {
  // Casts would look through an optional, which must show that it is one.
  if _runtimeKind(_runtimeDynamicType(value)) == _ReflectedKind.optional {
    return _debugDescribe(value)
  }
  if let text = value as? String { return text }
  if let text = _streamedText(value) { return text }
  if let convertible = value as? any CustomStringConvertible { return convertible.description }
  if let convertible = value as? any CustomDebugStringConvertible {
    return convertible.debugDescription
  }
  return _reflectedText(value, _TypeNaming.plain)
}

/// The text that `debugPrint` shows.
@inline(never)
internal func _debugDescribe(_ value: Any) -> String {
  return _ownDebugText(value) ?? _reflectedText(value, _TypeNaming.qualified)
}

internal func _ownDebugText(_ value: Any) -> String? {
  if let convertible = value as? any CustomDebugStringConvertible {
    return convertible.debugDescription
  }
  if let convertible = value as? any CustomStringConvertible { return convertible.description }
  return _streamedText(value)
}

private func _streamedText(_ value: Any) -> String? {
  guard let streamable = value as? any TextOutputStreamable else { return nil }
  var text = String()
  streamable.write(to: &text)
  return text
}

internal func _caseName(of value: Any) -> String? {
  guard let name = _runtimeCaseName(value) else { return nil }
  return String(cString: name)
}

internal enum _TypeNaming {
  case plain, qualified

  func name(of type: Any.Type) -> String {
    return _typeName(type, qualified: self == _TypeNaming.qualified)
  }
}

internal func _reflectedText(_ value: Any, _ naming: _TypeNaming) -> String {
  let mirror = Mirror(reflecting: value)
  guard let style = mirror.displayStyle else {
    if let type = value as? Any.Type { return naming.name(of: type) }
    let isFunction: Bool = _runtimeKind(mirror.subjectType) == _ReflectedKind.function
    return isFunction ? "(Function)" : naming.name(of: mirror.subjectType)
  }
  switch style {
  case .optional:
    return mirror._children.isEmpty ? "nil" : _debugDescribe(mirror._children[0].value)
  case .tuple:
    return _fieldList(mirror._children)
  case .struct:
    let labeled: [Mirror.Child] = mirror._children.filter { (child: Mirror.Child) -> Bool in
      child.label != nil
    }
    return naming.name(of: mirror.subjectType) + _fieldList(labeled)
  case .enum:
    return _enumText(value, mirror, naming)
  case .class, .collection, .dictionary, .set:
    return _typeName(mirror.subjectType)
  }
}

/// `(x: 1, "two")`. The labels that stand for positions, such as `.1`, are left out.
private func _fieldList(_ children: [Mirror.Child]) -> String {
  var text: String = "("
  var separator = String()
  for child in children {
    text.append(separator)
    separator = ", "
    if let label = child.label, !label.isEmpty && !label.hasPrefix(".") {
      text.append(label + ": ")
    }
    text.append(_debugDescribe(child.value))
  }
  return text + ")"
}

private func _enumText(_ value: Any, _ mirror: Mirror, _ naming: _TypeNaming) -> String {
  var text: String = naming.name(of: mirror.subjectType)
  if let name = _caseName(of: value) {
    text = naming == _TypeNaming.plain ? name : "\(text).\(name)"
  }
  if mirror._children.isEmpty { return text }
  let payload: Any = mirror._children[0].value
  let isTuple: Bool = _runtimeKind(_runtimeDynamicType(payload)) == _ReflectedKind.tuple
  return isTuple ? text + _debugDescribe(payload) : "\(text)(\(_debugDescribe(payload)))"
}
