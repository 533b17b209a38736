/** Warnings about code that is valid, but is unlikely to mean what it says. */
import { printType } from '../../ast/print-type';
import type { TypedDynamicCast, TypedExpr } from '../../ast/typed/exprs';
import type { TypedCase } from '../../ast/typed/stmts';
import { type Type, TypeFlags, anyType, optionalPayload } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import type { Term } from '../solver/terms';
import { errors } from './diagnostics';
import { castAlwaysSucceeds, isIrrefutable } from './exhaustiveness';

export function checkCastIsNeeded({ operand, target, mode, location }: TypedDynamicCast): void {
  const from = operand.type;
  if ((from.flags | target.flags) & TypeFlags.Error) return;
  const [source, goal] = [printType(from), printType(target)];
  if (castAlwaysSucceeds(from, target)) {
    diagnose(location, errors.castAlwaysSucceeds(castSpellings[mode], source, goal));
  } else if (areUnrelated(from, target)) {
    diagnose(location, errors.castAlwaysFails(source, goal));
  }
}

const castSpellings = { test: 'is', conditional: 'as?', forced: 'as!' };

/** Whether both are plain structs or enums, and different ones. */
function areUnrelated(a: Type, b: Type): boolean {
  const isPlainValue = (type: Type): boolean =>
    type.kind === 'nominal' &&
    type.decl.kind !== 'class' &&
    type.args.length === 0 &&
    type.decl.name !== 'AnyHashable';
  return a !== b && isPlainValue(a) && isPlainValue(b);
}

/** `argument`, whose value is `value`, is passed for a parameter of `type`. */
export function checkOptionalAsAny(argument: Term, value: TypedExpr, type: Type): void {
  const isExplicit = argument.kind === 'cast' && argument.castKind === 'as';
  if (type === anyType && optionalPayload(value.type) && !isExplicit) {
    diagnose(argument.start, errors.optionalAsAny(printType(value.type))).highlight(argument.end);
  }
}

/** `call` appends the value of one interpolation to a string. */
export function checkOptionalInterpolation(argument: Term, call: TypedExpr): void {
  const [value] = call.kind === 'call' ? call.arguments : [];
  const isDescribed =
    call.kind === 'call' && call.arguments.length === 1 && call.callee.args[0] === value.type;
  if (isDescribed && optionalPayload(value.type) && argument.kind !== 'cast') {
    diagnose(argument.start, errors.optionalInterpolation()).highlight(argument.end);
  }
}

/** `left` is the left operand of `??`. */
export function checkCoalescedIsOptional(left: TypedExpr): void {
  if (left.kind === 'injectOptional' && !optionalPayload(left.operand.type)) {
    diagnose(left.location, errors.coalescedIsNotOptional(printType(left.operand.type)));
  }
}

/** Warns of a pattern for an enum case that an earlier one has taken whole. */
export function checkCasesAreReachable(cases: readonly TypedCase[]): void {
  const taken = new Set<unknown>();
  for (const { pattern, guard } of cases.flatMap(({ items }) => items)) {
    if (pattern.kind !== 'casePattern') continue;
    if (taken.has(pattern.decl)) diagnose(pattern.location, errors.caseAlreadyHandled());
    if (!guard && (!pattern.payload || isIrrefutable(pattern.payload))) taken.add(pattern.decl);
  }
}
