/// The primitive operations, which the compiler turns into instructions instead of calls.
///
/// Arithmetic, comparison and conversion work on scalars only, so their type parameters must be
/// concrete at each use. The operators of the scalar types name their builtins directly; the whole
/// list is in compiler/sil/builtins.ts.
internal enum Builtin {
  // MARK: Numbers

  /// Converts between integers, floats, `Bool` and pointers as C does. A float must be in range.
  @_builtin(convert) static func convert<T, U>(_ value: T) -> U
  /// Converts between integers, and traps if the value does not fit.
  @_builtin(convertChecked) static func convertChecked<T, U>(_ value: T) -> U
  /// Integer division that the caller has shown to be defined.
  @_builtin(divide) static func divide<T>(_ a: T, _ b: T) -> T
  @_builtin(remainder) static func remainder<T>(_ a: T, _ b: T) -> T
  @_builtin(addOverflow) static func addOverflow<T>(_ a: T, _ b: T) -> (T, Bool)
  @_builtin(subtractOverflow) static func subtractOverflow<T>(_ a: T, _ b: T) -> (T, Bool)
  @_builtin(multiplyOverflow) static func multiplyOverflow<T>(_ a: T, _ b: T) -> (T, Bool)
  /// On `Bool`, these evaluate both operands and so need no branch.
  @_builtin(and) static func and<T>(_ a: T, _ b: T) -> T
  @_builtin(or) static func or<T>(_ a: T, _ b: T) -> T
  @_builtin(equal) static func equal<T>(_ a: T, _ b: T) -> Bool
  @_builtin(popCount) static func popCount<T>(_ value: T) -> Int
  @_builtin(leadingZeros) static func leadingZeros<T>(_ value: T) -> Int
  @_builtin(trailingZeros) static func trailingZeros<T>(_ value: T) -> Int
  @_builtin(byteSwap) static func byteSwap<T>(_ value: T) -> T
  @_builtin(absolute) static func absolute<T>(_ value: T) -> T
  @_builtin(floor) static func floor<T>(_ value: T) -> T
  @_builtin(ceiling) static func ceiling<T>(_ value: T) -> T
  @_builtin(truncate) static func truncate<T>(_ value: T) -> T
  /// Rounds halves away from zero.
  @_builtin(round) static func round<T>(_ value: T) -> T
  @_builtin(roundEven) static func roundEven<T>(_ value: T) -> T
  @_builtin(copySign) static func copySign<T>(_ magnitude: T, _ sign: T) -> T
  /// `a * b + c`, rounded once.
  @_builtin(fusedMultiplyAdd) static func fusedMultiplyAdd<T>(_ a: T, _ b: T, _ c: T) -> T

  // MARK: Types and representations

  @_builtin(sizeOf) static func sizeOf<T: ~Copyable>(_ type: T.Type) -> Int
  @_builtin(strideOf) static func strideOf<T: ~Copyable>(_ type: T.Type) -> Int
  @_builtin(alignmentOf) static func alignmentOf<T: ~Copyable>(_ type: T.Type) -> Int
  /// Whether values are copied by copying their bytes, and need no destruction.
  @_builtin(isTrivial) static func isTrivial<T: ~Copyable>(_ type: T.Type) -> Bool
  @_builtin(isClass) static func isClass<T>(_ type: T.Type) -> Bool
  /// A copy of the bits of `value`, read as a type of the same size.
  @_builtin(bitCast) static func bitCast<T, U>(_ value: T) -> U
  /// The same value under a type with the same representation, such as another class.
  @_builtin(reinterpret) static func reinterpret<T, U>(_ value: consuming T) -> U
  /// The value of a trivial type whose bits are all zero.
  @_builtin(zero) static func zero<T>() -> T

  // MARK: Memory. `P` and `Q` are pointer scalars.

  @_builtin(advance) static func advance<P>(_ pointer: P, _ bytes: Int) -> P
  @_builtin(index)
  static func index<P, T: ~Copyable>(_ pointer: P, _ count: Int, _ type: T.Type) -> P
  @_builtin(addressOf) static func addressOf<T: ~Copyable, P>(_ value: inout T) -> P
  @_builtin(load) static func load<P, T>(_ pointer: P) -> T
  /// Moves the value out, and leaves the memory uninitialized.
  @_builtin(take) static func take<P, T: ~Copyable>(_ pointer: P) -> T
  @_builtin(initialize) static func initialize<T: ~Copyable, P>(_ value: consuming T, _ pointer: P)
  @_builtin(assign) static func assign<T: ~Copyable, P>(_ value: consuming T, _ pointer: P)
  @_builtin(destroy) static func destroy<P, T: ~Copyable>(_ pointer: P, _ type: T.Type)
  @_builtin(loadUnaligned) static func loadUnaligned<P, T>(_ pointer: P) -> T
  @_builtin(storeUnaligned) static func storeUnaligned<T, P>(_ value: T, _ pointer: P)
  /// The two regions may overlap.
  @_builtin(moveMemory) static func moveMemory<P, Q>(_ to: P, _ from: Q, _ bytes: Int)
  @_builtin(fillMemory) static func fillMemory<P>(_ pointer: P, _ byte: UInt8, _ bytes: Int)
  /// Initializes `to` with copies. The two regions must not overlap.
  @_builtin(copyArray)
  static func copyArray<P, Q, T>(_ to: P, _ from: Q, _ count: Int, _ type: T.Type)
  @_builtin(destroyArray)
  static func destroyArray<P, T: ~Copyable>(_ pointer: P, _ count: Int, _ type: T.Type)

  /// Marks where memory starts to be used as another type, which no access may be moved across.
  @_builtin(rebindMemory) static func rebindMemory()

  // MARK: Objects

  @_builtin(isUnique) static func isUnique<T>(_ reference: inout T) -> Bool
  /// An object with room for `count` elements after it. Nothing in it is initialized.
  @_builtin(allocateWithTail)
  static func allocateWithTail<C, E>(_ type: C.Type, _ count: Int, _ element: E.Type) -> C
  @_builtin(resizeTail)
  static func resizeTail<C, E>(_ object: inout C, _ count: Int, _ element: E.Type)
  @_builtin(tailAddress)
  static func tailAddress<C, E>(_ object: C, _ element: E.Type) -> UnsafeMutablePointer<E>
  @_builtin(retain) static func retain<T>(_ reference: T)
  @_builtin(release) static func release<T>(_ reference: T)
  @_builtin(keepAlive) static func keepAlive<T: ~Copyable>(_ value: borrowing T)
  /// Ends a value without destroying it.
  @_builtin(forget) static func forget<T: ~Copyable>(_ value: consuming T)

  // MARK: Control

  @_builtin(trap) static func trap() -> Never
  @_builtin(unreachable) static func unreachable() -> Never
  @_builtin(assume) static func assume(_ condition: Bool)
  @_builtin(expect) static func expect(_ actual: Bool, _ expected: Bool) -> Bool
  /// Whether the code that this ends up in is built without optimization.
  @_builtin(isDebugBuild) static func isDebugBuild() -> Bool
}

/// The position of a value's case among the cases of its enum.
@_builtin(enumTag) public func _enumTag<T>(_ value: T) -> Int

/// `condition`, with a hint that it is nearly always true.
@_transparent
public func _fastPath(_ condition: Bool) -> Bool {
  return Builtin.expect(condition, true)
}

/// `condition`, with a hint that it is nearly always false.
@_transparent
public func _slowPath(_ condition: Bool) -> Bool {
  return Builtin.expect(condition, false)
}
