// Protocols without requirements or any presence at run time, and the most basic type names.

/// The result of a function that returns nothing.
public typealias Void = ()

/// The type of any class type.
public typealias AnyClass = AnyObject.Type

/// A type whose values are safe to share between concurrent tasks.
@_marker public protocol Sendable {}

/// A type whose values can be copied.
@_marker public protocol Copyable {}

/// A type whose values may outlive the scope that made them.
@_marker public protocol Escapable {}

/// A type whose values are copied by copying their bytes.
@_marker public protocol BitwiseCopyable {}

/// How `any ~Copyable` spells its `~Copyable`.
@_marker public protocol _Noncopyable {}

/// How `any ~Escapable` spells its `~Escapable`.
@_marker public protocol _Nonescapable {}
