/** An actor's members can be used freely on that actor, and from elsewhere only by awaiting them. */
import { hasAttribute } from '../../ast/attributes';
import { moduleOf } from '../../ast/decl-queries';
import type { DeclContext } from '../../ast/decls';
import type { Isolation } from '../../ast/isolation';
import type { TypedCall, TypedExpr } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { type Message, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { callsAsyncFunction, isAsyncContext } from '../body/awaiting';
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

export function reportAt(place: Place, location: Location, message: Message): void {
  diagnose(location, place.isTolerant ? asWarning(message) : message);
}

/** Reports the isolated storage that writing to `target` would change, and adds it to `written`. */
function checkWrite(target: TypedExpr, place: Place, written: Set<TypedNode>): void {
  const decl = isolatedElsewhere(target, place.isolation);
  if (decl) {
    written.add(target);
    reportAt(place, target.location, errors.mutatedFromOutside(describeIsolated(decl)));
  } else if (target.kind === 'tuple')
    for (const element of target.elements) checkWrite(element, place, written);
  else if ('operand' in target) checkWrite(target.operand, place, written);
  else if (target.kind === 'property' || target.kind === 'subscript') {
    const { decl: storage } = target.member;
    if (!isStatic(storage) && storageOf(storage).isSetterMutating)
      checkWrite(target.base, place, written);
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
  if (node.kind !== 'closure' || node.type.kind !== 'function') return outer;
  const { call } = outer;
  const isOnQueue = call && node.origin === 'written' ? isolationOfQueue(call) : undefined;
  const inherits = node.origin === 'autoclosure';
  return {
    isolation: isOnQueue ?? (inherits ? outer.isolation : node.isolation),
    isAsync: node.type.isAsync,
    isAwaited: false,
    call: undefined,
    isTolerant:
      outer.isTolerant || (call !== undefined && node.isEscaping && predatesConcurrency(call)),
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
