/** Conservative answers about what a piece of the typed tree may change, for avoiding copies. */
import { hasAttribute } from '../ast/attributes';
import { isFunctionDecl, isLocalDecl } from '../ast/decl-queries';
import type { ParamDecl } from '../ast/decls';
import type { TypedExpr, Variable } from '../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../ast/typed/walk';
import { request } from '../basic/request';
import { checkedBodyOf } from '../sema/body/check';
import { selfAccessOf } from '../sema/decls/self';
import { storageOf } from '../sema/decls/storage';

/** Whether `test` holds for `root` or anything inside it. */
export function someNode(root: TypedNode, test: (node: TypedNode) => boolean): boolean {
  let isFound = false;
  const visit = (node: TypedNode): void => {
    if (isFound) return;
    if (test(node)) isFound = true;
    else forEachTypedChild(node, visit);
  };
  visit(root);
  return isFound;
}

function rootOf(expr: TypedExpr): TypedExpr {
  switch (expr.kind) {
    case 'property':
    case 'subscript':
      return rootOf(expr.base);
    case 'tupleElement':
    case 'forceUnwrap':
    case 'bindOptional':
    case 'openExistential':
    case 'upcast':
      return rootOf(expr.operand);
    default:
      return expr;
  }
}

/** The variable that a storage expression is, or is a part of. */
export function rootVariableOf(expr: TypedExpr): Variable | undefined {
  const root = rootOf(expr);
  return root.kind === 'variable' ? root.decl : undefined;
}

export function isPartOfTemporary(expr: TypedExpr): boolean {
  const { kind } = rootOf(expr);
  return kind !== 'variable' && kind !== 'metatype';
}

function isWrittenBy(target: TypedExpr, variable: Variable): boolean {
  if (target.kind === 'tuple') return target.elements.some((each) => isWrittenBy(each, variable));
  return rootVariableOf(target) === variable;
}

/** Whether `root`, or a closure in it, may change a local `variable` that has no box. */
export function mayModify(root: TypedNode, variable: Variable): boolean {
  return someNode(root, (node) => {
    switch (node.kind) {
      case 'inout':
        return isWrittenBy(node.operand, variable);
      case 'assign':
        return isWrittenBy(node.target, variable);
      case 'property':
      case 'subscript':
        return storageOf(node.member.decl).isGetterMutating && isWrittenBy(node.base, variable);
      case 'call':
        return isLocalDecl(node.callee.decl);
      case 'variable':
        return (
          node.decl.kind === 'var' &&
          isLocalDecl(node.decl) &&
          storageOf(node.decl).kind !== 'stored'
        );
      case 'delegateInit':
        return true;
      default:
        return false;
    }
  });
}

/** Whether a parameter that is not `inout` needs memory: it is `consuming`, and may be changed. */
export const isMutatedParameter = request('mutated parameter', (param: ParamDecl): boolean => {
  const { parent } = param;
  if (!isFunctionDecl(parent)) return param.specifier === 'consuming';
  const specifier = param.role === 'self' ? selfAccessOf(parent) : param.specifier;
  if (specifier !== 'consuming') return false;
  const body = checkedBodyOf(parent);
  return body !== undefined && mayModify(body, param);
});

/** Whether evaluating `expr` is known to run no code that could change any variable. */
export function isInert(expr: TypedExpr): boolean {
  switch (expr.kind) {
    case 'integerLiteral':
    case 'floatLiteral':
    case 'booleanLiteral':
    case 'stringData':
    case 'metatype':
      return true;
    case 'variable':
      return storageOf(expr.decl).kind === 'stored';
    case 'property':
      return storageOf(expr.member.decl).kind === 'stored' && isInert(expr.base);
    case 'tupleElement':
      return isInert(expr.operand);
    case 'call':
      return (
        hasAttribute(expr.callee.decl, '_builtin') &&
        (!expr.self || isInert(expr.self)) &&
        expr.arguments.every(isInert)
      );
    default:
      return false;
  }
}
