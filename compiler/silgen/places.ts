/**
 * A place says where some storage is, without touching it. Building one evaluates what Swift
 * evaluates first: subscript indices, and the objects on the way. The access itself, with its
 * getters, setters and coroutines, happens later and as briefly as it can (`access.ts`).
 */
import { isLocalDecl, memberContextOf } from '../ast/decl-queries';
import type { StorageDecl, VarDecl } from '../ast/decls';
import type { Isolation } from '../ast/isolation';
import type { MetatypeType, Type } from '../ast/type-kinds';
import type {
  TypedBindOptional,
  TypedExpr,
  TypedProperty,
  TypedSubscript,
  TypedVariable,
} from '../ast/typed/exprs';
import { addressType, noTypes } from '../ast/types';
import type { Location } from '../basic/source';
import { storedPropertiesOf } from '../sema/decls/members';
import { isStatic } from '../sema/decls/self';
import { genericSignatureOf } from '../sema/decls/signature';
import { storageOf } from '../sema/decls/storage';
import { contextArgsOf } from '../sema/generics/substitute';
import { nominalOf, protocolOfRequirement } from '../sema/lookup/context';
import type { Value } from '../sil/instructions';
import { OptionalCase } from '../sil/types';
import { hold, loadPlace, modifyPlace, readPlace } from './access';
import type { Lookup } from './apply';
import { diagnoseEarlyCapture, heldTypeOf, isUnpassedSelf } from './captures';
import { jump, manage, scoped } from './cleanups';
import { type UnwrapSpelling, requireCase } from './conversions';
import { emitExactTypes } from './dynamic-self';
import { diagnoseOverlappingIndices } from './exclusivity';
import { emitIgnored, emitValue } from './expressions';
import { isGlobalVariable } from './globals';
import { foreignIsolationOf, visitIsolation } from './isolation';
import { isDispatched } from './methods';
import { isInert, isPartOfTemporary } from './mutation';
import { isResilient } from './resilience';
import { takesSelf, writtenAccessor } from './signatures';
import { type Emitter, lower, lowerAll } from './state';

/** Storage that is reached by calling its accessors. */
export interface AccessorPlace {
  readonly kind: 'accessors';
  readonly decl: StorageDecl;
  readonly types: readonly Type[];
  readonly self: Place | undefined;
  readonly indices: readonly Value[];
  readonly lookup: Lookup;
  readonly location: Location;
}

/** The inside of an observed or lazy variable: its `storage`, and the code that goes with it. */
export interface WrappedPlace {
  readonly kind: 'observed' | 'lazy';
  readonly decl: VarDecl;
  readonly types: readonly Type[];
  readonly self: Place | undefined;
  readonly storage: Place;
}

export type Place =
  /** A borrowed value that lasts as long as the place is used. */
  | { readonly kind: 'value'; readonly value: Value }
  /** `isPrivate` if no code that is called can reach this memory without being handed it. */
  | { readonly kind: 'address'; readonly address: Value; readonly isPrivate: boolean }
  | { readonly kind: 'global'; readonly decl: VarDecl }
  /** A stored property of a struct, or an element of a tuple. */
  | { readonly kind: 'field'; readonly base: Place; readonly index: number }
  | {
      readonly kind: 'objectField';
      readonly object: Place;
      readonly index: number;
      readonly isLet: boolean;
    }
  /** The strong reference that `weak` or `unowned` storage stands for. */
  | { readonly kind: 'reference'; readonly storage: Place }
  | {
      readonly kind: 'unwrap';
      readonly base: Place;
      readonly spelling: UnwrapSpelling;
      readonly location: Location;
    }
  | { readonly kind: 'open'; readonly base: Place; readonly type: Type }
  | AccessorPlace
  | WrappedPlace;

/**
 * What a place is built for. `peek` is a read that follows with nothing in between, so that the
 * objects on the way need not be loaded early and kept.
 */
export type Intent = 'peek' | 'read' | 'write';

export function valuePlace(value: Value): Place {
  return { kind: 'value', value };
}

export function privatePlace(address: Value): Place {
  return { kind: 'address', address, isPrivate: true };
}

/** A parameter as a place, whether it is passed by value or by address. */
export function parameterPlace(value: Value): Place {
  return value.type.kind === 'address' ? privatePlace(value) : valuePlace(value);
}

function withOwnership(decl: VarDecl, storage: Place): Place {
  return storageOf(decl).ownership === 'strong' ? storage : { kind: 'reference', storage };
}

/** The memory of a stored property, static or global variable, without observers or laziness. */
export function storagePlace(decl: VarDecl, self: Place | undefined): Place {
  if (isGlobalVariable(decl)) {
    return withOwnership(decl, { kind: 'global', decl });
  }
  const nominal = nominalOf(memberContextOf(decl)!)!;
  const index = storedPropertiesOf(nominal).indexOf(decl);
  return withOwnership(
    decl,
    nominal.kind === 'class'
      ? { kind: 'objectField', object: self!, index, isLet: decl.isLet }
      : { kind: 'field', base: self!, index },
  );
}

/** Whether a use of `decl` goes straight to its memory. */
export function isPlainStorage(decl: StorageDecl, lookup: Lookup): decl is VarDecl {
  if (decl.kind !== 'var' || storageOf(decl).kind !== 'stored' || protocolOfRequirement(decl))
    return false;
  return !isResilient(decl) && (lookup === 'static' || !isDispatched(decl));
}

/** A global, or a member of `self`, as code outside its own accessors sees it. */
export function declPlace(
  emitter: Emitter,
  decl: StorageDecl,
  types: readonly Type[],
  self: Place | undefined,
  indices: readonly Value[],
  lookup: Lookup,
): Place {
  if (isPlainStorage(decl, lookup)) return storagePlace(decl, self);
  return {
    kind: 'accessors',
    decl,
    types,
    self,
    indices,
    lookup,
    location: emitter.builder.location,
  };
}

function isInOwnObserver({ owner }: Emitter, decl: StorageDecl): boolean {
  if (owner?.kind !== 'accessor' || owner.storage !== decl) return false;
  return owner.accessorKind === 'willSet' || owner.accessorKind === 'didSet';
}

/**
 * Initializers, `deinit` and a property's own observers reach the memory of `self`'s properties.
 */
function bypassesAccessors(emitter: Emitter, decl: StorageDecl, base: TypedExpr): decl is VarDecl {
  const { owner } = emitter;
  if (!owner || decl.kind !== 'var') return false;
  const { kind, hasStorage } = storageOf(decl);
  if (!hasStorage || kind === 'lazy') return false;
  if (isStatic(decl)) return isInOwnObserver(emitter, decl);
  while (base.kind === 'reinterpret') base = base.operand;
  if (base.kind !== 'variable' || base.decl !== owner.selfParam) return false;
  return owner.kind === 'init' || owner.kind === 'deinit' || isInOwnObserver(emitter, decl);
}

function variablePlace(emitter: Emitter, { decl, type }: TypedVariable): Place {
  const { builder } = emitter;
  const home = emitter.variables.get(decl);
  if (!home && isUnpassedSelf(decl)) {
    return valuePlace(builder.metatype((lower(emitter, type) as MetatypeType).instance));
  }
  const info = decl.kind === 'var' ? storageOf(decl) : undefined;
  const types =
    info && info.kind !== 'stored' && isLocalDecl(decl)
      ? localTypesOf(emitter, decl as VarDecl)
      : noTypes;
  if (decl.kind === 'var' && !info!.hasStorage)
    return declPlace(emitter, decl, types, undefined, [], 'static');

  let storage: Place;
  if (home?.kind === 'value') {
    storage = valuePlace(home.value);
  } else if (home) {
    storage = {
      kind: 'address',
      address: home.address,
      isPrivate: !home.box && !isGlobalVariable(decl),
    };
  } else if (decl.kind === 'var' && isGlobalVariable(decl)) {
    if (isInOwnObserver(emitter, decl)) return storagePlace(decl, undefined);
    return declPlace(emitter, decl, noTypes, undefined, [], 'static');
  } else {
    diagnoseEarlyCapture(emitter, decl);
    storage = privatePlace(builder.undefined(addressType(heldTypeOf(decl, emitter.generics))));
  }
  if (decl.kind === 'param') return storage;
  storage = withOwnership(decl, storage);
  const { kind } = info!;
  if ((kind !== 'observed' && kind !== 'lazy') || isInOwnObserver(emitter, decl)) return storage;
  return { kind, decl, types, self: undefined, storage };
}

function localTypesOf(emitter: Emitter, decl: VarDecl): readonly Type[] {
  return contextArgsOf(emitter.generics).slice(0, genericSignatureOf(decl).params.length);
}

/** Whether `expr` names one class for certain, so that its members need no lookup. */
export function isExactMetatype(expr: TypedExpr): boolean {
  if (expr.kind === 'upcast') return isExactMetatype(expr.operand);
  return expr.kind === 'metatype' && (expr.type as MetatypeType).instance.kind === 'nominal';
}

function lookupOf({ base, dispatch }: TypedProperty | TypedSubscript): Lookup {
  return dispatch === 'super' || isExactMetatype(base) ? 'static' : 'virtual';
}

function selfPlace(
  emitter: Emitter,
  expr: TypedProperty | TypedSubscript,
  intent: Intent,
): Place | undefined {
  const { base } = expr;
  const { decl } = expr.member;
  if (isStatic(decl)) {
    if (takesSelf(decl) && !isPlainStorage(decl, lookupOf(expr)))
      return valuePlace(emitValue(emitter, base).value);
    if (base.kind !== 'metatype' && base.kind !== 'variable') emitIgnored(emitter, base);
    return undefined;
  }
  const { isGetterMutating, isSetterMutating, hasStorage } = storageOf(decl);
  const isObject = nominalOf(memberContextOf(decl)!)!.kind === 'class';
  // An initializer writes `let` properties, which have no setter.
  const writesBase = intent === 'write' && (isSetterMutating || (hasStorage && !isObject));
  if (isGetterMutating || writesBase) return buildPlace(emitter, base, 'write');
  // An object that comes out of a temporary outlives that temporary.
  const isEager = isObject && isPartOfTemporary(base);
  if (intent === 'peek' && !isEager && (expr.kind === 'property' || expr.indices.every(isInert))) {
    return buildPlace(emitter, base, 'peek');
  }
  if (intent === 'write' || isObject) return valuePlace(emitValue(emitter, base).value);
  return buildPlace(emitter, base, 'read');
}

/** Another actor's storage is read at once, on that actor. */
function copyFromActor(
  emitter: Emitter,
  place: Place,
  isolation: Isolation,
  self: Place | undefined,
): Place {
  const copy = scoped(emitter, () => {
    visitIsolation(emitter, isolation, self && hold(emitter, readPlace(emitter, self)).value);
    return loadPlace(emitter, place);
  });
  return valuePlace(manage(emitter, copy).value);
}

/** Only a getter's result is cast back, so only a getter is told the exact class of `Self`. */
function exactTypesFor(
  emitter: Emitter,
  decl: StorageDecl,
  args: readonly Type[],
  intent: Intent,
): readonly Type[] {
  const isGetter = intent !== 'write' && writtenAccessor(decl, 'get') !== undefined;
  return isGetter ? emitExactTypes(emitter, args) : lowerAll(emitter, args);
}

function memberPlace(
  emitter: Emitter,
  expr: TypedProperty | TypedSubscript,
  intent: Intent,
): Place {
  const { decl, args } = expr.member;
  const isolation = intent === 'write' ? undefined : foreignIsolationOf(emitter, decl);
  const self = selfPlace(emitter, expr, isolation ? 'read' : intent);
  if (bypassesAccessors(emitter, decl, expr.base)) return storagePlace(decl, self);
  if (expr.kind === 'subscript' && intent === 'write') diagnoseOverlappingIndices(expr);
  const indices =
    expr.kind === 'subscript' ? expr.indices.map((index) => emitValue(emitter, index).value) : [];
  emitter.builder.location = expr.location;
  const place = declPlace(
    emitter,
    decl,
    exactTypesFor(emitter, decl, args, intent),
    self,
    indices,
    lookupOf(expr),
  );
  return isolation ? copyFromActor(emitter, place, isolation, self) : place;
}

/**
 * In `a?.b = c` the access to `a` begins at once, since `c` is evaluated only if it is not `nil`.
 */
function chainedPlace(emitter: Emitter, expr: TypedBindOptional): Place {
  const { builder } = emitter;
  const optional = modifyPlace(emitter, buildPlace(emitter, expr.operand, 'write'));
  const none = emitter.chains.get(expr.chain)!;
  requireCase(emitter, builder.loadBorrow(optional), OptionalCase.Some, () => jump(emitter, none));
  return {
    kind: 'address',
    address: builder.payloadAddress(optional, OptionalCase.Some),
    isPrivate: false,
  };
}

/**
 * The place of `expr`. What is not storage is evaluated, and lasts until the current scope ends.
 */
export function buildPlace(emitter: Emitter, expr: TypedExpr, intent: Intent): Place {
  switch (expr.kind) {
    case 'variable': {
      emitter.builder.location = expr.location;
      const place = variablePlace(emitter, expr);
      const isShared = intent !== 'write' && expr.decl.parent.kind === 'sourceFile';
      const isolation = isShared ? foreignIsolationOf(emitter, expr.decl) : undefined;
      return isolation ? copyFromActor(emitter, place, isolation, undefined) : place;
    }
    case 'property':
    case 'subscript':
      return memberPlace(emitter, expr, intent);
    case 'tupleElement':
      return { kind: 'field', base: buildPlace(emitter, expr.operand, intent), index: expr.index };
    case 'forceUnwrap': {
      const base = buildPlace(emitter, expr.operand, intent);
      return {
        kind: 'unwrap',
        base,
        spelling: expr.isImplicit ? 'implicit' : 'written',
        location: expr.location,
      };
    }
    case 'openExistential':
      if (intent !== 'write') break;
      return {
        kind: 'open',
        base: buildPlace(emitter, expr.operand, intent),
        type: lower(emitter, expr.type),
      };
    case 'bindOptional':
      if (intent !== 'write') break;
      return chainedPlace(emitter, expr);
    case 'inout':
      return buildPlace(emitter, expr.operand, intent);
    case 'reinterpret':
      if (lower(emitter, expr.type) !== lower(emitter, expr.operand.type)) break;
      return buildPlace(emitter, expr.operand, intent);
  }
  return valuePlace(emitValue(emitter, expr).value);
}

/** Whether `expr` is storage that cannot change or go away while the variables in scope exist. */
export function isConstantStorage(emitter: Emitter, expr: TypedExpr): boolean {
  switch (expr.kind) {
    case 'variable': {
      const { decl } = expr;
      const home = emitter.variables.get(decl);
      if (decl.kind === 'var' && storageOf(decl).ownership !== 'strong') return false;
      if (home) return home.kind === 'value';
      return decl.kind === 'var' && decl.isLet && isGlobalVariable(decl) && !isResilient(decl);
    }
    case 'property': {
      const { decl } = expr.member;
      if (!isPlainStorage(decl, 'virtual') || storageOf(decl).ownership !== 'strong') return false;
      if (isStatic(decl)) return decl.isLet && expr.base.kind === 'metatype';
      const isInValue = nominalOf(memberContextOf(decl)!)!.kind !== 'class';
      return (decl.isLet || isInValue) && isConstantStorage(emitter, expr.base);
    }
    case 'tupleElement':
    case 'forceUnwrap':
    case 'upcast':
    case 'reinterpret':
      return isConstantStorage(emitter, expr.operand);
    default:
      return false;
  }
}
