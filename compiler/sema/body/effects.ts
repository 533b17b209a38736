/** The rules of `try`, `throws` and `rethrows`. */
import { isFunctionDecl } from '../../ast/decl-queries';
import type { DeclContext } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import type { TypedClosure, TypedTry } from '../../ast/typed/exprs';
import type { TypedDo } from '../../ast/typed/stmts';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { type Type, TypeFlags } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import { anyErrorType } from '../known';
import { errors } from './diagnostics';
import { declaredThrownTypeOf } from './functions';
import { type ThrowSite, errorsLeaving, throwSiteOf } from './throwing';

/** What becomes of an error that is thrown at some place. */
type Handler =
  | { readonly kind: 'accepts'; readonly type: Type }
  | { readonly kind: 'rethrows' }
  | { readonly kind: 'refuses'; readonly reason: () => Message };

/** A `try`, and what has been seen under it. */
interface Cover {
  isUsed: boolean;
}

interface Place {
  readonly handler: Handler;
  readonly cover: Cover | undefined;
}

export function checkEffects(code: TypedNode, context: DeclContext): void {
  check(code, { handler: handlerOf(context), cover: undefined });
}

function handlerOf(context: DeclContext): Handler {
  if (context.kind === 'topLevelCode') return { kind: 'accepts', type: anyErrorType() };
  if (!isFunctionDecl(context)) return { kind: 'refuses', reason: errors.throwInInitialValue };
  if (context.effects.throws === 'rethrows') return { kind: 'rethrows' };
  const type = declaredThrownTypeOf(context);
  return type ? { kind: 'accepts', type } : { kind: 'refuses', reason: errors.throwNotHandled };
}

function check(node: TypedNode, place: Place): void {
  switch (node.kind) {
    case 'error':
      if (place.cover) place.cover.isUsed = true;
      return;
    case 'try':
      return checkTry(node, place);
    case 'closure':
      return checkClosure(node, place);
    case 'do':
      if (node.catches.length > 0) return checkDoCatch(node, place);
      break;
    case 'defer':
      return check(node.body, {
        handler: { kind: 'refuses', reason: errors.throwInDefer },
        cover: undefined,
      });
  }
  const site = throwSiteOf(node);
  if (site) checkSite(site, place);
  forEachTypedChild(node, (child) => check(child, place));
}

function checkSite(site: ThrowSite, { handler, cover }: Place): void {
  const { node, type } = site;
  if (cover) cover.isUsed = true;
  else if (node.kind !== 'throw') {
    const what =
      node.kind === 'property' || node.kind === 'variable'
        ? 'property access'
        : node.kind === 'subscript'
          ? 'subscript access'
          : 'call';
    diagnose(node.location, errors.missingTry(what));
    return;
  }
  if (type.flags & TypeFlags.Error) return;
  if (handler.kind === 'refuses') diagnose(node.location, handler.reason());
  else if (handler.kind === 'rethrows') {
    if (!site.isRethrow) diagnose(node.location, errors.throwInRethrows());
  } else if (handler.type !== type && handler.type !== anyErrorType()) {
    if (handler.type.flags & TypeFlags.Error) return;
    diagnose(node.location, errors.thrownTypeMismatch(printType(type), printType(handler.type)));
  }
}

function checkTry(node: TypedTry, place: Place): void {
  const cover = { isUsed: false };
  const handler: Handler =
    node.mode === 'propagate' ? place.handler : { kind: 'accepts', type: anyErrorType() };
  check(node.operand, { handler, cover });
  if (!cover.isUsed) diagnose(node.location, errors.needlessTry());
  else if (place.cover && node.mode === 'propagate') place.cover.isUsed = true;
}

function checkClosure({ type, origin, body }: TypedClosure, place: Place): void {
  const thrown = type.kind === 'function' ? type.thrown : undefined;
  const reason = origin === 'autoclosure' ? errors.throwInAutoclosure : errors.throwNotHandled;
  const handler: Handler = thrown ? { kind: 'accepts', type: thrown } : { kind: 'refuses', reason };
  // A `try` outside an autoclosure covers its inside, and nobody could write one in a thunk.
  const covers = { written: undefined, autoclosure: place.cover, thunk: { isUsed: true } };
  check(body, { handler, cover: covers[origin] });
}

function checkDoCatch(node: TypedDo, place: Place): void {
  const outer = place.handler;
  const sites = errorsLeaving(node.body);
  let handler: Handler = outer;
  const isRethrownAsOther =
    outer.kind === 'accepts' && outer.type !== node.errorType && outer.type !== anyErrorType();
  if (!node.isExhaustive && isRethrownAsOther && sites.length > 0) {
    const end = node.catches[node.catches.length - 1].body.end;
    diagnose(end, errors.thrownTypeMismatch(printType(node.errorType), printType(outer.type)));
  }
  if (node.isExhaustive || isRethrownAsOther) handler = { kind: 'accepts', type: node.errorType };
  else if (outer.kind === 'refuses')
    handler = { kind: 'refuses', reason: errors.catchNotExhaustive };
  check(node.body, { handler, cover: undefined });
  if (sites.length === 0 && !containsError(node.body)) {
    diagnose(node.catches[0].location, errors.unreachableCatch());
  }
  // In a `rethrows` function, a `catch` that only a parameter's error reaches may throw anything.
  const isRethrow = outer.kind === 'rethrows' && sites.every((site) => site.isRethrow);
  const inCatch: Place = {
    handler: isRethrow ? { kind: 'accepts', type: anyErrorType() } : outer,
    cover: undefined,
  };
  forEachTypedChild(node, (child) => child !== node.body && check(child, inCatch));
}

/** Whether some part of `code` could not be checked, so that conclusions about it are unsafe. */
export function containsError(code: TypedNode): boolean {
  let found =
    code.kind === 'error' || ('type' in code && (code.type.flags & TypeFlags.Error) !== 0);
  forEachTypedChild(code, (child) => (found ||= containsError(child)));
  return found;
}
