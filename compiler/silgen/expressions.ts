/**
 * Expressions. `emitValue` borrows where that is safe and `emitOwned` always gives a value to
 * consume; each kind of node is written for the one that suits it. Either may leave temporaries in
 * the current scope, but none that holds a copy of a variable that was only read on the way.
 */
import type { EnumCaseDecl, EnumDecl } from '../ast/decls';
import type { MetatypeType, NominalType, Type } from '../ast/type-kinds';
import type {
  TypedArray,
  TypedAssign,
  TypedDynamicType,
  TypedExpr,
  TypedToPointer,
} from '../ast/typed/exprs';
import { isLibraryType, protocolSelfType } from '../ast/types';
import { internalError } from '../basic/errors';
import { casesOf } from '../sema/decls/members';
import { knownType } from '../sema/known';
import type { Value } from '../sil/instructions';
import { fieldTypesOf, objectTypeOf, payloadTypeOf } from '../sil/types';
import { assignPlace, copyOut, hold, modifyPlace, readPlace } from './access';
import { emitLibraryCall } from './apply';
import { emitCall, emitCallValue, emitDefaultArgument } from './calls';
import { emitDynamicCast } from './casts';
import { type Managed, borrowed, manage, popScope, scoped, take } from './cleanups';
import { emitClosure } from './closures';
import { emitOptionalChain, emitStatementValue, emitTernary, emitTry } from './control-flow';
import { retype, unwrapOrJump, wrapInOptional } from './conversions';
import { emitExactTypes } from './dynamic-self';
import { emitDelegation } from './initializers';
import { emitAwait } from './isolation';
import { emitConsume, emitMovedPart, isMovablePart } from './moves';
import { isInert } from './mutation';
import { isConsumedByDiscard, isMoveOnly, isUncopiedParameter } from './ownership';
import { type Place, buildPlace, isConstantStorage } from './places';
import { type Emitter, lower } from './state';
import { initializeVariable } from './variables';

/** Evaluates `expr`. The result lasts at least until the current scope ends. */
export function emitValue(emitter: Emitter, expr: TypedExpr): Managed {
  switch (expr.kind) {
    case 'variable':
    case 'property':
    case 'subscript':
    case 'tupleElement':
    case 'forceUnwrap': {
      if (isMovablePart(emitter, expr)) return emitMovedPart(emitter, expr);
      if (!isConstantStorage(emitter, expr) && !isMoveOnly(emitter, lower(emitter, expr.type)))
        return manage(emitter, emitLoad(emitter, expr));
      const constant = hold(emitter, readPlace(emitter, buildPlace(emitter, expr, 'peek')));
      return retype(emitter, constant, lower(emitter, expr.type));
    }
    case 'bindOptional':
      return unwrapOrJump(
        emitter,
        emitValue(emitter, expr.operand),
        emitter.chains.get(expr.chain)!,
      );
    case 'openExistential':
      return borrowed(
        emitter.builder.open(emitValue(emitter, expr.operand).value, lower(emitter, expr.type)),
      );
    case 'upcast':
    case 'reinterpret':
      return retype(emitter, emitValue(emitter, expr.operand), lower(emitter, expr.type));
    case 'injectOptional':
      return wrapInOptional(emitter, emitValue(emitter, expr.operand), lower(emitter, expr.type));
    case 'inout':
      return borrowed(modifyPlace(emitter, buildPlace(emitter, expr.operand, 'write')));
  }
  return manage(emitter, emitOwned(emitter, expr));
}

/** The owned value of the storage that `expr` names: a copy, if it can be copied. */
function emitLoad(emitter: Emitter, expr: TypedExpr): Value {
  const depth = emitter.cleanups.length;
  emitter.builder.location = expr.location;
  const value = copyOut(emitter, readPlace(emitter, buildPlace(emitter, expr, 'peek')));
  popScope(emitter, depth);
  return emitter.builder.cast(value, lower(emitter, expr.type), 'owned');
}

/**
 * Evaluates `expr` to a value that the caller must consume or `manage` before anything can throw.
 */
export function emitOwned(emitter: Emitter, expr: TypedExpr): Value {
  const { builder } = emitter;
  const type = lower(emitter, expr.type);
  builder.location = expr.location;
  switch (expr.kind) {
    case 'integerLiteral':
      return builder.integer(expr.value, type);
    case 'floatLiteral':
      return builder.float(expr.value, type);
    case 'booleanLiteral':
      return builder.integer(expr.value ? 1 : 0, type);
    case 'stringData':
      return builder.bytes(expr.value, type);
    case 'metatype':
      return builder.cast(
        emitMetatype(emitter, emitExactTypes(emitter, [expr.type])[0] as MetatypeType),
        type,
        'owned',
      );
    case 'dynamicType':
      return emitDynamicType(emitter, expr, type);
    case 'tuple':
      return makeAggregate(emitter, emitAll(emitter, expr.elements), type);
    case 'array':
      return emitArray(emitter, expr, type as NominalType);
    case 'variable':
    case 'property':
    case 'subscript':
    case 'tupleElement':
    case 'forceUnwrap':
      if (isMovablePart(emitter, expr)) return take(emitter, emitMovedPart(emitter, expr));
      return isUncopiedParameter(expr) ? emitConsume(emitter, expr) : emitLoad(emitter, expr);
    case 'bindOptional':
    case 'openExistential':
    case 'upcast':
    case 'reinterpret':
    case 'injectOptional':
    case 'inout':
      return take(emitter, emitValue(emitter, expr));
    case 'assign':
      emitAssignment(emitter, expr);
      return builder.void();
    case 'defaultArgument':
      return emitDefaultArgument(emitter, expr);
    case 'call':
      return builder.cast(emitCall(emitter, expr), type, 'owned');
    case 'callValue':
      return builder.cast(emitCallValue(emitter, expr), type, 'owned');
    case 'enumCase':
      return makeEnum(emitter, expr.decl, emitAll(emitter, expr.payload), type);
    case 'delegateInit':
      emitDelegation(emitter, expr);
      return builder.void();
    case 'closure':
      return emitClosure(emitter, expr);
    case 'let':
      // The variable stays for the enclosing scope, since the body may be a closure that borrows
      // it.
      initializeVariable(emitter, expr.variable, emitValue(emitter, expr.value));
      return emitOwned(emitter, expr.body);
    case 'sequence':
      for (const effect of expr.effects) emitIgnored(emitter, effect);
      return emitOwned(emitter, expr.result);
    case 'ternary':
      return emitTernary(emitter, expr.condition, expr.whenTrue, expr.whenFalse, type);
    case 'statement':
      return emitStatementValue(emitter, expr.statement, type);
    case 'optionalChain':
      return emitOptionalChain(emitter, expr, type);
    case 'try':
      return emitTry(emitter, expr, type);
    case 'await':
      return emitAwait(emitter, expr.operand);
    case 'copy':
      return take(emitter, emitValue(emitter, expr.operand));
    case 'consume':
      return emitConsume(emitter, expr.operand);
    case 'erase':
      return builder.erase(emitOwned(emitter, expr.operand), type);
    case 'unreachable':
      emitIgnored(emitter, expr.operand);
      builder.unreachable();
      return builder.undefined(type);
    case 'dynamicCast':
      return scoped(emitter, () => emitDynamicCast(emitter, expr, type));
    case 'toPointer':
      return builder.cast(emitPointer(emitter, expr, type), type, 'owned');
    case 'isInitialized':
    case 'discard':
    case 'error':
      return internalError(`a '${expr.kind}' expression has no value`);
  }
}

/** Evaluates `expr` with all its temporaries gone afterwards, and gives an owned value. */
export function emitFull(emitter: Emitter, expr: TypedExpr): Value {
  const depth = emitter.cleanups.length;
  const value = emitOwned(emitter, expr);
  popScope(emitter, depth);
  return value;
}

/** Likewise, but borrows a constant: the result can stand for a variable of the current scope. */
export function emitBindable(emitter: Emitter, expr: TypedExpr): Managed {
  return isConstantStorage(emitter, expr)
    ? emitValue(emitter, expr)
    : manage(emitter, emitFull(emitter, expr));
}

/** Likewise for the value that a variable is given, which consumes what is never copied. */
export function emitAssigned(emitter: Emitter, expr: TypedExpr): Managed {
  return isUncopiedParameter(expr) || isMoveOnly(emitter, lower(emitter, expr.type))
    ? manage(emitter, emitFull(emitter, expr))
    : emitBindable(emitter, expr);
}

export function emitIgnored(emitter: Emitter, expr: TypedExpr): void {
  if (expr.kind === 'assign') return emitAssignment(emitter, expr);
  if (expr.kind === 'tuple') return expr.elements.forEach((each) => emitIgnored(emitter, each));
  const depth = emitter.cleanups.length;
  const value = emitValue(emitter, expr);
  // The elements of a tuple are temporaries of their own, which end last first.
  if (value.cleanup && value.value.type.kind === 'tuple') splitAggregate(emitter, value);
  popScope(emitter, depth);
}

function emitAll(emitter: Emitter, exprs: readonly TypedExpr[]): Managed[] {
  return exprs.map((expr) =>
    isUncopiedParameter(expr) ? emitAssigned(emitter, expr) : emitValue(emitter, expr),
  );
}

export function makeAggregate(emitter: Emitter, fields: readonly Managed[], type: Type): Value {
  const types = fieldTypesOf(type);
  return emitter.builder.aggregate(
    fields.map((field, i) => take(emitter, retype(emitter, field, types[i]))),
    type,
  );
}

/** The fields of a tuple or struct, which are owned if it is. */
export function splitAggregate(emitter: Emitter, whole: Managed): Managed[] {
  const { builder } = emitter;
  if (whole.cleanup)
    return builder.destructure(take(emitter, whole)).map((field) => manage(emitter, field));
  return fieldTypesOf(whole.value.type).map((_, index) =>
    borrowed(builder.field(whole.value, index)),
  );
}

export function caseIndexOf(decl: EnumCaseDecl): number {
  return casesOf(decl.parent as EnumDecl).indexOf(decl);
}

export function makeEnum(
  emitter: Emitter,
  decl: EnumCaseDecl,
  values: readonly Managed[],
  type: Type,
): Value {
  const { builder } = emitter;
  const index = caseIndexOf(decl);
  const stored = payloadTypeOf(type, index);
  if (!stored) return builder.enum(type, index);
  const payloadType = stored.kind === 'box' ? stored.object : stored;
  const payload =
    values.length === 1
      ? take(emitter, retype(emitter, values[0], payloadType))
      : makeAggregate(emitter, values, payloadType);
  if (stored.kind !== 'box') return builder.enum(type, index, payload);
  const box = builder.allocBox(payloadType);
  builder.store(payload, builder.boxAddress(box));
  return builder.enum(type, index, box);
}

/** Moves `values` to the memory at the pointer `start`, one after another. */
function storeElements(emitter: Emitter, values: Managed[], element: Type, start: Value): void {
  const { builder } = emitter;
  const int = knownType('Int');
  const metatype = values.length > 1 ? builder.metatype(element) : undefined;
  values.forEach((value, i) => {
    const pointer =
      i === 0
        ? start
        : builder.builtin('index', [start, builder.integer(i, int), metatype!], start.type);
    builder.store(
      take(emitter, retype(emitter, value, element)),
      builder.pointerToAddress(pointer, element),
    );
  });
}

/** The elements come first, so that no half-filled array exists if one of them throws. */
function emitArray(emitter: Emitter, { elements, location }: TypedArray, type: NominalType): Value {
  const { builder } = emitter;
  const element = type.args[type.args.length - 1];
  const values = emitAll(emitter, elements);
  builder.location = location;
  if (isLibraryType(type, 'InlineArray')) {
    const slot = builder.allocStack(type);
    const start = builder.addressToPointer(slot, knownType('UnsafeMutablePointer', element));
    storeElements(emitter, values, element, start);
    return builder.loadTake(slot);
  }
  const count = borrowed(builder.integer(values.length, knownType('Int')));
  const [array, start] = builder.destructure(
    emitLibraryCall(emitter, '_allocateUninitializedArray', [element], [count]),
  );
  storeElements(emitter, values, element, start);
  return array;
}

function emitMetatype({ builder, selfMetatype }: Emitter, type: MetatypeType): Value {
  const { instance } = type;
  // In a protocol extension `Self` may be bound to a superclass of the class that was called.
  const isProtocolSelf =
    instance.kind === 'archetype' && instance.interfaceType === protocolSelfType;
  return isProtocolSelf && selfMetatype?.type === type ? selfMetatype : builder.metatype(instance);
}

function emitDynamicType(emitter: Emitter, { operand }: TypedDynamicType, type: Type): Value {
  const { builder, owner, selfMetatype } = emitter;
  if (owner?.kind === 'init' && operand.kind === 'variable' && operand.decl === owner.selfParam) {
    // `self` may not have a value yet.
    if (selfMetatype) return builder.cast(selfMetatype, type, 'owned');
    if (!emitter.initializer?.object) return builder.metatype(lower(emitter, operand.type));
  }
  const instance = lower(emitter, operand.type);
  if (instance.kind === 'nominal' && instance.decl.kind !== 'class' && isInert(operand))
    return builder.metatype(instance);
  return scoped(emitter, () => builder.typeOf(emitValue(emitter, operand).value, type));
}

/** What the pointer refers to stays until the enclosing call's scope ends. */
function emitPointer(emitter: Emitter, { source, operand }: TypedToPointer, type: Type): Value {
  let value = emitValue(emitter, operand);
  if (source === 'pointer') return value.value;
  if (source === 'inout') return emitter.builder.addressToPointer(value.value, type);
  if (source === 'string')
    value = manage(emitter, emitLibraryCall(emitter, '_nullTerminatedUTF8', [], [value]));
  const isMutable = value.value.type.kind === 'address';
  const { args } = (isMutable ? objectTypeOf(value.value.type) : value.value.type) as NominalType;
  return emitLibraryCall(emitter, isMutable ? '_mutableArrayPointer' : '_arrayPointer', args, [
    value,
  ]);
}

/** The places of a target, nested as its tuples are; `undefined` stands for `_`. */
type Targets = Place | Targets[] | undefined;

function buildTargets(emitter: Emitter, target: TypedExpr): Targets {
  if (target.kind === 'tuple')
    return target.elements.map((element) => buildTargets(emitter, element));
  return target.kind === 'discard' ? undefined : buildPlace(emitter, target, 'write');
}

function assignTargets(emitter: Emitter, targets: Targets, value: Managed): void {
  if (Array.isArray(targets)) {
    splitAggregate(emitter, value).forEach((element, i) =>
      assignTargets(emitter, targets[i], element),
    );
  } else if (targets) {
    scoped(emitter, () => assignPlace(emitter, targets, value));
  }
}

function emitAssignment(emitter: Emitter, { target, value, location }: TypedAssign): void {
  if (target.kind === 'discard') {
    if (!isConsumedByDiscard(emitter, value)) return emitIgnored(emitter, value);
    return emitter.builder.destroy(emitFull(emitter, value));
  }
  const depth = emitter.cleanups.length;
  const targets = buildTargets(emitter, target);
  const source = emitAssigned(emitter, value);
  emitter.builder.location = location;
  assignTargets(emitter, targets, source);
  popScope(emitter, depth);
}
