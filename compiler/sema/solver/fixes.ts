/**
 * What happens when a constraint does not hold. Ordinarily the system fails. When fixes are allowed,
 * it notes a fix instead, at a cost, and goes on as if all were well. Messages are worded only for
 * the fixes of the best solution, when the types in them are known.
 */
import type { ProtocolDecl } from '../../ast/decls';
import type { FunctionType, Type, TypeVariable } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import type { Callee } from './calls';
import { type Candidate, type Locator, type Use, isApplication } from './constraints';
import { errors } from './diagnostics';
import type { Mismatch } from './match-arguments';
import type { Contender } from './ranking';
import { errorAt, reportUninferred, show } from './report';
import {
  reportAmbiguity,
  reportArguments,
  reportClosureArity,
  reportImplicitInit,
  reportNoOverload,
  reportNotCallable,
} from './report-calls';
import {
  reportKeyPathContext,
  reportLiteral,
  reportMismatch,
  reportMissingInout,
  reportUnwrap,
} from './report-conversions';
import { reportMissingMember } from './report-members';
import { Penalty } from './score';
import type { Decisions } from './decisions';
import { type System, type VariableRole, hasError } from './system';
import type { ApplyTerm, ClosureTerm, KeyPathTerm, Term } from './terms';

export interface Fix {
  /** How unlikely the mistake is. Below 1 it may be a mere consequence of another. */
  readonly cost: number;
  /** The expression that is wrong. Each gets one error at most. */
  readonly term: Term;
  readonly report: (decisions: Decisions) => void;
  /** The conformance that is missing. That is one mistake, however many declarations ask for it. */
  readonly unmet?: { readonly type: Type; readonly protocol: ProtocolDecl } | undefined;
}

export function addFix(
  system: System,
  term: Term,
  cost: number,
  report: Fix['report'],
  unmet?: Fix['unmet'],
): void {
  if (!system.allowsFixes) {
    system.hasFailed = true;
    return;
  }
  const last = system.log.findLast(({ kind }) => kind === 'fix');
  if (last?.key === term && cost >= 1) return;
  system.score += cost * Penalty.Fix;
  system.log.push({ kind: 'fix', key: term, value: { cost, term, report, unmet } });
}

export function fixMismatch(system: System, locator: Locator): void {
  if (!system.allowsFixes) return void (system.hasFailed = true);
  if (hasError(system.resolve(locator.actual))) return;
  const requirement = locator.source?.requirement;
  const term = locator.role === 'requirement' && locator.call ? locator.call : locator.term;
  addFix(
    system,
    term,
    locator.role === 'requirement' ? 1.625 : locator.role === 'argument' ? 1.5 : 1.25,
    (decisions) => reportMismatch(decisions, locator),
    requirement?.kind === 'conformance'
      ? { type: locator.actual, protocol: requirement.protocol }
      : undefined,
  );
}

/** `term` has the type `optional`, where its payload or the member `name` of that is wanted. */
export function fixUnwrap(system: System, term: Term, optional: Type, name?: string): void {
  addFix(system, term, 1, (decisions) => reportUnwrap(decisions, term, optional, name));
}

export function fixLiteral(system: System, term: Term, literal: number, type: Type): void {
  addFix(system, term, 1.5, (decisions) => reportLiteral(decisions, term, literal, type));
}

export function fixInout(system: System, term: Term, type: Type): void {
  addFix(system, term, 1, (decisions) => reportMissingInout(decisions, term, type));
}

export function fixMisplacedInout(system: System, term: Term, message: Message): void {
  addFix(system, term, 1, () => diagnose(term.start, message));
}

export function fixKeyPathContext(system: System, term: KeyPathTerm, type: Type): void {
  addFix(system, term, 1.5, (decisions) => reportKeyPathContext(decisions, term, type));
}

export function fixArguments(
  system: System,
  call: ApplyTerm,
  callee: Callee,
  mismatch: Mismatch,
): void {
  const { missing, extra, mislabelled } = mismatch;
  const cost = 1 + 0.125 * mislabelled.length + 2 * (missing.length + extra.length);
  addFix(system, call, cost, (decisions) => reportArguments(decisions, call, callee, mismatch));
}

export function fixClosureArity(system: System, term: ClosureTerm, context: FunctionType): void {
  addFix(system, term, 1.5, (decisions) => reportClosureArity(decisions, term, context));
}

export function fixNotCallable(system: System, callee: Term, type: Type): void {
  addFix(system, callee, 1.75, (decisions) => reportNotCallable(decisions, callee, type));
}

/** `Type.method(arguments)`, where the arguments are those of the method and no instance. */
export function fixMissingInstance(system: System, { term, name }: Use, base: Type): void {
  addFix(system, term, 1.75, (decisions) => {
    errorAt(term, errors.instanceMemberOnType(name, show(decisions, base)));
  });
}

export function fixImplicitInit(system: System, callee: Term): void {
  addFix(system, callee, 1, () => reportImplicitInit(callee));
}

export function fixNoOverload(system: System, use: Use, candidates: readonly Candidate[]): void {
  addFix(system, use.term, 1.5, (decisions) => reportNoOverload(decisions, use, candidates));
}

export function fixMissingMember(system: System, base: Type, use: Use): void {
  addFix(system, use.term, 1.75, (decisions) => reportMissingMember(decisions, base, use));
}

/** The roles of variables, from the one that best explains why others are unknown. */
const blameOrder: readonly VariableRole[] = [
  'contextualType',
  'literal',
  'keyPath',
  'closureParameter',
  'genericArgument',
  'placeholder',
  'closureResult',
  'closure',
  'value',
];

/** Blames one of `variables`, none of which can be given a type, and gives up on them all. */
export function fixUninferred(system: System, variables: readonly TypeVariable[]): void {
  const states = variables.map((variable) => system.stateOf(variable));
  const [culprit] = states.sort((a, b) => blameOrder.indexOf(a.role) - blameOrder.indexOf(b.role));
  addFix(system, culprit.term, 1 / 64, () => reportUninferred(culprit));
  if (system.allowsFixes) for (const variable of variables) system.abandon(variable);
}

/** The error for a use whose `contenders` are all equally good, or equally bad. */
export function ambiguity(use: Use, contenders: readonly Contender[]): Fix {
  // Contenders that need the same fix, or fixes elsewhere, are not what is wrong.
  const blamesUse = contenders.every(({ partial }) =>
    partial.entries.some((entry) => entry.kind === 'fix' && isPartOf(entry.key, use)),
  );
  return {
    cost: blamesUse ? 2 : 1,
    term: use.term,
    report: (decisions) => reportAmbiguity(decisions, use, contenders),
  };
}

/** Whether `term` is the use, its call, or one of its arguments. */
function isPartOf(term: Term, { term: callee, target }: Use): boolean {
  if (!isApplication(target)) return term === callee;
  return (
    term === callee ||
    term === target.term ||
    target.term.args.some(({ value }) => value === term && value.kind !== 'closure')
  );
}
