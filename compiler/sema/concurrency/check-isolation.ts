/** An actor's members can be used freely on that actor, and from elsewhere only by awaiting them. */
import { hasAttribute } from '../../ast/attributes';
import { moduleOf } from '../../ast/decl-queries';
import type { DeclContext } from '../../ast/decls';
import type { Isolation } from '../../ast/isolation';
import type { TypedCall, TypedExpr } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { type Message, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { declUsedBy } from '../attributes/uses';
import { callsAsyncFunction, isAsyncContext } from '../body/awaiting';
import { isolationOf } from '../decls/isolation';
import { isStatic } from '../decls/self';
import { storageOf } from '../decls/storage';
import { libraryName } from '../lookup/imports';
import { checkSending } from './check-sending';
import { checkSharedValue, checkSendableFunction } from './check-values';
import { errors } from './diagnostics';
import {
  describeIsolated,
  describeIsolation,
  foreignActorOfValue,
  isolatedElsewhere,
  isolationOfBody,
  isolationOfQueue,
} from './places';
import { asWarning, isConcurrencyStrict, isShipped } from './strictness';

export interface Place {
  readonly isolation: Isolation;
  readonly isAsync: boolean;
  readonly isAwaited: boolean;
  /** The call that the code is an argument of, if it is not yet inside a closure's body. */
  readonly call: TypedCall | undefined;
  /** In a closure for an interface that is older than actors, a mistake is only a warning. */
  readonly isTolerant: boolean;
}

function reportAt(place: Place, location: Location, message: Message): void {
  diagnose(location, place.isTolerant ? asWarning(message) : message);
}

/** The parts of `target` that writing to it changes, outermost first. */
function changedBy(target: TypedExpr): TypedExpr[] {
  if (target.kind === 'tuple') return target.elements.flatMap(changedBy);
  if ('operand' in target) return changedBy(target.operand);
  if (target.kind !== 'property' && target.kind !== 'subscript') return [target];
  const { decl } = target.member;
  return !isStatic(decl) && storageOf(decl).isSetterMutating
    ? [target, ...changedBy(target.base)]
    : [target];
}

/** Reports the isolated storage that writing to `target` would change, and adds it to `written`. */
function checkWrite(target: TypedExpr, place: Place, written: Set<TypedNode>): void {
  for (const part of changedBy(target)) {
    const decl = isolatedElsewhere(part, place.isolation);
    if (!decl) continue;
    written.add(part);
    reportAt(place, part.location, errors.mutatedFromOutside(describeIsolated(decl)));
  }
}

/** While a call is suspended, the actor may use the storage that was passed to it for changing. */
function checkSuspendedWrites({ self, arguments: args }: TypedCall, place: Place): void {
  for (const part of [...(self ? [self] : []), ...args].flatMap((each) =>
    each.kind === 'inout' ? changedBy(each) : [],
  )) {
    const decl = declUsedBy(part);
    if (
      decl?.kind !== 'var' ||
      isolationOf(decl).kind === 'none' ||
      isolatedElsewhere(part, place.isolation)
    )
      continue;
    // Nothing but the script itself has its variables on the main actor.
    if (decl.parent.kind === 'sourceFile' && decl.parent.isScript) continue;
    reportAt(place, part.location, errors.inoutAcrossSuspension(describeIsolated(decl)));
  }
}

function predatesConcurrency({ callee: { decl } }: TypedCall): boolean {
  return (
    hasAttribute(decl, 'preconcurrency') || (isShipped(decl) && moduleOf(decl).name !== libraryName)
  );
}

function placeInside(node: TypedNode, outer: Place): Place {
  if (node.kind === 'await') return { ...outer, isAwaited: true };
  if (node.kind === 'call') return { ...outer, call: node };
  const isForOldCode = outer.call !== undefined && predatesConcurrency(outer.call);
  if (node.kind === 'erase' && isForOldCode) return { ...outer, isTolerant: true };
  if (node.kind !== 'closure' || node.type.kind !== 'function') return outer;
  const { call } = outer;
  const isOnQueue = call && node.origin === 'written' ? isolationOfQueue(call) : undefined;
  const inherits = node.origin === 'autoclosure';
  return {
    isolation: isOnQueue ?? (inherits ? outer.isolation : node.isolation),
    isAsync: node.type.isAsync,
    isAwaited: false,
    call: undefined,
    isTolerant: outer.isTolerant || (isForOldCode && (node.isEscaping || node.type.isSendable)),
  };
}

function checkUse(node: TypedNode, place: Place): void {
  const decl = isolatedElsewhere(node, place.isolation);
  const actor = foreignActorOfValue(node, place.isolation);
  const what = decl ? describeIsolated(decl) : actor && `${describeIsolation(actor)} function`;
  if (what === undefined || callsAsyncFunction(node) || (place.isAsync && place.isAwaited)) return;
  reportAt(
    place,
    node.location,
    (place.isAsync ? errors.missingAwait : errors.usedSynchronously)(what),
  );
}

/** Checks the uses of isolated declarations in `code`, and if need be, what it shares and sends. */
export function checkIsolation(code: TypedNode, context: DeclContext): void {
  if (moduleOf(context).name === libraryName) return;
  const isStrict = isConcurrencyStrict();
  const written = new Set<TypedNode>();
  // A thunk does what its maker asked, wherever it runs; only the closures in it are the user's.
  const check = (node: TypedNode, outer: Place, author: 'user' | 'checker'): void => {
    const place = placeInside(node, outer);
    if (node.kind === 'closure' && node.origin !== 'autoclosure')
      author = node.origin === 'thunk' ? 'checker' : 'user';
    if (author === 'user') {
      if (node.kind === 'assign') checkWrite(node.target, place, written);
      else if (node.kind === 'inout') checkWrite(node.operand, place, written);
      else if (node.kind === 'call' && callsAsyncFunction(node)) checkSuspendedWrites(node, place);
      if (!written.has(node)) checkUse(node, place);
      if (isStrict) checkSharedValue(node, place);
    }
    forEachTypedChild(node, (child) => check(child, place, author));
  };
  const isolation = isolationOfBody(context);
  const isAsync = isAsyncContext(context);
  check(code, { isolation, isAsync, isAwaited: false, call: undefined, isTolerant: false }, 'user');
  if (!isStrict) return;
  if (context.kind === 'func') checkSendableFunction(context, code);
  checkSending(code, context);
}
