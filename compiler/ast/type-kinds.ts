/**
 * The kinds of semantic type. `types.ts` makes them, and exports all of this.
 *
 * Declarations have *interface types*, which mention `genericParam` and `member`. Bodies and SIL have
 * *contextual types*, in which archetypes stand for those and know their own requirements.
 */
import type { AssociatedTypeDecl, NominalDecl, ProtocolDecl } from './decls';
import type { GenericEnvironment } from './generics';
import type { ModuleDecl } from './module';

/** What occurs anywhere inside a type, so that transformations can skip the rest. */
export const TypeFlags = {
  TypeVariable: 1,
  /** A generic parameter: the type is an interface type. */
  Parameter: 2,
  PrimaryArchetype: 4,
  OpenedArchetype: 8,
  OpaqueArchetype: 16,
  DynamicSelf: 32,
  Error: 64,
  /** An unbound generic type or a `_`, which inference must fill in. */
  Placeholder: 128,
  Member: 256,
  LValue: 512,
  /** A pack, an expansion or a part of one. */
  Pack: 1024,
  Archetype: 4 | 8 | 16,
} as const;

interface TypeBase {
  /** Unique in the process; for hashing only, never for ordering output. */
  readonly id: number;
  readonly flags: number;
}

/** A struct, enum or class, with an argument for each parameter of its signature, outermost first. */
export interface NominalType extends TypeBase {
  readonly kind: 'nominal';
  readonly decl: NominalDecl;
  readonly args: readonly Type[];
}

/** Has no element or several, or one that is labelled (an enum payload). */
export interface TupleType extends TypeBase {
  readonly kind: 'tuple';
  readonly elements: readonly Type[];
  /** One for each element; '' where there is none. */
  readonly labels: readonly string[];
}

export type ParamOwnership = 'default' | 'inout' | 'borrowing' | 'consuming';

/** Argument labels belong to a declaration's name, not to its type. */
export interface FunctionParam {
  /** For a variadic parameter the element type; for an autoclosure the function type. */
  readonly type: Type;
  readonly ownership: ParamOwnership;
  readonly isVariadic: boolean;
  readonly isAutoclosure: boolean;
}

export interface FunctionTraits {
  /** The error type: `any Error` for plain `throws`, `undefined` if it cannot throw. */
  readonly thrown: Type | undefined;
  readonly isAsync: boolean;
  /** Set on the types of parameters that are not `@escaping`, and on closures passed to them. */
  readonly isNoEscape: boolean;
  readonly isSendable: boolean;
  /** The `MainActor` of `@MainActor () -> Void`. It never mentions a generic parameter. */
  readonly globalActor: Type | undefined;
  readonly convention: 'swift' | 'c';
}

export interface FunctionType extends TypeBase, FunctionTraits {
  readonly kind: 'function';
  readonly params: readonly FunctionParam[];
  readonly result: Type;
}

/** `T.Type`. With an existential instance it is `(any P).Type`, the type of `(any P).self`. */
export interface MetatypeType extends TypeBase {
  readonly kind: 'metatype';
  readonly instance: Type;
}

/** `any P.Type` and `Any.Type`. The instance is an existential or another existential metatype. */
export interface ExistentialMetatypeType extends TypeBase {
  readonly kind: 'existentialMetatype';
  readonly instance: Type;
}

/** The `Element == Int` of `any Collection<Int>`. */
export interface ExistentialConstraint {
  readonly associatedType: AssociatedTypeDecl;
  readonly type: Type;
}

/** `any P & Q`, `Any` and `AnyObject`; also what a protocol or composition resolves to as a constraint. */
export interface ExistentialType extends TypeBase {
  readonly kind: 'existential';
  /** Sorted by `compareProtocols`. Callers leave out those that another one inherits. */
  readonly protocols: readonly ProtocolDecl[];
  readonly superclass: Type | undefined;
  /** Whether `AnyObject` is written. A protocol can make the type class-bound too. */
  readonly isAnyObject: boolean;
  readonly constraints: readonly ExistentialConstraint[];
}

/** Its name is in the generic signature. `Self` in a protocol has depth 0 and index 0. */
export interface GenericParamType extends TypeBase {
  readonly kind: 'genericParam';
  readonly depth: number;
  readonly index: number;
}

/** `Base.Name`, where the base is a type parameter or, in the solver, holds a type variable. */
export interface MemberType extends TypeBase {
  readonly kind: 'member';
  readonly base: Type;
  readonly name: string;
  /** Missing only in written requirements, before there is a signature to look the name up in. */
  readonly associatedType: AssociatedTypeDecl | undefined;
}

/** A type parameter seen from inside its environment. Made by `mapIntoContext`. */
export interface ArchetypeType extends TypeBase {
  readonly kind: 'archetype';
  readonly environment: GenericEnvironment;
  /** The reduced type parameter in the environment's signature. */
  readonly interfaceType: TypeParameter;
}

/** `Self` in a class: the class of the value at hand, which is `base` or a subclass. */
export interface DynamicSelfType extends TypeBase {
  readonly kind: 'dynamicSelf';
  readonly base: Type;
}

/** An unknown of the constraint solver, which keeps its state under `index`. */
export interface TypeVariable extends TypeBase {
  readonly kind: 'typeVariable';
  readonly index: number;
}

/** A `_`, or an omitted generic argument: `Array` alone is `Array<_>`. */
export interface PlaceholderType extends TypeBase {
  readonly kind: 'placeholder';
}

/** The type of something that has been diagnosed already. */
export interface ErrorType extends TypeBase {
  readonly kind: 'error';
}

/** The type of the `Swift` in `Swift.print`. */
export interface ModuleType extends TypeBase {
  readonly kind: 'module';
  readonly module: ModuleDecl;
}

/**
 * `lvalue` and `inout` exist only in the solver. The others exist only in SIL: an address, a counted
 * heap cell, and the storage of a `weak` (of the optional), `unowned` or `unowned(unsafe)` variable.
 */
export type WrapperKind = 'lvalue' | 'inout' | 'address' | 'box' | 'weak' | 'unowned' | 'unmanaged';

export interface WrapperType<Kind extends WrapperKind = WrapperKind> extends TypeBase {
  readonly kind: Kind;
  readonly object: Type;
}

/** In SIL, the handle of a coroutine that is suspended at its `yield`. */
export interface TokenType extends TypeBase {
  readonly kind: 'token';
}

/** The argument of a pack parameter. `pack-types.ts` explains the four kinds of type for packs. */
export interface PackType extends TypeBase {
  readonly kind: 'pack';
  readonly elements: readonly Type[];
}

/** `repeat pattern`, as an element of a pack or a parameter of a function type. */
export interface ExpansionType extends TypeBase {
  readonly kind: 'expansion';
  readonly pattern: Type;
  readonly packs: readonly Type[];
}

/** In a pattern, the current element of one of its expansion's packs. */
export interface PackElementType extends TypeBase {
  readonly kind: 'packElement';
  readonly index: number;
}

/** A tuple whose number of elements depends on a pack parameter. */
export interface PackTupleType extends TypeBase {
  readonly kind: 'packTuple';
  readonly pack: Type;
  /** One for each element of the pack, with '' where there is none. Absent if none has any. */
  readonly labels: readonly string[] | undefined;
}

export type TypeParameter = GenericParamType | MemberType;

export type Type =
  | NominalType
  | TupleType
  | FunctionType
  | MetatypeType
  | ExistentialMetatypeType
  | ExistentialType
  | GenericParamType
  | MemberType
  | ArchetypeType
  | DynamicSelfType
  | TypeVariable
  | PlaceholderType
  | ErrorType
  | ModuleType
  | TokenType
  | PackType
  | ExpansionType
  | PackElementType
  | PackTupleType
  | { [Kind in WrapperKind]: WrapperType<Kind> }[WrapperKind];
