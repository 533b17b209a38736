import type { VarDecl } from '../decls';
import type { TypedExpr } from './exprs';
import type { TypedPattern } from './patterns';
import type { TypedCase, TypedCondition, TypedStmt } from './stmts';

/** Kinds are distinct across expressions, statements and patterns. */
export type TypedNode = TypedExpr | TypedStmt | TypedPattern;

type Visit = (child: TypedNode) => void;

/**
 * Calls `visit` on each direct child of `node`, in source order. A closure's body is a child; the
 * body of a local declaration is not.
 */
export function forEachTypedChild(node: TypedNode, visit: Visit): void {
  switch (node.kind) {
    case 'integerLiteral':
    case 'floatLiteral':
    case 'booleanLiteral':
    case 'stringData':
    case 'metatype':
    case 'variable':
    case 'discard':
    case 'defaultArgument':
    case 'error':
    case 'localDecl':
    case 'fail':
    case 'discardSelf':
    case 'break':
    case 'continue':
    case 'wildcardPattern':
    case 'bindPattern':
    case 'booleanPattern':
      return;
    case 'dynamicType':
    case 'tupleElement':
    case 'forceUnwrap':
    case 'bindOptional':
    case 'openExistential':
    case 'inout':
    case 'optionalChain':
    case 'try':
    case 'await':
    case 'consume':
    case 'copy':
    case 'injectOptional':
    case 'erase':
    case 'upcast':
    case 'reinterpret':
    case 'unreachable':
    case 'dynamicCast':
    case 'toPointer':
    case 'isInitialized':
      return visit(node.operand);
    case 'tuple':
    case 'array':
    case 'tuplePattern':
      return visitAll(node.elements, visit);
    case 'property':
      return visit(node.base);
    case 'subscript':
      visit(node.base);
      return visitAll(node.indices, visit);
    case 'assign':
      visit(node.target);
      return visit(node.value);
    case 'call':
      if (node.self) visit(node.self);
      return visitAll(node.arguments, visit);
    case 'callValue':
      visit(node.callee);
      return visitAll(node.arguments, visit);
    case 'enumCase':
      return visitAll(node.payload, visit);
    case 'delegateInit':
      return visitAll(node.arguments, visit);
    case 'closure':
    case 'defer':
      return visit(node.body);
    case 'let':
      visit(node.value);
      return visit(node.body);
    case 'sequence':
      visitAll(node.effects, visit);
      return visit(node.result);
    case 'ternary':
      visit(node.condition);
      visit(node.whenTrue);
      return visit(node.whenFalse);
    case 'statement':
      return visit(node.statement);
    case 'block':
      return visitAll(node.statements, visit);
    case 'binding':
      visit(node.pattern);
      return node.value && visit(node.value);
    case 'expression':
    case 'return':
    case 'throw':
    case 'yield':
    case 'then':
      return node.value && visit(node.value);
    case 'if':
      visitConditions(node.conditions, visit);
      visit(node.then);
      return node.otherwise && visit(node.otherwise);
    case 'guard':
      visitConditions(node.conditions, visit);
      return visit(node.otherwise);
    case 'while':
      visitConditions(node.conditions, visit);
      return visit(node.body);
    case 'repeat':
      visit(node.body);
      return visit(node.condition);
    case 'switch':
      visit(node.subject);
      return visitCases(node.cases, visit);
    case 'do':
      visit(node.body);
      return visitCases(node.catches, visit);
    case 'fallthrough':
      return visitAll(node.values, visit);
    case 'casePattern':
      return node.payload && visit(node.payload);
    case 'castPattern':
      return visit(node.pattern);
    case 'testPattern':
      return visit(node.test);
  }
}

/** The variables that `pattern` binds, in source order. */
export function boundVariables(pattern: TypedPattern): VarDecl[] {
  const variables: VarDecl[] = [];
  const collect = (node: TypedNode): void => {
    if (node.kind === 'bindPattern') variables.push(node.variable);
    else if (node.kind !== 'testPattern') forEachTypedChild(node, collect);
  };
  collect(pattern);
  return variables;
}

function visitAll(nodes: readonly TypedNode[], visit: Visit): void {
  for (const node of nodes) visit(node);
}

function visitConditions(conditions: readonly TypedCondition[], visit: Visit): void {
  for (const { value, pattern } of conditions) {
    visit(value);
    if (pattern) visit(pattern);
  }
}

function visitCases(cases: readonly TypedCase[], visit: Visit): void {
  for (const { items, body } of cases) {
    for (const { pattern, guard } of items) {
      visit(pattern);
      if (guard) visit(guard);
    }
    visit(body);
  }
}
