/** `repeat` and `each` in expressions. */
import type { DeclContext } from '../../ast/decls';
import { exprAsTypeRepr } from '../../ast/expr-as-type';
import type { Expr } from '../../ast/expressions';
import type { TypeRepr } from '../../ast/type-reprs';
import { walk } from '../../ast/walk';
import { diagnose } from '../../basic/diagnostics';
import { lookupUnqualified } from '../lookup/unqualified';
import { isTypeDecl } from '../../ast/decl-queries';
import { errors } from '../packs/diagnostics';
import { elementScopeAt, elementScopeOf } from '../packs/openings';
import { bareTypeTerm, resolveOpenType } from './names';
import { precheck } from './precheck';
import { type ExpansionTerm, type Term, errorTerm } from './terms';

type Wrapper<Kind> = Expr & { kind: Kind; operand: Expr };

export function precheckExpansion(
  expr: Wrapper<'packExpansion'>,
  context: DeclContext,
): ExpansionTerm {
  const { start, end } = expr;
  const scope = elementScopeOf(expr, context);
  return {
    kind: 'expansion',
    start,
    end,
    location: start,
    expr,
    scope,
    operand: precheck(expr.operand, context),
  };
}

/** `expr` as a type, if it has the form of one and starts from the names of types alone. */
function asTypeRepr(expr: Expr, context: DeclContext): TypeRepr | undefined {
  const repr = exprAsTypeRepr(expr);
  let isType = repr !== undefined;
  walk(expr, (node) => {
    const found =
      isType && node.kind === 'name' && lookupUnqualified(node.name, node.location, context);
    if (found) isType = 'decls' in found && found.decls.every(isTypeDecl);
    if (node.kind === 'member' && !/^\p{Lu}/u.test(node.name)) isType = false;
  });
  return isType ? repr : undefined;
}

export function precheckPackElement(expr: Wrapper<'packElement'>, context: DeclContext): Term {
  const { start, end } = expr;
  const type = asTypeRepr(expr, context);
  if (type) return bareTypeTerm(resolveOpenType(type, context), expr);
  const scope = elementScopeAt(start);
  if (scope)
    return {
      kind: 'packElement',
      start,
      end,
      location: start,
      scope,
      operand: precheck(expr.operand, context),
    };
  diagnose(start, errors.eachOutsideExpansion());
  return errorTerm(expr);
}

/** A tuple of values or of types that has an expansion among its `elements`. */
export function precheckPackTuple(
  expr: Expr,
  elements: readonly Expr[],
  context: DeclContext,
): Term {
  const { start, end } = expr;
  const type = asTypeRepr(expr, context);
  if (type) return bareTypeTerm(resolveOpenType(type, context), expr);
  const terms = elements.map((element) =>
    element.kind === 'packExpansion'
      ? precheckExpansion(element, context)
      : precheck(element, context),
  );
  const labels = expr.kind === 'tuple' ? expr.elements.map(({ label }) => label ?? '') : [''];
  const labelled = terms.find((term, i) => labels[i] && term.kind === 'expansion');
  if (!labelled) return { kind: 'packTuple', start, end, location: start, elements: terms, labels };
  diagnose(labelled.start, errors.labelledExpansion());
  return errorTerm(expr);
}
