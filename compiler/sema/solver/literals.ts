/** The kinds of literal, with their protocols and their default types. */
import type { ProtocolDecl } from '../../ast/decls';
import { encodeInteger } from '../../ast/integer-arguments';
import {
  type Type,
  type TypeVariable,
  isLibraryType,
  nominalType,
  placeholderType,
} from '../../ast/types';
import { pairCache } from '../../basic/request';
import { conformsTo, lookupConformance } from '../conformance/lookup';
import { arrayOf, dictionaryOf, knownProtocol, knownType } from '../known';
import { type Constraint, locate } from './constraints';
import { fixLiteral } from './fixes';
import { requireConformance } from './requirements';
import { Penalty } from './score';
import { libraryNameOf } from './shapes';
import { type System, isGround } from './system';
import type { LiteralExpr, Term } from './terms';
import { unify } from './unify';

/** Bits, so that a set of kinds is a number. */
export const Literal = {
  Nil: 1,
  Boolean: 2,
  Integer: 4,
  Float: 8,
  Scalar: 16,
  Character: 32,
  String: 64,
  Interpolation: 128,
  Array: 256,
  Dictionary: 512,
} as const;

export const collectionLiterals = Literal.Array | Literal.Dictionary;
export const textLiterals =
  Literal.Scalar | Literal.Character | Literal.String | Literal.Interpolation;

const literalTable: Record<number, readonly [protocol: string, defaultType: string]> = {
  [Literal.Nil]: ['ExpressibleByNilLiteral', ''],
  [Literal.Boolean]: ['ExpressibleByBooleanLiteral', 'Bool'],
  [Literal.Integer]: ['ExpressibleByIntegerLiteral', 'Int'],
  [Literal.Float]: ['ExpressibleByFloatLiteral', 'Double'],
  [Literal.Scalar]: ['ExpressibleByUnicodeScalarLiteral', 'String'],
  [Literal.Character]: ['ExpressibleByExtendedGraphemeClusterLiteral', 'String'],
  [Literal.String]: ['ExpressibleByStringLiteral', 'String'],
  [Literal.Interpolation]: ['ExpressibleByStringInterpolation', 'String'],
  [Literal.Array]: ['ExpressibleByArrayLiteral', 'Array'],
  [Literal.Dictionary]: ['ExpressibleByDictionaryLiteral', 'Dictionary'],
};

let segmenter: Intl.Segmenter | undefined;

function textLiteralKind(text: string): number {
  if (text.length === 0) return Literal.String;
  if (text.length === (text.codePointAt(0)! > 0xffff ? 2 : 1)) return Literal.Scalar;
  if (text === '\r\n') return Literal.Character;
  if (text.charCodeAt(0) < 0x80 && text.charCodeAt(1) < 0x80) return Literal.String;
  segmenter ??= new Intl.Segmenter();
  const [first] = segmenter.segment(text);
  return first.segment === text ? Literal.Character : Literal.String;
}

/** `#dsohandle` has one type, unlike every other literal. */
export function isImageHandle(expr: LiteralExpr): boolean {
  return expr.kind === 'magicLiteral' && expr.name === 'dsohandle';
}

export function literalKindOf(expr: LiteralExpr): number {
  switch (expr.kind) {
    case 'nilLiteral':
      return Literal.Nil;
    case 'booleanLiteral':
      return Literal.Boolean;
    case 'integerLiteral':
      return Literal.Integer;
    case 'floatLiteral':
      return Literal.Float;
    case 'stringLiteral':
      return textLiteralKind(expr.value);
    case 'interpolatedString':
      return Literal.Interpolation;
    case 'magicLiteral':
      return expr.name === 'line' || expr.name === 'column' ? Literal.Integer : Literal.String;
  }
}

export function literalProtocolOf(literal: number): ProtocolDecl {
  return knownProtocol(literalTable[literal][0]);
}

/** Whether a literal can have the resolved type `type`, as far as that is known. */
export const acceptsLiteral = pairCache((literal: number, type: Type): boolean => {
  if (literal === Literal.Array && isLibraryType(type, 'InlineArray')) return true;
  const protocol = literalProtocolOf(literal);
  return isGround(type) ? conformsTo(type, protocol) : !!lookupConformance(type, protocol);
});

/** What it costs for a literal to have `type`. */
export function literalPenalty(literal: number, type: Type): number {
  const isDefault = literal === Literal.Nil || libraryNameOf(type) === literalTable[literal][1];
  return isDefault ? 0 : Penalty.NonDefaultLiteral;
}

/** The types to try, in order, for a variable that only the set of `literals` says anything about. */
export function defaultTypesOf(literals: number): Type[] {
  const types: Type[] = [];
  if (literals & Literal.Array) types.push(arrayOf(placeholderType));
  if (literals & Literal.Dictionary) types.push(dictionaryOf(placeholderType, placeholderType));
  if (literals & textLiterals) types.push(knownType('String'));
  if (literals & Literal.Boolean) types.push(knownType('Bool'));
  if (literals & Literal.Integer && !(literals & Literal.Float)) types.push(knownType('Int'));
  if (literals & (Literal.Integer | Literal.Float)) types.push(knownType('Double'));
  return types;
}

/** The type of a literal of the given kind, which its context has yet to decide. */
export function literalVariable(system: System, literal: number, term: Term): TypeVariable {
  const type = system.fresh('literal', term);
  system.stateOf(type).literal = literal;
  system.suspend({ kind: 'literal', type, literal, term });
  return type;
}

export function simplifyLiteral(
  system: System,
  constraint: Constraint & { kind: 'literal' },
): void {
  const { literal, term } = constraint;
  const type = system.resolve(constraint.type);
  if (type.kind === 'typeVariable') return system.suspend(constraint);
  if (type.kind === 'error') return;
  if (!acceptsLiteral(literal, type)) return fixLiteral(system, term, literal, type);
  system.score += literalPenalty(literal, type);
  if (term.kind === 'array' && type.kind === 'nominal' && isLibraryType(type, 'InlineArray')) {
    const count = encodeInteger(BigInt(term.elements.length), knownType);
    const actual = nominalType(type.decl, [count, type.args[1]]);
    return unify(system, actual, type, locate('result', term, actual, type));
  }
  if (isGround(type)) return;
  requireConformance(system, type, literalProtocolOf(literal), locate('result', term, type, type));
}
