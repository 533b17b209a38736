/** Matching the arguments of a call to parameters, by label and position. */
import type { ArgumentMatch } from './solution';
import type { TermArgument } from './terms';

/** What matching needs to know about a parameter. */
export interface ParameterShape {
  readonly label: string | undefined;
  readonly hasDefault: boolean;
  readonly isVariadic: boolean;
  /** Whether its type is a function, or an optional one, so that a trailing closure stops at it. */
  readonly takesClosure: boolean;
}

function isRequired(param: ParameterShape): boolean {
  return !param.hasDefault && !param.isVariadic;
}

/** Whether the unlabelled trailing closure at `position` belongs to the parameter at `index`. */
function takesTrailingClosure(
  params: readonly ParameterShape[],
  index: number,
  args: readonly TermArgument[],
  position: number,
): boolean {
  if (isRequired(params[index])) return true;
  const nextLabel = args[position + 1]?.label;
  let laterTakesClosure = false;
  for (let i = index + 1; i < params.length; i++) {
    if (nextLabel !== undefined && params[i].label === nextLabel) break;
    if (isRequired(params[i])) return false;
    laterTakesClosure ||= params[i].takesClosure;
  }
  return params[index].takesClosure || (!laterTakesClosure && index === params.length - 1);
}

function continuesVariadic({ label, isTrailing }: TermArgument, first: TermArgument): boolean {
  return isTrailing ? first.isTrailing && (label ?? '_') === '_' : label === undefined;
}

/** The match of `args` to `params`, if they are all in order and none is missing. */
export function matchArguments(
  params: readonly ParameterShape[],
  args: readonly TermArgument[],
): ArgumentMatch | undefined {
  const match: number[][] = [];
  let next = 0;
  for (let index = 0; index < params.length; index++) {
    const param = params[index];
    const argument = args[next] as TermArgument | undefined;
    const isFirstTrailing = argument?.isTrailing && argument.label === undefined;
    const matches = isFirstTrailing
      ? takesTrailingClosure(params, index, args, next)
      : argument && (argument.label === param.label || (argument.label === '_' && !param.label));
    if (!matches) {
      if (isRequired(param)) return undefined;
      match.push([]);
      continue;
    }
    const positions = [next++];
    while (param.isVariadic && next < args.length && continuesVariadic(args[next], argument!)) {
      positions.push(next++);
    }
    match.push(positions);
  }
  return next === args.length ? match : undefined;
}

/**
 * The match in which a sole trailing closure goes to the last parameter that takes one, as it did
 * before SE-0286. Nothing if that is where it goes anyway.
 */
export function matchBackward(
  params: readonly ParameterShape[],
  args: readonly TermArgument[],
): ArgumentMatch | undefined {
  const position = args.length - 1;
  if (params.length < 2 || args.findIndex(({ isTrailing }) => isTrailing) !== position)
    return undefined;
  const index = params.findLastIndex((param) => param.takesClosure || isRequired(param));
  if (index < 0 || !params[index].takesClosure) return undefined;
  if (matchArguments(params, args)?.[index].includes(position)) return undefined;
  return matchArguments(params.toSpliced(index, 1), args.slice(0, -1))?.toSpliced(index, 0, [
    position,
  ]);
}

/** The likeliest meaning of arguments that do not match, and what is wrong with them. */
export interface Mismatch {
  readonly match: ArgumentMatch;
  /** Parameters without an argument. */
  readonly missing: readonly number[];
  /** Arguments without a parameter. */
  readonly extra: readonly number[];
  /** Arguments that need their parameter's label. */
  readonly mislabelled: readonly {
    readonly position: number;
    readonly label: string | undefined;
  }[];
  /** An argument, and an earlier one that it must precede. */
  readonly misplaced: readonly [position: number, before: number] | undefined;
}

/** Pairs arguments with parameters of the same label first, and those that remain by position. */
export function matchLeniently(
  params: readonly ParameterShape[],
  args: readonly TermArgument[],
): Mismatch {
  const match: number[][] = params.map(() => []);
  const unclaimed = new Set(args.keys());
  const claim = (index: number, position: number): void => {
    do {
      match[index].push(position);
      unclaimed.delete(position++);
    } while (
      params[index].isVariadic &&
      unclaimed.has(position) &&
      !args[position].label &&
      !args[position].isTrailing
    );
  };
  const isUnlabelledTrailing = (position: number): boolean =>
    args[position].isTrailing && !args[position].label;
  params.forEach(({ label }, index) => {
    const position = label && [...unclaimed].find((candidate) => args[candidate].label === label);
    if (typeof position === 'number') claim(index, position);
  });
  const trailing = [...unclaimed].find(isUnlabelledTrailing);
  const closureParam = params.findLastIndex(
    (param, index) => param.takesClosure && match[index].length === 0,
  );
  if (trailing !== undefined && closureParam >= 0) claim(closureParam, trailing);

  const mislabelled: { position: number; label: string | undefined }[] = [];
  const missing: number[] = [];
  params.forEach((param, index) => {
    if (match[index].length > 0) return;
    const stillRequired = params.filter(
      (other, i) => i > index && isRequired(other) && match[i].length === 0,
    );
    const [position] = unclaimed;
    const isSpare = unclaimed.size > stillRequired.length;
    const follows = match
      .slice(0, index)
      .every((earlier) => earlier.every((other) => other < position));
    const precedes = match.slice(index).every((later) => later.every((other) => other > position));
    const suits =
      isRequired(param) || (isSpare && follows && precedes && !isUnlabelledTrailing(position));
    if (position === undefined || !suits) {
      if (isRequired(param)) missing.push(index);
      return;
    }
    if (args[position].label !== param.label && !isUnlabelledTrailing(position)) {
      mislabelled.push({ position, label: param.label });
    }
    claim(index, position);
  });

  const order = match.flat();
  const fault = order.findIndex((position, i) => i > 0 && position < order[i - 1]);
  const misplaced = fault < 0 ? undefined : ([order[fault - 1], order[fault]] as const);
  return { match, missing, extra: [...unclaimed], mislabelled, misplaced };
}
