/** Loops. A `for`-`in` becomes a `while` over an iterator. */
import type { DeclContext } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import type { ForStmt, RepeatStmt, WhileStmt } from '../../ast/statements';
import type { TypedExpr } from '../../ast/typed/exprs';
import { type JumpLabel, type TypedCondition, type TypedStmt } from '../../ast/typed/stmts';
import { type Type, TypeFlags, errorType, optionalPayload, isNever } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import {
  bindPattern,
  blockOf,
  errorExpr,
  makeTemporary,
  openExpr,
  openedTypeOf,
  somePattern,
  unaryExpr,
  variableExpr,
} from '../apply/build';
import { coerce } from '../apply/coerce';
import { callRequirement, associatedTypeOf } from '../apply/library-calls';
import { makeApplier } from '../apply/terms';
import { conformsTo } from '../conformance/lookup';
import { eraseOpened } from '../generics/existentials';
import { knownProtocol, optionalOf } from '../known';
import { expansionLoop } from '../packs/lowering';
import { precheck } from '../solver/precheck';
import { solve } from '../solver/solve';
import { type BranchChecker, checkBoolean, checkConditions } from './branches';
import { countedLoop, countOf } from './counted-loops';
import { errors } from './diagnostics';
import { type Solved, checkExpression, solveTerm } from './expressions';
import { annotatedTypeOf, checkPattern } from './patterns';
import { type Scope, enterLabeled } from './scope';
import { checkBlock } from './statements';
import { errorsLeaving } from './throwing';

/** The name of the temporary that holds the iterator of a `for` loop. */
export const iteratorName = '$iterator';

export function checkWhile(stmt: WhileStmt, outer: Scope): TypedStmt {
  const scope = enterLabeled(outer, stmt);
  const conditions = checkConditions(stmt.conditions, scope.context);
  const body = checkBlock(stmt.body, scope);
  return { kind: 'while', location: stmt.start, label: scope.jumps.label, conditions, body };
}

export function checkRepeat(stmt: RepeatStmt, outer: Scope): TypedStmt {
  const scope = enterLabeled(outer, stmt);
  const body = checkBlock(stmt.body, scope);
  const condition = checkBoolean(stmt.condition, scope.context);
  return { kind: 'repeat', location: stmt.start, label: scope.jumps.label, body, condition };
}

/** A call of a requirement on `self`, which is opened if it is an existential. */
function callOn(self: TypedExpr, protocol: string, name: string, context: DeclContext): TypedExpr {
  if (self.type.flags & TypeFlags.Error) return errorExpr(self.location);
  if (self.type.kind !== 'existential') return callRequirement(self, protocol, name, []);
  const opened = openExpr(self);
  const call = callRequirement(opened, protocol, name, []);
  if (opened.type.kind !== 'archetype') return call;
  return coerce(call, eraseOpened(call.type, opened.type.environment), context);
}

interface Iteration {
  /** Makes the iterator. */
  readonly start: TypedExpr;
  readonly next: (iterator: TypedExpr) => TypedExpr;
  /** What the pattern takes the elements as, if that is not simply what `next` gives. */
  readonly elementType: Type | undefined;
}

function solveSequence(stmt: ForStmt, context: DeclContext): Solved {
  const annotated = annotatedTypeOf(stmt.pattern, context);
  return solveTerm(precheck(stmt.sequence, context), context, annotated, 'sequence');
}

function plainIteration({ value, type }: Solved, context: DeclContext): Iteration {
  return {
    start: callOn(value, 'Sequence', 'makeIterator()', context),
    next: (iterator) => callOn(iterator, 'IteratorProtocol', 'next()', context),
    elementType: type,
  };
}

function asyncIteration(stmt: ForStmt, context: DeclContext): Iteration {
  let sequence = checkExpression(stmt.sequence, context, undefined, 'none');
  const { type, location } = sequence;
  const conforming = type.kind === 'existential' ? openedTypeOf(type) : type;
  if (!conformsTo(conforming, knownProtocol('AsyncSequence'))) {
    diagnose(location, errors.notAsyncSequence(printType(type)));
    sequence = errorExpr(location);
  }
  const next = (iterator: TypedExpr): TypedExpr => {
    const call = callOn(iterator, 'AsyncIteratorProtocol', 'next()', context);
    const operand = unaryExpr('await', call, call.type);
    if (errorsLeaving(call).length === 0) return operand;
    // The erased iterator of an existential does not know that its sequence cannot fail.
    const cannotFail = isNever(associatedTypeOf(conforming, 'AsyncSequence', 'Failure'));
    const mode = cannotFail ? 'forced' : 'propagate';
    return stmt.hasTry || cannotFail
      ? { kind: 'try', type: call.type, location, operand, mode }
      : operand;
  };
  const annotated = annotatedTypeOf(stmt.pattern, context);
  const elementType = annotated && annotated.flags & TypeFlags.Placeholder ? undefined : annotated;
  return {
    start: callOn(sequence, 'AsyncSequence', 'makeAsyncIterator()', context),
    next,
    elementType,
  };
}

export function checkFor(stmt: ForStmt, outer: Scope, checkBody: BranchChecker): TypedStmt {
  const scope = enterLabeled(outer, stmt);
  const { context } = scope;
  const { label } = scope.jumps;
  const location = stmt.start;
  const checkPass = (value: TypedExpr): TypedStmt[] => {
    const { element, filters } = checkElement(stmt, value.type, context);
    const binding: TypedStmt = { kind: 'binding', location, pattern: element, value };
    return [binding, ...skipUnless(filters, label, location), checkBody(stmt.body, scope)];
  };
  if (stmt.sequence.kind === 'packExpansion') return checkPackLoop(stmt, context, label, checkPass);
  const sequence = stmt.hasAwait ? undefined : solveSequence(stmt, context);
  const count = sequence && countOf(sequence.value);
  if (count) {
    return countedLoop(count, label, context, (number) =>
      checkPass(coerce(number, sequence.type, context)),
    );
  }
  const iteration = sequence ? plainIteration(sequence, context) : asyncIteration(stmt, context);
  const { start } = iteration;
  const iterator = makeTemporary('var', iteratorName, start.type, location, context);
  const next = iteration.next(variableExpr(iterator, location));
  const elementType = iteration.elementType ?? optionalPayload(next.type) ?? errorType;
  const { element, filters } = checkElement(stmt, elementType, context);
  const body = blockOf(
    [...skipUnless(filters, label, location), checkBody(stmt.body, scope)],
    location,
  );
  const value = coerce(next, optionalOf(elementType), context);
  const conditions = [{ value, pattern: somePattern(element) }];
  return blockOf(
    [
      { kind: 'binding', location, pattern: bindPattern(iterator), value: start },
      { kind: 'while', location, label, conditions, body },
    ],
    location,
  );
}

function skipUnless(
  conditions: readonly TypedCondition[],
  target: JumpLabel,
  location: Location,
): TypedStmt[] {
  const otherwise = blockOf([{ kind: 'continue', location, target }], location);
  return conditions.length > 0 ? [{ kind: 'guard', location, conditions, otherwise }] : [];
}

/** `for element in repeat ...`. */
function checkPackLoop(
  stmt: ForStmt,
  context: DeclContext,
  label: JumpLabel,
  checkPass: (value: TypedExpr) => TypedStmt[],
): TypedStmt {
  const location = stmt.start;
  const term = precheck(stmt.sequence, context);
  const solution = solve(term, { context, purpose: 'sequence', type: undefined });
  if (!solution || term.kind !== 'repetition')
    return blockOf(checkPass(errorExpr(location)), location);
  return expansionLoop(makeApplier(solution, context), term.operand, label, checkPass);
}

/** A pattern that takes every element, and the conditions for not skipping one. */
function checkElement(stmt: ForStmt, type: Type, context: DeclContext) {
  let element = checkPattern(stmt.pattern, type, context);
  const filters: TypedCondition[] = [];
  if (stmt.hasCase) {
    const candidate = makeTemporary('let', '$element', type, stmt.start, context);
    filters.push({ value: variableExpr(candidate, stmt.start), pattern: element });
    element = bindPattern(candidate);
  }
  if (stmt.whereClause) {
    filters.push({ value: checkBoolean(stmt.whereClause, context), pattern: undefined });
  }
  return { element, filters };
}
