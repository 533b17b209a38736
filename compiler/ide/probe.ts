/**
 * Asks the type checker about unfinished code.
 *
 * The text is parsed with `marker` in place of the word being typed. The expression that the marker
 * ends then becomes a call of `func marker<R>() -> R`, which fits anywhere (an overload without
 * a result serves where nothing is expected), and only the code around
 * it is checked. What the solver makes of `R` is the expected type. Checking also gives the local
 * variables and closure parameters their types, so that a base can then be solved on its own.
 */
import { isFunctionDecl } from '../ast/decl-queries';
import type { DeclContext, VariableDecl } from '../ast/decls';
import type { CallExpr, ClosureExpr, Expr } from '../ast/expressions';
import type { ModuleDecl } from '../ast/module';
import type { Stmt } from '../ast/statements';
import { metatypeType, type Type, TypeFlags, voidType } from '../ast/types';
import { compilation, perCompilation } from '../basic/compilation';
import { parseSourceFile } from '../parse/parse';
import { defaultArgumentOf, initialValueOf } from '../sema/body/bindings';
import { checkBodiesOf, checkedBodyOf, topLevelCodeOf } from '../sema/body/check';
import { bindExtensions } from '../sema/lookup/context';
import { registerModule } from '../sema/lookup/imports';
import { precheck } from '../sema/solver/precheck';
import { solveInContext, solverObserver } from '../sema/solver/solve';
import { forEachSubterm, type Term } from '../sema/solver/terms';
import type { Place } from './cursor';

export const marker = '__cursor__';

/** The types that the variables around the hole had while a closure's result was being inferred. */
const inferred = perCompilation(() => new Map<VariableDecl, Type>());

/** Makes the declarations of a parsed module, and the marker's function, ready for lookup. */
export function prepareForProbing(module: ModuleDecl): void {
  const buffer = compilation().sources.add(
    '<cursor>',
    `func ${marker}<R>() -> R; func ${marker}()`,
  );
  const conditions = { flags: new Set<string>(), os: '', arch: '', canImport: () => false };
  parseSourceFile(buffer, module, { isScript: false, conditions });
  registerModule(module);
  bindExtensions(module);
}

/** Turns `expr` into a call of the marker's function. */
export function makeHole(expr: Expr): void {
  const { start, end } = expr;
  const callee: Expr = {
    kind: 'name',
    start,
    end,
    name: marker,
    location: start,
    labels: undefined,
    genericArgs: undefined,
    fixity: undefined,
  };
  const call: CallExpr = { kind: 'call', start, end, callee, args: [], closeLocation: end };
  Object.assign(expr, call);
}

/** Checks the code around `path`, and answers the type that a hole in it is expected to have. */
export function checkAround(path: readonly Place[]): Type | undefined {
  let expected: Type | undefined;
  solverObserver().observe = (root, outcome, known) => {
    const visit = (term: Term): void => {
      const isHole =
        term.kind === 'call' && term.callee.kind === 'reference' && term.callee.name === marker;
      if (isHole) known?.forEach((type, variable) => inferred().set(variable, type));
      if (isHole && outcome.kind === 'solved') expected = outcome.solution.typeOf(term);
      forEachSubterm(term, visit);
    };
    visit(root);
  };
  for (const { node } of path) {
    if (node.kind === 'closure') checkStatementByStatement(node);
    if (node.kind === 'optionalChain') Object.assign(node, { kind: 'paren' });
  }
  checkEnclosingCode(path);
  return expected === voidType ? undefined : expected;
}

/** A single expression is solved with the call around it, and an error in it would spoil both. */
function checkStatementByStatement({ body }: ClosureExpr): void {
  const [only, ...others] = body.statements;
  if (!only || others.length > 0) return;
  const { start, end } = only;
  const nothing: Stmt = {
    kind: 'expressionStmt',
    start,
    end: start,
    expr: { kind: 'tuple', start, end: start, elements: [] },
  };
  body.statements = [
    nothing,
    only.kind === 'expressionStmt' ? { kind: 'return', start, end, value: only.expr } : only,
  ];
}

function checkEnclosingCode(path: readonly Place[]): void {
  path.forEach(({ node }, depth) => {
    const inner = path.at(depth + 1);
    if (node.kind === 'sourceFile' && path.some(({ context }) => isTopLevelCode(context))) {
      const last = node.statements.findIndex((statement) => statement === inner?.node);
      node.statements = node.statements.slice(0, last + 1);
      topLevelCodeOf(node);
    } else if (node.kind === 'bindingEntry' && inner?.context.kind === 'initializer') {
      initialValueOf(node);
    } else if (node.kind === 'param' && inner?.context.kind === 'initializer') {
      defaultArgumentOf(node);
    } else if (node.kind === 'binding' && inner?.node.kind === 'attribute') {
      checkBodiesOf(node);
    } else if ('parent' in node && isFunctionDecl(node) && inner?.node.kind === 'block') {
      checkedBodyOf(node);
    }
  });
}

function isTopLevelCode({ kind }: DeclContext): boolean {
  return kind === 'topLevelCode';
}

/** The type that `expr` has by itself; a metatype if it names a type. Ask after `checkAround`. */
export function typeOfExpr(expr: Expr, context: DeclContext): Type | undefined {
  const term = precheck(
    { kind: 'dotSelf', start: expr.start, end: expr.end, operand: withChainsForced(expr) },
    context,
  );
  if (term.kind === 'type') return metatypeType(term.type);
  if (term.kind === 'error') return undefined;
  const outcome = solveInContext(term, { context, purpose: 'none', type: undefined }, inferred());
  const type = outcome.kind === 'solved' ? outcome.solution.type : undefined;
  return type && !(type.flags & TypeFlags.Error) ? type : undefined;
}

/** The members of `a?.b` are those of `a!.b`. */
function withChainsForced(expr: Expr): Expr {
  switch (expr.kind) {
    case 'bindOptional':
    case 'forceUnwrap':
      return { ...expr, kind: 'forceUnwrap', operand: withChainsForced(expr.operand) };
    case 'member':
    case 'subscriptExpr':
      return { ...expr, base: withChainsForced(expr.base) };
    case 'call':
      return { ...expr, callee: withChainsForced(expr.callee) };
    default:
      return expr;
  }
}
