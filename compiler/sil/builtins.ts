/**
 * The primitive operations that the library reaches through `@_builtin(name)`.
 *
 * Operands are the call's arguments, `self` first, and are borrowed unless `consumes` says otherwise.
 * Width and signedness come from the operand and result types, which must be scalars where no type
 * parameter is shown. A `T.Type` argument only names a type. A `pointer` is any pointer scalar.
 * A binary operation whose first argument is `inout` updates it, which is how `+=` is declared.
 */

/** `none`: removable and repeatable. `traps`: may only stop the program. `reads`, `any`: of memory. */
export type BuiltinEffect = 'none' | 'traps' | 'reads' | 'any';

export interface BuiltinInfo {
  readonly effect: BuiltinEffect;
  /** The position of the operand that is consumed, if any. */
  readonly consumes?: number;
}

const pure: BuiltinInfo = { effect: 'none' };
const traps: BuiltinInfo = { effect: 'traps' };
const reads: BuiltinInfo = { effect: 'reads' };
const impure: BuiltinInfo = { effect: 'any' };

const builtins = {
  // (T, T) -> T on integers, which wrap, and on floats. Integer division must be defined.
  add: pure,
  subtract: pure,
  multiply: pure,
  divide: pure,
  remainder: pure,
  // (T, T) -> T on integers; they trap on overflow and on division by zero, with Swift's messages.
  addChecked: traps,
  subtractChecked: traps,
  multiplyChecked: traps,
  divideChecked: traps,
  remainderChecked: traps,
  // (T, T) -> (T, Bool) on integers.
  addOverflow: pure,
  subtractOverflow: pure,
  multiplyOverflow: pure,
  // (T, T) -> T, or (T) -> T for `not`, on integers and Bool.
  and: pure,
  or: pure,
  xor: pure,
  not: pure,
  // (T, T) -> T on integers. The amount is masked to the width.
  shiftLeft: pure,
  shiftRight: pure,
  // (T, T) -> Bool on all scalars; the first two also on class references and metatypes.
  equal: pure,
  notEqual: pure,
  less: pure,
  lessEqual: pure,
  greater: pure,
  greaterEqual: pure,
  // (T) -> U on integers. Zero has as many leading and trailing zeros as it has bits.
  popCount: pure,
  leadingZeros: pure,
  trailingZeros: pure,
  byteSwap: pure,
  // (T) -> T on floats, but for copySign (magnitude, sign) and fusedMultiplyAdd (a, b, c): a * b + c.
  negate: pure,
  absolute: pure,
  squareRoot: pure,
  floor: pure,
  ceiling: pure,
  truncate: pure,
  round: pure,
  roundEven: pure,
  copySign: pure,
  fusedMultiplyAdd: pure,
  /** (T) -> U between integers, floats, Bool and pointers, as C casts do. A float must be in range. */
  convert: pure,
  /** (T) -> U between integers; traps with Swift's message if the value does not fit. */
  convertChecked: traps,
  /** (T) -> U of the same size, for any types: a copy of the bits read as a U. */
  bitCast: pure,
  /** () -> T: all bits zero. T is trivial. */
  zero: pure,

  // (T.Type) -> Int, or Bool for the last two.
  sizeOf: pure,
  strideOf: pure,
  alignmentOf: pure,
  isTrivial: pure,
  isClass: pure,
  /** (T) -> Int: the position of an enum's case among its declared cases. */
  enumTag: pure,

  /** (pointer, bytes: Int) -> pointer. */
  advance: pure,
  /** (pointer, count: Int, T.Type) -> pointer: `count` strides further on. */
  index: pure,
  /** (pointer) -> T, for trivial T at any alignment. */
  loadUnaligned: reads,
  /** (T, pointer), for trivial T at any alignment. */
  storeUnaligned: impure,
  /** (to: pointer, from: pointer, bytes: Int); the two may overlap. */
  moveMemory: impure,
  /** (pointer, UInt8, bytes: Int). */
  fillMemory: impure,
  /** (to: pointer, from: pointer, count: Int, T.Type): initializes `to` with copies. No overlap. */
  copyArray: impure,
  /** (pointer, count: Int, T.Type). */
  destroyArray: impure,

  /** (): memory may hold another type from here on, so no access may move across this point. */
  rebindMemory: impure,

  /** (inout T) -> Bool, for a class, an optional class, or an `object` or `taggedObject` scalar. */
  isUnique: reads,
  /** (C.Type, count: Int, E.Type) -> C. Its stored properties and its `count` elements are not set. */
  allocateWithTail: impure,
  /** Likewise in the frame of the function, for an object that does not outlive it. The count is a literal. */
  allocateInFrame: impure,
  /** (inout C, count: Int, E.Type): gives the only reference's object room for `count` elements. It may move. */
  resizeTail: { effect: 'any', consumes: 0 },
  /** (C, E.Type) -> pointer: the first aligned address after the stored properties of class C. */
  tailAddress: pure,
  /** (T) -> pointer: where a value that is always in memory lies. It is valid while the value is alive. */
  addressOfValue: reads,
  /** (T): leaves an extra count on a reference. */
  retain: impure,
  /** (T): takes a count from a reference. */
  release: impure,
  /** (T): the value is alive at least until here. */
  keepAlive: impure,
  /** (T or its address, pointer): tells the debugger that the variable with this literal name is the value. */
  debugValue: impure,
  /** (consuming T): ends the value without destroying it. */
  forget: { effect: 'any', consumes: 0 },

  /** () -> Never: stops the program by a signal, with no message. */
  trap: impure,
  /** () -> Never. */
  unreachable: impure,
  /** (Bool). */
  assume: traps,
  /** (actual: Bool, expected: Bool) -> Bool. */
  expect: pure,
  /** () -> Bool: whether the code that it ends up in is built at -Onone. */
  isDebugBuild: pure,
} satisfies Record<string, BuiltinInfo>;

/** The builtins that remain `builtin` instructions. */
export type BuiltinName = keyof typeof builtins;

/** The builtins that `emitBuiltin` turns into other instructions. */
const expandedBuiltins = [
  /** (pointer) -> T: a copy. */
  'load',
  /** (pointer) -> T: leaves the memory uninitialized. */
  'take',
  /** (consuming T, pointer). */
  'initialize',
  /** (consuming T, pointer): destroys the old value. */
  'assign',
  /** (pointer, T.Type). */
  'destroy',
  /** (inout T) -> pointer. */
  'addressOf',
  /** (consuming T) -> U, where both have the same representation, such as two class types. */
  'reinterpret',
] as const;

export type ExpandedBuiltinName = (typeof expandedBuiltins)[number];

export function isBuiltinName(name: string): name is BuiltinName | ExpandedBuiltinName {
  return Object.hasOwn(builtins, name) || (expandedBuiltins as readonly string[]).includes(name);
}

export function builtinInfo(name: BuiltinName): BuiltinInfo {
  return builtins[name];
}
