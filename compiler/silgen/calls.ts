/**
 * Call expressions, in Swift's order: first `self` and the written arguments from left to right, of
 * an `inout` one only its place; then the accesses to those places and the default arguments; then
 * the call. Each call is a scope, so its temporaries and accesses end as soon as it returns.
 */
import { isLocalDecl } from '../ast/decl-queries';
import type { Decl, ParamDecl } from '../ast/decls';
import type { Type } from '../ast/type-kinds';
import { containsType } from '../ast/type-transform';
import type {
  TypedCall,
  TypedCallValue,
  TypedDefaultArgument,
  TypedExpr,
} from '../ast/typed/exprs';
import type { TypedNode } from '../ast/typed/walk';
import { noTypes, optionalPayload } from '../ast/types';
import { defaultArgumentOf } from '../sema/body/bindings';
import type { Capturing } from '../sema/body/captures';
import { checkedBodyOf } from '../sema/body/check';
import { throwingOfConformances } from '../sema/body/rethrowing-conformances';
import { isStatic } from '../sema/decls/self';
import { genericSignatureOf } from '../sema/decls/signature';
import type { Value } from '../sil/instructions';
import type { Parameter } from '../sil/module';
import { isTrivial, substituteLowered } from '../sil/types';
import { hold, modifyPlace, readPlace } from './access';
import {
  type Target,
  type Throwing,
  builtinNameOf,
  emitApply,
  emitBuiltinCall,
  functionTarget,
  signatureOfTarget,
  targetOf,
} from './apply';
import { type Managed, borrowed, popScope, scoped } from './cleanups';
import { closureTarget } from './closures';
import { emitExactTypes } from './dynamic-self';
import {
  type ArgumentUse,
  diagnoseOverlappingArguments,
  diagnoseReentrantCall,
} from './exclusivity';
import { emitAssigned, emitIgnored, emitOwned, emitValue } from './expressions';
import { callEntity, defaultArgumentFor } from './functions';
import { visitCallee, visitFunctionValue } from './isolation';
import { mayModify, rootVariableOf, someNode } from './mutation';
import { isMoveOnly, isUncopiedParameter } from './ownership';
import { type Place, buildPlace, isExactMetatype, isPlainStorage } from './places';
import { takesSelf } from './signatures';
import { type Emitter, lower, lowerAll } from './state';
import { diagnoseWritebackConflicts } from './writeback-conflicts';

/** Whether `expr` is a local variable or a stored part of one, so that reading it runs no code. */
function isStoredPath(expr: TypedExpr): boolean {
  if (expr.kind === 'tupleElement') return isStoredPath(expr.operand);
  if (expr.kind !== 'property') return expr.kind === 'variable';
  return isPlainStorage(expr.member.decl, 'virtual') && isStoredPath(expr.base);
}

/** Whether the call can borrow `operand` from its variable's memory instead of a copy. */
function canLend(emitter: Emitter, operand: TypedExpr, operands: readonly TypedExpr[]): boolean {
  const variable = rootVariableOf(operand);
  const home = variable && emitter.variables.get(variable);
  if (home?.kind !== 'memory' || home.box || isTrivial(lower(emitter, operand.type))) return false;
  return (
    isStoredPath(operand) &&
    operands.every((other) => other === operand || !mayModify(other, variable!))
  );
}

/** Whether the operand at `position` opens an existential in place, whose type a later one needs. */
function opensTypeOfLaterOperand(operands: readonly TypedExpr[], position: number): boolean {
  const { type } = operands[position];
  if (type.kind !== 'archetype' || type.environment.kind !== 'opened') return false;
  const isOpened = (part: Type): boolean =>
    part.kind === 'archetype' && part.environment === type.environment;
  const needsIt = (node: TypedNode): boolean => 'type' in node && containsType(node.type, isOpened);
  return operands.slice(position + 1).some((later) => someNode(later, needsIt));
}

/** An argument is `lent` if the callee borrows it, and cannot change the variable that it is in. */
type Passing = 'lent' | 'consumed' | 'other';

export function emitOperands(
  emitter: Emitter,
  operands: readonly TypedExpr[],
  passing: (position: number) => Passing,
  capturing?: Capturing,
): Managed[] {
  const values: Managed[] = [];
  let delayed: [number, Place | undefined][] | undefined;
  operands.forEach((operand, i) => {
    if (operand.kind === 'inout' && opensTypeOfLaterOperand(operands, i))
      values[i] = emitValue(emitter, operand);
    else if (operand.kind === 'inout')
      (delayed ??= []).push([i, buildPlace(emitter, operand.operand, 'write')]);
    else if (
      operand.kind === 'defaultArgument' ||
      (passing(i) === 'consumed' && isUncopiedParameter(operand))
    )
      (delayed ??= []).push([i, undefined]);
    else if (passing(i) === 'lent' && canLend(emitter, operand, operands)) {
      values[i] = hold(emitter, readPlace(emitter, buildPlace(emitter, operand, 'peek')));
    } else values[i] = emitValue(emitter, operand);
  });
  const useOf = (operand: TypedExpr, i: number): ArgumentUse => {
    if (operand.kind === 'inout') return 'exclusive';
    if (!isMoveOnly(emitter, operand.type)) return 'copy';
    return passing(i) === 'consumed' ? 'exclusive' : 'shared';
  };
  if (operands.some((operand, i) => useOf(operand, i) === 'exclusive')) {
    const code = capturing?.kind === 'closure' ? capturing : capturing && checkedBodyOf(capturing);
    diagnoseOverlappingArguments(operands, operands.map(useOf), code);
    diagnoseWritebackConflicts(operands);
  }
  for (const [i, place] of delayed ?? []) {
    emitter.builder.location = operands[i].location;
    values[i] = place
      ? borrowed(modifyPlace(emitter, place))
      : operands[i].kind === 'variable'
        ? emitAssigned(emitter, operands[i])
        : emitValue(emitter, operands[i]);
  }
  return values;
}

function passingOf({ capturing }: Target, { convention }: Parameter): Passing {
  if (convention === 'owned') return 'consumed';
  return capturing ? 'other' : 'lent';
}

function isThrowingFunction(argument: TypedExpr): boolean {
  switch (argument.kind) {
    case 'reinterpret':
    case 'injectOptional':
      return isThrowingFunction(argument.operand);
    case 'let':
      return isThrowingFunction(argument.body);
    case 'array':
      return argument.elements.some(isThrowingFunction);
    default: {
      const type = optionalPayload(argument.type) ?? argument.type;
      return type.kind === 'function' && type.thrown !== undefined;
    }
  }
}

function throwingOf({ callee, arguments: args }: TypedCall): Throwing {
  const { decl } = callee;
  // An async sequence's algorithms also rethrow what the sequence throws.
  if (decl.effects.throws !== 'rethrows' || decl.effects.isAsync) return 'mayThrow';
  const mayThrow = args.some(isThrowingFunction) || throwingOfConformances(callee) !== 'never';
  return mayThrow ? 'mayThrow' : 'cannotThrow';
}

function isTypeMember(decl: Decl): boolean {
  return decl.kind === 'init' || isStatic(decl);
}

export function emitCall(emitter: Emitter, call: TypedCall): Value {
  const depth = emitter.cleanups.length;
  const { decl, args } = call.callee;
  const types = emitExactTypes(emitter, args);
  const builtin = builtinNameOf(decl, types);
  const passesSelf = call.self !== undefined && takesSelf(decl) && !(builtin && isTypeMember(decl));
  if (call.self && !passesSelf && call.self.kind !== 'metatype') emitIgnored(emitter, call.self);
  const operands = passesSelf ? [call.self, ...call.arguments] : call.arguments;

  let result: Value;
  if (builtin) {
    const values = emitOperands(emitter, operands, () => 'lent');
    emitter.builder.location = call.location;
    result = emitBuiltinCall(emitter, builtin, values, lower(emitter, call.type));
  } else {
    const isStaticLookup = call.dispatch === 'super' || !call.self || isExactMetatype(call.self);
    const target = targetOf(
      emitter,
      callEntity(decl),
      types,
      isStaticLookup ? 'static' : 'virtual',
    );
    const { params } = signatureOfTarget(target);
    // `self` is evaluated first and passed last.
    const positionOf = (i: number): number =>
      !passesSelf ? i : i === 0 ? operands.length - 1 : i - 1;
    const values = emitOperands(
      emitter,
      operands,
      (i) => passingOf(target, params[positionOf(i)]),
      target.capturing,
    );
    if (passesSelf) values.push(values.shift()!);
    emitter.builder.location = call.location;
    visitCallee(emitter, decl, values);
    result = emitApply(emitter, target, values, throwingOf(call));
  }
  popScope(emitter, depth);
  return result;
}

const valueTarget: Target = { callee: { kind: 'value' }, types: noTypes, capturing: undefined };

export function emitCallValue(emitter: Emitter, call: TypedCallValue): Value {
  return scoped(emitter, () => {
    const { callee } = call;
    diagnoseReentrantCall(call);
    const isLiteral = callee.kind === 'closure';
    const values = emitOperands(
      emitter,
      isLiteral ? call.arguments : [callee, ...call.arguments],
      () => 'other',
      isLiteral ? callee : undefined,
    );
    if (!isLiteral) values.push(values.shift()!);
    emitter.builder.location = call.location;
    visitFunctionValue(emitter, call);
    return emitApply(emitter, isLiteral ? closureTarget(emitter, callee) : valueTarget, values);
  });
}

/**
 * The default of a local function's parameter may use the variables around it, so it goes inline.
 */
function emitLocalDefault(emitter: Emitter, parameter: ParamDecl, types: readonly Type[]): Value {
  const generics = genericSignatureOf(parameter.parent);
  const outer = emitter.mapType;
  if (generics !== emitter.generics)
    emitter.mapType = (type) => substituteLowered(type, generics, types);
  const value = emitOwned(emitter, defaultArgumentOf(parameter));
  emitter.mapType = outer;
  return value;
}

export function emitDefaultArgument(
  emitter: Emitter,
  { parameter, args, type }: TypedDefaultArgument,
): Value {
  const types = lowerAll(emitter, args);
  const value = isLocalDecl(parameter.parent as Decl)
    ? emitLocalDefault(emitter, parameter, types)
    : emitApply(emitter, functionTarget(defaultArgumentFor(emitter.module, parameter), types), []);
  return emitter.builder.cast(value, lower(emitter, type), 'owned');
}
