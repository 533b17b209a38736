/**
 * Whether patterns cover a type, and which values they leave out.
 *
 * This is the matrix algorithm of Maranget's "Warnings for pattern matching". Rows are the patterns
 * still in play, and columns the parts of the value still to look at. If some row tests the first
 * column, the matrix is split by each way of building that column's type (an enum's cases, `true`
 * and `false`, a tuple's one shape); otherwise the column is dropped. A matrix with no rows left
 * stands for values that nothing matches.
 */
import type { EnumCaseDecl } from '../../ast/decls';
import type { TypedPattern } from '../../ast/typed/patterns';
import type { TypedCase } from '../../ast/typed/stmts';
import {
  type NominalType,
  type Type,
  TypeFlags,
  anyType,
  isLibraryType,
  optionalPayload,
} from '../../ast/types';
import { isUnavailable } from '../attributes/availability';
import { conformsTo } from '../conformance/lookup';
import { upcastTo } from '../decls/classes';
import { payloadTypeOf } from '../decls/interface-type';
import { casesOf } from '../decls/members';
import { genericSignatureOf } from '../decls/signature';
import { allProtocolsOf } from '../generics/existentials';
import { substitute } from '../generics/substitute';

/** `undefined` matches anything. */
type Cell = TypedPattern | undefined;
type Row = readonly Cell[];

/** One way of building a value, from parts of the `fields` types. */
interface Shape {
  readonly fields: readonly Type[];
  /** The patterns for the parts, or `undefined` if `pattern` tests for another shape. */
  readonly match: (pattern: TypedPattern) => Row | undefined;
  readonly describe: (parts: readonly string[]) => string;
}

const maximumReported = 12;

/** The associated values of a case of `type`: the only one, or a tuple of them. */
export function payloadTypeIn(type: NominalType, decl: EnumCaseDecl): Type | undefined {
  const payload = payloadTypeOf(decl);
  return payload && substitute(payload, genericSignatureOf(type.decl), type.args);
}

function shapesOf(type: Type): Shape[] | undefined {
  if (type.kind === 'tuple') {
    const match: Shape['match'] = (p) => (p.kind === 'tuplePattern' ? p.elements : undefined);
    return [{ fields: type.elements, match, describe: (parts) => `(${parts.join(', ')})` }];
  }
  if (type.kind !== 'nominal') return undefined;
  if (type.decl.kind === 'enum')
    return casesOf(type.decl)
      .filter((decl) => !isUnavailable(decl))
      .map((decl) => caseShape(type, decl));
  if (!isLibraryType(type, 'Bool')) return undefined;
  return [true, false].map((value) => ({
    fields: [],
    match: (p) => (p.kind === 'booleanPattern' && p.value === value ? [] : undefined),
    describe: () => String(value),
  }));
}

function caseShape(type: NominalType, decl: EnumCaseDecl): Shape {
  const payload = payloadTypeIn(type, decl);
  return {
    fields: payload ? [payload] : [],
    match: (pattern) => {
      if (pattern.kind !== 'casePattern' || pattern.decl !== decl) return undefined;
      return payload ? [pattern.payload] : [];
    },
    describe: ([part]) => {
      if (!payload) return `.${decl.name}`;
      if (decl.params.length === 1) return `.${decl.name}(${part})`;
      return `.${decl.name}${part === '_' ? `(${decl.params.map(() => '_').join(', ')})` : part}`;
    },
  };
}

/** Whether there is no value of `type`, as for `Never`. */
export function isUninhabited(type: Type): boolean {
  if (type.kind === 'tuple') return type.elements.some(isUninhabited);
  return type.kind === 'nominal' && type.decl.kind === 'enum' && casesOf(type.decl).length === 0;
}

/** Whether a dynamic cast of any value of `from` to `to` succeeds. */
export function castAlwaysSucceeds(from: Type, to: Type): boolean {
  if (from === to || to === anyType) return true;
  const payload = optionalPayload(to);
  if (payload) return castAlwaysSucceeds(optionalPayload(from) ?? from, payload);
  if (to.kind === 'nominal') return to.decl.kind === 'class' && upcastTo(from, to.decl) === to;
  if (to.kind !== 'existential') return false;
  // Any value can be put in a box that is an object.
  if (to.isAnyObject && !to.superclass && to.protocols.length === 0) return !optionalPayload(from);
  if (to.superclass || to.isAnyObject || to.constraints.length > 0) return false;
  if (from.kind !== 'existential') return to.protocols.every((each) => conformsTo(from, each));
  const held = [...allProtocolsOf(from)];
  return to.protocols.every((protocol) => held.includes(protocol));
}

/** `cell`, or `undefined` if it is sure to match. */
function simplify(cell: Cell): Cell {
  if (!cell || cell.kind === 'wildcardPattern' || cell.kind === 'bindPattern') return undefined;
  if (cell.kind === 'castPattern' && castAlwaysSucceeds(cell.type, cell.pattern.type)) {
    return cell.type === cell.pattern.type
      ? simplify(cell.pattern)
      : simplify(cell.pattern) && cell;
  }
  return cell;
}

/** Descriptions of rows of values of `types` that no row of `rows` matches. */
function uncovered(rows: readonly Row[], types: readonly Type[]): string[][] {
  if (types.some(isUninhabited)) return [];
  if (rows.length === 0) return [types.map(() => '_')];
  if (rows.some((row) => row.every((cell) => !simplify(cell)))) return [];
  const [first, ...rest] = types;
  const shapes = rows.some((row) => simplify(row[0])) ? shapesOf(first) : undefined;
  if (shapes) return uncoveredByShape(rows, shapes, rest);
  const remaining = rows.filter((row) => !simplify(row[0])).map((row) => row.slice(1));
  return uncovered(remaining, rest).map((row) => ['_', ...row]);
}

function uncoveredByShape(rows: readonly Row[], shapes: Shape[], rest: Type[]): string[][] {
  const missing: string[][] = [];
  for (const { fields, match, describe } of shapes) {
    const specialized: Row[] = [];
    for (const row of rows) {
      const head = simplify(row[0]);
      const parts = head ? match(head) : fields.map(() => undefined);
      if (parts) specialized.push([...parts, ...row.slice(1)]);
    }
    for (const row of uncovered(specialized, [...fields, ...rest])) {
      missing.push([describe(row.slice(0, fields.length)), ...row.slice(fields.length)]);
    }
    if (missing.length >= maximumReported) break;
  }
  return missing;
}

/** Patterns, as source text, for values of `type` that reach none of `cases`. `_` is any value. */
export function missingCases(type: Type, cases: readonly TypedCase[]): string[] {
  if (type.flags & TypeFlags.Error) return [];
  const items = cases.flatMap((each) => each.items);
  const rows = items.filter((item) => !item.guard).map((item) => [item.pattern]);
  const shapes = shapesOf(type);
  const missing = shapes ? uncoveredByShape(rows, shapes, []) : uncovered(rows, [type]);
  return missing.map(([pattern]) => pattern);
}

/** Whether `pattern` matches every value of its type. */
export function isIrrefutable(pattern: TypedPattern): boolean {
  return uncovered([[pattern]], [pattern.type]).length === 0;
}
