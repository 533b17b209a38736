// Entry points of runtime-c/ that look into types and values. Text is NUL-terminated UTF-8 that
// lives as long as the process.
//
// The functions on values take the subject and the type to view it as: `_runtimeDynamicType` of the
// subject or, for an object, one of that type's superclasses.

/// The cases are in the order of `ReflectedKind` in runtime-c/reflection.c.
enum _ReflectedKind {
  case `struct`, `enum`, optional, `class`, tuple, function, metatype, existential
}

@_extern(c, "swift_reflectKind")
func _runtimeKind(_ type: Any.Type) -> _ReflectedKind

/// `Array<Int>`, or when `qualified`, `Swift.Array<Swift.Int>`.
@_extern(c, "swift_typeName")
func _runtimeTypeName(_ type: Any.Type, _ qualified: Bool) -> UnsafePointer<UInt8>

@_extern(c, "swift_superclass")
func _runtimeSuperclass(_ type: Any.Type) -> Any.Type?

/// The type of the value inside all existential wrappers; for an object, its class.
@_extern(c, "swift_existentialType")
func _runtimeDynamicType(_ subject: Any) -> Any.Type

/// The number of stored properties (for a class, without inherited ones) or tuple elements. An enum
/// or optional has one child if its case has a payload.
@_extern(c, "swift_reflectChildCount")
func _runtimeChildCount(_ subject: Any, _ type: Any.Type) -> Int

/// A copy of a child. Several associated values, or one with a label, come as a tuple.
@_extern(c, "swift_reflectChild")
func _runtimeChild(_ subject: Any, _ type: Any.Type, _ index: Int) -> Any

/// A property's name, a tuple element's label (nil if it has none), or the name of an enum's case.
@_extern(c, "swift_reflectChildLabel")
func _runtimeChildLabel(_ subject: Any, _ type: Any.Type, _ index: Int) -> UnsafePointer<UInt8>?

/// The name of the subject's case, with or without payload; nil if it is no enum or optional.
@_extern(c, "swift_reflectCaseName")
func _runtimeCaseName(_ subject: Any) -> UnsafePointer<UInt8>?

/// The name of a stored property or a tuple's label; nil for no label, and past the last field.
@_extern(c, "swift_reflectFieldName")
func _runtimeFieldName(_ type: Any.Type, _ index: Int) -> UnsafePointer<UInt8>?

@_extern(c, "swift_reflectFieldOffset")
func _runtimeFieldOffset(_ type: Any.Type, _ index: Int) -> Int

@_extern(c, "swift_reflectFieldType")
func _runtimeFieldType(_ type: Any.Type, _ index: Int) -> Any.Type
