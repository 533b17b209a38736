/**
 * Inference with parameter packs. A pack variable takes its shape from the list that its expansion
 * is matched against, with a new variable for each element. Where that list has an expansion itself,
 * the two patterns are matched as if of one element, and what is found is abstracted again.
 */
import type { DeclContext } from '../../ast/decls';
import {
  elementsOf,
  expansionType,
  fillPattern,
  packTupleType,
  packType,
} from '../../ast/pack-types';
import { printType } from '../../ast/print-type';
import {
  type ExpansionType,
  type FunctionType,
  type Type,
  errorType,
  packElementType,
} from '../../ast/types';
import { walk } from '../../ast/walk';
import { type Message, diagnose } from '../../basic/diagnostics';
import { errors } from '../packs/diagnostics';
import { abstractOver, rootOf } from '../packs/elements';
import { type Constraint, type ElementView, locate } from './constraints';
import { convertAt } from './conversions';
import { addFix, fixMismatch } from './fixes';
import { generate } from './generate';
import { precheck } from './precheck';
import { type System, hasError, isGround } from './system';
import {
  type ApplyTerm,
  type ExpansionTerm,
  type PackElementTerm,
  type PackTupleTerm,
  type Term,
} from './terms';
import { tryUnify } from './unify';

export function expandsPack(type: FunctionType): boolean {
  return type.params.some((param) => param.type.kind === 'expansion');
}

export function parameterTypesOf({ params }: FunctionType): readonly Type[] {
  return params.map(({ type }) => type);
}

/** One position of a list that is matched against an expansion. */
interface Item {
  /** Present if it is an expansion. */
  readonly view: ElementView | undefined;
  /** Relates the item, or its element, to what is expected of it. */
  match(expected: Type): boolean;
}

/** A view in which each pack of `expansion` stands for its own element. */
function viewOfType({ packs }: ExpansionType): ElementView {
  return {
    elementOf: (pack) => pack,
    abstract: (element) => abstractOver(element, packs[0], packs.map(rootOf)),
  };
}

/** Gives the packs of `expansion` the shape of `items`, and matches each with its pattern. */
function matchExpansion(
  system: System,
  { pattern, packs }: ExpansionType,
  items: readonly Item[],
  term: Term,
): boolean {
  const shapes: Type[][] = packs.map(() => []);
  const patterns = items.map(({ view }) => {
    const elements = packs.map(() => system.fresh('value', term));
    elements.forEach((element, i) => {
      const pack = view && system.fresh('value', term);
      if (pack) system.suspend({ kind: 'packOf', element, pack, view, term });
      shapes[i].push(pack ? expansionType(packElementType(0), [pack]) : element);
    });
    return fillPattern(pattern, elements);
  });
  return (
    packs.every((pack, i) => tryUnify(system, pack, packType(shapes[i]))) &&
    items.every((item, i) => item.match(patterns[i]))
  );
}

/** Matches `items` with the `expected` list, of which one expansion may be of unknown length. */
function matchList(
  system: System,
  items: readonly Item[],
  expected: readonly Type[],
  term: Term,
): boolean {
  const open = expected.findIndex(
    (type) => type.kind === 'expansion' && type.packs.some((pack) => pack.kind === 'typeVariable'),
  );
  const spare = items.length - expected.length;
  if (open < 0 ? spare !== 0 : spare < -1) return false;
  return expected.every((type, i) => {
    const position = open >= 0 && i > open ? i + spare : i;
    if (type.kind !== 'expansion') return !items[position].view && items[position].match(type);
    const matched = items.slice(position, position + (i === open ? spare + 1 : 1));
    return matchExpansion(system, type, matched, term);
  });
}

function isOpenExpansion(type: Type): boolean {
  return type.kind === 'expansion' && !type.packs.every(isGround);
}

/** Where both lists have an unknown pack, that of the `shorter` takes what the `longer` has more. */
function unifyOpenLists(
  system: System,
  shorter: readonly Type[],
  longer: readonly Type[],
): boolean {
  const open = shorter.findIndex(isOpenExpansion);
  const spare = longer.length - shorter.length;
  if (spare > 0 && packType([shorter[open]]).kind !== 'typeVariable') return false;
  return shorter.every((type, i) =>
    i === open && spare > 0
      ? tryUnify(system, packType([type]), packType(longer.slice(i, i + spare + 1)))
      : tryUnify(system, type, longer[i > open ? i + spare : i]),
  );
}

/** Makes two resolved lists of types the same. */
export function unifyLists(system: System, a: readonly Type[], b: readonly Type[]): boolean {
  const isPlain = (list: readonly Type[]): boolean =>
    list.length === 1 && packType(list).kind === 'typeVariable';
  if (isPlain(a) || isPlain(b)) return tryUnify(system, packType(a), packType(b));
  if (a.some(isOpenExpansion) && b.some(isOpenExpansion))
    return a.length < b.length ? unifyOpenLists(system, a, b) : unifyOpenLists(system, b, a);
  const [known, expected] = a.some(isOpenExpansion) ? [b, a] : [a, b];
  if (!expected.some(isOpenExpansion))
    return (
      known.length === expected.length &&
      known.every((type, i) => tryUnify(system, type, expected[i]))
    );
  const items = known.map((type): Item => {
    const element = type.kind === 'expansion' ? fillPattern(type.pattern, type.packs) : type;
    return {
      view: type.kind === 'expansion' ? viewOfType(type) : undefined,
      match: (other) => tryUnify(system, element, other),
    };
  });
  const [variable] = system.freeVariables(packType(expected));
  return matchList(system, items, expected, system.stateOf(variable).term);
}

/** The list that a resolved type is, where it meets a pack or the tuple of one. */
function listOf(type: Type, other: Type): readonly Type[] {
  if (type.kind === 'packTuple') return elementsOf(type.pack);
  if (other.kind === 'packTuple') return type.kind === 'tuple' ? type.elements : [type];
  return elementsOf(type);
}

/** Makes two resolved types the same, of which one is a pack, an expansion or the tuple of a pack. */
export function unifyPacks(system: System, a: Type, b: Type): boolean {
  if (a.kind !== 'expansion' && b.kind !== 'expansion') {
    const isList = (type: Type): boolean => type.kind === 'pack' || type.kind === 'packTuple';
    return (isList(a) || isList(b)) && unifyLists(system, listOf(a, b), listOf(b, a));
  }
  return (
    a.kind === 'expansion' &&
    b.kind === 'expansion' &&
    a.packs.length === b.packs.length &&
    a.packs.every((pack, i) => tryUnify(system, pack, b.packs[i])) &&
    tryUnify(system, a.pattern, b.pattern)
  );
}

export function simplifyPackOf(system: System, constraint: Constraint & { kind: 'packOf' }): void {
  const { view, term } = constraint;
  const [element, pack] = [system.resolve(constraint.element), system.resolve(constraint.pack)];
  if (hasError(element) || hasError(pack))
    return [element, pack].forEach((type) => system.abandon(type));
  const [item, second] = elementsOf(pack);
  if (isGround(element)) {
    const found = packType([view.abstract(element)]);
    if (!tryUnify(system, found, pack))
      fixMismatch(system, locate('none', term, packTupleType(found), packTupleType(pack)));
  } else if (isGround(pack) && item?.kind === 'expansion' && !second) {
    const expected = fillPattern(
      item.pattern,
      item.packs.map((each) => view.elementOf(each)),
    );
    if (!tryUnify(system, element, expected))
      fixMismatch(system, locate('none', term, element, expected));
  } else {
    system.suspend(constraint);
  }
}

/** Passes `values`, which have the types `actual`, where the list `expected` is wanted. */
export function passList(
  system: System,
  values: readonly Term[],
  actual: readonly Type[],
  expected: Type,
  whole: Term,
): void {
  const call =
    whole.kind === 'call' || whole.kind === 'subscript' ? (whole as ApplyTerm) : undefined;
  if (actual.some(hasError)) return system.abandon(expected);
  const items = values.map((value, i): Item => ({
    view: value.kind === 'expansion' ? value.scope : undefined,
    match: (type) => {
      if (value.kind === 'expansion') system.log.push({ kind: 'type', key: value, value: type });
      convertAt(system, locate('argument', value, actual[i], type, call), 'value');
      return true;
    },
  }));
  const pack = system.resolve(expected);
  if (hasError(pack) || matchList(system, items, elementsOf(pack), whole)) return;
  const given = packType(
    values.map((value, i) =>
      value.kind === 'expansion' && isGround(actual[i])
        ? value.scope.abstract(actual[i])
        : actual[i],
    ),
  );
  fixMismatch(system, locate('argument', whole, packTupleType(given), packTupleType(pack)));
}

function reject(system: System, term: Term, message: Message): Type {
  addFix(system, term, 1, () => diagnose(term.start, message));
  return errorType;
}

export function rejectShapes(system: System, call: Term): void {
  reject(system, call, errors.differentShapes());
}

/** Rejects an expansion that is the argument of a parameter that is no pack. */
export function rejectExpansion(system: System, term: Term): void {
  reject(system, term, errors.expansionAsScalar());
}

/** The type of an expansion term is that of its element. */
export function generateExpansion(system: System, term: ExpansionTerm, context: DeclContext): Type {
  const element = generate(system, term.operand, context);
  if (term.scope.packs.length === 0) openPacksOfHiddenParts(system, term, context);
  return term.scope.packs.length > 0 || hasError(system.resolve(element))
    ? element
    : reject(system, term, errors.nothingToExpand());
}

/** An interpolation, or a closure of statements, may be all that mentions a pack. */
function openPacksOfHiddenParts(
  system: System,
  { expr }: ExpansionTerm,
  context: DeclContext,
): void {
  walk(expr, (node) => {
    if (node.kind === 'packElement') {
      const element = precheck(
        { kind: 'dotSelf', start: node.start, end: node.end, operand: node },
        context,
      );
      if (element.kind === 'packElement') generate(system, element, context);
    }
    return node === expr || node.kind !== 'packExpansion';
  });
}

export function generatePackElement(
  system: System,
  term: PackElementTerm,
  context: DeclContext,
): Type {
  const tuple = system.resolve(generate(system, term.operand, context));
  const [item, second] = tuple.kind === 'packTuple' ? elementsOf(tuple.pack) : [];
  if (item?.kind === 'expansion' && !second && item.packs.every(isGround)) {
    return fillPattern(
      item.pattern,
      item.packs.map((pack) => term.scope.elementOf(pack)),
    );
  }
  return hasError(tuple) ? tuple : reject(system, term, errors.eachOnScalar(printType(tuple)));
}

export function generatePackTuple(system: System, term: PackTupleTerm, context: DeclContext): Type {
  const pack = system.fresh('value', term);
  passList(
    system,
    term.elements,
    term.elements.map((element) => generate(system, element, context)),
    pack,
    term,
  );
  const resolved = system.resolve(pack);
  return hasError(resolved) ? errorType : packTupleType(resolved, term.labels);
}
