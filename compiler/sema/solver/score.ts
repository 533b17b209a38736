/**
 * What makes a solution worse. A score is the sum of its penalties, whose weights are so far apart
 * that comparing two scores compares the gravest kind first, as Swift does.
 */
export const Penalty = {
  /** A pointer conversion, or a function that is named but not called. */
  Slight: 1,
  ErasureToAny: 2 ** 4,
  ValueToOptional: 2 ** 12,
  CollectionUpcast: 2 ** 18,
  NonDefaultLiteral: 2 ** 22,
  FunctionConversion: 2 ** 31,
  /** A conversion to `AnyHashable`, or a collection literal of mixed types. */
  UserConversion: 2 ** 34,
  ForcedUnwrap: 2 ** 37,
  ImplicitMemberViaOptional: 2 ** 40,
  /** Also an overload whose being `async` does not suit its caller. */
  Disfavored: 2 ** 42,
  Unavailable: 2 ** 44,
  Fix: 2 ** 46,
} as const;

/** Whether `score` has nothing but what most expressions have: other literal types, and `Any`. */
export function isRoutine(score: number): boolean {
  const withoutFixes = score % Penalty.Fix;
  return (
    withoutFixes < Penalty.FunctionConversion &&
    withoutFixes % Penalty.NonDefaultLiteral < Penalty.ValueToOptional
  );
}
