/** Wording the fixes that concern conversions. */
import { paramsOf } from '../../ast/decl-queries';
import { printType } from '../../ast/print-type';
import { containsType } from '../../ast/type-transform';
import { type ArchetypeType, type Type, anyType, optionalPayload } from '../../ast/types';
import { type Diagnostic, type Message } from '../../basic/diagnostics';
import { conformsTo } from '../conformance/lookup';
import { arrayElementOf, knownProtocol, knownType } from '../known';
import type { Locator, Role } from './constraints';
import { conversionCost } from './conversions';
import { errors } from './diagnostics';
import { associatedTypeOf } from '../apply/library-calls';
import { Literal, textLiterals } from './literals';
import { reportOperands } from './report-calls';
import type { Decisions } from './decisions';
import { noteConditions, reportOptionalSubject, reportRequirement } from './report-requirements';
import { libraryNameOf } from './shapes';
import { hasError, isGround } from './system';
import { type Term, firstMemberName, isOperatorCall } from './terms';

import { errorAt, show } from './report';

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
    asyncSequence: errors.notAnAsyncSequence,
    pattern: errors.patternMismatch,
  };
  return messages[role] ?? errors.typeMismatch;
}

export function reportMismatch(decisions: Decisions, locator: Locator): void {
  const { role, term, call, source } = locator;
  if (reportOptionalSubject(decisions, locator)) return;
  if (call?.kind === 'call' && call.callee.kind === 'reference' && call.callee.fixity) {
    if (call.callee.decls.length > 1 || source) return reportOperands(decisions, call);
  }
  if (source) return reportRequirement(decisions, locator, source);
  const actual = decisions.system.resolve(locator.actual);
  const expected = decisions.system.resolve(locator.expected);
  if (reportLikelySlip(decisions, locator, actual, expected)) return;
  const [from, to] = [show(decisions, actual), show(decisions, expected)];
  if (expected.kind === 'existential' && expected.protocols.length > 0 && role !== 'coercion') {
    const message = role === 'throw' ? errors.throwMismatch : errors.doesNotConform;
    return noteConditions(errorAt(term, message(from, to)), term, actual, expected.protocols);
  }
  const diagnostic = errorAt(term, conversionMessageFor(role)(from, to));
  if (role === 'forceUnwrap' || role === 'bindOptional')
    diagnostic.fixIt(term.end - 1, term.end, '');
  else if (role === 'sequence')
    noteConditions(diagnostic, term, actual, [knownProtocol('Sequence')]);
  else if (role !== 'branch' && term.kind !== 'keyPath')
    suggestConversion(diagnostic, term, actual, expected);
}

/** Reports the mismatch if it is one of those that have a cause of their own. */
function reportLikelySlip(
  decisions: Decisions,
  { role, term, call }: Locator,
  actual: Type,
  expected: Type,
): Diagnostic | undefined {
  const [from, to] = [show(decisions, actual), show(decisions, expected)];
  if (actual.kind === 'inout') {
    if (expected.kind !== 'inout')
      return errorAt(term, errors.extraInout(to)).fixIt(term.start, term.start + 1, '');
    const [given, wanted] = [show(decisions, actual.object), show(decisions, expected.object)];
    return errorAt(term, errors.argumentMismatch(given, wanted));
  }
  if (actual.kind === 'function' && actual.result === expected) {
    if (actual.params.length === 0)
      return errorAt(term, errors.uncalledFunction(to)).fixIt(term.end, term.end, '()');
    if (role === 'implicitMember')
      return errorAt(term, errors.memberNeedsArguments(firstMemberName(term), from));
  }
  if (expected === knownType('Bool') && (role === 'condition' || (call && isOperatorCall(call))))
    return reportCondition(term, actual, from);
  if (role !== 'argument' || !call) return undefined;
  if (term.kind === 'array' || arrayElementOf(actual) !== expected) {
    const choice = decisions.choiceOf(call.kind === 'call' ? call.callee : call);
    const opened = choice?.kind === 'decl' && choice.openedBase;
    if (!opened || !containsType(expected, (part) => isPartOfOpening(part, opened)))
      return undefined;
    return errorAt(call, errors.memberOnExistential(choice.decl.name, show(decisions, opened)));
  }
  const choice = call.kind === 'call' ? decisions.choiceOf(call.callee) : undefined;
  const isVariadic = choice?.kind === 'decl' && paramsOf(choice.decl).some((p) => p.isVariadic);
  return isVariadic ? errorAt(term, errors.arrayAsVariadic(from, to)) : undefined;
}

function isPartOfOpening(part: Type, opened: ArchetypeType): boolean {
  return part.kind === 'archetype' && part.environment === opened.environment;
}

function reportCondition(term: Term, type: Type, spelled: string): Diagnostic | undefined {
  if (term.kind === 'assign') {
    const { location } = term;
    return errorAt(term, errors.assignmentAsCondition()).fixIt(location, location + 1, '==');
  }
  const isInteger = isGround(type) && conformsTo(type, knownProtocol('BinaryInteger'));
  if (!isInteger && !optionalPayload(type)) return undefined;
  const absent = isInteger ? '0' : 'nil';
  const message = isInteger ? errors.integerAsCondition : errors.optionalAsCondition;
  return errorAt(term, message(spelled))
    .fixIt(term.start, term.start, '(')
    .fixIt(term.end, term.end, ` != ${absent})`);
}

/** Offers the initializer or the cast that would make a value of `to`. */
export function suggestConversion(diagnostic: Diagnostic, term: Term, from: Type, to: Type): void {
  if (!isGround(from) || !isGround(to) || hasError(from) || hasError(to)) return;
  const { start, end } = term;
  const conform = (name: string): boolean =>
    [from, to].every((type) => type.kind === 'nominal' && conformsTo(type, knownProtocol(name)));
  const target = libraryNameOf(to);
  const isText =
    target === 'String' && ['Substring', 'Character'].includes(libraryNameOf(from) ?? '');
  const isCopy =
    (target === 'Array' || target === 'Set') &&
    conform('Sequence') &&
    associatedTypeOf(from, 'Sequence', 'Element') === associatedTypeOf(to, 'Sequence', 'Element');
  if (target && (isText || isCopy || (conform('Numeric') && libraryNameOf(from)))) {
    const opening = { start, end: start, text: `${target}(` };
    diagnostic.note(start, errors.convertWith(target), opening, { start: end, end, text: ')' });
  } else if (to !== anyType && conversionCost(to, from) !== undefined && !optionalPayload(from)) {
    const name = printType(to);
    diagnostic.note(start, errors.castWith(name), { start: end, end, text: ` as! ${name}` });
  }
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
  if (term.kind === 'literal' || term.kind === 'call') errorAt(term, errors.valueAsInout());
  else errorAt(term, errors.missingInout(show(decisions, type))).fixIt(term.start, term.start, '&');
}

export function reportKeyPathContext(decisions: Decisions, term: Term, type: Type): void {
  if (!hasError(decisions.system.resolve(type)))
    errorAt(term, errors.keyPathContext(show(decisions, type)));
}
