/** The types of the variables of a pattern, for inference. Whether it can match is checked later. */
import type { DeclContext, VarDecl } from '../../ast/decls';
import { type EnumCasePattern, type Pattern, variablesOf } from '../../ast/patterns';
import { type Type, errorType, optionalPayload, tupleType } from '../../ast/types';
import { interfaceTypeOf } from '../decls/interface-type';
import { lookupMember } from '../lookup/members';
import { type PatternConstraint, locate } from './constraints';
import { fixMismatch } from './fixes';
import { resolveOpenType } from './names';
import { instantiate, openPlaceholders, openSignature } from './requirements';
import { yieldResult } from './simplify';
import { type System, hasError } from './system';
import { type Term, errorTerm } from './terms';

export function simplifyPattern(system: System, constraint: PatternConstraint): void {
  const { context, term } = constraint;
  const decls = variablesOf(constraint.pattern);
  const typeOf = (variable: VarDecl): Type => constraint.variables[decls.indexOf(variable)];

  const match = (pattern: Pattern, type: Type): void => {
    const own = variablesOf(pattern);
    if (own.length === 0) return;
    const subject = system.head(type);
    if (pattern.kind === 'variablePattern')
      return yieldResult(system, term, subject, typeOf(pattern.variable));
    if (pattern.kind === 'typedPattern') return match(pattern.pattern, subject);
    if (pattern.kind === 'castPattern')
      return match(
        pattern.pattern!,
        openPlaceholders(system, resolveOpenType(pattern.type, context), term),
      );
    if (subject.kind === 'typeVariable')
      return system.suspend({ ...constraint, subject, pattern, variables: own.map(typeOf) });
    const parts = partsOf(system, pattern, subject, context, term);
    if (parts) return parts.forEach(([part, partType]) => match(part, partType));
    const payload = optionalPayload(subject);
    if (payload) return match(pattern, payload);
    if (!hasError(subject))
      fixMismatch(system, locate('pattern', errorTerm(pattern), subject, errorType));
    for (const variable of own) system.abandon(typeOf(variable));
  };
  match(constraint.pattern, constraint.subject);
}

type Parts = (readonly [Pattern, Type])[];

/** The patterns inside `pattern` with the types that they see, if it has the shape of `subject`. */
function partsOf(
  system: System,
  pattern: Pattern,
  subject: Type,
  context: DeclContext,
  term: Term,
): Parts | undefined {
  switch (pattern.kind) {
    case 'optionalPattern': {
      const payload = optionalPayload(subject);
      return payload && [[pattern.pattern, payload]];
    }
    case 'tuplePattern':
      if (subject.kind !== 'tuple' || subject.elements.length !== pattern.elements.length)
        return undefined;
      return pattern.elements.map((element, i) => [element.pattern, subject.elements[i]]);
    case 'enumCasePattern':
      return payloadOf(system, pattern, subject, context, term);
    default:
      return undefined;
  }
}

function payloadOf(
  system: System,
  pattern: EnumCasePattern,
  subject: Type,
  context: DeclContext,
  term: Term,
): Parts | undefined {
  const isCast = subject.kind !== 'nominal' && pattern.type;
  const owner = isCast ? openPlaceholders(system, resolveOpenType(isCast, context), term) : subject;
  const decl = lookupMember(owner, pattern.name, context).find(({ kind }) => kind === 'enumCase');
  const type = decl && interfaceTypeOf(decl);
  if (
    decl?.kind !== 'enumCase' ||
    type?.kind !== 'function' ||
    owner.kind !== 'nominal' ||
    !pattern.payload
  )
    return undefined;
  const opening = openSignature(system, decl, owner.args, term);
  const values = type.params.map((param) => instantiate(system, param.type, opening));
  const { elements } = pattern.payload;
  if (elements.length === values.length)
    return elements.map((element, i) => [element.pattern, values[i]]);
  if (elements.length !== 1) return [[pattern.payload, tupleType(values)]];
  return [
    [
      elements[0].pattern,
      tupleType(
        values,
        decl.params.map(({ label }) => label ?? ''),
      ),
    ],
  ];
}
