/** What an unfinished call may be a call of, and which parameter the cursor is at. */
import { isTypeDecl, paramsOf } from '../ast/decl-queries';
import type { DeclContext, ValueDecl } from '../ast/decls';
import type { Argument, Expr } from '../ast/expressions';
import type { SourceFile } from '../ast/module';
import { metatypeType, type Type } from '../ast/types';
import type { SyntaxNode } from '../ast/walk';
import type { Location } from '../basic/source';
import { declaredTypeOf } from '../sema/decls/interface-type';
import { findPath } from './cursor';
import { checkAround, makeHole, marker, prepareForProbing } from './probe';
import { type Candidate, membersAfter, membersOn, visibleAt } from './visible';

export interface Call {
  /** For an attribute, the name of its type. */
  readonly callee: Expr;
  readonly args: readonly Argument[];
}

/** `node` as a call, if it is one or is an attribute with arguments. */
export function asCall(node: SyntaxNode): Call | undefined {
  if (node.kind === 'call') return { callee: node.callee, args: node.args };
  if (node.kind !== 'attribute' || !node.custom?.args) return undefined;
  const { start, end } = node.custom.type;
  const callee: Expr = {
    kind: 'name',
    start,
    end,
    name: node.name,
    location: start,
    labels: undefined,
    genericArgs: undefined,
    fixity: undefined,
  };
  return { callee, args: node.custom.args };
}

/** The functions, initializers and cases that `callee` may be. `expected` is the type of the call. */
export function calleesOf(callee: Expr, context: DeclContext, expected?: Type): Candidate[] {
  if (callee.kind !== 'name' && callee.kind !== 'member' && callee.kind !== 'implicitMember')
    return [];
  const wants = (name: string): boolean => name === callee.name;
  let named: Candidate[] = [];
  if (callee.kind === 'name') named = visibleAt(callee.location, context, wants);
  else if (callee.kind === 'member') named = membersAfter(callee.base, context, wants).candidates;
  else if (expected) named = membersOn(metatypeType(expected), context, wants);
  return named.flatMap((candidate) => {
    const { decl } = candidate;
    if (!isTypeDecl(decl)) return 'params' in decl ? [candidate] : [];
    const inits = membersOn(metatypeType(declaredTypeOf(decl)), context, (name) => name === 'init');
    return inits.map((init) => ({ decl: init.decl, base: undefined }));
  });
}

/**
 * The positions of the parameters that the argument after `earlier` may go to: the next one, and
 * those behind it while they can be left out. Absent if `earlier` do not fit `decl`.
 */
export function nextParameters(
  decl: ValueDecl,
  earlier: readonly Argument[],
): number[] | undefined {
  const params = paramsOf(decl);
  // A wrapper's `wrappedValue` comes from the property, and not from the attribute.
  const isOptional = (position: number): boolean => {
    const { defaultValue, isVariadic, label } = params[position];
    return defaultValue !== undefined || isVariadic || label === 'wrappedValue';
  };
  let next = 0;
  let variadic: number | undefined;
  for (const { label } of earlier) {
    if (variadic !== undefined && label === undefined) continue;
    while (next < params.length && params[next].label !== label && isOptional(next)) next++;
    if (next === params.length || params[next].label !== label) return undefined;
    variadic = params[next].isVariadic ? next : undefined;
    next++;
  }
  const positions = variadic === undefined ? [] : [variadic];
  for (; next < params.length; next++) {
    positions.push(next);
    if (!isOptional(next)) break;
  }
  return positions;
}

export interface SignatureHint {
  readonly decl: ValueDecl;
  readonly parameter: number | undefined;
}

/** The overloads that fit the call around `cursor` so far. An empty argument must hold the marker. */
export function signaturesAt(file: SourceFile, cursor: Location): SignatureHint[] {
  const path = findPath(file, (node) => {
    const call = asCall(node);
    const last = call?.args.findLast(({ isTrailing }) => !isTrailing);
    return (
      last !== undefined &&
      call !== undefined &&
      call.callee.end < cursor &&
      cursor <= Math.max(last.value.end, node.end - 1) &&
      !call.args.some(({ isTrailing, location }) => isTrailing && location <= cursor)
    );
  });
  const place = path.at(-1);
  const call = place && asCall(place.node);
  if (!place || !call) return [];
  prepareForProbing(file.module);
  if (place.node.kind === 'call') makeHole(place.node);
  const expected = checkAround(path);

  const current = Math.max(
    0,
    call.args.findLastIndex(({ location }) => location <= cursor),
  );
  const { label, value } = call.args[current];
  const isBlank = label === undefined && value.kind === 'name' && value.name === marker;
  return calleesOf(call.callee, place.context, expected).flatMap(({ decl }) => {
    const positions = nextParameters(decl, call.args.slice(0, current));
    if (!positions) return [];
    const parameter = positions.find((each) => isBlank || paramsOf(decl)[each].label === label);
    return parameter !== undefined || current === 0 ? [{ decl, parameter }] : [];
  });
}
