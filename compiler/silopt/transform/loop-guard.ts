/** Builds the code that decides a loop's checks ahead of it. */
import { tupleType } from '../../ast/types';
import { knownType } from '../../sema/known';
import type { Builder } from '../../sil/builder';
import { type BuiltinName, builtinInfo } from '../../sil/builtins';
import type { Block, Value } from '../../sil/instructions';
import {
  type Check,
  type Counter,
  type LoopChecks,
  unsignedIndexOf,
} from '../analysis/loop-checks';
import { arithmetic } from '../analysis/loop-values';

/** The values of one pass of the loop, as computed ahead of it. */
type Pass = Map<Value, Value>;

/** Goes to `otherwise` unless all the checks hold in every pass, and leaves `builder` where they do. */
export function emitLoopGuard(builder: Builder, found: LoopChecks, otherwise: Block): void {
  const { values, counter, checks } = found;
  const [bool, int] = [knownType('Bool'), knownType('Int')];
  const invariants: Pass = new Map();

  function require(condition: Value, outcome: boolean): void {
    const hint = builder.integer(Number(outcome), bool);
    const likely = builder.builtin('expect', [condition, hint], bool);
    const next = builder.addBlock();
    builder.condBranch(likely, outcome ? next : otherwise, outcome ? otherwise : next);
    builder.moveTo(next);
  }

  function requireThat(left: Value, relation: BuiltinName, right: Value): void {
    require(builder.builtin(relation, [left, right], bool), true);
  }

  function exactly(operation: BuiltinName, operands: Value[]): Value {
    const outcome = builder.builtin(operation, operands, tupleType([int, bool]));
    require(builder.field(outcome, 1), false);
    return builder.field(outcome, 0);
  }

  function evaluate(value: Value, pass: Pass): Value {
    if (!values.isInside(value)) return value;
    const isInvariant = values.isInvariant(value);
    const memo = isInvariant ? invariants : pass;
    let result = memo.get(value);
    if (result) return result;
    const original = value.definition!;
    const operands = original.operands.map((operand) => evaluate(operand, pass));
    const forms = original.op === 'builtin' ? arithmetic[original.detail] : undefined;
    const traps = original.op === 'builtin' && builtinInfo(original.detail).effect === 'traps';
    const ownership = value.isBorrowed ? 'borrowed' : 'owned';
    result =
      forms && (traps || !isInvariant)
        ? exactly(forms[1], operands)
        : builder.emitValue(original.op, original.detail, operands, value.type, ownership);
    memo.set(value, result);
    return result;
  }

  function outermostPasses({
    param,
    first,
    step,
    direction,
    bound,
    includesBound,
  }: Counter): Pass[] {
    const isUp = direction === 'up';
    let last = evaluate(bound, invariants);
    if (!includesBound)
      last = exactly(isUp ? 'subtractOverflow' : 'addOverflow', [last, builder.integer(1, int)]);
    requireThat(first, isUp ? 'lessEqual' : 'greaterEqual', last);
    requireThat(step, 'greater', builder.integer(0, int));
    return [first, last].map((value) => new Map([[param, value]]));
  }

  function decide(check: Check, passes: readonly Pass[]): void {
    if (check.kind === 'overflow') {
      for (const pass of passes) evaluate(check.instruction.results[0], pass);
      return;
    }
    const { condition, outcome } = check;
    const varies = condition.definition?.operands.every(values.isInvariant) === false;
    for (const pass of varies ? passes : [invariants]) require(evaluate(condition, pass), outcome);
    if (!varies || !unsignedIndexOf(condition)) return;
    const limit = evaluate(condition.definition!.operands[1], invariants);
    requireThat(builder.builtin('convert', [limit], int), 'greaterEqual', builder.integer(0, int));
  }

  const passes = counter ? outermostPasses(counter) : [invariants];
  for (const check of checks) decide(check, passes);
}
