/** The bodies of derived `==`, `<` and `hash(into:)`, which all go through a value field by field. */
import type { EnumCaseDecl, EnumDecl, FuncDecl, FunctionDecl, VarDecl } from '../../ast/decls';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedPattern } from '../../ast/typed/patterns';
import type { TypedCase, TypedStmt } from '../../ast/typed/stmts';
import type { NominalType, TupleType } from '../../ast/types';
import {
  bindPattern,
  booleanExpr,
  expressionStmt,
  inoutExpr,
  makeTemporary,
  returnStmt,
  tupleExpr,
  variableExpr,
  wildcardPattern,
} from '../apply/build';
import {
  callLibraryFunction,
  callRequirement,
  callStaticRequirement,
} from '../apply/library-calls';
import { payloadTypeIn } from '../body/exhaustiveness';
import { typeOfMember } from '../decls/context-arguments';
import { casesOf, storedPropertiesOf } from '../decls/members';
import { knownProtocol, knownType } from '../known';
import { directMembersNamed } from '../lookup/members';
import { caseOf, casePattern, guardStmt, selfExpr, switchStmt } from './statements';

export function equalsExpr(left: TypedExpr, right: TypedExpr): TypedExpr {
  return callStaticRequirement(left.type, 'Equatable', '==(_:_:)', [left, right], left.location);
}

function lessExpr(left: TypedExpr, right: TypedExpr): TypedExpr {
  return callStaticRequirement(left.type, 'Comparable', '<(_:_:)', [left, right], left.location);
}

function tagOf(value: TypedExpr): TypedExpr {
  return callLibraryFunction('_enumTag', [value.type], value);
}

function fieldsOfStruct(base: TypedExpr): TypedExpr[] {
  const { decl, args } = base.type as NominalType;
  return storedPropertiesOf(decl).map((property) => ({
    kind: 'property',
    type: typeOfMember(base.type, property),
    location: base.location,
    base,
    member: { decl: property, args },
    dispatch: 'normal',
  }));
}

function payloadCasesOf(type: NominalType): EnumCaseDecl[] {
  return casesOf(type.decl as EnumDecl).filter((each) => each.params.length > 0);
}

/** A pattern for one case that binds its associated values, and references to those. */
function destructure(
  type: NominalType,
  element: EnumCaseDecl,
  owner: FuncDecl,
): { pattern: TypedPattern; fields: TypedExpr[] } {
  const { location } = owner;
  const payloadType = payloadTypeIn(type, element) as TupleType;
  const isSingle = element.params.length === 1;
  const variables = (isSingle ? [payloadType] : payloadType.elements).map((field) =>
    makeTemporary('let', '$field', field, location, owner),
  );
  const elements = variables.map(bindPattern);
  const payload: TypedPattern = isSingle
    ? elements[0]
    : { kind: 'tuplePattern', type: payloadType, location, elements };
  return {
    pattern: casePattern(type, element, payload, location),
    fields: variables.map((variable) => variableExpr(variable, location)),
  };
}

type FieldComparison = (left: TypedExpr[], right: TypedExpr[]) => TypedStmt[];

/** Compares the fields of two values; those of enums only in the same case, and else their tags. */
function compare(decl: FuncDecl, compareFields: FieldComparison): TypedStmt[] {
  const { location } = decl;
  const [left, right] = decl.params.map((param) => variableExpr(param, location));
  const type = left.type as NominalType;
  if (type.decl.kind !== 'enum') return compareFields(fieldsOfStruct(left), fieldsOfStruct(right));
  const compareTags = compareFields([tagOf(left)], [tagOf(right)]);
  const subject = tupleExpr([left, right], location);
  const cases = payloadCasesOf(type).map((element): TypedCase => {
    const sides = [destructure(type, element, decl), destructure(type, element, decl)];
    const elements = sides.map((side) => side.pattern);
    const pattern: TypedPattern = { kind: 'tuplePattern', type: subject.type, location, elements };
    return caseOf(pattern, compareFields(sides[0].fields, sides[1].fields));
  });
  if (cases.length === 0) return compareTags;
  const otherwise = caseOf(wildcardPattern(subject.type, location), compareTags);
  return [switchStmt(subject, [...cases, otherwise])];
}

/** Returns what `decide` makes of the first pair of fields that differ, or of the last pair. */
function lexicographic(
  left: readonly TypedExpr[],
  right: readonly TypedExpr[],
  decide: (index: number) => TypedExpr,
  decideLast: (left: TypedExpr, right: TypedExpr) => TypedExpr,
): TypedStmt[] {
  return left.map((field, index) =>
    index === left.length - 1
      ? returnStmt(decideLast(field, right[index]))
      : guardStmt(equalsExpr(field, right[index]), returnStmt(decide(index))),
  );
}

export function equalityBody(decl: FuncDecl): TypedStmt[] {
  return compare(decl, (left, right) =>
    left.length === 0
      ? [returnStmt(booleanExpr(true, decl.location))]
      : lexicographic(left, right, () => booleanExpr(false, decl.location), equalsExpr),
  );
}

export function orderingBody(decl: FuncDecl): TypedStmt[] {
  return compare(decl, (left, right) =>
    lexicographic(left, right, (index) => lessExpr(left[index], right[index]), lessExpr),
  );
}

export function hashBody(decl: FuncDecl): TypedStmt[] {
  const { location } = decl;
  const self = selfExpr(decl);
  const type = self.type as NominalType;
  const combine = (field: TypedExpr): TypedStmt => {
    const hasher = inoutExpr(variableExpr(decl.params[0], location));
    return expressionStmt(callRequirement(field, 'Hashable', 'hash(into:)', [hasher]));
  };
  if (type.decl.kind !== 'enum') return fieldsOfStruct(self).map(combine);
  const cases = payloadCasesOf(type).map((element) => {
    const { pattern, fields } = destructure(type, element, decl);
    return caseOf(pattern, fields.map(combine));
  });
  if (cases.length === 0) return [combine(tagOf(self))];
  const otherwise = caseOf(wildcardPattern(type, location), []);
  return [combine(tagOf(self)), switchStmt(self, [...cases, otherwise])];
}

/** Gives what the library's default does, under a symbol of the type's own. */
export function hashValueBody(getter: FunctionDecl): TypedStmt[] {
  const base = selfExpr(getter);
  const candidates = directMembersNamed(knownProtocol('Hashable'), 'hashValue');
  const decl = candidates.find(({ parent }) => parent.kind === 'extension') as VarDecl;
  const member = { decl, args: [base.type] };
  const { location } = getter;
  return [
    returnStmt({
      kind: 'property',
      type: knownType('Int'),
      location,
      base,
      member,
      dispatch: 'normal',
    }),
  ];
}
