/** Traversal of the syntax tree. */
import { unreachable } from '../basic/errors';
import type { Attribute } from './attributes';
import type { BindingEntry, Decl, GenericClauses, RequirementRepr } from './decls';
import type { Argument, Expr, Interpolation } from './expressions';
import type { SourceFile } from './module';
import type { Pattern } from './patterns';
import type { Block, CaseClause, CaseItem, Condition, Stmt } from './statements';
import type { TypeRepr } from './type-reprs';

/** Every node has a `kind` of its own, and a source range. */
export type SyntaxNode =
  | SourceFile
  | Decl
  | BindingEntry
  | RequirementRepr
  | Attribute
  | Stmt
  | Block
  | Condition
  | CaseClause
  | CaseItem
  | Expr
  | Interpolation
  | Pattern
  | TypeRepr;

type Visit = (child: SyntaxNode) => void;

/** Calls `enter` on `node` and all below it, parents first. Answering `false` skips the children. */
export function walk(node: SyntaxNode, enter: (node: SyntaxNode) => unknown): void {
  const visit: Visit = (current) => {
    if (enter(current) !== false) forEachChild(current, visit);
  };
  visit(node);
}

function each(nodes: readonly SyntaxNode[] | undefined, visit: Visit): void {
  if (nodes) for (const node of nodes) visit(node);
}

function optional(node: SyntaxNode | undefined, visit: Visit): void {
  if (node) visit(node);
}

function eachArgument(args: readonly Argument[] | undefined, visit: Visit): void {
  if (args) for (const argument of args) visit(argument.value);
}

function eachMember(members: readonly Decl[], visit: Visit): void {
  // A variable is reached through its binding.
  for (const member of members) if (member.kind !== 'var') visit(member);
}

function genericHead(decl: Decl & GenericClauses, visit: Visit): void {
  each(decl.attributes, visit);
  each(decl.genericParams, visit);
}

/** Calls `visit` on each direct child of `node`, in source order. Implicit `self` is left out. */
export function forEachChild(node: SyntaxNode, visit: Visit): void {
  switch (node.kind) {
    case 'sourceFile':
    case 'block':
      return each(node.statements, visit);

    case 'struct':
    case 'enum':
    case 'class':
    case 'protocol':
      genericHead(node, visit);
      each(node.inherited, visit);
      each(node.whereClause, visit);
      return eachMember(node.members, visit);
    case 'extension':
      each(node.attributes, visit);
      visit(node.extendedType);
      each(node.inherited, visit);
      each(node.whereClause, visit);
      return eachMember(node.members, visit);
    case 'typeAlias':
      genericHead(node, visit);
      visit(node.underlyingType);
      return each(node.whereClause, visit);
    case 'associatedType':
      each(node.inherited, visit);
      optional(node.defaultType, visit);
      return each(node.whereClause, visit);
    case 'genericParam':
      return each(node.inherited, visit);
    case 'enumCase':
      each(node.params, visit);
      return optional(node.rawValue, visit);
    case 'param':
      each(node.attributes, visit);
      optional(node.type, visit);
      return optional(node.defaultValue, visit);
    case 'func':
    case 'init':
      genericHead(node, visit);
      each(node.params, visit);
      optional(node.effects.thrownType, visit);
      if (node.kind === 'func') optional(node.resultType, visit);
      each(node.whereClause, visit);
      return optional(node.body, visit);
    case 'deinit':
    case 'accessor':
      each(node.attributes, visit);
      if (node.kind === 'accessor') optional(node.valueParam, visit);
      optional(node.effects.thrownType, visit);
      return optional(node.body, visit);
    case 'subscript':
      genericHead(node, visit);
      each(node.params, visit);
      visit(node.resultType);
      each(node.whereClause, visit);
      return each(node.accessors, visit);
    case 'macro':
      genericHead(node, visit);
      each(node.params, visit);
      optional(node.resultType, visit);
      optional(node.definition, visit);
      return each(node.whereClause, visit);
    case 'var':
      return each(node.accessors, visit);
    case 'binding':
      each(node.attributes, visit);
      return each(node.entries, visit);
    case 'bindingEntry':
    case 'optionalCondition':
    case 'caseCondition':
      visit(node.pattern);
      return optional(node.initializer, visit);
    case 'conformanceRequirement':
    case 'sameTypeRequirement':
      visit(node.subject);
      return visit(node.constraint);
    case 'attribute':
      optional(node.custom?.type, visit);
      return eachArgument(node.custom?.args, visit);

    case 'expressionStmt':
    case 'booleanCondition':
    case 'expressionPattern':
      return visit(node.expr);
    case 'declStmt':
      return visit(node.decl);
    case 'if':
      each(node.conditions, visit);
      visit(node.body);
      return optional(node.elseBody, visit);
    case 'guard':
      each(node.conditions, visit);
      return visit(node.elseBody);
    case 'while':
      each(node.conditions, visit);
      return visit(node.body);
    case 'repeat':
      visit(node.body);
      return visit(node.condition);
    case 'for':
      visit(node.pattern);
      visit(node.sequence);
      optional(node.whereClause, visit);
      return visit(node.body);
    case 'switch':
      visit(node.subject);
      return each(node.cases, visit);
    case 'caseClause':
      each(node.items, visit);
      return visit(node.body);
    case 'caseItem':
      visit(node.pattern);
      return optional(node.whereClause, visit);
    case 'do':
      optional(node.effects.thrownType, visit);
      visit(node.body);
      return each(node.catches, visit);
    case 'defer':
      return visit(node.body);
    case 'return':
    case 'throw':
    case 'yield':
    case 'discardStmt':
      return optional(node.value, visit);

    case 'interpolatedString':
      return each(node.segments, visit);
    case 'interpolation':
      return eachArgument(node.args, visit);
    case 'arrayLiteral':
      return each(node.elements, visit);
    case 'dictionaryLiteral':
      for (const { key, value } of node.entries) each([key, value], visit);
      return;
    case 'name':
    case 'implicitMember':
      return each(node.genericArgs, visit);
    case 'member':
    case 'namedType':
      optional(node.base, visit);
      return each(node.genericArgs, visit);
    case 'typeExpr':
      return visit(node.type);
    case 'call':
      visit(node.callee);
      return eachArgument(node.args, visit);
    case 'subscriptExpr':
      visit(node.base);
      return eachArgument(node.args, visit);
    case 'tuple':
      return eachArgument(node.elements, visit);
    case 'paren':
    case 'dotSelf':
    case 'inout':
    case 'forceUnwrap':
    case 'bindOptional':
    case 'optionalChain':
    case 'await':
    case 'consume':
    case 'copy':
    case 'borrow':
    case 'packExpansion':
    case 'packElement':
    case 'try':
      return visit(node.operand);
    case 'unary':
      return node.operator.fixity === 'prefix'
        ? each([node.operator, node.operand], visit)
        : each([node.operand, node.operator], visit);
    case 'sequence':
      visit(node.first);
      for (const item of node.rest) {
        if (item.kind === 'binary') visit(item.operator);
        if (item.kind === 'ternary') visit(item.middle);
        visit(item.kind === 'cast' ? item.type : item.right);
      }
      return;
    case 'binary':
      return each([node.left, node.operator, node.right], visit);
    case 'assign':
      return each([node.target, node.value], visit);
    case 'ternary':
      return each([node.condition, node.whenTrue, node.whenFalse], visit);
    case 'cast':
      visit(node.operand);
      return visit(node.type);
    case 'closure':
      each(node.attributes, visit);
      for (const capture of node.captures) visit(capture.entry);
      each(node.params, visit);
      optional(node.effects.thrownType, visit);
      optional(node.resultType, visit);
      return visit(node.body);
    case 'statementExpr':
      return visit(node.statement);
    case 'keyPath':
      optional(node.root, visit);
      for (const component of node.components) {
        if (component.kind === 'subscript') eachArgument(component.args, visit);
      }
      return;
    case 'macroExpansion':
    case 'macroExpansionDecl':
      each(node.genericArgs, visit);
      return eachArgument(node.args, visit);

    case 'variablePattern':
      return visit(node.variable);
    case 'tuplePattern':
      for (const element of node.elements) visit(element.pattern);
      return;
    case 'typedPattern':
    case 'castPattern':
      optional(node.pattern, visit);
      return visit(node.type);
    case 'optionalPattern':
      return visit(node.pattern);
    case 'enumCasePattern':
      optional(node.type, visit);
      return optional(node.payload, visit);

    case 'tupleType':
      for (const element of node.elements) visit(element.type);
      return;
    case 'functionType':
      for (const param of node.params) visit(param.type);
      optional(node.effects.thrownType, visit);
      return visit(node.result);
    case 'arrayType':
      return visit(node.element);
    case 'dictionaryType':
      visit(node.key);
      return visit(node.value);
    case 'compositionType':
      return each(node.members, visit);
    case 'attributedType':
      each(node.attributes, visit);
      return visit(node.base);
    case 'optionalType':
    case 'implicitlyUnwrappedType':
    case 'metatypeType':
    case 'protocolMetatypeType':
    case 'opaqueType':
    case 'existentialType':
    case 'inverseType':
    case 'packExpansionType':
    case 'packElementType':
      return visit(node.base);

    case 'import':
    case 'operator':
    case 'precedenceGroup':
    case 'availabilityCondition':
    case 'break':
    case 'continue':
    case 'fallthrough':
    case 'integerLiteral':
    case 'floatLiteral':
    case 'booleanLiteral':
    case 'nilLiteral':
    case 'stringLiteral':
    case 'regexLiteral':
    case 'magicLiteral':
    case 'super':
    case 'discard':
    case 'missing':
    case 'wildcardPattern':
    case 'integerType':
    case 'placeholderType':
    case 'missingType':
    case 'resolved':
      return;
    default:
      return unreachable(node);
  }
}
