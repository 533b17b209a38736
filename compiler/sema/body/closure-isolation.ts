/** The actor that a closure runs on. */
import { hasAttribute } from '../../ast/attributes';
import type { DeclContext, ParamDecl } from '../../ast/decls';
import type { ClosureExpr, Expr } from '../../ast/expressions';
import { type Isolation, nonisolated } from '../../ast/isolation';
import { none } from '../../ast/node';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { FunctionType, Type } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import type { Location } from '../../basic/source';
import { noneExpr } from '../apply/build';
import { isIsolatedParam, isolationOfContext, writtenIsolationOf } from '../decls/isolation';
import { type Term, memberTerm, referenceTerm, typeTerm } from '../solver/terms';
import { checkTerm } from './expressions';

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
  const isolation: Isolation =
    isolatedParameterOf(closure, param) ??
    writtenIsolationOf(closure.attributes, closure.parent) ??
    (type.globalActor && { kind: 'global', type: type.globalActor }) ??
    (inherits ? isolationIn(closure.parent) : nonisolated);
  closureIsolations().set(closure, isolation);
  return isolation;
}

/** Isolation to the parameter of `closure` that it, or the function type of `param`, marks `isolated`. */
function isolatedParameterOf(
  closure: ClosureExpr,
  param: ParamDecl | undefined,
): Isolation | undefined {
  const written = param?.type?.kind === 'attributedType' ? param.type.base : param?.type;
  const expected = written?.kind === 'functionType' ? written.params : none;
  const variable = closure.params.find((own, index) => {
    const type = expected.at(index)?.type;
    return (
      isIsolatedParam(own) || (type?.kind === 'attributedType' && hasAttribute(type, 'isolated'))
    );
  });
  return variable && { kind: 'actor', variable };
}

export function isIsolationMacro(expr: Expr): boolean {
  return expr.kind === 'macroExpansion' && expr.name === 'isolation';
}

/** `#isolation` in `context`: the actor that the code there runs on, as the optional `type`. */
export function currentActorExpr(type: Type, location: Location, context: DeclContext): TypedExpr {
  const isolation = isolationIn(context);
  let actor: Term | undefined;
  if (isolation.kind === 'global') {
    const owner = typeTerm(isolation.type, { start: location, end: location }, 'implicit');
    actor = memberTerm(owner, 'shared', location);
  } else if (isolation.kind === 'actor' && isolation.variable) {
    actor = { ...referenceTerm([isolation.variable], location), isImplicit: false };
  }
  return actor ? checkTerm(actor, context, type, 'defaultArgument') : noneExpr(type, location);
}
