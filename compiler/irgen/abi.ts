/** The offsets and codes of runtime-c/abi.h. docs/abi.md explains how the pieces fit. */

export const wordSize = 8;

/** Words below this, as signed numbers, are not references. */
export const leastReference = 4096;

export const ObjectLayout = {
  StrongCount: 8,
  WeakCount: 12,
  /** Also where the contents of a box begin, since nothing is aligned to more. */
  HeaderSize: 16,
  /** The strong count of an object that is never destroyed. */
  ImmortalCount: 2 ** 29,
} as const;

export const ExistentialLayout = { InlineSize: 24, Type: 24, Size: 32 } as const;

export const EnvironmentLayout = { Function: 0, Frame: 8, Size: 24 } as const;

export const FrameLayout = {
  Arguments: 0,
  TemporarySize: 8,
  OuterArguments: 16,
  Facts: 24,
} as const;

export const MetadataLayout = {
  Size: 24,
  Stride: 32,
  Alignment: 40,
  Kind: 48,
  IsInline: 49,
  ErasedOwnership: 50,
  PartCount: 52,
  InstanceSize: 56,
  Superclass: 64,
  OpenedIndex: 72,
  Detail: 80,
  VTable: 176,
} as const;

/** What an existential owns when it holds a value of some type. */
export const ErasedOwnership = { Nothing: 0, FirstWord: 1 } as const;

export const RecipeCode = {
  Parameter: 0,
  Nominal: 1,
  Member: 2,
  Tuple: 3,
  Function: 4,
  Metatype: 5,
  Existential: 6,
  ExistentialMetatype: 7,
  Box: 8,
  Weak: 9,
  Unowned: 10,
  Unmanaged: 11,
  Environment: 12,
  Witness: 13,
  FieldOffset: 14,
  Temporary: 15,
  TypeList: 16,
  Pack: 17,
  Expansion: 18,
  PackElement: 19,
  PackTuple: 20,
  PackFunction: 21,
  Opened: 22,
  Opaque: 23,
} as const;

export const RequirementCode = { conformance: 0, sameType: 1, superclass: 2, class: 3 } as const;

export const TypeKind = { Struct: 0, Enum: 1, Optional: 2, Class: 3 } as const;

/** `Number` is that of one byte; each doubling of the width adds one. */
export const ScalarKind = { None: 0, Number: 1, Bool: 6, Pointer: 7, Reference: 8 } as const;

/** The further scalar kinds of the library's types for integer arguments and inline arrays. */
export const libraryScalarKinds: ReadonlyMap<string, number> = new Map([
  ['_Zero', 9],
  ['_Twice', 10],
  ['_TwicePlusOne', 11],
  ['_Negated', 12],
  ['_Repeated', 13],
]);

export const FunctionFlags = { Throws: 1, Async: 2, C: 4 } as const;

export const ParameterFlags = {
  InOut: 1,
  Owned: 2,
  Variadic: 4,
  Shared: 8,
  Autoclosure: 16,
} as const;

/** The protocols of the standard library that the runtime knows. */
export const protocolRoles: ReadonlyMap<string, number> = new Map([
  ['Error', 1],
  ['_CustomCastTarget', 2],
  ['_CustomCastSource', 3],
]);

/** In a descriptor's name: a type argument to print, and one to pass over. */
export const NameCode = { Argument: '\x01', HiddenArgument: '\x02' } as const;

export const OnceState = { Done: 1 } as const;

export const AsyncStatus = { Returned: 0, Threw: 1, Suspended: 2 } as const;

/** The runtime's part of an async function's frame. */
export const asyncHeaderSize = 16;
