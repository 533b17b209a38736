/** Loops. A `for`-`in` becomes a `while` over an iterator. */
import type { DeclContext } from '../../ast/decls';
import type { ForStmt, RepeatStmt, WhileStmt } from '../../ast/statements';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedCondition, TypedStmt } from '../../ast/typed/stmts';
import { type Type, TypeFlags } from '../../ast/types';
import { unsupported } from '../../basic/diagnostics';
import {
  bindPattern,
  blockOf,
  errorExpr,
  makeTemporary,
  openExpr,
  somePattern,
  variableExpr,
} from '../apply/build';
import { coerce } from '../apply/coerce';
import { callRequirement } from '../apply/library-calls';
import { eraseOpened } from '../generics/existentials';
import { optionalOf } from '../known';
import { precheck } from '../solver/precheck';
import { type BranchChecker, checkBoolean, checkConditions } from './branches';
import { solveTerm } from './expressions';
import { annotatedTypeOf, checkPattern } from './patterns';
import { type Scope, enterLabeled } from './scope';
import { checkBlock } from './statements';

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

export function checkFor(stmt: ForStmt, outer: Scope, checkBody: BranchChecker): TypedStmt {
  const scope = enterLabeled(outer, stmt);
  const { context } = scope;
  const { label } = scope.jumps;
  const location = stmt.start;
  if (stmt.hasAwait) unsupported(location, "'for await'");
  const annotated = annotatedTypeOf(stmt.pattern, context);
  const sequence = solveTerm(precheck(stmt.sequence, context), context, annotated, 'sequence');
  const start = callOn(sequence.value, 'Sequence', 'makeIterator()', context);
  const iterator = makeTemporary('var', '$iterator', start.type, location, context);
  const next = callOn(variableExpr(iterator, location), 'IteratorProtocol', 'next()', context);
  const { element, filters } = checkElement(stmt, sequence.type, context);
  let body = checkBody(stmt.body, scope);
  if (filters.length > 0) {
    const otherwise = blockOf([{ kind: 'continue', location, target: label }], location);
    body = blockOf([{ kind: 'guard', location, conditions: filters, otherwise }, body], location);
  }
  const value = coerce(next, optionalOf(sequence.type), context);
  const conditions = [{ value, pattern: somePattern(element) }];
  return blockOf(
    [
      { kind: 'binding', location, pattern: bindPattern(iterator), value: start },
      { kind: 'while', location, label, conditions, body },
    ],
    location,
  );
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
