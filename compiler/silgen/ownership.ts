/** Which values and variables are never copied, and what can consume them. */
import { hasModifier } from '../ast/attributes';
import { isFunctionDecl, isLocalDecl, moduleOf } from '../ast/decl-queries';
import type { Type } from '../ast/type-kinds';
import type { TypedExpr, Variable } from '../ast/typed/exprs';
import type { TypedNode } from '../ast/typed/walk';
import { optionalPayload } from '../ast/types';
import { capturesOf } from '../sema/body/captures';
import { checkedBodyOf } from '../sema/body/check';
import { isExplicitlyConsumed, ownershipOfParameter, typeOfVariable } from '../sema/body/variables';
import { isNoncopyable, liftedParamsOf } from '../sema/decls/copyability';
import { isClassBound } from '../sema/generics/existentials';
import { selfAccessOf } from '../sema/decls/self';
import { archetypeRequiresClass } from '../sema/generics/queries';
import { isTrivial, lowerType } from '../sil/types';
import { isInout } from './captures';
import { rootVariableOf, someNode } from './mutation';
import { isPlainStorage } from './places';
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

/**
 * Whether each escaping closure that captures `variable` is a local constant that is only called.
 * Such a variable is reported as any other local is: once, at its declaration.
 */
export function isCapturedOnlyForCalls(variable: Variable): boolean {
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

/** A closure copies a trivial `consuming` parameter of the function around it freely. */
export function isCapturedScalar(emitter: Emitter, variable: Variable): boolean {
  const isCaptured = emitter.entity.kind === 'closure' && variable.parent.kind !== 'closure';
  return (
    isCaptured &&
    isConsumingParameter(variable) &&
    isTrivial(lower(emitter, typeOfVariable(variable)))
  );
}

export function isBorrowedParameter(variable: Variable): boolean {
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

/** `consume` does nothing to a constant of a trivial type. */
export function isTrivialConstant(emitter: Emitter, variable: Variable): boolean {
  const isConstant =
    variable.kind === 'var' ? variable.isLet : !isInout(variable) && !explicitOwnershipOf(variable);
  return isConstant && isTrivial(lower(emitter, typeOfVariable(variable)));
}

/** Whether `variable` is an ordinary parameter of unknown size, whose memory stays the caller's. */
export function isLentOpaquely(emitter: Emitter, variable: Variable): boolean {
  if (variable.kind !== 'param' || isInout(variable)) return false;
  const { parent, role } = variable;
  const isOwned =
    role === 'self'
      ? isFunctionDecl(parent) && selfAccessOf(parent) === 'consuming'
      : ownershipOfParameter(variable) === 'consuming';
  if (isOwned || parent.kind !== 'func') return false;
  const type = lower(emitter, typeOfVariable(variable));
  const held = optionalPayload(type) ?? type;
  return held.kind === 'archetype'
    ? !archetypeRequiresClass(held)
    : held.kind === 'existential' && !isClassBound(held);
}
