/** The actor that a closure runs on. */
import { hasAttribute } from '../../ast/attributes';
import type { DeclContext, ParamDecl } from '../../ast/decls';
import type { ClosureExpr } from '../../ast/expressions';
import { type Isolation, nonisolated } from '../../ast/isolation';
import { none } from '../../ast/node';
import type { FunctionType } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { isolationOfContext, writtenIsolationOf } from '../decls/isolation';

const closureIsolations = perCompilation(() => new Map<DeclContext, Isolation>());

/** The isolation of the code that is directly in `context`, which may be a closure. */
export function isolationIn(context: DeclContext): Isolation {
  return closureIsolations().get(context) ?? isolationOfContext(context);
}

/**
 * Decides the isolation of `closure`, which is the argument for `param` if there is one. Unless it
 * or the parameter names a global actor, it has that of the code around it, or none if it is sent.
 */
export function decideIsolation(
  closure: ClosureExpr,
  type: FunctionType,
  param: ParamDecl | undefined,
): Isolation {
  const marks = {
    attributes: param?.type?.kind === 'attributedType' ? param.type.attributes : none,
  };
  const isSent = type.isSendable || hasAttribute(marks, 'sending');
  const inherits = !isSent || (param && hasAttribute(param, '_inheritActorContext'));
  const isolation =
    writtenIsolationOf(closure.attributes, closure.parent) ??
    (param && writtenIsolationOf(marks.attributes, param.parent)) ??
    (inherits ? isolationIn(closure.parent) : nonisolated);
  closureIsolations().set(closure, isolation);
  return isolation;
}
