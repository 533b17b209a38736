/**
 * Values that move instead of being copied: those of noncopyable types, and what `consume` names.
 *
 * A variable that can be consumed lives in memory that definite initialization tracks. A use of it
 * is a borrow at first. If that use then has to own the value, the borrow is traced back to the
 * memory, and the value is taken from there; definite initialization reports any later use.
 */
import { hasModifier } from '../ast/attributes';
import { isFunctionDecl, isLocalDecl, moduleOf } from '../ast/decl-queries';
import type { NominalDecl } from '../ast/decls';
import { printType } from '../ast/print-type';
import type { TypedClosure, TypedExpr, Variable } from '../ast/typed/exprs';
import type { TypedDiscardSelf } from '../ast/typed/stmts';
import type { TypedNode } from '../ast/typed/walk';
import { type Type, voidType } from '../ast/types';
import { diagnose } from '../basic/diagnostics';
import { variableExpr } from '../sema/apply/build';
import { capturesOf } from '../sema/body/captures';
import { checkedBodyOf } from '../sema/body/check';
import { isExplicitlyConsumed, typeOfVariable } from '../sema/body/variables';
import { isNoncopyable, liftedParamsOf } from '../sema/decls/copyability';
import { storedPropertiesOf } from '../sema/decls/members';
import type { Opcode, Value } from '../sil/instructions';
import {
  OptionalCase,
  hasDeinit,
  isAggregate,
  isTrivial,
  lowerType,
  objectTypeOf,
  payloadTypesOf,
} from '../sil/types';
import { readPlace } from './access';
import { isInout } from './captures';
import { type Managed, arrive, destination, jump, scoped, take } from './cleanups';
import { payloadOf, trapIfNil } from './conversions';
import { errors } from './diagnostics';
import { emitFull, emitValue, splitAggregate } from './expressions';
import { isGlobalVariable } from './globals';
import { isPartOfTemporary, rootVariableOf, someNode } from './mutation';
import { buildPlace, isPlainStorage } from './places';
import { type Emitter, lower } from './state';

export function isMoveOnly(emitter: Emitter, type: Type): boolean {
  return isNoncopyable(type, emitter.liftedParams);
}

export function hasNoncopyableType(variable: Variable): boolean {
  return isNoncopyable(lowerType(typeOfVariable(variable)), liftedParamsOf(variable));
}

/** Whether the value of `variable` may leave it before its scope ends. */
export function isConsumable(variable: Variable): boolean {
  const ownership = explicitOwnershipOf(variable);
  if (ownership) return ownership === 'consuming';
  return isExplicitlyConsumed(variable) || hasNoncopyableType(variable);
}

/**
 * Whether `variable` is declared `borrowing` or `consuming`, so that it is copied only by `copy`.
 */
function explicitOwnershipOf(variable: Variable): 'borrowing' | 'consuming' | undefined {
  if (variable.kind !== 'param' || moduleOf(variable).name === 'Swift') return undefined;
  const { parent, role, specifier, forbidsCopies } = variable;
  if (role !== 'self' || !isFunctionDecl(parent))
    return forbidsCopies && specifier !== 'inout' ? specifier : undefined;
  if (hasModifier(parent, 'borrowing')) return 'borrowing';
  return hasModifier(parent, 'consuming') ? 'consuming' : undefined;
}

/** Whether `variable` is declared `consuming`, which makes it a variable that owns its value. */
export function isConsumingParameter(variable: Variable): boolean {
  return explicitOwnershipOf(variable) === 'consuming';
}

export function isNeverCopied(variable: Variable): boolean {
  return explicitOwnershipOf(variable) !== undefined || hasNoncopyableType(variable);
}

/** Whether `expr` is a `borrowing` or `consuming` parameter. */
export function isUncopiedParameter(expr: TypedExpr): boolean {
  return expr.kind === 'variable' && explicitOwnershipOf(expr.decl) !== undefined;
}

/** Whether `_ = expr` ends the life of a value, as it does that of a variable but not a constant. */
export function isConsumedByDiscard(emitter: Emitter, expr: TypedExpr): boolean {
  if (expr.kind === 'variable' && isConsumingParameter(expr.decl)) return true;
  const variable = isMoveOnly(emitter, lower(emitter, expr.type)) && rootVariableOf(expr);
  if (!variable || !isLocalDecl(variable) || !isStoredInValue(expr)) return false;
  return variable.kind === 'var'
    ? !variable.isLet
    : isInout(variable) || isConsumingParameter(variable);
}

function isStoredInValue(expr: TypedExpr): boolean {
  if (expr.kind !== 'property') return expr.kind === 'variable';
  const { decl } = expr.member;
  return (
    decl.parent.kind === 'struct' && isPlainStorage(decl, 'virtual') && isStoredInValue(expr.base)
  );
}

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

/**
 * Whether each escaping closure that captures `variable` is a local constant that is only called.
 * Such a variable is reported as any other local is: once, at its declaration.
 */
function isCapturedOnlyForCalls(variable: Variable): boolean {
  let context = variable.parent;
  while (context.kind === 'closure') context = context.parent;
  const body = isFunctionDecl(context) ? checkedBodyOf(context) : undefined;
  const constants = new Set<Variable>();
  const harmless = new Set<TypedNode>();
  const escapes = (node: TypedNode): boolean => {
    if (node.kind === 'callValue') harmless.add(node.callee);
    if (
      node.kind === 'binding' &&
      node.value?.kind === 'closure' &&
      node.pattern.kind === 'bindPattern'
    ) {
      const { variable: constant } = node.pattern;
      if (constant.isLet) harmless.add(node.value);
      if (capturesOf(node.value).includes(variable)) constants.add(constant);
    }
    if (harmless.has(node)) return false;
    if (node.kind === 'variable') return constants.has(node.decl);
    return node.kind === 'closure' && node.isEscaping && capturesOf(node).includes(variable);
  };
  return body !== undefined && !someNode(body, escapes);
}

/** Takes the value out of the variable, or the part of one, that `operand` is. */
export function emitConsume(emitter: Emitter, operand: TypedExpr): Value {
  const { location } = operand;
  emitter.builder.location = location;
  if (operand.kind === 'variable' && !isMoveOnly(emitter, operand.type)) {
    const { decl } = operand;
    const home = emitter.variables.get(decl);
    if (isGlobalVariable(decl)) diagnose(location, errors.cannotConsume('a global variable'));
    else if (isBorrowedParameter(decl)) diagnoseBorrowed(emitter, decl);
    else if (isCapturedScalar(emitter, decl)) return take(emitter, emitValue(emitter, operand));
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

/** A closure copies a trivial `consuming` parameter of the function around it freely. */
function isCapturedScalar(emitter: Emitter, variable: Variable): boolean {
  const isCaptured = emitter.entity.kind === 'closure' && variable.parent.kind !== 'closure';
  return (
    isCaptured &&
    isConsumingParameter(variable) &&
    isTrivial(lower(emitter, typeOfVariable(variable)))
  );
}

function isBorrowedParameter(variable: Variable): boolean {
  return explicitOwnershipOf(variable) === 'borrowing';
}

/**
 * Whether `variable` is the `self` of a method with a `discard self`, which may not just drop it.
 */
export function mustBeConsumed(variable: Variable): boolean {
  const { parent } = variable;
  if (variable.kind !== 'param' || variable.role !== 'self' || parent.kind !== 'func') return false;
  return someNode(checkedBodyOf(parent)!, ({ kind }) => kind === 'discardSelf');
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

export function emitDiscardSelf(emitter: Emitter, { self, location }: TypedDiscardSelf): void {
  destroyContents(emitter, emitFull(emitter, variableExpr(self, location)));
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
