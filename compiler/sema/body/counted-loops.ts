/**
 * `for` over consecutive `Int`s, as a counter. It is by far the commonest loop, and this spares each
 * build the specializing and inlining of an iterator, and unoptimized code the running of one.
 */
import { moduleOf } from '../../ast/decl-queries';
import type { DeclContext, FuncDecl, VarDecl } from '../../ast/decls';
import type { TypedCall, TypedExpr } from '../../ast/typed/exprs';
import type { JumpLabel, TypedStmt } from '../../ast/typed/stmts';
import { type NominalType, type Type, isLibraryType, noTypes } from '../../ast/types';
import {
  assignExpr,
  bindPattern,
  blockOf,
  booleanExpr,
  expressionStmt,
  intExpr,
  makeTemporary,
  metatypeExpr,
  variableExpr,
} from '../apply/build';
import { callExpr, callStaticRequirement } from '../apply/library-calls';
import { knownMember, knownType } from '../known';
import { libraryName } from '../lookup/imports';

/** A sequence of consecutive numbers. A range is not empty if it is closed; a stride may be. */
export type Count = { readonly step: 1 | -1; readonly isClosed: boolean } & (
  | { readonly kind: 'range'; readonly range: TypedExpr }
  | { readonly kind: 'stride'; readonly first: TypedExpr; readonly limit: TypedExpr }
);

function isOfInts(type: Type, name: string): boolean {
  return isLibraryType(type, name) && type.kind === 'nominal' && isLibraryType(type.args[0], 'Int');
}

function rangeCount(range: TypedExpr, step: 1 | -1): Count | undefined {
  const isClosed = isOfInts(range.type, 'ClosedRange');
  return isClosed || isOfInts(range.type, 'Range')
    ? { kind: 'range', range, step, isClosed }
    : undefined;
}

function strideCount({ type, arguments: [first, limit, step] }: TypedCall): Count | undefined {
  const isClosed = isOfInts(type, 'StrideThrough');
  if ((!isClosed && !isOfInts(type, 'StrideTo')) || step.kind !== 'integerLiteral')
    return undefined;
  if (step.value !== 1n && step.value !== -1n) return undefined;
  return { kind: 'stride', first, limit, step: step.value === 1n ? 1 : -1, isClosed };
}

/** What `sequence` counts, if it is a range, a reversed one, or a stride by 1 or -1. */
export function countOf(sequence: TypedExpr): Count | undefined {
  if (sequence.kind === 'call' && moduleOf(sequence.callee.decl).name === libraryName) {
    const { name } = sequence.callee.decl;
    if (name === 'reversed' && sequence.self) return rangeCount(sequence.self, -1);
    if (name === 'stride' && !sequence.self) return strideCount(sequence);
  }
  return rangeCount(sequence, 1);
}

/** A loop that runs the statements of `pass` for each number of `count`. */
export function countedLoop(
  count: Count,
  label: JumpLabel,
  context: DeclContext,
  pass: (number: TypedExpr) => TypedStmt[],
): TypedStmt {
  const { step, isClosed } = count;
  const { location } = count.kind === 'range' ? count.range : count.first;
  const int = knownType('Int');
  const declare = (
    statements: TypedStmt[],
    introducer: 'let' | 'var',
    value: TypedExpr,
  ): TypedExpr => {
    const variable = makeTemporary(introducer, '$counter', value.type, location, context);
    statements.push({ kind: 'binding', location, pattern: bindPattern(variable), value });
    return variableExpr(variable, location);
  };
  const setUp: TypedStmt[] = [];
  const ends = count.kind === 'range' ? endsOf(declare(setUp, 'let', count.range), step) : count;
  const counter = declare(setUp, 'var', ends.first);
  const limit = declare(setUp, 'let', ends.limit);
  const compare = (name: string): TypedExpr =>
    callStaticRequirement(
      int,
      'Comparable',
      name,
      step > 0 ? [counter, limit] : [limit, counter],
      location,
    );
  // Past a limit that is included it may wrap, and is not used again.
  const add = { decl: knownMember(int.decl, '&+(_:_:)') as FuncDecl, args: noTypes };
  const next = callExpr(
    add,
    metatypeExpr(int, location),
    [counter, intExpr(step, location)],
    location,
  );
  const advance = expressionStmt(assignExpr(counter, next));

  // The counter moves on before the body runs, so that `continue` needs nothing more.
  const body: TypedStmt[] = [];
  const startsOutside = count.kind === 'range' && step < 0 && !isClosed;
  if (startsOutside) body.push(advance);
  const number = declare(body, 'let', counter);
  let value = compare('<(_:_:)');
  if (isClosed) {
    const hasMore = value;
    value = declare(
      setUp,
      'var',
      count.kind === 'range' ? booleanExpr(true, location) : compare('<=(_:_:)'),
    );
    body.push(expressionStmt(assignExpr(value, hasMore)));
  }
  if (!startsOutside) body.push(advance);
  const loop: TypedStmt = {
    kind: 'while',
    location,
    label,
    conditions: [{ value, pattern: undefined }],
    body: blockOf([...body, ...pass(number)], location),
  };
  return blockOf([...setUp, loop], location);
}

function endsOf(base: TypedExpr, step: 1 | -1): { first: TypedExpr; limit: TypedExpr } {
  const { decl, args } = base.type as NominalType;
  const [lower, upper] = ['lowerBound', 'upperBound'].map((name): TypedExpr => {
    const member = { decl: knownMember(decl, name) as VarDecl, args };
    return {
      kind: 'property',
      type: args[0],
      location: base.location,
      base,
      member,
      dispatch: 'normal',
    };
  });
  return step > 0 ? { first: lower, limit: upper } : { first: upper, limit: lower };
}
