/// The parts of a path's text. Only `resolved` looks at the file system.
internal struct _Path {
  let text: String

  init(_ text: String) { self.text = text }

  /// Without slashes at its end, unless it is the root.
  var trimmed: String {
    var rest = text[...]
    while rest.hasSuffix("/") && rest != "/" { rest.removeLast() }
    return String(rest)
  }

  /// The names, after `/` if the path is absolute.
  var components: [String] {
    (text.hasPrefix("/") ? ["/"] : []) + text.split(separator: "/").map { String($0) }
  }

  var name: String { components.last ?? "" }

  /// All before the name, with its slash.
  var directory: String { trimmed == "/" ? "/" : String(trimmed.dropLast(name.count)) }

  var pathExtension: String {
    let rest = name.dropFirst()
    return rest.lastIndex(of: ".").map { String(rest[$0...].dropFirst()) } ?? ""
  }

  var withoutExtension: String {
    String(trimmed.dropLast(pathExtension.isEmpty ? 0 : pathExtension.count + 1))
  }

  /// Without `.`, and without `..` where a name comes before it.
  var standardized: String {
    let isAbsolute = text.hasPrefix("/")
    var names: [Substring] = []
    for name in text.split(separator: "/") where name != "." {
      if name == ".." && (isAbsolute || (names.last ?? "..") != "..") {
        _ = names.popLast()
      } else {
        names.append(name)
      }
    }
    let isDirectory = text.hasSuffix("/") || name == "." || name == ".."
    return (isAbsolute ? "/" : "") + names.joined(separator: "/")
      + (isDirectory && !names.isEmpty ? "/" : "")
  }

  /// Without symbolic links, if there is such a file.
  var resolved: String {
    guard let real = realpath(text, nil) else { return text }
    defer { free(real) }
    return String(cString: real)
  }
}
