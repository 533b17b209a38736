/// Writes `value` and its parts, one to a line, as their mirrors show them.
@discardableResult
public func dump<T, Target: TextOutputStream>(
  _ value: T, to target: inout Target, name: String? = nil, indent: Int = 0,
  maxDepth: Int = Int.max,
  maxItems: Int = Int.max
) -> T {
  var dumper = _Dumper(remainingItems: maxItems)
  dumper.dump(value, name: name, indent: indent, depth: maxDepth)
  target.write(dumper.text)
  return value
}

@discardableResult
public func dump<T>(
  _ value: T, name: String? = nil, indent: Int = 0, maxDepth: Int = Int.max, maxItems: Int = Int.max
) -> T {
  var output = _StandardOutput()
  return dump(
    value, to: &output, name: name, indent: indent, maxDepth: maxDepth, maxItems: maxItems)
}

internal struct _Dumper {
  var text = String()
  private var remainingItems: Int
  /// Objects and types are numbered, and their parts are shown only once.
  private var numbers = Dictionary<ObjectIdentifier, Int>()

  init(remainingItems: Int) {
    self.remainingItems = remainingItems
  }

  mutating func dump(_ value: Any, name: String?, indent: Int, depth: Int) {
    let mirror = Mirror(reflecting: value)
    guard beginLine(for: mirror, name: name, indent: indent, depth: depth) else { return }
    text.append(_summary(of: value, mirror))
    if let identity = _identity(of: value) {
      let known: Int? = numbers[identity]
      let number: Int = known ?? numbers.count
      numbers[identity] = number
      text.append(" #\(number)")
      if known != nil { return text.append("\n" as String) }
    }
    finish(mirror, indent: indent, depth: depth)
  }

  private mutating func beginLine(for mirror: Mirror, name: String?, indent: Int, depth: Int)
    -> Bool
  {
    if remainingItems <= 0 { return false }
    remainingItems -= 1
    let bullet: String = mirror._children.isEmpty ? "-" : depth <= 0 ? "▹" : "▿"
    text.append(_spaces(indent) + bullet + " ")
    if let name = name { text.append(name + ": ") }
    return true
  }

  /// Ends the line, and shows the superclass and the children.
  private mutating func finish(_ mirror: Mirror, indent: Int, depth: Int) {
    text.append("\n" as String)
    if depth <= 0 { return }
    if let inherited = mirror.superclassMirror,
      beginLine(for: inherited, name: "super", indent: indent + 2, depth: depth - 1)
    {
      text.append(_typeName(inherited.subjectType))
      finish(inherited, indent: indent + 2, depth: depth - 1)
    }
    for position in 0..<mirror._children.count {
      if remainingItems <= 0 {
        let left: Int = mirror._children.count - position
        let more: String = position > 0 ? " more" : ""
        let noun: String = left == 1 ? "child" : "children"
        return text.append("\(_spaces(indent + 4))(\(left)\(more) \(noun))\n")
      }
      let child: Mirror.Child = mirror._children[position]
      dump(child.value, name: child.label, indent: indent + 2, depth: depth - 1)
    }
  }
}

private func _spaces(_ count: Int) -> String {
  return String(repeating: " " as String, count: count)
}

private func _identity(of value: Any) -> ObjectIdentifier? {
  let kind: _ReflectedKind = _runtimeKind(_runtimeDynamicType(value))
  if kind == _ReflectedKind.class { return ObjectIdentifier(value as AnyObject) }
  if kind == _ReflectedKind.metatype { return ObjectIdentifier(value as! Any.Type) }
  return nil
}

private func _summary(of value: Any, _ mirror: Mirror) -> String {
  func counted(_ noun: String) -> String {
    let count: Int = mirror._children.count
    return count == 1 ? "1 \(noun)" : "\(count) \(noun)s"
  }
  switch mirror.displayStyle ?? Mirror.DisplayStyle.optional {
  case .tuple: return "(\(counted("element")))"
  case .collection: return counted("element")
  case .dictionary: return counted("key/value pair")
  case .set: return counted("member")
  case .optional: return _debugDescribe(value)
  case .class, .struct: return _ownDebugText(value) ?? _typeName(mirror.subjectType)
  case .enum:
    if let text = _ownDebugText(value) { return text }
    guard let name = _caseName(of: value) else { return _typeName(mirror.subjectType) }
    return "\(_typeName(mirror.subjectType)).\(name)"
  }
}
