/** The rules of `async` and `await`. */
import { findAccessor, isFunctionDecl } from '../../ast/decl-queries';
import type { DeclContext, StorageDecl } from '../../ast/decls';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import type { Type } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { errors } from './diagnostics';

interface Place {
  readonly isAsync: boolean;
  readonly isAwaited: boolean;
}

function isAsyncFunction(type: Type): boolean {
  return type.kind === 'function' && type.isAsync;
}

function hasAsyncGetter(storage: StorageDecl): boolean {
  return findAccessor(storage, 'get')?.effects.isAsync ?? false;
}

/** Whether `node` itself runs a function that is declared `async`. */
export function callsAsyncFunction(node: TypedNode): boolean {
  switch (node.kind) {
    case 'call':
    case 'delegateInit':
      return node.callee.decl.effects.isAsync;
    case 'callValue':
      return isAsyncFunction(node.callee.type);
    case 'property':
    case 'subscript':
      return hasAsyncGetter(node.member.decl);
    case 'variable':
      return node.decl.kind === 'var' && hasAsyncGetter(node.decl);
    default:
      return false;
  }
}

export function isAsyncContext(context: DeclContext): boolean {
  return context.kind === 'topLevelCode' || (isFunctionDecl(context) && context.effects.isAsync);
}

export function checkAwaiting(code: TypedNode, context: DeclContext): void {
  check(code, { isAsync: isAsyncContext(context), isAwaited: false });
}

function check(node: TypedNode, outer: Place): void {
  const place = placeInside(node, outer);
  if (callsAsyncFunction(node)) {
    if (!place.isAsync) diagnose(node.location, errors.asyncInSyncContext());
    else if (!place.isAwaited) diagnose(node.location, errors.missingAwait());
  }
  forEachTypedChild(node, (child) => check(child, place));
}

function placeInside(node: TypedNode, outer: Place): Place {
  switch (node.kind) {
    case 'await':
      return { isAsync: outer.isAsync, isAwaited: true };
    case 'closure':
      return { isAsync: isAsyncFunction(node.type), isAwaited: node.origin === 'thunk' };
    case 'defer':
      // Only the checker's own cleanup of an `async let` may suspend there.
      return { isAsync: outer.isAsync && node.body.end === node.body.location, isAwaited: false };
    default:
      return outer;
  }
}
