/**
 * Result builders (SE-0289). Each statement of a builder's body leaves its partial result in a
 * temporary, and calls of the builder's static methods combine those. Every call is checked by
 * itself, except that the branches of an `if` or `switch` are solved together for their one type.
 */
import type { DeclContext, ParamDecl, VarDecl } from '../../ast/decls';
import type { ClosureExpr } from '../../ast/expressions';
import { printType } from '../../ast/print-type';
import type { Block, ForStmt, IfStmt, Stmt, SwitchStmt } from '../../ast/statements';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedBlock, TypedStmt } from '../../ast/typed/stmts';
import { type Type, TypeFlags, errorType, typeListKey } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import {
  arrayExpr,
  bindPattern,
  blockOf,
  expressionStmt,
  makeTemporary,
  noneExpr,
  someExpr,
} from '../apply/build';
import { isUnavailable } from '../attributes/availability';
import { mapOutOfContext } from '../generics/substitute';
import { arrayOf, optionalOf } from '../known';
import { lookupMember } from '../lookup/members';
import { precheck } from '../solver/precheck';
import { solve } from '../solver/solve';
import {
  type Term,
  callTerm,
  errorTerm,
  memberTerm,
  referenceTerm,
  termArgument,
  typeTerm,
} from '../solver/terms';
import { checkIf, checkSwitch, containsReturn, lacksFinalElse } from './branches';
import { writtenBuilderOf } from './custom-attributes';
import { errors } from './diagnostics';
import { checkTerm } from './expressions';
import { checkFor } from './loops';
import { type Scope, makeScope } from './scope';
import { checkStatements, typedBlock } from './statements';
import { setVariableType, typeOfVariable } from './variables';

/** A block under construction. */
interface Building {
  readonly builder: Type;
  readonly scope: Scope;
  readonly statements: TypedStmt[];
}

/** The statements of a block, and the term that gives its result after them. */
export interface BuiltBlock {
  readonly statements: TypedStmt[];
  readonly result: Term;
}

/** `body` as `builder` transforms it. */
export function buildBody(builder: Type, body: Block, scope: Scope): BuiltBlock {
  const building: Building = { builder, scope, statements: [] };
  const combined = combineStatements(building, body);
  const { statements } = building;
  if (!supports(building, 'buildFinalResult')) return { statements, result: combined };
  const result = callBuilder(building, 'buildFinalResult', [keep(building, combined)], body.start);
  return { statements, result };
}

/** The interface type of the builder that transforms `closure` as an argument for `param`. */
export function closureBuilderOf(param: ParamDecl, closure: ClosureExpr): Type | undefined {
  const builder = writtenBuilderOf(param);
  return builder && !containsReturn(closure.body) ? mapOutOfContext(builder) : undefined;
}

const builtClosures = perCompilation(() => new Map<ClosureExpr, BuiltBlock & { key: string }>());

/** The transformed body of `closure`, whose parameters have their types. Checked once for those. */
export function builtClosureBody(
  closure: ClosureExpr,
  builder: Type,
  thrown: Type | undefined,
): BuiltBlock {
  const key = typeListKey([builder, ...closure.params.map(typeOfVariable)]);
  const known = builtClosures().get(closure);
  if (known?.key === key) return known;
  const exit = { kind: 'forbidden', place: 'expression' } as const;
  const built = { ...buildBody(builder, closure.body, makeScope(closure, exit, thrown)), key };
  builtClosures().set(closure, built);
  return built;
}

function supports({ builder, scope }: Building, method: string): boolean {
  return lookupMember(builder, method, scope.context).some((decl) => !isUnavailable(decl));
}

function callBuilder(
  building: Building,
  method: string,
  args: readonly Term[],
  location: Location,
  labels: readonly string[] = [],
): Term {
  const range = { start: location, end: location };
  if (args.some(({ kind }) => kind === 'error')) return errorTerm(range);
  if (!supports(building, method)) {
    diagnose(location, errors.builderLacksMethod(printType(building.builder), method));
    return errorTerm(range);
  }
  const callee = memberTerm(typeTerm(building.builder, range, 'implicit'), method, location);
  return callTerm(
    callee,
    args.map((arg, index) => termArgument(arg, labels[index])),
    range,
  );
}

function valueOf(term: Term, context: DeclContext, type?: Type): TypedExpr {
  return checkTerm(term, context, type, 'none');
}

/** Evaluates `term` now, and gives a term for its value. */
function keep(building: Building, term: Term): Term {
  return keepValue(building, valueOf(term, building.scope.context));
}

function keepValue({ scope, statements }: Building, value: TypedExpr): Term {
  const { location, type } = value;
  const variable = makeTemporary('let', '$component', type, location, scope.context);
  statements.push({ kind: 'binding', location, pattern: bindPattern(variable), value });
  return termFor(variable);
}

function termFor(variable: VarDecl): Term {
  const isBroken = typeOfVariable(variable).flags & TypeFlags.Error;
  return isBroken ? errorTerm(variable) : referenceTerm([variable], variable.location);
}

function combineStatements(building: Building, block: Block): Term {
  const components = block.statements.flatMap((stmt) => componentOf(building, stmt) ?? []);
  const [first, ...rest] = components;
  if (!first || !supports(building, 'buildPartialBlock')) {
    return callBuilder(building, 'buildBlock', components, block.start);
  }
  let partial = callBuilder(building, 'buildPartialBlock', [first], first.start, ['first']);
  for (const next of rest) {
    const args = [keep(building, partial), next];
    partial = callBuilder(building, 'buildPartialBlock', args, next.start, ['accumulated', 'next']);
  }
  return partial;
}

/** Adds `stmt` to the block, and gives its partial result if it has one. */
function componentOf(building: Building, stmt: Stmt): Term | undefined {
  const { scope, statements } = building;
  switch (stmt.kind) {
    case 'declStmt':
    case 'throw':
      statements.push(...checkStatements([stmt], scope));
      return undefined;
    case 'expressionStmt': {
      const term = precheck(stmt.expr, scope.context);
      if (!supports(building, 'buildExpression')) return keep(building, term);
      return keep(building, callBuilder(building, 'buildExpression', [term], stmt.start));
    }
    case 'if':
    case 'switch':
      return selection(building, stmt);
    case 'for':
      return loop(building, stmt);
    case 'do':
      if (stmt.catches.length === 0) return keep(building, combineStatements(building, stmt.body));
      break;
  }
  diagnose(stmt.start, errors.builderRefusesStatement(printType(building.builder), stmt.kind));
  return errorTerm(stmt);
}

/** Transforms a nested block, to which the caller appends what becomes of its result. */
function nestedBlock({ builder }: Building, block: Block, scope: Scope): BuiltBlock {
  const inner: Building = { builder, scope, statements: [] };
  return { statements: inner.statements, result: keep(inner, combineStatements(inner, block)) };
}

/** Wraps each of `results` in the `buildEither` calls that lead to its leaf of a tree that is full on the left. */
function injectIntoEither(
  building: Building,
  results: readonly Term[],
  location: Location,
): Term[] {
  if (results.length < 2) return [...results];
  const half = 2 ** Math.floor(Math.log2(results.length - 1));
  const side = (part: readonly Term[], label: string): Term[] =>
    injectIntoEither(building, part, location).map((term) =>
      callBuilder(building, 'buildEither', [term], location, [label]),
    );
  return [...side(results.slice(0, half), 'first'), ...side(results.slice(half), 'second')];
}

/** The one type of all `alternatives`, found as for the branches of `?:`. */
function commonTypeOf(alternatives: readonly Term[], context: DeclContext): Type {
  if (alternatives.length === 0 || alternatives.some(({ kind }) => kind === 'error'))
    return errorType;
  const joined = alternatives.reduce((whenTrue, whenFalse): Term => {
    const { start, end, location } = whenFalse;
    const expr = { kind: 'booleanLiteral', start, end, value: true } as const;
    const condition: Term = { kind: 'literal', start, end, location, expr };
    return { kind: 'ternary', start, end, location, condition, whenTrue, whenFalse };
  });
  return solve(joined, { context, purpose: 'none', type: undefined })?.type ?? errorType;
}

function selection(building: Building, stmt: IfStmt | SwitchStmt): Term {
  const { context } = building.scope;
  const location = stmt.start;
  const branches: BuiltBlock[] = [];
  const checkBranch = (block: Block, scope: Scope): TypedBlock => {
    let branch = nestedBlock(building, block, scope);
    const isLimited =
      stmt.kind === 'if' &&
      block === stmt.body &&
      stmt.conditions.some(({ kind }) => kind === 'availabilityCondition');
    if (isLimited && supports(building, 'buildLimitedAvailability')) {
      const result = callBuilder(building, 'buildLimitedAvailability', [branch.result], location);
      branch = { ...branch, result: keep({ ...building, statements: branch.statements }, result) };
    }
    branches.push(branch);
    return typedBlock(block, branch.statements);
  };
  const checked =
    stmt.kind === 'if'
      ? checkIf(stmt, building.scope, checkBranch)
      : checkSwitch(stmt, building.scope, checkBranch);
  const alternatives = injectIntoEither(
    building,
    branches.map(({ result }) => result),
    location,
  );
  const common = commonTypeOf(alternatives, context);
  const isOptional = lacksFinalElse(stmt);
  const type = isOptional ? optionalOf(common) : common;
  branches.forEach(({ statements }, index) => {
    const value = valueOf(alternatives[index], context, common);
    statements.push({ kind: 'then', location, value: isOptional ? someExpr(value) : value });
  });
  const statement = isOptional
    ? blockOf([checked, { kind: 'then', location, value: noneExpr(type, location) }], location)
    : checked;
  const chosen = keepValue(building, { kind: 'statement', type, location, statement });
  if (!isOptional) return chosen;
  // `buildIf` is the older name.
  const method =
    !supports(building, 'buildOptional') && supports(building, 'buildIf')
      ? 'buildIf'
      : 'buildOptional';
  return keep(building, callBuilder(building, method, [chosen], location));
}

function loop(building: Building, stmt: ForStmt): Term {
  const { context } = building.scope;
  const location = stmt.start;
  const results = makeTemporary('var', '$results', errorType, location, context);
  let element: Type = errorType;
  const checked = checkFor(stmt, building.scope, (block, scope) => {
    const { statements, result } = nestedBlock(building, block, scope);
    element = commonTypeOf([result], context);
    setVariableType(results, arrayOf(element));
    if (result.kind !== 'error') {
      const append = memberTerm(termFor(results), 'append', location);
      statements.push(
        expressionStmt(valueOf(callTerm(append, [termArgument(result)], stmt), context)),
      );
    }
    return typedBlock(block, statements);
  });
  const value = arrayExpr(element, [], location);
  building.statements.push(
    { kind: 'binding', location, pattern: bindPattern(results), value },
    checked,
  );
  return keep(building, callBuilder(building, 'buildArray', [termFor(results)], location));
}
