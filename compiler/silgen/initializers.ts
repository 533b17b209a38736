/**
 * Initializers.
 *
 * Most make a value: they keep `self` in marked stack memory, and return it. A designated
 * initializer of a class has two halves. The allocator owns the new object, and lends it to the
 * initializer proper, which subclasses call too. If that fails before the object is complete, each
 * class on the way out destroys the properties that it had set, and the allocator frees the memory
 * without running `deinit`. A flag that they all share tells whether the object was complete.
 */
import { memberContextOf, moduleOf } from '../ast/decl-queries';
import type { InitDecl, VarDecl } from '../ast/decls';
import type { NominalType, Type } from '../ast/type-kinds';
import type { TypedDelegateInit } from '../ast/typed/exprs';
import { diagnose } from '../basic/diagnostics';
import { checkedBodyOf } from '../sema/body/check';
import { superclassOfType } from '../sema/decls/classes';
import { initializerKindOf } from '../sema/decls/initializers';
import { selfTypeOf } from '../sema/decls/interface-type';
import { isolationOf } from '../sema/decls/isolation';
import { storedPropertiesOf } from '../sema/decls/members';
import { contextArgsOf } from '../sema/generics/substitute';
import { knownType } from '../sema/known';
import { memberwisePropertiesOf, propertiesGivenTo } from '../sema/synthesis/memberwise';
import type { Value } from '../sil/instructions';
import { isResilient } from '../sil/resilience';
import { OptionalCase, isAggregate, objectTypeOf, propertyTypesOf } from '../sil/types';
import { builtinNameOf, directTarget, emitApply, emitBuiltinCall, targetOf } from './apply';
import { emitReturn } from './bodies';
import { emitOperands } from './calls';
import {
  type Cleanup,
  type Destination,
  type Managed,
  arrive,
  borrowed,
  deactivate,
  destination,
  emitIfElse,
  jumpUnless,
  manage,
  materialize,
  pushCleanup,
  scoped,
  take,
} from './cleanups';
import { adapt, retype, unwrapOrJump, wrapInOptional } from './conversions';
import { errors } from './diagnostics';
import { makeAggregate } from './expressions';
import { emitInitialValues } from './initial-values';
import { enterIsolation, enterIsolationOf } from './isolation';
import { someNode } from './mutation';
import { canFail, contextualType, takesSelf } from './signatures';
import { type Emitter, lowerAll } from './state';
import { emitWithSingleExit } from './statements';
import { bindParameter, isLazy, manageParameters, markUninitialized, toStorage } from './variables';

function selfTypeIn(emitter: Emitter, decl: InitDecl): Type {
  return contextualType(emitter.generics, selfTypeOf(memberContextOf(decl)!));
}

function bool(emitter: Emitter, value: 0 | 1): Value {
  return emitter.builder.integer(value, knownType('Bool'));
}

/** Returns the owned `value` from an allocator. */
function returnInstance(emitter: Emitter, decl: InitDecl, value: Value): void {
  if (decl.failability === 'none') return emitReturn(emitter, value);
  emitReturn(
    emitter,
    take(emitter, wrapInOptional(emitter, manage(emitter, value), emitter.fn.signature.result)),
  );
}

/** Emits the way out of a failable initializer, whose cleanups `failure` has run. */
function emitFailureExit(emitter: Emitter, failure: Destination): void {
  const { builder } = emitter;
  const { result } = emitter.fn.signature;
  if (!failure.block) return;
  arrive(emitter, failure);
  emitter.cleanups.length = failure.depth;
  emitReturn(
    emitter,
    emitter.entity.kind === 'initializer'
      ? bool(emitter, 0)
      : builder.enum(result, OptionalCase.None),
  );
}

/** Emits the body, and goes on where it has succeeded, so that `undo` is no longer needed. */
function emitInitializerStatements(emitter: Emitter, decl: InitDecl, undo: Cleanup): void {
  emitter.owner = decl;
  emitWithSingleExit(emitter, checkedBodyOf(decl)!);
  emitter.builder.emit('init_checkpoint', 'returns', [emitter.initializer!.self]);
  deactivate(emitter, undo);
}

function emitMemberwiseBody(emitter: Emitter, decl: InitDecl, given: readonly VarDecl[]): void {
  const type = selfTypeIn(emitter, decl) as NominalType;
  const properties = storedPropertiesOf(type.decl);
  const fields: Managed[] = [];
  // Putting the arguments together takes less code than a call.
  if (given.length === properties.length && !isResilient(type.decl))
    emitter.fn.inline = 'transparent';
  manageParameters(emitter).forEach((value, i) => {
    const index = properties.indexOf(given[i]);
    const held = propertyTypesOf(type)[index];
    fields[index] = isLazy(given[i])
      ? adapt(emitter, value, held)
      : toStorage(emitter, value, held);
  });
  emitInitialValues(emitter, type, given, (index, value) => (fields[index] = value));
  emitReturn(emitter, makeAggregate(emitter, fields, type));
}

function emitValueBody(emitter: Emitter, decl: InitDecl): void {
  const { builder } = emitter;
  const values = manageParameters(emitter);
  decl.params.forEach((param, i) => bindParameter(emitter, param, values[i]));
  if (takesSelf(decl)) emitter.selfMetatype = values[decl.params.length].value;

  enterIsolationOf(emitter, decl);

  const type = selfTypeIn(emitter, decl);
  const setsProperties =
    isAggregate(type) &&
    !someNode(checkedBodyOf(decl)!, ({ kind }) => kind === 'delegateInit') &&
    isDeclaredWith(decl, type);
  const role = setsProperties ? 'self' : 'delegatingSelf';
  const failure = destination(emitter);
  const self = markUninitialized(emitter, builder.allocStack(type, 'self'), {
    role,
    decl: decl.selfParam!,
    returns: emitter.returnLocations,
  });
  emitter.variables.set(decl.selfParam!, { kind: 'memory', address: self, box: undefined });
  const undo = pushCleanup(emitter, () => builder.destroyAddress(self));
  emitter.initializer = {
    self,
    failure,
    object: undefined,
    completion: undefined,
  };
  if (setsProperties) {
    scoped(emitter, () =>
      emitInitialValues(emitter, type as NominalType, propertiesGivenTo(decl), (index, value) =>
        builder.store(take(emitter, value), builder.fieldAddress(self, index)),
      ),
    );
  }
  emitInitializerStatements(emitter, decl, undo);
  returnInstance(emitter, decl, builder.loadTake(self));
  emitFailureExit(emitter, failure);
}

/** An initializer from another module must delegate or assign `self`. */
function isDeclaredWith(decl: InitDecl, type: Type): boolean {
  return moduleOf(decl) === moduleOf((type as NominalType).decl);
}

function emitAllocatingBody(emitter: Emitter, decl: InitDecl): void {
  const { builder } = emitter;
  const args = manageParameters(emitter).slice(0, -1);
  const failure = destination(emitter);
  const object = builder.allocObject(selfTypeIn(emitter, decl));
  args.push(borrowed(object));
  let undo: Cleanup | undefined;
  if (canFail(decl)) {
    const completion = materialize(emitter, bool(emitter, 0));
    args.push(borrowed(completion));
    undo = pushCleanup(emitter, () =>
      emitIfElse(
        emitter,
        builder.loadCopy(completion),
        () => builder.destroy(object),
        () => builder.deallocObject(object),
      ),
    );
  }
  const target = directTarget(
    emitter,
    { kind: 'initializer', decl },
    contextArgsOf(emitter.generics),
  );
  const succeeded = emitApply(emitter, target, args);
  if (decl.failability !== 'none') jumpUnless(emitter, succeeded, failure);
  if (undo) deactivate(emitter, undo);
  returnInstance(emitter, decl, object);
  emitFailureExit(emitter, failure);
}

export function emitAllocatorBody(emitter: Emitter, decl: InitDecl): void {
  const given = memberwisePropertiesOf(decl);
  if (given) emitMemberwiseBody(emitter, decl, given);
  else if (initializerKindOf(decl) === 'designated') emitAllocatingBody(emitter, decl);
  else emitValueBody(emitter, decl);
}

/**
 * On failure: unless the object is complete, destroys those of this class's properties that are
 * set.
 */
function abandonObject(emitter: Emitter, self: Value, completion: Value): void {
  const { builder } = emitter;
  if (!superclassOfType(self.type)) {
    builder.store(
      builder.emitValue('init_checkpoint', 'isComplete', [self], knownType('Bool')),
      completion,
    );
  }
  const destroyProperties = (): void =>
    propertyTypesOf(self.type).forEach((_, index) =>
      builder.destroyAddress(builder.propertyAddress(self, index)),
    );
  emitIfElse(emitter, builder.loadCopy(completion), () => undefined, destroyProperties);
}

export function emitDesignatedBody(emitter: Emitter, decl: InitDecl): void {
  const { builder } = emitter;
  const values = manageParameters(emitter);
  decl.params.forEach((param, i) => bindParameter(emitter, param, values[i]));
  const object = values[decl.params.length].value;
  const completion = values.at(decl.params.length + 1)?.value;

  enterIsolationOf(emitter, decl);

  const failure = destination(emitter);
  const self = markUninitialized(emitter, object, { role: 'self', decl: decl.selfParam! });
  emitter.variables.set(decl.selfParam!, { kind: 'value', value: self });
  const undo = pushCleanup(emitter, () => completion && abandonObject(emitter, self, completion));
  scoped(emitter, () =>
    emitInitialValues(emitter, object.type as NominalType, [], (index, value) =>
      builder.store(take(emitter, value), builder.propertyAddress(self, index)),
    ),
  );
  // An actor's own executor exists as soon as the initial values do.
  const isActorReady = storedPropertiesOf((object.type as NominalType).decl).some(
    ({ name }) => name === '_defaultActor',
  );
  if (isActorReady) enterIsolation(emitter, isolationOf(decl), object);
  emitter.initializer = { self, failure, object, completion };
  emitInitializerStatements(emitter, decl, undo);
  emitReturn(emitter, decl.failability === 'none' ? builder.void() : bool(emitter, 1));
  emitFailureExit(emitter, failure);
}

/** Where control goes if the initializer that `expr` calls gives `nil`. */
function delegationFailure(emitter: Emitter, { onFailure }: TypedDelegateInit): Destination {
  if (onFailure === 'propagate') return emitter.initializer!.failure;
  const { builder } = emitter;
  const current = builder.block;
  const trap = destination(emitter);
  builder.moveTo((trap.block = builder.addBlock()));
  builder.trap('Unexpectedly found nil while unwrapping an Optional value');
  builder.block = current;
  return trap;
}

function emitSuperInit(emitter: Emitter, expr: TypedDelegateInit, args: Managed[]): void {
  const { builder } = emitter;
  const { self, object, completion } = emitter.initializer!;
  const { decl } = expr.callee;
  args.push(borrowed(object!));
  if (canFail(decl)) args.push(borrowed(completion ?? materialize(emitter, bool(emitter, 0))));
  const target = directTarget(
    emitter,
    { kind: 'initializer', decl },
    lowerAll(emitter, expr.callee.args),
  );
  builder.emit('init_checkpoint', 'delegating', [self]);
  const succeeded = emitApply(emitter, target, args);
  if (decl.failability !== 'none') jumpUnless(emitter, succeeded, delegationFailure(emitter, expr));
  builder.emit('init_checkpoint', 'delegated', [self]);
  if (completion) builder.store(bool(emitter, 1), completion);
}

function emitSelfInit(emitter: Emitter, expr: TypedDelegateInit, args: Managed[]): void {
  const { builder } = emitter;
  const { self } = emitter.initializer!;
  const { decl } = expr.callee;
  const type = objectTypeOf(self.type);
  const types = lowerAll(emitter, expr.callee.args);
  const builtin = builtinNameOf(decl, types);
  let value: Managed;
  if (builtin) {
    value = manage(emitter, emitBuiltinCall(emitter, builtin, args, type));
  } else {
    if (takesSelf(decl)) args.push(borrowed(emitter.selfMetatype ?? builder.metatype(type)));
    const target = targetOf(emitter, { kind: 'allocator', decl }, types, 'virtual');
    value = manage(emitter, emitApply(emitter, target, args));
  }
  if (decl.failability !== 'none')
    value = unwrapOrJump(emitter, value, delegationFailure(emitter, expr));
  builder.assign(take(emitter, retype(emitter, value, type)), self);
}

/** `super.init(...)` or `self.init(...)`. */
export function emitDelegation(emitter: Emitter, expr: TypedDelegateInit): void {
  scoped(emitter, () => {
    const args = emitOperands(emitter, expr.arguments, () => 'other');
    emitter.builder.location = expr.location;
    if (expr.dispatch === 'super') emitSuperInit(emitter, expr, args);
    else if (emitter.initializer!.object) diagnose(expr.location, errors.designatedDelegates());
    else emitSelfInit(emitter, expr, args);
  });
}
