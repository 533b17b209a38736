// Questions about the build and about types, which packages ask to pick a faster way.

@_transparent
public func _isDebugAssertConfiguration() -> Bool { Builtin.isDebugBuild() }

@_transparent
public func _isReleaseAssertConfiguration() -> Bool { !Builtin.isDebugBuild() }

/// Never true: `-Ounchecked` keeps every check.
@_transparent
public func _isFastAssertConfiguration() -> Bool { false }

/// Whether values of `type` are copied by copying their bytes.
@_transparent
public func _isPOD<T>(_ type: T.Type) -> Bool { Builtin.isTrivial(type) }

public func _isOptional<T>(_ type: T.Type) -> Bool { _runtimeKind(type) == .optional }
