/** Keeps non-escaping functions and `inout` parameters from outliving their call. */
import { isFunctionDecl, moduleOf } from '../../ast/decl-queries';
import type { TypedCall, TypedClosure, TypedExpr, Variable } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import type { Type } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import { selfAccessOf } from '../decls/self';
import { capturesOf } from './captures';
import { errors } from './diagnostics';
import { ownershipOfParameter, typeOfVariable } from './variables';

function isNonEscaping(type: Type): boolean {
  return type.kind === 'function' && type.isNoEscape;
}

function withoutReinterpret(expr: TypedExpr): TypedExpr {
  return expr.kind === 'reinterpret' ? withoutReinterpret(expr.operand) : expr;
}

function promisesNotToEscape({ callee: { decl } }: TypedCall): boolean {
  // The task of an `async let` ends with its scope.
  const startsTask =
    decl.kind === 'init' && 'name' in decl.parent && decl.parent.name === '_AsyncLet';
  return (startsTask || decl.name === 'withoutActuallyEscaping') && moduleOf(decl).name === 'Swift';
}

export function checkEscapes(code: TypedNode): void {
  /** Visits a function value in a place where it need not be able to escape. */
  const visitConfined = (expr: TypedExpr): void => {
    const value = withoutReinterpret(expr);
    if (value.kind === 'closure') visit(value.body);
    else if (value.kind !== 'variable') visit(value);
  };
  const visitArgument = (arg: TypedExpr): void =>
    isNonEscaping(arg.type) ? visitConfined(arg) : visit(arg);
  const visit = (node: TypedNode): void => {
    switch (node.kind) {
      case 'variable':
        if ((node.decl.kind === 'param' || !node.decl.isImplicit) && isNonEscaping(node.type)) {
          diagnose(node.location, errors.nonEscapingEscapes(node.decl.name));
        }
        return;
      case 'callValue':
        visitConfined(node.callee);
        return node.arguments.forEach(visitArgument);
      case 'call':
        if (node.self) visit(node.self);
        return node.arguments.forEach(promisesNotToEscape(node) ? visitConfined : visitArgument);
      case 'binding':
        if (
          node.value &&
          (node.pattern.kind === 'wildcardPattern' || isNonEscaping(node.pattern.type))
        )
          return visitConfined(node.value);
        break;
      case 'assign':
        if (node.target.kind === 'discard' || isNonEscaping(node.target.type))
          return visitConfined(node.value);
        break;
      case 'delegateInit':
        return node.arguments.forEach(visitArgument);
      case 'subscript':
        visit(node.base);
        return node.indices.forEach(visitArgument);
      case 'closure':
        if (node.isEscaping) escapingClosures().push(node);
        break;
    }
    forEachTypedChild(node, visit);
  };
  visit(code);
}

const escapingClosures = perCompilation((): TypedClosure[] => []);

/**
 * Reports what the escaping closures of the checked code may not capture. It belongs with the checks
 * of SIL, as in swiftc, so that these errors do not keep those from being found.
 */
export function checkEscapingCaptures(): void {
  for (const closure of escapingClosures()) {
    for (const variable of capturesOf(closure)) {
      const what = confinementOf(variable);
      if (what) diagnose(closure.location, errors.escapingCapture(what));
    }
  }
}

/** A description of `variable` if an escaping closure may not capture it. */
function confinementOf(variable: Variable): string | undefined {
  if (variable.kind !== 'param') {
    const isConfined = !variable.isImplicit && isNonEscaping(typeOfVariable(variable));
    return isConfined ? `non-escaping value '${variable.name}'` : undefined;
  }
  const { parent, name } = variable;
  if (variable.role === 'self') {
    const isMutating = isFunctionDecl(parent) && selfAccessOf(parent) === 'mutating';
    return isMutating ? "mutating 'self' parameter" : undefined;
  }
  if (ownershipOfParameter(variable) === 'inout') return `'inout' parameter '${name}'`;
  return isNonEscaping(typeOfVariable(variable)) ? `non-escaping parameter '${name}'` : undefined;
}
