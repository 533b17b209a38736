/** An actor's members can be used freely on that actor, and from elsewhere only by awaiting them. */
import { hasAttribute } from '../../ast/attributes';
import {
  isFunctionDecl,
  isLocalDecl,
  memberContextOf,
  moduleOf,
  paramsOf,
} from '../../ast/decl-queries';
import type { DeclContext, ValueDecl } from '../../ast/decls';
import type { Isolation } from '../../ast/isolation';
import { printType } from '../../ast/print-type';
import type { TypedExpr } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { diagnose } from '../../basic/diagnostics';
import { declUsedBy } from '../attributes/uses';
import { callsAsyncFunction, isAsyncContext } from '../body/awaiting';
import { describeDecl } from '../decls/describe';
import { isolationOf, isolationOfContext } from '../decls/isolation';
import { isStatic } from '../decls/self';
import { storageOf } from '../decls/storage';
import { libraryName } from '../lookup/imports';
import { errors } from './diagnostics';
import { checkSendableCaptures, isConcurrencyStrict, isSendable, reportRace } from './sendable';

interface Place {
  /** `unknown` in a closure whose type may name a global actor, which function types do not record. */
  readonly isolation: Isolation | 'unknown';
  readonly isAsync: boolean;
  readonly isAwaited: boolean;
}

/** Such as `main actor-isolated property 'title'`. */
export function describeIsolated(decl: ValueDecl): string {
  const isolation = isolationOf(decl);
  if (isolation.kind === 'none') return `nonisolated ${describeDecl(decl)}`;
  const name = isolation.kind === 'global' ? printType(isolation.type) : undefined;
  const actor =
    name === undefined ? 'actor' : name === 'MainActor' ? 'main actor' : `global actor '${name}'`;
  return `${actor}-isolated ${describeDecl(decl)}`;
}

/** The expression for the actor instance that the use `node` of `decl` runs on. */
function actorOperandOf(
  node: TypedNode,
  decl: ValueDecl,
  isolation: Isolation & { kind: 'actor' },
): TypedExpr | undefined {
  if (node.kind === 'property' || node.kind === 'subscript') return node.base;
  if (node.kind !== 'call') return undefined;
  const index = paramsOf(decl).findIndex((param) => param === isolation.variable);
  return index >= 0 ? node.arguments[index] : node.self;
}

function isCurrentActor(operand: TypedExpr, current: Isolation): boolean {
  if ('operand' in operand && operand.kind !== 'forceUnwrap' && operand.kind !== 'bindOptional') {
    return isCurrentActor(operand.operand, current);
  }
  // Going by name covers the copy that a capture list makes.
  return (
    current.kind === 'actor' &&
    operand.kind === 'variable' &&
    operand.decl.name === current.variable?.name
  );
}

/** The declaration that `node` uses, if that belongs to an actor other than the `current` one. */
function isolatedElsewhere(node: TypedNode, current: Isolation): ValueDecl | undefined {
  const decl = declUsedBy(node);
  if (!decl || decl.kind === 'param' || decl.kind === 'enumCase') return undefined;
  // A local function takes its isolation from the code around it, which is what calls it.
  if (isLocalDecl(decl) && decl.attributes.length === 0) return undefined;
  if (hasAttribute(decl, 'preconcurrency') && !isConcurrencyStrict()) return undefined;
  const isolation = isolationOf(decl);
  if (isolation.kind === 'none') return undefined;
  if (isolation.kind === 'global')
    return current.kind === 'global' && current.type === isolation.type ? undefined : decl;
  const operand =
    memberContextOf(decl) || paramsOf(decl).length > 0
      ? actorOperandOf(node, decl, isolation)
      : undefined;
  return operand && decl.kind !== 'init' && !isCurrentActor(operand, current) ? decl : undefined;
}

/** Reports the isolated storage that writing to `target` would change, and adds it to `written`. */
function checkWrite(target: TypedExpr, current: Isolation, written: Set<TypedNode>): void {
  const decl = isolatedElsewhere(target, current);
  if (decl) {
    written.add(target);
    diagnose(target.location, errors.mutatedFromOutside(describeIsolated(decl)));
  } else if (target.kind === 'tuple')
    for (const element of target.elements) checkWrite(element, current, written);
  else if ('operand' in target) checkWrite(target.operand, current, written);
  else if (target.kind === 'property' || target.kind === 'subscript') {
    const { decl: storage } = target.member;
    if (!isStatic(storage) && storageOf(storage).isSetterMutating)
      checkWrite(target.base, current, written);
  }
}

function placeInside(node: TypedNode, outer: Place): Place {
  if (node.kind === 'await') return { ...outer, isAwaited: true };
  if (node.kind !== 'closure' || node.type.kind !== 'function') return outer;
  const { isAsync } = node.type;
  if (node.origin === 'thunk') return { isolation: 'unknown', isAsync, isAwaited: true };
  const isUncertain =
    node.isolation.kind === 'none' && !isAsync && !node.type.isSendable && node.isEscaping;
  return { isolation: isUncertain ? 'unknown' : node.isolation, isAsync, isAwaited: false };
}

function check(node: TypedNode, outer: Place, written: Set<TypedNode>): void {
  const place = placeInside(node, outer);
  const { isolation } = place;
  if (node.kind === 'closure' && isConcurrencyStrict()) checkSendableCaptures(node);
  if (isolation !== 'unknown') {
    if (node.kind === 'assign') checkWrite(node.target, isolation, written);
    else if (node.kind === 'inout') checkWrite(node.operand, isolation, written);
    const decl = isolatedElsewhere(node, isolation);
    if (
      decl &&
      place.isAwaited &&
      decl.kind !== 'init' &&
      'type' in node &&
      isConcurrencyStrict() &&
      !isSendable(node.type)
    )
      reportRace(node.location, errors.nonSendableResult(node.type, describeIsolated(decl)));
    if (
      decl &&
      !callsAsyncFunction(node) &&
      !(place.isAsync && place.isAwaited) &&
      !written.has(node)
    ) {
      const message = place.isAsync ? errors.missingAwait : errors.usedSynchronously;
      diagnose(node.location, message(describeIsolated(decl)));
    }
  }
  forEachTypedChild(node, (child) => check(child, place, written));
}

/** While an instance is being made or destroyed nothing else can reach it, so its state is at hand. */
function isolationOfBody(context: DeclContext): Isolation {
  const owner =
    context.kind === 'init' || context.kind === 'deinit' ? memberContextOf(context) : undefined;
  const declared = isolationOfContext(context);
  if (!owner || !isFunctionDecl(context) || declared.kind !== 'none') return declared;
  const around = isolationOf(owner);
  return around.kind === 'global' ? around : { kind: 'actor', variable: context.selfParam };
}

/** Checks the uses of isolated declarations in `code`. */
export function checkIsolation(code: TypedNode, context: DeclContext): void {
  if (moduleOf(context).name === libraryName) return;
  check(
    code,
    { isolation: isolationOfBody(context), isAsync: isAsyncContext(context), isAwaited: false },
    new Set(),
  );
}
