/**
 * Values that move instead of being copied: those of noncopyable types, and what `consume` names.
 *
 * A variable that can be consumed lives in memory that definite initialization tracks. A use of it
 * is a borrow at first. If that use then has to own the value, the borrow is traced back to the
 * memory, and the value is taken from there; definite initialization reports any later use.
 */
import type { NominalDecl } from '../ast/decls';
import { printType } from '../ast/print-type';
import type { Type } from '../ast/type-kinds';
import type { TypedClosure, TypedExpr, Variable } from '../ast/typed/exprs';
import type { TypedDiscardSelf } from '../ast/typed/stmts';
import { voidType } from '../ast/types';
import { diagnose } from '../basic/diagnostics';
import { openedTypeOf, variableExpr } from '../sema/apply/build';
import { capturesOf } from '../sema/body/captures';
import { storedPropertiesOf } from '../sema/decls/members';
import { knownType } from '../sema/known';
import type { Opcode, Value } from '../sil/instructions';
import { callRuntimeFunction } from '../sil/runtime-calls';
import {
  OptionalCase,
  fieldTypesOf,
  hasDeinit,
  isAggregate,
  isTrivial,
  objectTypeOf,
  payloadTypesOf,
} from '../sil/types';
import { readPlace } from './access';
import { type Managed, arrive, borrowed, destination, jump, scoped, take } from './cleanups';
import { payloadOf, trapIfNil } from './conversions';
import { errors } from './diagnostics';
import { emitFull, emitValue, splitAggregate } from './expressions';
import { isGlobalVariable } from './globals';
import { isPartOfTemporary } from './mutation';
import {
  isBorrowedParameter,
  isCapturedOnlyForCalls,
  isCapturedScalar,
  isConsumingParameter,
  isLentOpaquely,
  isMoveOnly,
  isTrivialConstant,
} from './ownership';
import { buildPlace, isPlainStorage } from './places';
import { type Emitter, lower } from './state';

function diagnoseBorrowed({ builder }: Emitter, variable: Variable): void {
  diagnose(variable.location, errors.borrowedIsConsumed(variable.name)).note(
    builder.location,
    errors.consumedHere(),
  );
}

export function checkBorrowedCaptures(closure: TypedClosure): void {
  for (const variable of capturesOf(closure)) {
    if (!isBorrowedParameter(variable)) continue;
    diagnose(variable.location, errors.borrowedIsCaptured(variable.name)).note(
      closure.location,
      errors.capturedHere(),
    );
  }
}

/** The innermost variable that is `value`, or that lives at that address. */
function variableAt({ variables }: Emitter, value: Value): Variable | undefined {
  return [...variables].findLast(
    ([, home]) => value === (home.kind === 'value' ? home.value : home.address),
  )?.[0];
}

function refuseToConsume(emitter: Emitter, value: Value, type: Type): Value {
  const { builder } = emitter;
  if (!builder.isReachable) return builder.undefined(type);
  let variable = variableAt(emitter, value);
  let root = value;
  while (!variable && projections.has(root.definition?.op)) {
    root = root.definition!.operands[0];
    variable = variableAt(emitter, root);
  }
  if (variable && root.type.kind !== 'address') diagnoseBorrowed(emitter, variable);
  else if (variable && isCapturedOnlyForCalls(variable)) {
    diagnose(variable.location, errors.capturedIsConsumed(variable.name)).note(
      builder.location,
      errors.consumedHere(),
    );
  } else if (variable) diagnose(builder.location, errors.capturedIsConsumed(variable.name));
  else diagnose(builder.location, errors.storageIsConsumed(printType(type)));
  return builder.undefined(type);
}

const projections = new Set<Opcode | undefined>(['field', 'field_address', 'payload', 'cast']);

/** Takes the value out of the variable, or the part of one, that `operand` is. */
export function emitConsume(emitter: Emitter, operand: TypedExpr): Value {
  const { location } = operand;
  emitter.builder.location = location;
  if (operand.kind === 'variable' && !isMoveOnly(emitter, operand.type)) {
    const { decl } = operand;
    const home = emitter.variables.get(decl);
    if (isGlobalVariable(decl)) diagnose(location, errors.cannotConsume('a global variable'));
    else if (isBorrowedParameter(decl) || isLentOpaquely(emitter, decl))
      diagnoseBorrowed(emitter, decl);
    else if (isCapturedScalar(emitter, decl) || isTrivialConstant(emitter, decl))
      return take(emitter, emitValue(emitter, operand));
    else if (home?.kind === 'memory' && home.box && isConsumingParameter(decl))
      return refuseToConsume(emitter, home.address, lower(emitter, operand.type));
    else if (home?.kind === 'memory' && home.box)
      diagnose(location, errors.cannotConsume('a variable that an escaping closure captures'));
  }
  return scoped(emitter, () => {
    const { managed } = readPlace(emitter, buildPlace(emitter, operand, 'peek'));
    return managed.value.type.kind === 'address'
      ? moveOut(emitter, managed.value)
      : take(emitter, managed);
  });
}

/** Takes the value out of `address`, which must be in a variable of this function. */
export function moveOut(emitter: Emitter, address: Value): Value {
  const type = objectTypeOf(address.type);
  let root = address;
  while (root.definition?.op === 'field_address') root = root.definition.operands[0];
  if (root.definition?.op === 'mark_uninitialized') {
    emitter.consumedInDefer?.add(root);
    return emitter.builder.emitValue('load_take', undefined, [address], type);
  }
  return isMoveOnly(emitter, type)
    ? refuseToConsume(emitter, address, type)
    : emitter.builder.loadCopy(address);
}

/** Whether `expr` is a noncopyable part of a temporary, which can be taken apart for it. */
export function isMovablePart(emitter: Emitter, expr: TypedExpr): boolean {
  if (!isPartOfTemporary(expr) || !isMoveOnly(emitter, lower(emitter, expr.type))) return false;
  const isDivisible = (part: TypedExpr): boolean => {
    if (part.kind === 'forceUnwrap') return isDivisible(part.operand);
    if (part.kind !== 'property') return part.kind !== 'subscript' && part.kind !== 'tupleElement';
    const whole = lower(emitter, part.base.type);
    const isField = isPlainStorage(part.member.decl, 'virtual') && isAggregate(whole);
    return isField && !hasDeinit(whole) && isDivisible(part.base);
  };
  return isDivisible(expr);
}

export function emitMovedPart(emitter: Emitter, expr: TypedExpr): Managed {
  if (expr.kind === 'property') {
    const { decl } = expr.member;
    const index = storedPropertiesOf(decl.parent as NominalDecl).indexOf(decl);
    return splitAggregate(emitter, emitMovedPart(emitter, expr.base))[index];
  }
  if (expr.kind !== 'forceUnwrap') return emitValue(emitter, expr);
  const optional = emitMovedPart(emitter, expr.operand);
  emitter.builder.location = expr.location;
  trapIfNil(emitter, optional.value, expr.isImplicit ? 'implicit' : 'written');
  return payloadOf(emitter, optional, OptionalCase.Some);
}

/** What `return` gives for `expr`. It alone may consume the subject of a `switch` through a part. */
export function emitReturned(emitter: Emitter, expr: TypedExpr): Value {
  let inner = expr;
  while (inner.kind === 'injectOptional' || inner.kind === 'reinterpret') inner = inner.operand;
  emitter.returned = inner.kind === 'variable' ? inner.decl : undefined;
  const value = emitFull(emitter, expr);
  emitter.returned = undefined;
  return value;
}

/** The owned form of a borrowed `value` that cannot be copied. A pattern only lends its values. */
export function moveBorrowed(emitter: Emitter, value: Value): Value {
  const variable = variableAt(emitter, value);
  if (variable && !variable.isImplicit && variable !== emitter.returned)
    return refuseToConsume(emitter, value, value.type);
  const { definition } = value;
  if (!value.isBorrowed)
    return definition?.op === 'undefined' ? value : refuseToConsume(emitter, value, value.type);
  if (definition?.op === 'open')
    return moveOutOfExistential(emitter, definition.operands[0], value.type);
  if (definition?.op === 'load_borrow') return moveOut(emitter, definition.operands[0]);
  if (definition?.op !== 'cast' && definition?.op !== 'enum' && definition?.op !== 'payload') {
    return refuseToConsume(emitter, value, value.type);
  }
  const [operand] = definition.operands;
  const owned = isMoveOnly(emitter, operand.type)
    ? moveBorrowed(emitter, operand)
    : emitter.builder.copy(operand);
  return emitter.builder.emitValue(definition.op, definition.detail, [owned], value.type);
}

/** Consumes `existential`, and gives the value in it as the `opened` type. */
function moveOutOfExistential(emitter: Emitter, existential: Value, opened: Type): Value {
  const { builder } = emitter;
  const slot = builder.allocStack(existential.type);
  builder.store(take(emitter, borrowed(existential)), slot);
  const value = builder.loadTake(builder.openAddress(slot, openedTypeOf(existential.type)));
  const pointer = builder.addressToPointer(slot, knownType('UnsafeRawPointer'));
  callRuntimeFunction(emitter.module.sil, builder, 'swift_freeExistential', [pointer]);
  return builder.cast(value, opened, 'owned');
}

export function emitDiscardSelf(emitter: Emitter, { self, location }: TypedDiscardSelf): void {
  const value = emitFull(emitter, variableExpr(self, location));
  const parts = isAggregate(value.type) ? fieldTypesOf(value.type) : payloadTypesOf(value.type);
  if (parts.some((part) => part && !isTrivial(part)))
    diagnose(location, errors.discardNeedsTrivialParts(printType(value.type)));
  destroyContents(emitter, value);
  const home = emitter.variables.get(self);
  if (home?.kind === 'memory' && home.address.definition?.op === 'mark_uninitialized')
    emitter.builder.emit('init_checkpoint', 'discarded', [home.address]);
}

/** Consumes a struct or enum by destroying what it holds, without running its `deinit`. */
export function destroyContents(emitter: Emitter, value: Value): void {
  const { builder } = emitter;
  if (isAggregate(value.type))
    return builder.destructure(value).forEach((field) => builder.destroy(field));
  const payloads = payloadTypesOf(value.type);
  const blocks = payloads.map(() => builder.addBlock());
  const done = destination(emitter);
  builder.switchEnum(value, [...payloads.keys()], blocks);
  payloads.forEach((payload, index) => {
    builder.moveTo(blocks[index]);
    if (payload) builder.destroy(builder.payload(value, index, 'owned'));
    else builder.builtin('forget', [value], voidType);
    jump(emitter, done);
  });
  arrive(emitter, done);
}
