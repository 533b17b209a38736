/** Wording the fixes that concern conversions, requirements and inference. */
import { fullNameOf, isNominalDecl, memberContextOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import { printRequirement, printType } from '../../ast/print-type';
import { type Type, TypeFlags, optionalPayload, placeholderType } from '../../ast/types';
import { type Diagnostic, type Message, diagnose } from '../../basic/diagnostics';
import { genericSignatureOf } from '../decls/signature';
import { transformType } from '../generics/substitute';
import { knownType } from '../known';
import type { Locator, RequirementSource, Role } from './constraints';
import { errors } from './diagnostics';
import { Literal, textLiterals } from './literals';
import { reportOperands } from './report-calls';
import type { Decisions } from './decisions';
import { type Variable, hasError } from './system';
import { type Term, firstMemberName, isOperatorCall } from './terms';

/** `type` for a message, with `_` for what could not be inferred. */
export function show({ system }: Decisions, type: Type): string {
  const blank = (part: Type): Type | undefined =>
    part.kind === 'error' || part.kind === 'typeVariable' ? placeholderType : undefined;
  return printType(
    transformType(system.resolve(type), TypeFlags.Error | TypeFlags.TypeVariable, blank),
  );
}

export function errorAt(term: Term, message: Message): Diagnostic {
  const location =
    term.kind === 'call' && !isOperatorCall(term) && term.callee.kind !== 'member'
      ? term.start
      : term.location;
  const diagnostic = diagnose(location, message);
  return location === term.start ? diagnostic.highlight(term.end) : diagnostic;
}

export function reportFixes(decisions: Decisions): void {
  const { fixes, ambiguities } = decisions;
  const undecided = ambiguities.find(({ cost }) => cost > 1);
  if (undecided) return undecided.report(decisions);
  const causes = fixes.filter(({ cost }) => cost >= 1);
  const seen = new Set<Term>();
  for (const fix of causes.length > 0
    ? causes.sort((a, b) => a.term.start - b.term.start)
    : fixes.slice(0, 1)) {
    if (!seen.has(fix.term)) fix.report(decisions);
    seen.add(fix.term);
  }
}

type ConversionMessage = (actual: string, expected: string) => Message;

function conversionMessageFor(role: Role): ConversionMessage {
  const messages: Partial<Record<Role, ConversionMessage>> = {
    argument: errors.argumentMismatch,
    initializer: errors.initializerMismatch,
    return: errors.returnMismatch,
    implicitReturn: errors.returnMismatch,
    condition: errors.conditionMismatch,
    throw: errors.throwMismatch,
    yield: errors.yieldMismatch,
    defaultArgument: errors.defaultArgumentMismatch,
    rawValue: errors.rawValueMismatch,
    assignment: errors.assignmentMismatch,
    arrayElement: errors.elementMismatch,
    dictionaryKey: errors.keyMismatch,
    dictionaryValue: errors.valueMismatch,
    closureResult: errors.closureResultMismatch,
    branch: errors.branchMismatch,
    coercion: errors.coercionMismatch,
    implicitMember: errors.implicitMemberMismatch,
    keyPathRoot: errors.keyPathRootMismatch,
    keyPathValue: errors.keyPathValueMismatch,
    forceUnwrap: errors.forcedNonOptional,
    bindOptional: errors.chainedNonOptional,
    optionalBinding: errors.boundNonOptional,
    sequence: errors.notASequence,
    pattern: errors.patternMismatch,
  };
  return messages[role] ?? errors.typeMismatch;
}

export function reportMismatch(decisions: Decisions, locator: Locator): void {
  const { role, term, call, source } = locator;
  if (
    call?.kind === 'call' &&
    call.callee.kind === 'reference' &&
    call.callee.fixity &&
    (call.callee.decls.length > 1 || source)
  ) {
    return reportOperands(decisions, call);
  }
  if (source) return reportRequirement(decisions, locator, source);
  const [actual, expected] = [
    decisions.system.resolve(locator.actual),
    decisions.system.resolve(locator.expected),
  ];
  const [from, to] = [show(decisions, actual), show(decisions, expected)];
  if (actual.kind === 'inout' && expected.kind === 'inout') {
    errorAt(
      term,
      errors.argumentMismatch(show(decisions, actual.object), show(decisions, expected.object)),
    );
  } else if (actual.kind === 'inout') {
    errorAt(term, errors.extraInout(to)).fixIt(term.start, term.start + 1, '');
  } else if (
    actual.kind === 'function' &&
    actual.params.length === 0 &&
    actual.result === expected
  ) {
    errorAt(term, errors.uncalledFunction(to)).fixIt(term.end, term.end, '()');
  } else if (role === 'condition' && optionalPayload(actual)) {
    errorAt(term, errors.optionalAsCondition(from)).fixIt(term.end, term.end, ' != nil');
  } else if (
    expected.kind === 'existential' &&
    expected.protocols.length > 0 &&
    role !== 'throw' &&
    role !== 'coercion'
  ) {
    errorAt(term, errors.doesNotConform(from, to));
  } else {
    const diagnostic = errorAt(term, conversionMessageFor(role)(from, to));
    if (role === 'forceUnwrap' || role === 'bindOptional')
      diagnostic.fixIt(term.end - 1, term.end, '');
  }
}

/** A declaration as the subject of a sentence. */
function describe(decl: ValueDecl): string {
  const name = `'${fullNameOf(decl)}'`;
  if (isNominalDecl(decl)) return `generic ${decl.kind} ${name}`;
  if (decl.kind === 'func') return `${memberContextOf(decl) ? 'method' : 'function'} ${name}`;
  return `${decl.kind === 'init' ? 'initializer' : decl.kind === 'var' ? 'property' : decl.kind === 'subscript' ? 'subscript' : 'member'} ${name}`;
}

function reportRequirement(
  decisions: Decisions,
  { term, actual, expected }: Locator,
  { decl, requirement }: RequirementSource,
): void {
  const [owner, type, other] = [describe(decl), show(decisions, actual), show(decisions, expected)];
  const message =
    requirement.kind === 'conformance'
      ? errors.unmetConformance(owner, type, requirement.protocol.name)
      : requirement.kind === 'sameType'
        ? errors.unmetSameType(owner, type, other)
        : requirement.kind === 'superclass'
          ? errors.unmetSuperclass(owner, type, other)
          : errors.unmetClass(owner, type);
  const signature = genericSignatureOf(decl);
  const substitution = errors.whereSubstituted(
    printRequirement(requirement, signature),
    printType(requirement.subject, signature),
    type,
  );
  errorAt(term, message).note(decl.location || term.location, substitution);
}

export function reportUnwrap(
  decisions: Decisions,
  term: Term,
  type: Type,
  member: string | undefined,
): void {
  const optional = decisions.system.resolve(type);
  const payload = optionalPayload(optional) ?? optional;
  const [from, to] = [show(decisions, optional), show(decisions, payload)];
  const append = (text: string) => {
    const needsParentheses =
      isOperatorCall(term) ||
      term.kind === 'optionalChain' ||
      term.kind === 'cast' ||
      term.kind === 'try?';
    const closing = { start: term.end, end: term.end, text: needsParentheses ? `)${text}` : text };
    return needsParentheses
      ? [{ start: term.start, end: term.start, text: '(' }, closing]
      : [closing];
  };
  const diagnostic = errorAt(
    term,
    member ? errors.baseNeedsUnwrap(from, member, to) : errors.needsUnwrap(from, to),
  );
  if (member) diagnostic.note(term.location, errors.unwrapWithChain(), ...append('?'));
  else
    diagnostic.note(term.location, errors.unwrapWithDefault(), {
      start: term.end,
      end: term.end,
      text: payload === knownType('Bool') ? ' ?? false' : ' ?? <#default value#>',
    });
  diagnostic.note(term.location, errors.unwrapByForce(), ...append('!'));
}

export function reportLiteral(decisions: Decisions, term: Term, literal: number, type: Type): void {
  const kinds = {
    [Literal.Boolean]: 'a boolean',
    [Literal.Integer]: 'an integer',
    [Literal.Float]: 'a floating-point',
    [Literal.Array]: 'an array',
    [Literal.Dictionary]: 'a dictionary',
  };
  const name = show(decisions, type);
  errorAt(
    term,
    literal === Literal.Nil
      ? errors.nilMismatch(name)
      : errors.literalMismatch(
          literal & textLiterals ? 'a string' : (kinds as Record<number, string>)[literal],
          name,
        ),
  );
}

export function reportMissingInout(decisions: Decisions, term: Term, type: Type): void {
  errorAt(term, errors.missingInout(show(decisions, type))).fixIt(term.start, term.start, '&');
}

export function reportKeyPathContext(decisions: Decisions, term: Term, type: Type): void {
  if (!hasError(decisions.system.resolve(type)))
    errorAt(term, errors.keyPathContext(show(decisions, type)));
}

export function reportUninferred({ role, term, name, owner }: Variable): void {
  const messages = {
    contextualType: () => errors.uninferredBase(firstMemberName(term)),
    literal: errors.nilWithoutContext,
    keyPath: errors.uninferredKeyPath,
    closureParameter: () => errors.uninferredParameter(name),
    genericArgument: () => errors.uninferredGeneric(name),
    placeholder: errors.uninferredPlaceholder,
    closureResult: errors.uninferredResult,
    closure: errors.uninferredResult,
    value: errors.cannotInferExpression,
  };
  const diagnostic = errorAt(term, messages[role]());
  if (owner?.location) diagnostic.note(owner.location, errors.declaredHere(fullNameOf(owner)));
}
