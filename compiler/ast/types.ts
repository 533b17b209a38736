/**
 * Semantic types. They carry no sugar and are interned, so two types are the same exactly when they
 * are `===`. Make them only through the functions here.
 *
 * Declarations have *interface types*, which mention `genericParam` and `member`. Bodies and SIL have
 * *contextual types*, in which archetypes stand for those and know their own requirements.
 */
import { internTable } from '../basic/interning';
import { moduleOf } from './decl-queries';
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

const interned = internTable<string, Type>();
let nextId = 1;

function remember<T extends Type>(key: string, type: T): T {
  interned.set(key, type);
  return type;
}

/** A string that is equal for equal lists of types. */
export function typeListKey(types: readonly Type[]): string {
  let key = '';
  for (const type of types) key += `,${type.id}`;
  return key;
}

/** The union of the flags of `types`. */
export function flagsOf(types: readonly Type[]): number {
  let flags = 0;
  for (const type of types) flags |= type.flags;
  return flags;
}

export const noTypes: readonly Type[] = [];

const plainNominals = internTable<NominalDecl, NominalType>();

export function nominalType(decl: NominalDecl, args: readonly Type[] = noTypes): NominalType {
  if (args.length === 0) {
    let type = plainNominals.get(decl);
    if (!type)
      plainNominals.set(decl, (type = { kind: 'nominal', id: nextId++, flags: 0, decl, args }));
    return type;
  }
  const key = `n${decl.id}${typeListKey(args)}`;
  return (
    (interned.get(key) as NominalType | undefined) ??
    remember(key, { kind: 'nominal', id: nextId++, flags: flagsOf(args), decl, args })
  );
}

/** The tuple of `elements`; a single unlabelled element is that element itself. */
export function tupleType(elements: readonly Type[], labels?: readonly string[]): Type {
  const isLabelled = labels !== undefined && labels.some((label) => label !== '');
  if (elements.length === 1 && !isLabelled) return elements[0];
  const key = `t${typeListKey(elements)}${isLabelled ? `:${labels.join(':')}` : ''}`;
  return (
    interned.get(key) ??
    remember<TupleType>(key, {
      kind: 'tuple',
      id: nextId++,
      flags: flagsOf(elements),
      elements,
      labels: isLabelled ? labels : elements.map(() => ''),
    })
  );
}

export function functionParam(type: Type, traits?: Partial<FunctionParam>): FunctionParam {
  return {
    type,
    ownership: traits?.ownership ?? 'default',
    isVariadic: traits?.isVariadic ?? false,
    isAutoclosure: traits?.isAutoclosure ?? false,
  };
}

/** A function type. Another function type can serve as `traits`. */
export function functionType(
  params: readonly FunctionParam[],
  result: Type,
  traits?: Partial<FunctionTraits>,
): FunctionType {
  const thrown = traits?.thrown && !isNever(traits.thrown) ? traits.thrown : undefined;
  const isAsync = traits?.isAsync ?? false;
  const isNoEscape = traits?.isNoEscape ?? false;
  const isSendable = traits?.isSendable ?? false;
  const globalActor = traits?.globalActor;
  const convention = traits?.convention ?? 'swift';
  const bits = +isAsync | (+isNoEscape << 1) | (+isSendable << 2) | (convention === 'c' ? 8 : 0);
  let key = `f${bits},${result.id},${thrown ? thrown.id : 0}`;
  if (globalActor) key += `!${globalActor.id}`;
  let flags = result.flags | (thrown ? thrown.flags : 0);
  for (const param of params) {
    key += `${param.ownership[0]}${param.type.id}`;
    if (param.isVariadic) key += '.';
    if (param.isAutoclosure) key += '@';
    flags |= param.type.flags;
  }
  return (
    (interned.get(key) as FunctionType | undefined) ??
    remember(key, {
      kind: 'function',
      id: nextId++,
      flags,
      params,
      result,
      thrown,
      isAsync,
      isNoEscape,
      isSendable,
      globalActor,
      convention,
    })
  );
}

/** `type` with some of its traits changed. */
export function withTraits(type: FunctionType, changes: Partial<FunctionTraits>): FunctionType {
  return functionType(type.params, type.result, { ...type, ...changes });
}

/** Interns a type that is made from one other. */
function derived<T extends Type>(make: (from: Type) => T): (from: Type) => T {
  const known = internTable<Type, T>();
  return (from) => {
    let type = known.get(from);
    if (!type) known.set(from, (type = make(from)));
    return type;
  };
}

export const metatypeType = derived<MetatypeType>((instance) => ({
  kind: 'metatype',
  id: nextId++,
  flags: instance.flags,
  instance,
}));

export const existentialMetatypeType = derived<ExistentialMetatypeType>((instance) => ({
  kind: 'existentialMetatype',
  id: nextId++,
  flags: instance.flags,
  instance,
}));

export const dynamicSelfType = derived<DynamicSelfType>((base) => ({
  kind: 'dynamicSelf',
  id: nextId++,
  flags: base.flags | TypeFlags.DynamicSelf,
  base,
}));

function wrapper<Kind extends WrapperKind>(
  kind: Kind,
  flag = 0,
): (object: Type) => Type & WrapperType<Kind> {
  return derived(
    (object) =>
      ({ kind, id: nextId++, flags: object.flags | flag, object }) as Type & WrapperType<Kind>,
  );
}

export const lvalueType = wrapper('lvalue', TypeFlags.LValue);
export const inoutType = wrapper('inout', TypeFlags.LValue);
export const addressType = wrapper('address');
export const boxType = wrapper('box');

const wrappers: Record<WrapperKind, (object: Type) => Type> = {
  lvalue: lvalueType,
  inout: inoutType,
  address: addressType,
  box: boxType,
  weak: wrapper('weak'),
  unowned: wrapper('unowned'),
  unmanaged: wrapper('unmanaged'),
};

export function wrapperType(kind: WrapperKind, object: Type): Type {
  return wrappers[kind](object);
}

/** The order of protocols in existentials and signatures: by module name, then by name. */
export function compareProtocols(a: ProtocolDecl, b: ProtocolDecl): number {
  if (a === b) return 0;
  return (
    compareText(moduleOf(a).name, moduleOf(b).name) || compareText(a.name, b.name) || a.id - b.id
  );
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function existentialType(
  protocols: readonly ProtocolDecl[],
  bounds?: Partial<Pick<ExistentialType, 'superclass' | 'isAnyObject' | 'constraints'>>,
): ExistentialType {
  const sorted = protocols.length > 1 ? [...new Set(protocols)].sort(compareProtocols) : protocols;
  const superclass = bounds?.superclass;
  const isAnyObject = (bounds?.isAnyObject ?? false) && !superclass;
  const constraints = [...(bounds?.constraints ?? [])].sort((a, b) =>
    compareText(a.associatedType.name, b.associatedType.name),
  );
  let key = `e${+isAnyObject},${superclass ? superclass.id : 0}`;
  let flags = superclass ? superclass.flags : 0;
  for (const protocol of sorted) key += `,${protocol.id}`;
  for (const { associatedType, type } of constraints) {
    key += `:${associatedType.name}=${type.id}`;
    flags |= type.flags;
  }
  return (
    (interned.get(key) as ExistentialType | undefined) ??
    remember(key, {
      kind: 'existential',
      id: nextId++,
      flags,
      protocols: sorted,
      superclass,
      isAnyObject,
      constraints,
    })
  );
}

const genericParams: GenericParamType[][] = [];

export function genericParamType(depth: number, index: number): GenericParamType {
  return ((genericParams[depth] ??= [])[index] ??= {
    kind: 'genericParam',
    id: nextId++,
    flags: TypeFlags.Parameter,
    depth,
    index,
  });
}

/** The unevaluated `base.member`. `memberTypeOf` evaluates it. */
export function memberType(base: Type, member: AssociatedTypeDecl | string): MemberType {
  const isName = typeof member === 'string';
  const key = isName ? `u${base.id}.${member}` : `m${base.id}.${member.id}`;
  return (
    (interned.get(key) as MemberType | undefined) ??
    remember(key, {
      kind: 'member',
      id: nextId++,
      flags: base.flags | TypeFlags.Member,
      base,
      name: isName ? member : member.name,
      associatedType: isName ? undefined : member,
    })
  );
}

const archetypeFlags = {
  primary: TypeFlags.PrimaryArchetype,
  opened: TypeFlags.OpenedArchetype,
  opaque: TypeFlags.OpaqueArchetype,
};

/** The archetype of a type parameter that is already reduced. */
export function archetypeType(
  environment: GenericEnvironment,
  interfaceType: TypeParameter,
): ArchetypeType {
  const key = `a${environment.id}.${interfaceType.id}`;
  return (
    (interned.get(key) as ArchetypeType | undefined) ??
    remember(key, {
      kind: 'archetype',
      id: nextId++,
      flags: archetypeFlags[environment.kind] | flagsOf(environment.outerArgs),
      environment,
      interfaceType,
    })
  );
}

const typeVariables: TypeVariable[] = [];

/** Every constraint system numbers its variables from 0, so the types that hold them are shared. */
export function typeVariable(index: number): TypeVariable {
  return (typeVariables[index] ??= {
    kind: 'typeVariable',
    id: nextId++,
    flags: TypeFlags.TypeVariable,
    index,
  });
}

export function moduleType(module: ModuleDecl): ModuleType {
  const key = `M${module.id}`;
  return (
    (interned.get(key) as ModuleType | undefined) ??
    remember(key, { kind: 'module', id: nextId++, flags: 0, module })
  );
}

function internPackKind<T extends Type>(
  key: string,
  parts: readonly Type[],
  fields: Omit<T, 'id' | 'flags'>,
): T {
  const flags = flagsOf(parts) | TypeFlags.Pack;
  return (
    (interned.get(key) as T | undefined) ?? remember(key, { ...fields, id: nextId++, flags } as T)
  );
}

/** This and the next two take their parts as they are. `pack-types.ts` simplifies them first. */
export function internPack(elements: readonly Type[]): PackType {
  return internPackKind(`P${typeListKey(elements)}`, elements, { kind: 'pack', elements });
}

export function internExpansion(pattern: Type, packs: readonly Type[]): ExpansionType {
  const parts = [pattern, ...packs];
  return internPackKind(`R${typeListKey(parts)}`, parts, { kind: 'expansion', pattern, packs });
}

export function internPackTuple(pack: Type, labels?: readonly string[]): PackTupleType {
  const key = `T${pack.id}${labels ? `:${labels.join(':')}` : ''}`;
  return internPackKind(key, [pack], { kind: 'packTuple', pack, labels });
}

export function packElementType(index: number): PackElementType {
  return internPackKind(`E${index}`, noTypes, { kind: 'packElement', index });
}

export const voidType = tupleType([]) as TupleType;
export const anyType = existentialType([]);
export const anyObjectType = existentialType([], { isAnyObject: true });
export const protocolSelfType = genericParamType(0, 0);
export const errorType: ErrorType = { kind: 'error', id: nextId++, flags: TypeFlags.Error };
export const tokenType: TokenType = { kind: 'token', id: nextId++, flags: 0 };
export const placeholderType: PlaceholderType = {
  kind: 'placeholder',
  id: nextId++,
  flags: TypeFlags.Placeholder,
};

/** Whether `type` is the standard library's top-level type `name`. */
export function isLibraryType(type: Type, name: string): boolean {
  if (type.kind !== 'nominal' || type.decl.name !== name) return false;
  const { parent } = type.decl;
  return parent.kind === 'sourceFile' && parent.module.name === 'Swift';
}

export function isNever(type: Type): boolean {
  return isLibraryType(type, 'Never');
}

/** The `T` of `T?`. */
export function optionalPayload(type: Type): Type | undefined {
  return isLibraryType(type, 'Optional') ? (type as NominalType).args[0] : undefined;
}

/** Whether `type` is a generic parameter or a chain of members of one. */
export function isTypeParameter(type: Type): type is TypeParameter {
  while (type.kind === 'member') type = type.base;
  return type.kind === 'genericParam';
}

/** The generic parameter at the start of `T.A.B`. */
export function rootParamOf(type: TypeParameter): GenericParamType {
  let root: Type = type;
  while (root.kind === 'member') root = root.base;
  return root as GenericParamType;
}
