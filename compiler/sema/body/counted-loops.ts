/**
 * `for` over a range of `Int`, as a counter. It is by far the commonest loop, and this spares each
 * build the specializing and inlining of an iterator, and unoptimized code the running of one.
 */
import type { DeclContext, VarDecl, FuncDecl } from '../../ast/decls';
import type { TypedExpr } from '../../ast/typed/exprs';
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
  variableExpr,
  metatypeExpr,
} from '../apply/build';
import { callStaticRequirement, callExpr } from '../apply/library-calls';
import { knownMember } from '../known';

export function isIntRange(type: Type): boolean {
  const isRange = isLibraryType(type, 'Range') || isLibraryType(type, 'ClosedRange');
  return isRange && type.kind === 'nominal' && isLibraryType(type.args[0], 'Int');
}

/** A loop that runs the statements of `pass` for each number of `range`. */
export function countedLoop(
  range: TypedExpr,
  label: JumpLabel,
  context: DeclContext,
  pass: (number: TypedExpr) => TypedStmt[],
): TypedStmt {
  const { location } = range;
  const { decl, args } = range.type as NominalType;
  const [int] = args;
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
  const base = declare(setUp, 'let', range);
  const bound = (name: string): TypedExpr => {
    const member = { decl: knownMember(decl, name) as VarDecl, args };
    return { kind: 'property', type: int, location, base, member, dispatch: 'normal' };
  };
  const counter = declare(setUp, 'var', bound('lowerBound'));
  const isBelowBound = callStaticRequirement(
    int,
    'Comparable',
    '<(_:_:)',
    [counter, bound('upperBound')],
    location,
  );
  // Past the end of a closed range it may wrap, and is not used again.
  const add = {
    decl: knownMember((int as NominalType).decl, '&+(_:_:)') as FuncDecl,
    args: noTypes,
  };
  const next = callExpr(
    add,
    metatypeExpr(int, location),
    [counter, intExpr(1, location)],
    location,
  );
  const advance = expressionStmt(assignExpr(counter, next));

  // The counter moves on before the body runs, so that `continue` needs nothing more.
  const body: TypedStmt[] = [];
  const number = declare(body, 'let', counter);
  let value = isBelowBound;
  if (decl.name === 'ClosedRange') {
    value = declare(setUp, 'var', booleanExpr(true, location));
    body.push(expressionStmt(assignExpr(value, isBelowBound)));
  }
  body.push(advance);
  const conditions = [{ value, pattern: undefined }];
  const loop: TypedStmt = {
    kind: 'while',
    location,
    label,
    conditions,
    body: blockOf([...body, ...pass(number)], location),
  };
  return blockOf([...setUp, loop], location);
}
