/** The calls that are something else: `type(of:)`, and some that name a type. */
import type { DeclContext } from '../../ast/decls';
import type { CallExpr } from '../../ast/expressions';
import type { SourceRange } from '../../ast/node';
import { type Type, TypeFlags } from '../../ast/types';
import { lookupMember } from '../lookup/members';
import { lookupUnqualified } from '../lookup/unqualified';
import { parameterShapesOf } from './callables';
import { Literal, acceptsLiteral, isImageHandle, literalKindOf } from './literals';
import { matchArguments } from './match-arguments';
import { hasLabels, moduleNamedBy, nameTerm } from './names';
import { asValue, isBareType, precheckArguments, precheckBase } from './precheck';
import { type Term, type TermArgument, type TypeTerm, callTerm, wrapperTerm } from './terms';

function isTypeOfCall({ callee, args }: CallExpr, context: DeclContext): boolean {
  if (args.length !== 1 || args[0].label !== 'of' || !('name' in callee) || callee.name !== 'type')
    return false;
  if (callee.kind === 'member') return moduleNamedBy(callee.base, context)?.name === 'Swift';
  if (callee.kind !== 'name') return false;
  const found = lookupUnqualified('type', callee.location, context);
  return !('decls' in found && found.decls.some((decl) => hasLabels(decl, ['of'])));
}

/** `_openExistential(value, do: function)` calls the function with the value inside the box. */
function isOpeningCall({ callee, args }: CallExpr): boolean {
  return (
    callee.kind === 'name' &&
    callee.name === '_openExistential' &&
    args.length === 2 &&
    args[1].label === 'do'
  );
}

/** Whether `T(literal)` means `literal as T` (SE-0213). */
function isLiteralCoercion(type: Type, args: readonly TermArgument[]): boolean {
  if (args.length !== 1 || args[0].label !== undefined || type.flags & TypeFlags.Placeholder)
    return false;
  const { value } = args[0];
  if (value.kind !== 'literal' || isImageHandle(value.expr)) return false;
  const literal = literalKindOf(value.expr);
  return literal !== Literal.Nil && acceptsLiteral(literal, type);
}

export function precheckCall(expr: CallExpr, context: DeclContext): Term {
  const args = precheckArguments(expr.args, context);
  if (isTypeOfCall(expr, context)) return wrapperTerm('dynamicType', args[0].value, expr);
  if (isOpeningCall(expr)) {
    const [existential, body] = args;
    return callTerm(body.value, [{ ...existential, isOpened: true }], expr);
  }
  const callee =
    expr.callee.kind === 'name'
      ? nameTerm(expr.callee, context, args)
      : precheckBase(expr.callee, context);
  if (isBareType(callee)) return constructionTerm(callee, args, expr, context);
  // The labels of a compound name are those of its arguments.
  const labels = 'labels' in expr.callee ? expr.callee.labels : undefined;
  const labelled =
    labels?.length === args.length
      ? args.map((argument, i) => ({ ...argument, label: argument.label ?? labels[i] }))
      : args;
  return callTerm(callee.kind === 'super' ? asValue(callee) : callee, labelled, expr);
}

/** Whether trailing closures that no initializer of `type` takes go to its `callAsFunction`. */
function callsNewValue(type: Type, args: readonly TermArgument[], context: DeclContext): boolean {
  if (!args.at(-1)?.isTrailing || lookupMember(type, 'callAsFunction', context).length === 0)
    return false;
  return !lookupMember(type, 'init', context).some((init) => {
    const params = parameterShapesOf(init);
    return matchArguments(params, args)?.every(
      (positions, i) => params[i].takesClosure || !positions.some((each) => args[each].isTrailing),
    );
  });
}

function constructionTerm(
  callee: TypeTerm,
  args: readonly TermArgument[],
  range: SourceRange,
  context: DeclContext,
): Term {
  const { start, end } = range;
  if (callee.type.kind === 'tuple') {
    const operand: Term =
      args.length === 1
        ? args[0].value
        : { kind: 'tuple', start, end, location: start, elements: args };
    return { kind: 'cast', start, end, location: start, castKind: 'as', operand, target: callee };
  }
  if (callsNewValue(callee.type, args, context)) {
    const value = callTerm(
      callee,
      args.filter(({ isTrailing }) => !isTrailing),
      range,
    );
    return callTerm(
      value,
      args.filter(({ isTrailing }) => isTrailing),
      range,
    );
  }
  if (!isLiteralCoercion(callee.type, args)) return callTerm(callee, args, range);
  return {
    kind: 'cast',
    start,
    end,
    location: start,
    castKind: 'as',
    operand: args[0].value,
    target: callee,
  };
}
