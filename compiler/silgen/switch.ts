/**
 * The cases of a `switch` or `catch`.
 *
 * Each pattern becomes a row of tests on parts of the borrowed subject. The first test of the first
 * row is made for the whole run of rows that ask the same question of the same part, so the cases
 * of an enum share one `switch_enum`. When a run fails, matching goes on with the rows after it. No
 * row is emitted twice, so the code is linear in the size of the patterns.
 *
 * The subject lives until the case's body ends, so the variables can usually borrow from it. A case
 * that binds a `var` takes copies and lets the subject go first, so that it can change a payload in
 * place.
 */
import type { VarDecl } from '../ast/decls';
import type {
  TypedBooleanPattern,
  TypedCasePattern,
  TypedCastPattern,
  TypedPattern,
  TypedTestPattern,
} from '../ast/typed/patterns';
import type { TypedCase, TypedCaseItem, TypedDo, TypedSwitch } from '../ast/typed/stmts';
import type { TypedNode } from '../ast/typed/walk';
import { typeOfVariable } from '../sema/body/variables';
import type { Value } from '../sil/instructions';
import { payloadTypesOf } from '../sil/types';
import { emitConditionalCast } from './casts';
import {
  type Destination,
  type Managed,
  arrive,
  borrowed,
  destination,
  discard,
  jump,
  manage,
  onSeparatePath,
  scoped,
  take,
} from './cleanups';
import { emitTest } from './control-flow';
import { unwrapOrJump } from './conversions';
import { caseIndexOf, splitAggregate } from './expressions';
import { someNode } from './mutation';
import { isMoveOnly } from './ownership';
import { emitPatternTest, extractBindings, unboxedPayload } from './patterns';
import { isResilient } from './resilience';
import { type Emitter, lower } from './state';
import { emitBlock } from './statements';
import { initializeVariable } from './variables';

type Refutable = TypedCasePattern | TypedBooleanPattern | TypedCastPattern | TypedTestPattern;

interface Test<Pattern extends TypedPattern = TypedPattern> {
  readonly pattern: Pattern;
  readonly value: Value;
}

/** The way into the body of one case. */
interface Entrance {
  readonly destination: Destination;
  /** Whether the body borrows its variables from the subject, rather than receiving them. */
  readonly borrows: boolean;
  lent: Value[];
  /** A noncopyable subject that is owned, and is taken apart on the way in. */
  readonly consumed: Managed | undefined;
  /** Its parts that match a `_`. The body receives them before its variables, and ends their lives. */
  readonly unnamed: readonly TypedPattern[];
}

interface Row {
  readonly tests: readonly Test[];
  readonly bindings: ReadonlyMap<VarDecl, Value>;
  readonly item: TypedCaseItem;
  readonly entrance: Entrance;
}

/** `rows` with only refutable tests left: tuples are taken apart, and names are bound. */
function simplify(emitter: Emitter, rows: readonly Row[]): Row[] {
  const elementsOf = new Map<Value, Managed[]>();
  return rows.map((row) => {
    const tests: Test[] = [];
    const bindings = new Map(row.bindings);
    const visit = (pattern: TypedPattern, value: Value): void => {
      if (pattern.kind === 'bindPattern') bindings.set(pattern.variable, value);
      else if (pattern.kind === 'tuplePattern') {
        const elements = elementsOf.get(value) ?? splitAggregate(emitter, borrowed(value));
        elementsOf.set(value, elements);
        pattern.elements.forEach((element, i) => visit(element, elements[i].value));
      } else if (pattern.kind !== 'wildcardPattern') tests.push({ pattern, value });
    };
    for (const { pattern, value } of row.tests) visit(pattern, value);
    return { ...row, tests, bindings };
  });
}

/** The test of `row` that the same instruction as `lead` decides. */
function alikeTest<Pattern extends Refutable>(
  row: Row,
  lead: Test<Pattern>,
): Test<Pattern> | undefined {
  return row.tests.find(({ pattern, value }) => {
    if (value !== lead.value || pattern.kind !== lead.pattern.kind) return false;
    if (pattern.kind === 'testPattern') return pattern === lead.pattern;
    return (
      pattern.kind !== 'castPattern' ||
      pattern.pattern.type === (lead.pattern as TypedCastPattern).pattern.type
    );
  }) as Test<Pattern> | undefined;
}

/** `row` once `passed` holds, with the test of what that uncovered in its stead. */
function advance(row: Row, passed: Test, uncovered?: Test): Row {
  return {
    ...row,
    tests: row.tests.flatMap((test) => (test !== passed ? [test] : uncovered ? [uncovered] : [])),
  };
}

function emitCaseRun(
  emitter: Emitter,
  rows: readonly Row[],
  lead: Test<TypedCasePattern>,
  fail: Destination,
): void {
  const { builder } = emitter;
  const byCase = new Map<number, Row[]>();
  for (const row of rows) {
    const index = caseIndexOf(alikeTest(row, lead)!.pattern.decl);
    byCase.set(index, [...(byCase.get(index) ?? []), row]);
  }
  const cases = [...byCase.keys()];
  const blocks = cases.map(() => builder.addBlock());
  const isComplete =
    cases.length === payloadTypesOf(lead.value.type).length && !isResilient(lead.pattern.decl);
  const rest = !isComplete ? builder.addBlock() : undefined;
  builder.switchEnum(lead.value, cases, rest ? [...blocks, rest] : blocks);
  cases.forEach((index, position) => {
    builder.moveTo(blocks[position]);
    let payload: Value | undefined;
    const advanced = byCase.get(index)!.map((row) => {
      const test = alikeTest(row, lead)!;
      const pattern = test.pattern.payload;
      if (!pattern) return advance(row, test);
      payload ??= unboxedPayload(emitter, borrowed(lead.value), index).value;
      return advance(row, test, { pattern, value: payload });
    });
    emitRows(emitter, advanced, fail);
  });
  builder.block = rest;
  jump(emitter, fail);
}

function emitBooleanRun(
  emitter: Emitter,
  rows: readonly Row[],
  lead: Test<TypedBooleanPattern>,
  fail: Destination,
): void {
  const { builder } = emitter;
  const blocks = [builder.addBlock(), builder.addBlock()];
  builder.condBranch(lead.value, blocks[0], blocks[1]);
  [true, false].forEach((truth, position) => {
    builder.moveTo(blocks[position]);
    const matching = rows.filter((row) => alikeTest(row, lead)!.pattern.value === truth);
    emitRows(
      emitter,
      matching.map((row) => advance(row, alikeTest(row, lead)!)),
      fail,
    );
  });
}

function emitCastRun(
  emitter: Emitter,
  rows: readonly Row[],
  lead: Test<TypedCastPattern>,
  fail: Destination,
): void {
  scoped(emitter, () => {
    const result = emitConditionalCast(emitter, lead.value, lead.pattern.pattern.type);
    const { value } = unwrapOrJump(emitter, manage(emitter, result), fail);
    const advanced = rows.map((row) => {
      const test = alikeTest(row, lead)!;
      return advance(row, test, { pattern: test.pattern.pattern, value });
    });
    emitRows(emitter, advanced, fail);
  });
}

function emitRun(
  emitter: Emitter,
  rows: readonly Row[],
  lead: Test<Refutable>,
  fail: Destination,
): void {
  const { pattern, value } = lead;
  emitter.builder.location = pattern.location;
  switch (pattern.kind) {
    case 'casePattern':
      return emitCaseRun(emitter, rows, { pattern, value }, fail);
    case 'booleanPattern':
      return emitBooleanRun(emitter, rows, { pattern, value }, fail);
    case 'castPattern':
      return emitCastRun(emitter, rows, { pattern, value }, fail);
    case 'testPattern':
      emitPatternTest(emitter, pattern, value, fail);
      return emitRows(emitter, [advance(rows[0], lead)], fail);
  }
}

function emitMatchedRow(
  emitter: Emitter,
  { item, bindings, entrance }: Row,
  fail: Destination,
): void {
  const { builder } = emitter;
  const { guard } = item;
  if (guard) {
    scoped(emitter, () => {
      for (const [variable, value] of bindings)
        initializeVariable(emitter, variable, borrowed(value));
      emitTest(emitter, guard, fail);
    });
  }
  const { consumed } = entrance;
  if (consumed) {
    const enter = (): void => {
      const parts = extractBindings(
        emitter,
        item.pattern,
        manage(emitter, take(emitter, consumed)),
      );
      const moved = item.variables.map((variable) =>
        take(emitter, parts.get(variable) ?? borrowed(bindings.get(variable)!)),
      );
      const kept = entrance.unnamed.map((pattern) => take(emitter, parts.get(pattern)!));
      jump(emitter, entrance.destination, [...kept, ...moved]);
    };
    return onSeparatePath(emitter, consumed, () => scoped(emitter, enter));
  }
  const values = item.variables.map((variable) => bindings.get(variable)!);
  const types = entrance.destination.parameterTypes;
  if (entrance.borrows) entrance.lent = values;
  const passed = entrance.borrows
    ? []
    : values.map((value, i) => builder.cast(take(emitter, borrowed(value)), types[i], 'owned'));
  jump(emitter, entrance.destination, passed);
}

/** Enters the case of the first row that matches, or else jumps to `fail`. */
function emitRows(emitter: Emitter, unsimplified: readonly Row[], fail: Destination): void {
  const rows = simplify(emitter, unsimplified);
  for (let start = 0; start < rows.length && emitter.builder.isReachable;) {
    const lead = rows[start].tests.at(0) as Test<Refutable> | undefined;
    let end = start + 1;
    while (lead && end < rows.length && alikeTest(rows[end], lead)) end++;
    const next = destination(emitter);
    if (lead) emitRun(emitter, rows.slice(start, end), lead, next);
    else emitMatchedRow(emitter, rows[start], next);
    arrive(emitter, next);
    start = end;
  }
  jump(emitter, fail);
}

function contains(root: TypedNode, kind: TypedNode['kind']): boolean {
  return someNode(root, (node) => node.kind === kind);
}

function fallsThrough(each: TypedCase | undefined): boolean {
  return each !== undefined && contains(each.body, 'fallthrough');
}

function unnamedPartsOf(emitter: Emitter, pattern: TypedPattern): TypedPattern[] {
  if (pattern.kind === 'tuplePattern')
    return pattern.elements.flatMap((each) => unnamedPartsOf(emitter, each));
  if (pattern.kind === 'casePattern')
    return pattern.payload ? unnamedPartsOf(emitter, pattern.payload) : [];
  const isKept =
    pattern.kind === 'wildcardPattern' && isMoveOnly(emitter, lower(emitter, pattern.type));
  return isKept ? [pattern] : [];
}

function makeEntrance(
  emitter: Emitter,
  subject: Managed,
  { items, variables }: TypedCase,
  previous: TypedCase | undefined,
): Entrance {
  // Borrowing takes a single path into the body, on which the variables are parts of the subject.
  const isMoved =
    subject.cleanup && variables.length > 0 && isMoveOnly(emitter, subject.value.type);
  const borrows =
    !isMoved &&
    variables.length > 0 &&
    variables.every((variable) => variable.isLet) &&
    items.length === 1 &&
    !contains(items[0].pattern, 'castPattern') &&
    !fallsThrough(previous);
  const types = borrows
    ? []
    : variables.map((variable) => lower(emitter, typeOfVariable(variable)));
  const hasOneWayIn = items.length === 1 && !fallsThrough(previous);
  const unnamed = isMoved && hasOneWayIn ? unnamedPartsOf(emitter, items[0].pattern) : [];
  return {
    destination: destination(emitter, ...unnamed.map(({ type }) => lower(emitter, type)), ...types),
    unnamed,
    borrows,
    lent: [],
    consumed: isMoved ? subject : undefined,
  };
}

function emitCaseBody(
  emitter: Emitter,
  { variables, body }: TypedCase,
  entrance: Entrance,
  done: Destination,
): void {
  scoped(emitter, () => {
    const values = entrance.borrows
      ? entrance.lent.map(borrowed)
      : entrance.destination.block!.params.map((value) => manage(emitter, value));
    variables.forEach((variable, i) =>
      initializeVariable(emitter, variable, values[entrance.unnamed.length + i]),
    );
    emitBlock(emitter, body);
  });
  jump(emitter, done);
}

/** Runs the first case that matches, and then jumps to `done`. `emitNoMatch` must end its path. */
export function emitCases(
  emitter: Emitter,
  subject: Managed,
  statement: TypedSwitch | TypedDo,
  done: Destination,
  emitNoMatch: () => void,
): void {
  const cases = statement.kind === 'switch' ? statement.cases : statement.catches;
  const entrances = cases.map((each, i) => makeEntrance(emitter, subject, each, cases[i - 1]));
  const rows = cases.flatMap(({ items }, i) =>
    items.map((item): Row => {
      const tests = [{ pattern: item.pattern, value: subject.value }];
      return { tests, bindings: new Map(), item, entrance: entrances[i] };
    }),
  );
  const noMatch = destination(emitter);
  emitRows(emitter, rows, noMatch);
  arrive(emitter, noMatch);
  if (noMatch.block) emitNoMatch();

  const outer = emitter.fallthroughTo;
  cases.forEach((each, i) => {
    if (!entrances[i].destination.block) return;
    arrive(emitter, entrances[i].destination);
    if (statement.kind === 'switch') emitter.fallthroughTo = entrances.at(i + 1)?.destination;
    const mutates = each.variables.some((variable) => !variable.isLet) && !fallsThrough(each);
    onSeparatePath(emitter, subject, () => {
      if (entrances[i].consumed) take(emitter, subject);
      else if (mutates) discard(emitter, subject);
      emitCaseBody(emitter, each, entrances[i], done);
    });
  });
  emitter.fallthroughTo = outer;
}
