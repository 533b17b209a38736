/** What is known so far about the arguments and the result of an overloaded use. */
import { type Type, type TypeVariable, isNever } from '../../ast/types';
import { type Use, isApplication } from './constraints';
import { withoutOptionals } from './shapes';
import { type System, type Variable, needsContext } from './system';

export interface ArgumentEvidence {
  /** Its type, unless that is still a variable. */
  readonly type: Type | undefined;
  /** Its variable, if it is a literal, a closure or the like. */
  readonly origin: Variable | undefined;
  /** Types that convert to it. */
  readonly lowerBounds: Type[];
  /** The kinds of the literals that are it or convert to it. */
  literals: number;
  /** Whether something that is still unknown converts to it, or may be its type. */
  isOpen: boolean;
}

export interface UpperBound {
  readonly type: Type;
  /** Whether any value will do, since it may be discarded or may never arrive. */
  readonly isLenient: boolean;
}

export interface Evidence {
  /** Absent for a function that is only named, and that nothing says how it will be called. */
  readonly args: readonly ArgumentEvidence[] | undefined;
  /** The type of the result, unless that is still a variable. */
  readonly result: Type | undefined;
  readonly upperBounds: readonly UpperBound[];
}

/** How many variables deep bounds are followed, and how many constraints of one are read. */
const maximumDepth = 3;
const maximumWatchers = 64;

function gatherLowerBounds(
  system: System,
  variable: TypeVariable,
  evidence: ArgumentEvidence,
  depth: number,
): void {
  const state = system.stateOf(variable);
  if (needsContext(state)) {
    evidence.literals |= state.literal;
    return;
  }
  let hasSource = false;
  evidence.isOpen ||= state.watchers.length > maximumWatchers;
  for (const { constraint, isActive } of state.watchers.slice(-maximumWatchers)) {
    if (!isActive) continue;
    if (constraint.kind === 'statements') evidence.isOpen = true;
    if (constraint.kind !== 'convert' || system.head(constraint.to) !== variable) continue;
    const from = system.resolve(constraint.from);
    hasSource = true;
    if (from.kind !== 'typeVariable') {
      if (!isNever(from)) evidence.lowerBounds.push(from);
    } else if (depth < maximumDepth) gatherLowerBounds(system, from, evidence, depth + 1);
    else evidence.isOpen = true;
  }
  evidence.isOpen ||= !hasSource;
}

function argumentEvidenceOf(system: System, argument: Type): ArgumentEvidence {
  const type = system.resolve(argument);
  if (type.kind !== 'typeVariable')
    return { type, origin: undefined, lowerBounds: [], literals: 0, isOpen: false };
  const state = system.stateOf(type);
  const origin = needsContext(state) ? state : undefined;
  const evidence = { type: undefined, origin, lowerBounds: [], literals: 0, isOpen: false };
  gatherLowerBounds(system, type, evidence, 0);
  return evidence;
}

function upperBoundsOf(system: System, variable: TypeVariable): UpperBound[] {
  const bounds: UpperBound[] = [];
  for (const { constraint, isActive } of system
    .stateOf(variable)
    .watchers.slice(-maximumWatchers)) {
    if (!isActive || constraint.kind !== 'convert' || system.head(constraint.from) !== variable)
      continue;
    const type = system.resolve(constraint.to);
    const isLenient = constraint.mode === 'closureResult' || constraint.mode === 'branch';
    if (type.kind !== 'typeVariable') bounds.push({ type, isLenient });
  }
  return bounds;
}

export function evidenceFor(system: System, { target }: Use): Evidence {
  const result = system.resolve(isApplication(target) ? target.result : target);
  const args = isApplication(target)
    ? target.args.map((type) => argumentEvidenceOf(system, type))
    : undefined;
  if (result.kind !== 'typeVariable') return { args, result, upperBounds: [] };
  return { args, result: undefined, upperBounds: upperBoundsOf(system, result) };
}

/** For a function that is only named: the evidence of the call that its context describes. */
export function evidenceOfFutureCall(
  system: System,
  { result, upperBounds }: Evidence,
): Evidence | undefined {
  const context = result ?? upperBounds[0]?.type;
  const type = context && withoutOptionals(context);
  if (type?.kind !== 'function') return undefined;
  return {
    args: type.params.map((param) => argumentEvidenceOf(system, param.type)),
    result: undefined,
    upperBounds:
      type.result.kind === 'typeVariable' ? [] : [{ type: type.result, isLenient: false }],
  };
}
