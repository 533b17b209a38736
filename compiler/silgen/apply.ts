/**
 * Calls, once their arguments are values: finding the callee, ownership of arguments, and errors.
 */
import { findAttribute } from '../ast/attributes';
import { isLocalDecl, moduleOf } from '../ast/decl-queries';
import type { ClassDecl, FuncDecl, InitDecl } from '../ast/decls';
import { type Type, isNever } from '../ast/types';
import { internalError } from '../basic/errors';
import type { Capturing } from '../sema/body/captures';
import { genericSignatureOf } from '../sema/decls/signature';
import { knownFunction } from '../sema/known';
import { protocolOfRequirement } from '../sema/lookup/context';
import { isBuiltinName } from '../sil/builtins';
import { calleeSignature } from '../sil/calls';
import { builtinConsumes, emitBuiltin } from '../sil/emit-builtin';
import type { Callee, Value } from '../sil/instructions';
import type { SILFunction, Signature } from '../sil/module';
import { isHiddenByEvolution } from '../sil/resilience';
import { isUninhabited, scalarOf, substituteLowered } from '../sil/types';
import type { DeclEntity } from '../symbols/entity';
import { emitCaptures } from './captures';
import { type Managed, borrowed, pushCleanup, take } from './cleanups';
import { canHandle, emitThrow, retype } from './conversions';
import { functionFor } from './functions';
import { hopBack, returnsOnOwnExecutor } from './isolation';
import { type MethodRole, isDispatched, methodOf, slotsOf } from './methods';
import { writtenAccessor } from './signatures';
import type { Emitter } from './state';
import { vtableFor } from './tables';

export interface Target {
  readonly callee: Callee;
  readonly types: readonly Type[];
  /** The local function or closure whose captures follow the arguments. */
  readonly capturing: Capturing | undefined;
}

/** `virtual` uses a witness or a vtable if the declaration calls for one. */
export type Lookup = 'virtual' | 'static';

export function functionTarget(target: SILFunction, types: readonly Type[]): Target {
  return { callee: { kind: 'direct', target }, types, capturing: undefined };
}

export function directTarget(emitter: Emitter, entity: DeclEntity, types: readonly Type[]): Target {
  const callee: Callee = { kind: 'direct', target: functionFor(emitter.module, entity) };
  let capturing: Capturing | undefined;
  if (isLocalDecl(entity.decl)) {
    if (entity.kind === 'function') capturing = entity.decl;
    if (entity.kind === 'accessor') capturing = writtenAccessor(entity.decl, entity.role);
  }
  return { callee, types, capturing };
}

/** What to call for `entity`, given the lowered arguments for its generic signature. */
export function targetOf(
  emitter: Emitter,
  entity: DeclEntity,
  types: readonly Type[],
  lookup: Lookup,
): Target {
  const { decl } = entity;
  const role = (entity.kind === 'accessor' ? entity.role : entity.kind) as MethodRole;
  if (protocolOfRequirement(decl)) {
    return {
      callee: { kind: 'witness', method: methodOf(decl, role) },
      types,
      capturing: undefined,
    };
  }
  // A library that evolves has no symbols for the members that can be overridden.
  const isHidden =
    decl.kind !== 'init' && decl.parent.kind === 'class' && isHiddenByEvolution(decl.parent);
  if ((lookup === 'static' && !isHidden) || !isDispatched(decl))
    return directTarget(emitter, entity, types);
  const [slot] = slotsOf(decl, role);
  // An interface has no vtables, so the order of the slots is worked out here.
  if (moduleOf(decl).origin === 'interface' && !isHidden)
    vtableFor(emitter.module, decl.parent as ClassDecl);
  return {
    callee:
      lookup === 'static'
        ? { kind: 'class', method: slot.method, isSuper: true }
        : { kind: 'class', method: slot.method },
    types: slot.types.map((type) => substituteLowered(type, genericSignatureOf(decl), types)),
    capturing: undefined,
  };
}

/** The signature of a target that is not a function value, as its caller sees it. */
export function signatureOfTarget({ callee, types }: Target): Signature {
  return calleeSignature(callee, types, []);
}

function prepareOperands(
  emitter: Emitter,
  target: Target,
  args: readonly Managed[],
): { operands: Value[]; signature: Signature } {
  const all = target.capturing
    ? [...args, ...emitCaptures(emitter, target.capturing).map(borrowed)]
    : args;
  const operands = all.map((argument) => argument.value);
  const signature = calleeSignature(target.callee, target.types, operands);
  // The static class of `self` tells where a `super` call looks.
  const isSuper = target.callee.kind === 'class' && target.callee.isSuper;
  signature.params.forEach(({ type, convention }, i) => {
    if (convention === 'owned') operands[i] = take(emitter, retype(emitter, all[i], type));
    else if (!(isSuper && i === operands.length - 1))
      operands[i] = emitter.builder.cast(operands[i], type, 'borrowed');
  });
  return { operands, signature };
}

/** `cannotThrow` is for a `rethrows` function whose arguments do not throw. */
export type Throwing = 'mayThrow' | 'cannotThrow';

/** Calls `target` and gives its owned result. An error goes to the innermost handler. */
export function emitApply(
  emitter: Emitter,
  target: Target,
  args: readonly Managed[],
  throwing: Throwing = 'mayThrow',
): Value {
  const { builder } = emitter;
  const { operands, signature } = prepareOperands(emitter, target, args);
  const { thrown } = signature;
  const mayMove = signature.isAsync && !returnsOnOwnExecutor(emitter, target.callee);
  let result: Value;
  if (
    thrown &&
    throwing === 'mayThrow' &&
    !isNever(thrown) &&
    builder.isReachable &&
    canHandle(emitter)
  ) {
    const { normal, failure } = builder.tryApply(target.callee, target.types, operands);
    const { location } = builder;
    builder.moveTo(failure);
    if (mayMove) hopBack(emitter);
    emitThrow(emitter, failure.params[0]);
    builder.moveTo(normal);
    builder.location = location;
    result = normal.params[0];
  } else {
    result = builder.apply(target.callee, target.types, operands);
  }
  if (isUninhabited(result.type)) builder.unreachable();
  if (mayMove) hopBack(emitter);
  return result;
}

/** Starts a coroutine, which the current scope finishes, and gives what it lends. */
export function beginCoroutine(emitter: Emitter, target: Target, args: readonly Managed[]): Value {
  const { operands } = prepareOperands(emitter, target, args);
  const { yielded, token } = emitter.builder.beginApply(target.callee, target.types, operands);
  pushCleanup(emitter, () => emitter.builder.endApply(token));
  return yielded;
}

/** Calls one of the standard library's functions that exist for the compiler. */
export function emitLibraryCall(
  emitter: Emitter,
  name: string,
  types: readonly Type[],
  args: readonly Managed[],
): Value {
  return emitApply(
    emitter,
    directTarget(emitter, { kind: 'function', decl: knownFunction(name) }, types),
    args,
  );
}

/**
 * The operation that a call of a `@_builtin` declaration with these generic arguments stands for.
 * One that also has a body is a builtin only on scalars.
 */
export function builtinNameOf(
  decl: FuncDecl | InitDecl,
  types: readonly Type[],
): string | undefined {
  const name = findAttribute(decl, '_builtin')?.arguments[0];
  if (name === undefined || !decl.body) return name;
  return types.length > 0 && types.every(scalarOf) ? name : undefined;
}

/** Performs the builtin `name` on `args`, which begin with an instance's `self`. */
export function emitBuiltinCall(
  emitter: Emitter,
  name: string,
  args: readonly Managed[],
  result: Type,
): Value {
  if (!isBuiltinName(name)) return internalError(`there is no builtin '${name}'`);
  const operands = args.map((each, i) =>
    builtinConsumes(name, i) ? take(emitter, each) : each.value,
  );
  const value = emitBuiltin(emitter.builder, name, operands, result);
  if (isUninhabited(result)) emitter.builder.unreachable();
  return value;
}
