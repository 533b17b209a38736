/**
 * Which guess to make next. The order is what keeps the search short: whatever is best informed goes
 * first, and a literal gets its default type only when nothing else can speak for another.
 */
import { optionsFor } from './bindings';
import { type Bounds, type Option, BoundsTable } from './bounds';
import { resolveWithoutContext } from './closures';
import {
  type MemberConstraint,
  type OverloadConstraint,
  type StatementsConstraint,
  isApplication,
} from './constraints';
import { evidenceFor, evidenceOfFutureCall } from './evidence';
import { type Viable, isOperatorUse, viableCandidates } from './filter';
import { resolveKeyPathWithoutContext } from './key-paths';
import { Literal, collectionLiterals } from './literals';
import { isImplicitMember, membersWithFixedSelf } from './members';
import { forceOptional, keepOptional, simplifyOverload } from './overloads';
import { isGeneric } from './ranking';
import { openMembers, openPlaceholders } from './requirements';
import { withoutOptionals } from './shapes';
import { expandStatements } from './statements';
import { type Suspended, type System, isGround, needsContext } from './system';
import { tryUnify } from './unify';

export type Step =
  /** The first of the alternatives that leads to a solution is the one. */
  | {
      readonly kind: 'guess';
      readonly alternatives: readonly (() => void)[];
      /** It wins over that one if it lets literals keep their default types. */
      readonly rival?: (() => void) | undefined;
    }
  /** The solutions that the candidates lead to have to be compared. */
  | {
      readonly kind: 'overload';
      readonly suspended: Suspended;
      readonly constraint: OverloadConstraint;
      readonly viable: readonly Viable[];
    }
  /** Nothing says what these variables are. */
  | { readonly kind: 'stuck'; readonly bounds: readonly Bounds[] };

/** How much is known for the choice of an overload; less is better. */
const Informed = { Fully: 0, Partly: 1, ByLiterals: 2, Little: 3, NotAtAll: 4 } as const;

/** A partly informed choice goes early only if it has at most this many candidates left. */
const fewCandidates = 4;

/** A variable in more constraints than this holds a long literal together, and is bound early. */
const manyConstraints = 16;

/** After this many operators have been put off in the hope of a context, literals get their defaults. */
const maximumPostponed = 3;

function bindingStep(system: System, bounds: Bounds | undefined): Step | undefined {
  if (!bounds) return undefined;
  const { variable, state } = bounds;
  if (state.role === 'closure')
    return { kind: 'guess', alternatives: [() => resolveWithoutContext(system, variable)] };
  const guessOf =
    ({ type, penalty }: Option) =>
    () => {
      system.score += penalty;
      const opened = openPlaceholders(system, openMembers(system, type, state.term), state.term);
      if (!tryUnify(system, variable, opened)) system.hasFailed = true;
    };
  const options = optionsFor(system, bounds);
  if (options.length === 0) return undefined;
  // In `print(empty ? 0 : mean)`, each branch is erased by itself, and so `0` is an `Int`.
  const erased =
    state.term.kind === 'ternary'
      ? options.find(({ type }) => type.kind === 'existential')
      : undefined;
  return { kind: 'guess', alternatives: options.map(guessOf), rival: erased && guessOf(erased) };
}

function settling(system: System, suspended: Suspended, ...actions: (() => void)[]): Step {
  return {
    kind: 'guess',
    alternatives: actions.map((action) => () => (system.retire(suspended), action())),
  };
}

function informedness(
  system: System,
  table: BoundsTable,
  { use, candidates }: OverloadConstraint,
  count: number,
): number {
  const given = evidenceFor(system, use);
  const evidence = given.args ? given : evidenceOfFutureCall(system, given);
  if (!evidence?.args) {
    const isValue =
      !isApplication(use.target) &&
      candidates.some(({ decl }) => decl.kind !== 'func' && decl.kind !== 'init');
    return isValue ? Informed.Partly : Informed.NotAtAll;
  }
  const { args, result, upperBounds } = evidence;
  const { base } = candidates[0];
  const known = args.filter(({ type, lowerBounds, isOpen }) =>
    type ? isGround(type) : !isOpen && lowerBounds.length > 0,
  ).length;
  const literals = args.filter(
    ({ type, lowerBounds, isOpen }) => !type && !isOpen && lowerBounds.length === 0,
  ).length;
  const isOperator = isOperatorUse(use);
  const isComplete = known + literals === args.length;
  if (isComplete && (isOperator ? known > 0 : !base || table.within(base).length === 0))
    return Informed.Fully;
  const hasContext = result !== undefined || upperBounds.length > 0;
  const hasBound = args.some(({ lowerBounds }) => lowerBounds.some(isGround));
  // Choosing a generic operator would say nothing about an operand that is yet to be worked out.
  const isBlind = isOperator && !isComplete && candidates.some(({ decl }) => isGeneric(decl));
  if (count <= fewCandidates && !isBlind && (known > 0 || hasBound || hasContext))
    return Informed.Partly;
  return isComplete && isOperator ? Informed.ByLiterals : Informed.Little;
}

interface RankedOverload {
  readonly step: Step & { kind: 'overload' };
  readonly level: number;
}

function bestOverload(
  system: System,
  table: BoundsTable,
  constraints: readonly Suspended[],
): RankedOverload | undefined {
  const overloads = constraints.filter(
    ({ constraint }) => constraint.kind === 'overload' && constraint.timing !== 'afterResult',
  );
  overloads.sort((a, b) => endOf(a) - endOf(b));
  let best: RankedOverload | undefined;
  for (const suspended of overloads) {
    const constraint = suspended.constraint as OverloadConstraint;
    const viable = viableCandidates(system, constraint);
    let level =
      viable.length < 2 ? Informed.Fully : informedness(system, table, constraint, viable.length);
    if (level > Informed.Partly && constraint.timing === 'afterOthers') level = Informed.NotAtAll;
    if (!best || level < best.level)
      best = { step: { kind: 'overload', suspended, constraint, viable }, level };
    if (level === Informed.Fully) break;
  }
  return best;
}

/** Where the expression of an overload or of statements ends, which puts inner ones first. */
function endOf({ constraint }: Suspended): number {
  if (constraint.kind === 'statements' || constraint.kind === 'implicitUnwrap')
    return constraint.term.end;
  const { term, target } = (constraint as OverloadConstraint).use;
  return isApplication(target) ? target.term.end : term.end;
}

function hasGroundUpperBound({ upper }: Bounds): boolean {
  for (const type of upper) if (withoutOptionals(type).kind !== 'typeVariable') return true;
  return false;
}

/** `.name` for a generic parameter: a member of an extension of one of its protocols. */
function protocolMemberStep(
  system: System,
  table: BoundsTable,
  constraints: readonly Suspended[],
): Step | undefined {
  for (const suspended of constraints) {
    if (suspended.constraint.kind !== 'member' || !isImplicitMember(suspended.constraint.use))
      continue;
    const { base, use }: MemberConstraint = suspended.constraint;
    const reached = new Set(table.within(base));
    for (const bounds of reached) for (const above of bounds.above) reached.add(above);
    const candidates = membersWithFixedSelf(
      [...reached].flatMap(({ protocols }) => protocols),
      use,
      0,
    );
    if (candidates.length > 0)
      return settling(system, suspended, () =>
        simplifyOverload(system, { kind: 'overload', candidates, timing: 'now', use }),
      );
  }
  return undefined;
}

/** Whether the first implicitly unwrapped optional stays an optional. */
function unwrapStep(system: System, constraints: readonly Suspended[]): Step | undefined {
  const [first] = constraints
    .filter(({ constraint }) => constraint.kind === 'implicitUnwrap')
    .sort((a, b) => endOf(a) - endOf(b));
  const constraint = first?.constraint;
  if (constraint?.kind !== 'implicitUnwrap') return undefined;
  return settling(
    system,
    first,
    () => keepOptional(system, constraint),
    () => forceOptional(system, constraint),
  );
}

/** A key path that names its root needs no context. */
function keyPathStep(system: System, constraints: readonly Suspended[]): Step | undefined {
  for (const { constraint } of constraints) {
    if (
      constraint.kind === 'keyPath' &&
      constraint.term.rootType &&
      system.head(constraint.type).kind === 'typeVariable'
    )
      return {
        kind: 'guess',
        alternatives: [() => resolveKeyPathWithoutContext(system, constraint)],
      };
  }
  return undefined;
}

export function nextStep(system: System, constraints: readonly Suspended[]): Step {
  const table = new BoundsTable(system, constraints);
  const all = [...table.all.values()];
  const free = all.filter(({ isPending, state }) => !isPending && state.role !== 'keyPath');
  const bind = (test: (bounds: Bounds) => boolean, among = free): Step | undefined => {
    for (const bounds of among) {
      const step = test(bounds) && bindingStep(system, bounds);
      if (step) return step;
    }
    return undefined;
  };
  const isBounded = (bounds: Bounds): boolean =>
    bounds.lower.size > 0 ||
    (!needsContext(bounds.state) && !bounds.expectsMore && hasGroundUpperBound(bounds));

  const certain = bind(
    (bounds) =>
      (isBounded(bounds) && !bounds.expectsMore && !bounds.isHeld) ||
      (bounds.lower.size > 0 && bounds.state.watchers.length > manyConstraints),
  );
  if (certain) return certain;

  const statements = constraints
    .filter(({ constraint }) => constraint.kind === 'statements')
    .sort((a, b) => endOf(a) - endOf(b));
  const expanding = (suspended: Suspended): Step =>
    settling(system, suspended, () =>
      expandStatements(system, suspended.constraint as StatementsConstraint),
    );
  const ready = statements.find(({ constraint }) => {
    const { type, captured } = constraint as StatementsConstraint;
    return [...type.params.map((param) => param.type), ...captured].every(
      (part) => table.within(part).length === 0,
    );
  });
  if (ready) return expanding(ready);

  const overload = bestOverload(system, table, constraints);
  if (overload?.level === Informed.Fully) return overload.step;
  const unwrap = unwrapStep(system, constraints);
  if (unwrap) return unwrap;
  if (overload && overload.level <= Informed.Partly) return overload.step;

  const isTop = ({ above }: Bounds): boolean => above.length === 0;
  const isWaiting = (bounds: Bounds): boolean =>
    bounds.isArgument || bounds.isHeld || bounds.expectsMore;
  const hasDefault = ({ literals }: Bounds): boolean => (literals & ~Literal.Nil) !== 0;
  const likely =
    bind((bounds) => isBounded(bounds) && (!bounds.isHeld || bounds.isBlocking)) ??
    bind(
      (bounds) =>
        (bounds.literals & collectionLiterals) !== 0 && isTop(bounds) && !isWaiting(bounds),
    ) ??
    bind(
      (bounds) =>
        bounds.state.role === 'closure' && !isWaiting(bounds) && !bounds.above.some(isWaiting),
    ) ??
    bind(
      (bounds) =>
        bounds.isBlocking &&
        hasDefault(bounds) &&
        (!bounds.expectsMore || !(bounds.literals & Literal.Integer)),
    );
  if (likely) return likely;
  const protocolMember = overload ? undefined : protocolMemberStep(system, table, constraints);
  if (protocolMember) return protocolMember;

  const postponed = constraints.filter(
    ({ constraint }) => constraint.kind === 'overload' && constraint.timing === 'afterOthers',
  );
  const isCallable =
    overload && overload.level < Informed.NotAtAll && postponed.length < maximumPostponed;
  if (
    statements.length > 0 &&
    (!isCallable || endOf(statements[0]) <= endOf(overload.step.suspended))
  )
    return expanding(statements[0]);
  if (isCallable) return overload.step;

  return (
    bind(isBounded) ??
    bind(
      (bounds) =>
        (bounds.literals & collectionLiterals) !== 0 &&
        !bounds.above.some(({ isPending }) => !isPending),
    ) ??
    bind((bounds) => bounds.state.role === 'closure') ??
    keyPathStep(system, constraints) ??
    bind((bounds) => hasDefault(bounds) && isTop(bounds) && !bounds.expectsMore) ??
    bind((bounds) => hasDefault(bounds) && isTop(bounds)) ??
    bind(hasDefault) ??
    overload?.step ??
    protocolMemberStep(system, table, constraints) ??
    bind((bounds) => bounds.lower.size > 0 || hasDefault(bounds), all) ??
    bind((bounds) => bounds.upper.size > 0 && bounds.state.role !== 'contextualType') ??
    bind((bounds) => !needsContext(bounds.state)) ??
    bind(
      (bounds) =>
        !needsContext(bounds.state) &&
        !bounds.isBlocking &&
        bounds.fallbacks.some(({ penalty }) => penalty > 0),
      all,
    ) ?? { kind: 'stuck', bounds: all }
  );
}
