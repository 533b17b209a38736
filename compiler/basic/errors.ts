/** A broken invariant of the compiler, as opposed to a mistake in the user's program. */
export class InternalError extends Error {
  /** What the compiler was doing, innermost first. */
  readonly activities: string[] = [];
}

export function internalError(message: string): never {
  throw new InternalError(message);
}

/** Ends a `switch` that the type checker has proven exhaustive. */
export function unreachable(value: never): never {
  const node = value as { kind?: string; op?: string } | undefined;
  return internalError(`unhandled case ${node?.kind ?? node?.op ?? String(value)}`);
}

/** Runs `work`. Whatever it throws becomes an `InternalError` that names the `activity`. */
export function during<T>(activity: () => string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const failure = asInternalError(thrown);
    failure.activities.push(activity());
    throw failure;
  }
}

export function asInternalError(thrown: unknown): InternalError {
  if (thrown instanceof InternalError) return thrown;
  if (!(thrown instanceof Error)) return new InternalError(String(thrown));
  const failure = new InternalError(thrown.message, { cause: thrown });
  failure.stack = thrown.stack;
  return failure;
}
