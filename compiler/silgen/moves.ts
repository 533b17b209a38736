/**
 * Values that move instead of being copied: those of noncopyable types, and what `consume` names.
 *
 * A variable that can be consumed lives in memory that definite initialization tracks. A use of it
 * is a borrow at first. If that use then has to own the value, the borrow is traced back to the
 * memory, and the value is taken from there; definite initialization reports any later use.
 */
import { hasModifier } from '../ast/attributes';
import { fullNameOf, isFunctionDecl, moduleOf } from '../ast/decl-queries';
import type { ValueDecl } from '../ast/decls';
import { printType } from '../ast/print-type';
import type { TypedClosure, TypedExpr, Variable } from '../ast/typed/exprs';
import { type Type, voidType } from '../ast/types';
import { diagnose } from '../basic/diagnostics';
import { capturesOf } from '../sema/body/captures';
import { checkedBodyOf } from '../sema/body/check';
import { isExplicitlyConsumed, typeOfVariable } from '../sema/body/variables';
import { isNoncopyable, liftedParamsOf } from '../sema/decls/copyability';
import { genericSignatureOf } from '../sema/decls/signature';
import type { Value } from '../sil/instructions';
import { isAggregate, lowerType, objectTypeOf, payloadTypesOf } from '../sil/types';
import { readPlace } from './access';
import { arrive, destination, jump, scoped, take } from './cleanups';
import { errors } from './diagnostics';
import { isGlobalVariable } from './globals';
import { someNode } from './mutation';
import { buildPlace } from './places';
import type { Emitter } from './state';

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

/** Whether `expr` is such a parameter, of the function at hand. */
export function isUncopiedParameter({ owner }: Emitter, expr: TypedExpr): boolean {
  return (
    expr.kind === 'variable' &&
    expr.decl.parent === owner &&
    explicitOwnershipOf(expr.decl) !== undefined
  );
}

function diagnoseBorrowed({ builder }: Emitter, variable: Variable): void {
  diagnose(variable.location, errors.borrowedIsConsumed(variable.name)).note(
    builder.location,
    errors.consumedHere(),
  );
}

export function checkEscapingCaptures(closure: TypedClosure): void {
  for (const variable of capturesOf(closure)) {
    if (explicitOwnershipOf(variable) !== 'borrowing') continue;
    diagnose(variable.location, errors.borrowedIsCaptured(variable.name)).note(
      closure.location,
      errors.capturedHere(),
    );
  }
}

function refuseToConsume(emitter: Emitter, value: Value, type: Type): Value {
  const { builder } = emitter;
  let root = value;
  while (root.definition?.op === 'field') root = root.definition.operands[0];
  const [variable] =
    [...emitter.variables].find(
      ([, home]) => root === (home.kind === 'value' ? home.value : home.address),
    ) ?? [];
  if (!builder.isReachable) return builder.undefined(type);
  if (variable && root.type.kind !== 'address') diagnoseBorrowed(emitter, variable);
  else diagnose(builder.location, errors.storageIsConsumed(variable?.name, printType(type)));
  return builder.undefined(type);
}

/** Takes the value out of the variable, or the part of one, that `operand` is. */
export function emitConsume(emitter: Emitter, operand: TypedExpr): Value {
  const { location } = operand;
  emitter.builder.location = location;
  if (operand.kind === 'variable' && !isMoveOnly(emitter, operand.type)) {
    const home = emitter.variables.get(operand.decl);
    if (isGlobalVariable(operand.decl))
      diagnose(location, errors.cannotConsume('a global variable'));
    else if (explicitOwnershipOf(operand.decl) === 'borrowing')
      diagnoseBorrowed(emitter, operand.decl);
    else if (home?.kind === 'memory' && home.box && !explicitOwnershipOf(operand.decl)) {
      diagnose(location, errors.cannotConsume('a variable that an escaping closure captures'));
    }
  }
  return scoped(emitter, () => {
    const { managed } = readPlace(emitter, buildPlace(emitter, operand, 'peek'));
    return managed.value.type.kind === 'address'
      ? moveOut(emitter, managed.value)
      : take(emitter, managed);
  });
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
  if (root.definition?.op === 'mark_uninitialized')
    return emitter.builder.emitValue('load_take', undefined, [address], type);
  return isMoveOnly(emitter, type)
    ? refuseToConsume(emitter, address, type)
    : emitter.builder.loadCopy(address);
}

/** The owned form of a borrowed `value` that cannot be copied. */
export function moveBorrowed(emitter: Emitter, value: Value): Value {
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

/**
 * Reports a noncopyable argument for a generic parameter of `decl`, whose code may copy its values.
 */
export function checkCopyableArguments(
  emitter: Emitter,
  decl: ValueDecl,
  types: readonly Type[],
): void {
  for (let i = 0; i < types.length; i++) {
    if (
      !isMoveOnly(emitter, types[i]) ||
      liftedParamsOf(decl).has(genericSignatureOf(decl).params[i])
    )
      continue;
    diagnose(
      emitter.builder.location,
      errors.argumentMustBeCopyable(fullNameOf(decl), printType(types[i])),
    );
  }
}

/**
 * Only an existential of `~Copyable` protocols can hold a noncopyable value, which its copies
 * share.
 */
export function checkErasure(emitter: Emitter, type: Type, existential: Type): void {
  if (!isMoveOnly(emitter, type) || existential.kind !== 'existential') return;
  const { protocols } = existential;
  if (protocols.length > 0 && protocols.every((protocol) => liftedParamsOf(protocol).size > 0))
    return;
  diagnose(emitter.builder.location, errors.noncopyableErased(printType(type)));
}
