/**
 * What inference needs of a list of statements: the expressions in it, and which of them give local
 * variables their values or are its results. Everything else is checked later, with the types known.
 */
import type { DeclContext, VarDecl, VariableDecl } from '../../ast/decls';
import type { ClosureExpr, Expr } from '../../ast/expressions';
import { type Pattern, variablesOf } from '../../ast/patterns';
import type { Block, CaseClause, Condition, IfStmt, Stmt, SwitchStmt } from '../../ast/statements';
import { type SyntaxNode, forEachChild } from '../../ast/walk';
import { pairCache, request } from '../../basic/request';
import { isImplicitResult } from '../body/branches';
import { lookupUnqualified } from '../lookup/unqualified';
import type { Purpose } from './solution';

/** An expression with its purpose, and the patterns that its value is matched against. */
export interface Piece {
  /** Absent for a variable without an initial value, and for a caught error. */
  readonly expr: Expr | undefined;
  readonly purpose: Purpose;
  readonly patterns: readonly Pattern[];
}

export interface Outline {
  readonly context: DeclContext;
  readonly pieces: Piece[];
  readonly origins: Map<VariableDecl, Piece>;
  /** The values of `return`s, or of the branches. */
  readonly results: Expr[];
  /** Whether the results are branches that nobody wrote `return` before. */
  isImplicit: boolean;
}

function makeOutline(context: DeclContext): Outline {
  return { context, pieces: [], origins: new Map(), results: [], isImplicit: false };
}

export const outlineOfClosure = request('closure outline', (closure: ClosureExpr): Outline => {
  const outline = makeOutline(closure);
  const [sole, second] = closure.body.statements;
  if (sole && !second && isImplicitResult(sole)) addBranches(outline, sole);
  else if (sole?.kind === 'expressionStmt' && !second) outline.results.push(sole.expr);
  else addBlock(outline, closure.body);
  return outline;
});

export const outlineOfBranches = pairCache(
  (statement: IfStmt | SwitchStmt, context: DeclContext): Outline => {
    const outline = makeOutline(context);
    addBranches(outline, statement);
    return outline;
  },
);

function addPiece(
  outline: Outline,
  expr: Expr | undefined,
  purpose: Purpose,
  patterns: readonly Pattern[] = [],
): void {
  const piece = { expr, purpose, patterns };
  outline.pieces.push(piece);
  const variables: VarDecl[] = [];
  for (const pattern of patterns) variablesOf(pattern, variables);
  for (const variable of variables) outline.origins.set(variable, piece);
}

function addConditions(outline: Outline, conditions: readonly Condition[]): void {
  for (const condition of conditions) {
    if (condition.kind === 'booleanCondition') addPiece(outline, condition.expr, 'condition');
    else if (condition.kind !== 'availabilityCondition') {
      addPiece(
        outline,
        condition.initializer,
        condition.kind === 'optionalCondition' ? 'optionalBinding' : 'none',
        [condition.pattern],
      );
    }
  }
}

type BlockAdder = (outline: Outline, block: Block) => void;

function patternsOf(clauses: readonly CaseClause[]): Pattern[] {
  return clauses.flatMap((clause) => clause.items.map((item) => item.pattern));
}

function addSelection(outline: Outline, stmt: IfStmt | SwitchStmt, add: BlockAdder): void {
  if (stmt.kind === 'switch') {
    addPiece(outline, stmt.subject, 'none', patternsOf(stmt.cases));
    for (const clause of stmt.cases) add(outline, clause.body);
    return;
  }
  addConditions(outline, stmt.conditions);
  add(outline, stmt.body);
  if (stmt.elseBody?.kind === 'if') addSelection(outline, stmt.elseBody, add);
  else if (stmt.elseBody) add(outline, stmt.elseBody);
}

function addBranches(outline: Outline, stmt: IfStmt | SwitchStmt): void {
  outline.isImplicit = true;
  addSelection(outline, stmt, (_, { statements }) => {
    if (statements.length !== 1) return;
    const [sole] = statements;
    if (sole.kind === 'expressionStmt') outline.results.push(sole.expr);
    else if (sole.kind === 'if' || sole.kind === 'switch') addBranches(outline, sole);
  });
}

function addBlock(outline: Outline, block: Block): void {
  for (const stmt of block.statements) addStatement(outline, stmt);
}

function addStatement(outline: Outline, stmt: Stmt): void {
  switch (stmt.kind) {
    case 'expressionStmt':
      return addPiece(outline, stmt.expr, 'none');
    case 'declStmt':
      if (stmt.decl.kind !== 'binding') return;
      for (const entry of stmt.decl.entries)
        addPiece(outline, entry.initializer, 'initializer', [entry.pattern]);
      return;
    case 'if':
    case 'switch':
      return addSelection(outline, stmt, addBlock);
    case 'guard':
    case 'while':
      addConditions(outline, stmt.conditions);
      return addBlock(outline, stmt.kind === 'guard' ? stmt.elseBody : stmt.body);
    case 'for':
      addPiece(outline, stmt.sequence, stmt.hasAwait ? 'asyncSequence' : 'sequence', [
        stmt.pattern,
      ]);
      return addBlock(outline, stmt.body);
    case 'do':
      addBlock(outline, stmt.body);
      addPiece(outline, undefined, 'throw', patternsOf(stmt.catches));
      for (const clause of stmt.catches) addBlock(outline, clause.body);
      return;
    case 'repeat':
    case 'defer':
      return addBlock(outline, stmt.body);
    case 'return':
      if (stmt.value) outline.results.push(stmt.value);
      return;
    default:
      return;
  }
}

/** The local variables that `expr` uses and does not itself declare. */
export const variablesUsedIn = pairCache(
  (expr: Expr, context: DeclContext): readonly VariableDecl[] => {
    const used = new Set<VariableDecl>();
    const visitIn = (scope: DeclContext) => {
      const visit = (node: SyntaxNode): void => {
        if (node.kind === 'name' && !node.fixity) {
          const found = lookupUnqualified(node.name, node.location, scope);
          const decl =
            found.kind === 'local'
              ? found.decls[0]
              : found.kind === 'member'
                ? found.selfDecl
                : undefined;
          if (decl?.kind === 'var' || decl?.kind === 'param') used.add(decl);
        } else if (node.kind === 'closure') {
          for (const { initializer } of node.captures) visit(initializer);
          visitIn(node)(node.body);
        } else if (node.kind === 'func') {
          if (node.body) visitIn(node)(node.body);
        } else if (node.kind !== 'interpolation' && node.kind !== 'var' && !('members' in node)) {
          forEachChild(node, visit);
        }
      };
      return visit;
    };
    visitIn(context)(expr);
    return [...used].filter((variable) => isDeclaredOutside(variable, expr, context));
  },
);

function isDeclaredOutside(variable: VariableDecl, expr: Expr, context: DeclContext): boolean {
  if (variable.parent === context)
    return (
      variable.kind === 'param' || variable.location < expr.start || variable.location >= expr.end
    );
  for (let scope = context; scope.kind !== 'sourceFile'; scope = scope.parent) {
    if (scope.parent === variable.parent) return true;
  }
  return false;
}
