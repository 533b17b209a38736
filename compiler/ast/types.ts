/**
 * Making semantic types. They carry no sugar and are interned, so two types are the same exactly when
 * they are `===`. Make them only through the functions here.
 */
import { internTable } from '../basic/interning';
import { moduleOf } from './decl-queries';
import type { AssociatedTypeDecl, NominalDecl, ProtocolDecl } from './decls';
import type { GenericEnvironment } from './generics';
import type { ModuleDecl } from './module';
import {
  type ArchetypeType,
  type DynamicSelfType,
  type ErrorType,
  type ExistentialMetatypeType,
  type ExistentialType,
  type ExpansionType,
  type FunctionParam,
  type FunctionTraits,
  type FunctionType,
  type GenericParamType,
  type MemberType,
  type MetatypeType,
  type ModuleType,
  type NominalType,
  type PackElementType,
  type PackTupleType,
  type PackType,
  type PlaceholderType,
  type TokenType,
  type TupleType,
  type Type,
  TypeFlags,
  type TypeParameter,
  type TypeVariable,
  type WrapperKind,
  type WrapperType,
} from './type-kinds';

export * from './type-kinds';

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
