/** Patterns, which are checked from the top down against the type of the value they match. */
import { moduleOf } from '../../ast/decl-queries';
import type { DeclContext, EnumCaseDecl } from '../../ast/decls';
import { type Expr, withoutParentheses, type NameReference } from '../../ast/expressions';
import {
  type CastPattern,
  type EnumCasePattern,
  type Pattern,
  type TuplePattern,
  variablesOf,
} from '../../ast/patterns';
import { printType } from '../../ast/print-type';
import type { TypeRepr } from '../../ast/type-reprs';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedPattern } from '../../ast/typed/patterns';
import {
  type NominalType,
  type Type,
  TypeFlags,
  errorType,
  isLibraryType,
  optionalPayload,
  placeholderType,
  tupleType,
} from '../../ast/types';
import { type Message, diagnose, withHeldDiagnostics } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import {
  makeTemporary,
  optionalCase,
  somePattern,
  variableExpr,
  wildcardPattern,
} from '../apply/build';
import { integerLiteral, scalarKindOf, stringLiteral } from '../apply/literals';
import { conformsTo } from '../conformance/lookup';
import { casesOf } from '../decls/members';
import { knownType } from '../known';
import { lookupUnqualified } from '../lookup/unqualified';
import { operatorTerm, precheck } from '../solver/precheck';
import { callTerm, referenceTerm, termArgument } from '../solver/terms';
import { equalsExpr } from '../synthesis/comparisons';
import { resolveTypeInBody } from '../types/resolve';
import { leaveOpen } from './custom-attributes';
import { errors } from './diagnostics';
import { payloadTypeIn } from './exhaustiveness';
import { checkTerm } from './expressions';
import { setVariableType, typeOfVariable } from './variables';

/** What the annotations in `pattern` say of its type, with placeholders for the rest. */
export function annotatedTypeOf(pattern: Pattern, context: DeclContext): Type | undefined {
  if (pattern.kind === 'typedPattern') {
    if (pattern.type.kind === 'opaqueType') return placeholderType;
    return resolveTypeInBody(pattern.type, context, leaveOpen);
  }
  if (pattern.kind !== 'tuplePattern') return undefined;
  const elements = pattern.elements.map((element) => annotatedTypeOf(element.pattern, context));
  if (elements.every((element) => !element)) return undefined;
  const labels = pattern.elements.map(({ label }) => label ?? '');
  return tupleType(
    elements.map((element) => element ?? placeholderType),
    labels,
  );
}

/** Checks that `pattern` can match a value of `type`, and gives its variables their types. */
export function checkPattern(pattern: Pattern, type: Type, context: DeclContext): TypedPattern {
  const location = pattern.start;
  if (type.flags & TypeFlags.Error) return broken(pattern, undefined);
  switch (pattern.kind) {
    case 'wildcardPattern':
      return wildcardPattern(type, location);
    case 'variablePattern':
      setVariableType(pattern.variable, type);
      return { kind: 'bindPattern', type, location, variable: pattern.variable };
    case 'typedPattern':
      return checkPattern(pattern.pattern, type, context);
    case 'tuplePattern':
      return checkTuplePattern(pattern, type, context);
    case 'optionalPattern': {
      const payload = optionalPayload(type);
      if (!payload) return broken(pattern, errors.optionalPatternMismatch(printType(type)));
      return somePattern(checkPattern(pattern.pattern, payload, context));
    }
    case 'castPattern':
      return checkCastPattern(pattern, type, context);
    case 'enumCasePattern':
      return checkEnumCasePattern(pattern, type, context);
    case 'expressionPattern':
      return checkExpressionPattern(withoutParentheses(pattern.expr), type, context);
  }
}

/** Reports `message`, if any, and gives a pattern that causes no further errors. */
function broken(pattern: Pattern, message: Message | undefined, at?: Location): TypedPattern {
  if (message) diagnose(at ?? pattern.start, message);
  for (const variable of variablesOf(pattern)) setVariableType(variable, errorType);
  return wildcardPattern(errorType, pattern.start);
}

function checkTuplePattern(pattern: TuplePattern, type: Type, context: DeclContext): TypedPattern {
  const written = pattern.elements;
  if (written.length === 1) return checkPattern(written[0].pattern, type, context);
  const payload = optionalPayload(type);
  if (payload?.kind === 'tuple' && variablesOf(pattern).every(({ entry }) => !entry)) {
    return somePattern(checkTuplePattern(pattern, payload, context));
  }
  if (type.kind !== 'tuple') return broken(pattern, errors.tuplePatternMismatch(printType(type)));
  if (type.elements.length !== written.length) {
    return broken(pattern, errors.tuplePatternLength(printType(type), written.length));
  }
  const elements = new Array<TypedPattern>(written.length);
  const claimed = written.map(({ label }) => (label ? type.labels.indexOf(label) : -1));
  const unclaimed = written.map((_, index) => index).filter((index) => !claimed.includes(index));
  for (const [position, { label, pattern: element }] of written.entries()) {
    const index = claimed[position] >= 0 ? claimed[position] : (unclaimed.shift() ?? position);
    if (label && type.labels[index] && type.labels[index] !== label) {
      return broken(pattern, errors.tuplePatternLabel(label, type.labels[index]), element.start);
    }
    elements[index] = checkPattern(element, type.elements[index], context);
  }
  return { kind: 'tuplePattern', type, location: pattern.start, elements };
}

function checkCastPattern(pattern: CastPattern, type: Type, context: DeclContext): TypedPattern {
  const location = pattern.start;
  const target = resolveTypeInBody(pattern.type, context);
  if (target.flags & TypeFlags.Error) return broken(pattern, undefined);
  const inner = pattern.pattern
    ? checkPattern(pattern.pattern, target, context)
    : wildcardPattern(target, location);
  return target === type ? inner : { kind: 'castPattern', type, location, pattern: inner };
}

function findCase(type: Type, { name, payload }: EnumCasePattern): EnumCaseDecl | undefined {
  if (type.kind !== 'nominal' || type.decl.kind !== 'enum') return undefined;
  const named = casesOf(type.decl).filter((each) => each.name === name);
  const fits = ({ params }: EnumCaseDecl): boolean =>
    params.length === (payload?.elements.length ?? 0) &&
    params.every(({ label }, index) => payload?.elements[index].label === label);
  return named.length > 1 ? (named.find(fits) ?? named[0]) : named[0];
}

/** The type before the dot, if it is a type: it may be a value when the pattern is an expression. */
export function qualifierOf(pattern: EnumCasePattern, repr: TypeRepr, context: DeclContext): Type {
  const resolve = (): Type => resolveTypeInBody(repr, context, leaveOpen);
  return pattern.fallback ? withHeldDiagnostics(resolve).result : resolve();
}

function checkEnumCasePattern(
  pattern: EnumCasePattern,
  type: Type,
  context: DeclContext,
): TypedPattern {
  const qualifier = pattern.type && qualifierOf(pattern, pattern.type, context);
  const hasDot = pattern.start < pattern.location;
  const matched =
    hasDot || namesCase(pattern, context)
      ? matchCase(pattern, qualifier, type, context)
      : undefined;
  if (matched) return matched;
  if (pattern.fallback) return checkExpressionPattern(pattern.fallback, type, context);
  if (qualifier && qualifier.flags & TypeFlags.Error) return broken(pattern, undefined);
  const owner = printType(qualifier ?? type);
  return broken(pattern, errors.noSuchCase(owner, pattern.name), pattern.location);
}

/** Whether a name without a dot is that of an enum case, as it can be in the enum's static code. */
function namesCase(
  { name, location }: NameReference | EnumCasePattern,
  context: DeclContext,
): boolean {
  const found = lookupUnqualified(name, location, context);
  if (found.kind !== 'member' || found.decls[0]?.kind !== 'enumCase') return false;
  return !found.selfDecl || typeOfVariable(found.selfDecl).kind === 'metatype';
}

/** Matches a case of `type`, of what it wraps if it is optional, or of what it may be cast to. */
function matchCase(
  pattern: EnumCasePattern,
  qualifier: Type | undefined,
  type: Type,
  context: DeclContext,
): TypedPattern | undefined {
  const isNamed =
    !qualifier ||
    (qualifier.kind === 'nominal' && type.kind === 'nominal' && qualifier.decl === type.decl);
  const decl = isNamed ? findCase(type, pattern) : undefined;
  if (decl) return checkCase(pattern, decl, type as NominalType, context);
  const payload = optionalPayload(type);
  if (payload) {
    const inner = matchCase(pattern, qualifier, payload, context);
    return inner && somePattern(inner);
  }
  const named = qualifier && findCase(qualifier, pattern);
  if (!named || (type.kind !== 'existential' && type.kind !== 'archetype')) return undefined;
  if (qualifier.flags & TypeFlags.Placeholder) {
    return broken(pattern, errors.caseNeedsGenericArguments(printType(qualifier)));
  }
  if (type.kind === 'existential' && !type.protocols.every((each) => conformsTo(qualifier, each)))
    return broken(pattern, errors.caseOfOtherType(printType(qualifier), printType(type)));
  const inner = checkCase(pattern, named, qualifier as NominalType, context);
  return { kind: 'castPattern', type, location: pattern.start, pattern: inner };
}

function checkCase(
  pattern: EnumCasePattern,
  decl: EnumCaseDecl,
  type: NominalType,
  context: DeclContext,
): TypedPattern {
  const payloadType = payloadTypeIn(type, decl);
  if (pattern.payload && !payloadType) {
    return broken(pattern, errors.caseHasNoPayload(decl.name), pattern.location);
  }
  const label = pattern.payload?.elements.length === 1 && pattern.payload.elements[0].label;
  const expected = decl.params.length === 1 ? decl.params[0].label : undefined;
  if (label && expected && label !== expected) {
    return broken(pattern, errors.tuplePatternLabel(label, expected));
  }
  const payload =
    pattern.payload && payloadType && checkTuplePattern(pattern.payload, payloadType, context);
  if (payload?.type === errorType) return payload;
  return { kind: 'casePattern', type, location: pattern.start, decl, payload };
}

function checkExpressionPattern(expr: Expr, type: Type, context: DeclContext): TypedPattern {
  const location = expr.start;
  const payload = optionalPayload(type);
  if (expr.kind === 'name' && type.kind === 'nominal' && type.decl.kind === 'enum') {
    const decl = casesOf(type.decl).find(({ name }) => name === expr.name);
    if (decl && namesCase(expr, context))
      return { kind: 'casePattern', type, location, decl, payload: undefined };
  }
  if (expr.kind === 'nilLiteral' && payload) {
    return { kind: 'casePattern', type, location, decl: optionalCase('none'), payload: undefined };
  }
  if (expr.kind === 'booleanLiteral' && isLibraryType(payload ?? type, 'Bool')) {
    const { value } = expr;
    const test: TypedPattern = { kind: 'booleanPattern', type: payload ?? type, location, value };
    return payload ? somePattern(test) : test;
  }
  const variable = makeTemporary('let', '$match', type, location, context);
  const operator = operatorTerm('~=', 'infix', location, context);
  const isStandard =
    'decls' in operator && operator.decls.every((decl) => moduleOf(decl).name === 'Swift');
  const literal = isStandard ? plainLiteral(expr, type) : undefined;
  if (literal) {
    const test = equalsExpr(literal, variableExpr(variable, location));
    return { kind: 'testPattern', type, location, variable, test };
  }
  const operands = [precheck(expr, context), referenceTerm([variable], location)];
  const call = callTerm(
    operator,
    operands.map((operand) => termArgument(operand)),
    expr,
  );
  const test = checkTerm(call, context, knownType('Bool'), 'expressionPattern');
  if (test.kind === 'error') return wildcardPattern(errorType, location);
  return { kind: 'testPattern', type, location, variable, test };
}

/** The commonest patterns, for which the library's `~=` is `==` and the solver is not needed. */
function plainLiteral(expr: Expr, type: Type): TypedExpr | undefined {
  if (expr.kind === 'integerLiteral' && /^u?int/.test(scalarKindOf(type) ?? '')) {
    return integerLiteral(expr.value, type, expr.start);
  }
  if (expr.kind !== 'stringLiteral') return undefined;
  const isText =
    isLibraryType(type, 'String') || (isLibraryType(type, 'Character') && expr.value.length === 1);
  return isText ? stringLiteral(expr.value, type, expr.start) : undefined;
}
