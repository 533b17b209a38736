/// A type with its own form for playgrounds. Packages conform to it; nothing here reads it.
public protocol CustomPlaygroundDisplayConvertible {
  var playgroundDescription: Any { get }
}
