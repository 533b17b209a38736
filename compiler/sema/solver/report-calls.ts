/** Wording the fixes that concern calls. */
import { fullNameOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import type { FunctionType, Type } from '../../ast/types';
import { type Diagnostic, diagnose } from '../../basic/diagnostics';
import { isUnavailable } from '../attributes/availability';
import { conformsTo } from '../conformance/lookup';
import { interfaceTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { knownProtocol } from '../known';
import type { Callee } from './calls';
import { type Candidate, type Use, isApplication } from './constraints';
import { errors } from './diagnostics';
import type { Mismatch } from './match-arguments';
import type { Contender } from './ranking';
import { errorAt, show } from './report';
import { suggestConversion } from './report-conversions';
import { noteConditions } from './report-requirements';
import { Penalty } from './score';
import type { Decisions } from './decisions';
import { hasError, isGround } from './system';
import {
  type ApplyTerm,
  type CallTerm,
  type ClosureTerm,
  type Term,
  type TermArgument,
  isOperatorCall,
} from './terms';

/** More candidates than this are noise in a message. */
const maximumCandidates = 6;

export function reportOperands(decisions: Decisions, call: CallTerm): void {
  const { callee, args } = call;
  const name = callee.kind === 'reference' ? callee.name : '';
  const spelled = args.map(({ value }) =>
    value.kind === 'literal' && value.expr.kind === 'nilLiteral'
      ? 'nil'
      : show(decisions, decisions.typeIfAny(value)),
  );
  // An implicit member that got no type was meant to have the other operand's.
  const [left, right] = spelled.map((type, i) => (type === '_' ? (spelled[1 - i] ?? type) : type));
  const subject = args[1]?.value;
  if (name === '~=' && subject?.kind === 'reference' && subject.isImplicit)
    errorAt(args[0].value, errors.expressionPatternMismatch(left, right));
  else if (args.length === 1) errorAt(call, errors.unaryOperands(name, left));
  else noteRemedy(errorAt(call, errors.binaryOperands(name, left, right)), decisions, name, call);
}

const operatorProtocols = new Map([
  ...['==', '!='].map((name) => [name, 'Equatable'] as const),
  ...['<', '>', '<=', '>=', '...', '..<'].map((name) => [name, 'Comparable'] as const),
]);

/** Says what would let the operator apply: a conformance, or a conversion of one operand. */
function noteRemedy(
  diagnostic: Diagnostic,
  decisions: Decisions,
  name: string,
  call: CallTerm,
): void {
  const [left, right] = call.args.map(({ value }) => value);
  const [first, second] = [decisions.typeIfAny(left), decisions.typeIfAny(right)];
  if (!isGround(first) || hasError(first)) return;
  const protocolName = operatorProtocols.get(name);
  const protocol = protocolName && knownProtocol(protocolName);
  if (protocol && first === second && first.kind !== 'tuple' && !conformsTo(first, protocol)) {
    const message = errors.operatorNeedsConformance(name, printType(first), protocol.name);
    noteConditions(diagnostic.note(call.location, message), call, first, [protocol]);
  } else if (first !== second && left.kind !== 'literal' && right.kind !== 'literal') {
    // Converting the integer loses less than converting the other number.
    const widensLeft = !name.endsWith('=') && conformsTo(first, knownProtocol('BinaryInteger'));
    if (widensLeft) suggestConversion(diagnostic, left, first, second);
    else suggestConversion(diagnostic, right, second, first);
  }
}

/** A candidate whose source is not at hand is listed at the use. */
function noteCandidates(diagnostic: Diagnostic, decls: readonly ValueDecl[]): void {
  const shown = [...new Set(decls)].filter((decl) => !isUnavailable(decl));
  for (const decl of shown.slice(0, maximumCandidates)) {
    const type = printType(interfaceTypeOf(decl), genericSignatureOf(decl));
    diagnostic.note(decl.location || diagnostic.location, errors.candidate(fullNameOf(decl), type));
  }
}

export function reportNoOverload(
  decisions: Decisions,
  { term, name, target }: Use,
  candidates: readonly Candidate[],
): void {
  if (isApplication(target) && target.term.kind === 'call' && isOperatorCall(target.term))
    return reportOperands(decisions, target.term);
  const { base } = candidates[0];
  const callee = name === 'init' && base ? `${show(decisions, base)}.init` : name;
  const spell = ({ label, value }: TermArgument): string =>
    (label ? `${label}: ` : '') +
    (value.kind === 'closure' ? 'closure' : show(decisions, decisions.typeIfAny(value)));
  const message = isApplication(target)
    ? errors.noExactCall(callee, target.term.args.map(spell).join(', '))
    : errors.noExactMatch(callee);
  noteCandidates(
    errorAt(term, message),
    candidates.map(({ decl }) => decl),
  );
}

export function reportAmbiguity(
  decisions: Decisions,
  use: Use,
  contenders: readonly Contender[],
): void {
  const candidates = contenders.map(({ candidate }) => candidate);
  if (contenders[0].partial.score >= Penalty.Fix)
    return reportNoOverload(decisions, use, candidates);
  const names = new Set(candidates.map(({ decl }) => fullNameOf(decl)));
  const diagnostic = errorAt(
    use.term,
    errors.ambiguousUse(names.size === 1 && !isApplication(use.target) ? [...names][0] : use.name),
  );
  noteCandidates(
    diagnostic,
    candidates.map(({ decl }) => decl),
  );
}

export function reportNotCallable(decisions: Decisions, callee: Term, type: Type): void {
  const choice = decisions.choiceOf(callee);
  const isCase = choice?.kind === 'decl' && choice.decl.kind === 'enumCase';
  errorAt(
    callee,
    isCase
      ? errors.caseWithoutPayload(choice.decl.name)
      : errors.notCallable(show(decisions, type)),
  );
}

export function reportImplicitInit(callee: Term): void {
  errorAt(callee, errors.implicitInit()).fixIt(callee.end, callee.end, '.init');
}

export function reportClosureArity(
  decisions: Decisions,
  term: ClosureTerm,
  context: FunctionType,
): void {
  const { params, hasParameterList } = term.expr;
  const expected = context.params.length;
  if (params.length > 0 || hasParameterList) {
    errorAt(term, errors.closureArity(show(decisions, context), expected, params.length));
  } else {
    const ignored = ` ${context.params.map(() => '_').join(', ')} in`;
    errorAt(term, errors.ignoredClosureArguments(expected)).fixIt(
      term.start + 1,
      term.start + 1,
      ignored,
    );
  }
}

function nameOfPosition(label: string | undefined, position: number): string {
  return label ? `'${label}'` : `#${position + 1}`;
}

export function reportArguments(
  decisions: Decisions,
  call: ApplyTerm,
  callee: Callee,
  mismatch: Mismatch,
): void {
  const { args } = call;
  const { missing, extra, misplaced } = mismatch;
  let diagnostic: Diagnostic;
  if (extra.length > 0) diagnostic = reportExtra(args, callee, args[extra[0]]);
  else if (missing.length > 0) {
    const only = args.length === 1 ? decisions.typeIfAny(args[0].value) : undefined;
    const isTuple = only?.kind === 'tuple' && only.elements.length === callee.shapes.length;
    const names = missing.map((index) => nameOfPosition(callee.shapes[index].label, index));
    const previous = mismatch.match
      .slice(0, missing[0])
      .flat()
      .findLast((position) => !args[position].isTrailing);
    const location =
      previous !== undefined
        ? args[previous].value.end
        : call.kind === 'call' && !args.some(({ isTrailing }) => !isTrailing)
          ? call.callee.end
          : (args[0]?.location ?? call.location);
    diagnostic = isTuple
      ? errorAt(call, errors.tupleForArguments(callee.shapes.length))
      : diagnose(location, errors.missingArguments(names));
  } else if (mismatch.mislabelled.length > 0) return reportLabels(args, mismatch);
  else {
    const [position, before] = misplaced ?? [args.length - 1, 0];
    const [late, early] = [position, before].map((each) => nameOfPosition(args[each].label, each));
    diagnose(args[position].location, errors.misplacedArgument(late, early));
    return;
  }
  const { decl } = callee;
  if (decl?.location && !decl.isImplicit)
    diagnostic.note(decl.location, errors.declaredHere(fullNameOf(decl)));
}

function reportExtra(
  args: readonly TermArgument[],
  { type }: Callee,
  extra: TermArgument,
): Diagnostic {
  const only = type.params.length === 1 ? type.params[0].type : undefined;
  if (only?.kind === 'tuple' && only.elements.length === args.length)
    return diagnose(args[0].location, errors.argumentsForTuple());
  const message = extra.isTrailing
    ? errors.extraTrailingClosure()
    : type.params.length === 0
      ? errors.takesNoArguments()
      : errors.extraArgument(extra.label);
  return diagnose(extra.location, message).highlight(extra.value.end);
}

function reportLabels(args: readonly TermArgument[], { mislabelled }: Mismatch): void {
  const written = args.map(({ label }) => label);
  const expected = written.slice();
  for (const { position, label } of mislabelled) expected[position] = label;
  const spell = (labels: readonly (string | undefined)[]): string =>
    labels.map((label) => `${label ?? '_'}:`).join('');
  const [{ position, label }] = mislabelled;
  const had = written[position];
  const isSingle = mislabelled.length === 1;
  const message =
    isSingle && label && !had
      ? errors.missingLabel(label)
      : isSingle && had && !label
        ? errors.extraLabel(had)
        : errors.wrongLabels(spell(written), spell(expected));
  const diagnostic = diagnose(args[position].location, message);
  for (const wrong of mislabelled) {
    const argument = args[wrong.position];
    diagnostic.fixIt(
      argument.location,
      argument.value.start,
      wrong.label ? `${wrong.label}: ` : '',
    );
  }
}
