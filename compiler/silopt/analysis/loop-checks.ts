/**
 * Finds the checks in a loop that can be decided before it starts.
 *
 * A uniqueness test can if the loop copies no reference while such tests pass. A bounds or overflow
 * check can if what it looks at is linear in the loop's counter: then it holds in every pass if it
 * holds for the counter's first and last value.
 */
import { isLibraryType } from '../../ast/types';
import { type BuiltinName, builtinInfo } from '../../sil/builtins';
import { dominates } from '../../sil/cfg';
import type { Block, Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isOwned } from '../../sil/ownership';
import { isTrivial } from '../../sil/types';
import { LoopValues, type Test, arithmetic, builtinNameOf, testOf } from './loop-values';
import type { Loop } from './loops';
import { placeOf } from './origins';

/** In every pass that gets to a check, the counter is between `first` and `bound`. */
export interface Counter {
  readonly param: Value;
  readonly first: Value;
  /** Positive, if the loop is to be trusted. */
  readonly step: Value;
  readonly direction: 'up' | 'down';
  readonly bound: Value;
  readonly includesBound: boolean;
}

export type Check =
  /** A branch that goes on to `passed` when `condition` is `outcome`. */
  | {
      readonly kind: 'branch';
      readonly instruction: Instruction;
      readonly condition: Value;
      readonly outcome: boolean;
      readonly passed: Block;
    }
  | { readonly kind: 'overflow'; readonly instruction: Instruction };

export interface LoopChecks {
  /** The blocks of the loop that can run while the checks pass. */
  readonly blocks: readonly Block[];
  readonly values: LoopValues;
  readonly counter: Counter | undefined;
  /** In the order in which they run, so that each is safe to evaluate once those before it hold. */
  readonly checks: readonly Check[];
}

/** `undefined` unless the loop is free of calls and of changes to counts while the checks pass. */
export function findLoopChecks(
  fn: SILFunction,
  loop: Loop,
  dominators: Int32Array,
): LoopChecks | undefined {
  const blocks = blocksWhileUnique(loop);
  if (!blocks?.every(({ instructions }) => instructions.every(isPlain))) return undefined;
  const values = new LoopValues(fn, blocks);
  const runsAlways = (block: Block): boolean =>
    loop.latches.every((latch) => dominates(dominators, block, latch));
  const counter = findCounter(loop, blocks.filter(runsAlways), values);
  if (counter) values.setCounter(counter.param);

  const checks: Check[] = [];
  /** What may be computed ahead of the loop without a fault. */
  const safe = new Set<Value>();
  const isSafe = (value: Value): boolean => !values.isInside(value) || safe.has(value);
  let mayHaveLeft = false;
  for (const block of blocks) {
    const isCertain = runsAlways(block) && !mayHaveLeft;
    const holdsForAll = runsAlways(block) && (block !== loop.header || !isTestedAtTop(loop));
    if (block === loop.header && counter) safe.add(counter.param);
    for (const instruction of block.instructions) {
      const [result] = instruction.results;
      if (!result || !instruction.operands.every(isSafe)) continue;
      if (!isCertain && needsItsConditions(fn, instruction)) continue;
      safe.add(result);
      if (holdsForAll && isOverflowCheck(result) && values.evolutionOf(result) !== 'varying')
        checks.push({ kind: 'overflow', instruction });
    }

    const test = testOf(block.terminator);
    const check = test && isSafe(test.condition) ? checkOf(block, test, loop, values) : undefined;
    if (check && (holdsForAll || isUniquenessTest(test!))) checks.push(check);
    else if (test && isUniquenessTest(test)) return undefined;
    else if (block.successors.some((next) => !loop.blocks.has(next)))
      mayHaveLeft ||= !(block === loop.header && counter && isTestedAtTop(loop));
  }
  return { blocks, values, counter, checks };
}

export function isUniquenessTest({ condition }: Pick<Test, 'condition'>): boolean {
  return builtinNameOf(condition) === 'isUnique';
}

export function stopsProgram({ terminator: { op } }: Block): boolean {
  return op === 'unreachable' || op === 'trap';
}

function isTestedAtTop({ header, blocks }: Loop): boolean {
  return header.successors.some((next) => !blocks.has(next) && !stopsProgram(next));
}

function blocksWhileUnique(loop: Loop): Block[] | undefined {
  const reached = new Set([loop.header]);
  for (const block of loop.blocks) {
    if (!reached.has(block)) continue;
    const test = testOf(block.terminator);
    for (const next of test && isUniquenessTest(test) ? [test.ifTrue] : block.successors)
      reached.add(next);
  }
  if (!loop.latches.some((latch) => reached.has(latch))) return undefined;
  return [...loop.blocks].filter((block) => reached.has(block));
}

function isPlain(instruction: Instruction): boolean {
  if (instruction.results.some(isOwned)) return false;
  switch (instruction.op) {
    case 'integer':
    case 'float':
    case 'bytes':
    case 'metatype':
    case 'aggregate':
    case 'field':
    case 'field_address':
    case 'enum':
    case 'payload':
    case 'payload_address':
    case 'cast':
    case 'box_address':
    case 'property_address':
    case 'pointer_to_address':
    case 'load_copy':
    case 'load_borrow':
    case 'branch':
    case 'cond_branch':
    case 'switch_enum':
      return true;
    case 'global_address':
      return !instruction.detail.initializer;
    case 'store':
      return isTrivial(instruction.operands[0].type);
    case 'builtin':
      return builtinInfo(instruction.detail).effect !== 'any';
    default:
      return false;
  }
}

/** Whether running `instruction` could go wrong where the branches before it would have gone elsewhere. */
function needsItsConditions(fn: SILFunction, { op, operands }: Instruction): boolean {
  if (op === 'cast') return true;
  const [address] = operands;
  if (address?.type.kind !== 'address' || op === 'field_address') return false;
  return placeOf(fn, address).region.kind === 'pointee';
}

function isOverflowCheck(value: Value): boolean {
  const name = builtinNameOf(value);
  return name !== undefined && name in arithmetic && builtinInfo(name).effect === 'traps';
}

function checkOf(block: Block, test: Test, loop: Loop, values: LoopValues): Check | undefined {
  const { condition, ifTrue, ifFalse } = test;
  const fails = (target: Block): boolean => !loop.blocks.has(target) && stopsProgram(target);
  const outcome = isUniquenessTest(test) || fails(ifFalse);
  const isDecidable = isUniquenessTest(test)
    ? values.isInvariant(condition.definition!.operands[0])
    : (outcome || fails(ifTrue)) && holdsOnARange(condition, outcome, values);
  if (!isDecidable) return undefined;
  const passed = outcome ? ifTrue : ifFalse;
  return { kind: 'branch', instruction: block.terminator, condition, outcome, passed };
}

/** For each comparison, the one that is its negation and the one with the operands swapped. */
const comparisons: Partial<Record<BuiltinName, { negated: BuiltinName; swapped: BuiltinName }>> = {
  less: { negated: 'greaterEqual', swapped: 'greater' },
  lessEqual: { negated: 'greater', swapped: 'greaterEqual' },
  greater: { negated: 'lessEqual', swapped: 'less' },
  greaterEqual: { negated: 'less', swapped: 'lessEqual' },
};

/** Whether the values of the counter for which `condition` is `outcome` have no gaps. */
function holdsOnARange(condition: Value, outcome: boolean, values: LoopValues): boolean {
  if (values.isInvariant(condition)) return true;
  if (!comparisons[builtinNameOf(condition)!]) return false;
  const { operands } = condition.definition!;
  if (operands.every((operand) => values.evolutionOf(operand) !== 'varying')) return true;
  const index = unsignedIndexOf(condition);
  return (
    outcome &&
    index !== undefined &&
    values.evolutionOf(index) === 'linear' &&
    values.isInvariant(operands[1])
  );
}

/** The `index` of `UInt(bitPattern: index) < limit`, which has no gaps if `limit` is at most `Int.max`. */
export function unsignedIndexOf(condition: Value): Value | undefined {
  if (builtinNameOf(condition) !== 'less') return undefined;
  const [unsigned] = condition.definition!.operands;
  if (builtinNameOf(unsigned) !== 'convert' || !isLibraryType(unsigned.type, 'UInt'))
    return undefined;
  const [index] = unsigned.definition!.operands;
  return isLibraryType(index.type, 'Int') ? index : undefined;
}

/** For a loop that goes on while a flag is set, as it is at first: the test that each pass sets it by. */
function flaggedTestOf({ header, preheader, latches, blocks }: Loop, test: Test): Test | undefined {
  const position = header.params.indexOf(test.condition);
  if (position < 0 || !blocks.has(test.ifTrue) || header.terminator.targets[0] !== test.ifTrue)
    return undefined;
  const [first, next, ...others] = [preheader, ...latches].map(
    ({ terminator }) => terminator.operands[position],
  );
  const isSet = first.definition?.op === 'integer' && first.definition.detail === 1n;
  return isSet && others.every((other) => other === next)
    ? { ...test, condition: next }
    : undefined;
}

/** `always` are the blocks that every complete pass runs. */
function findCounter(
  loop: Loop,
  always: readonly Block[],
  values: LoopValues,
): Counter | undefined {
  const { header, preheader, latches } = loop;
  const tested = isTestedAtTop(loop) ? header : always.findLast((b) => b.successors.length > 1);
  const written = tested && testOf(tested.terminator);
  const test = written && (flaggedTestOf(loop, written) ?? written);
  const isTestedFirst = tested === header && test === written && isTestedAtTop(loop);
  let relation = test && builtinNameOf(test.condition);
  if (!test || !relation || !comparisons[relation]) return undefined;
  if (loop.blocks.has(test.ifTrue) === loop.blocks.has(test.ifFalse)) return undefined;
  if (loop.blocks.has(test.ifFalse)) relation = comparisons[relation]!.negated;
  let [param, bound] = test.condition.definition!.operands;
  if (header.params.includes(bound))
    [param, bound, relation] = [bound, param, comparisons[relation]!.swapped];

  const position = header.params.indexOf(param);
  if (position < 0 || !isLibraryType(param.type, 'Int') || !values.isInvariant(bound))
    return undefined;
  const next = latches[0].terminator.operands[position];
  if (latches.some(({ terminator }) => terminator.operands[position] !== next)) return undefined;
  const direction = relation === 'less' || relation === 'lessEqual' ? 'up' : 'down';
  const operation = arithmetic[builtinNameOf(next)!]?.[0];
  if (operation !== (direction === 'up' ? 'add' : 'subtract')) return undefined;
  const [previous, step] = next.definition!.operands;
  if (previous !== param) return undefined;

  const isStrict = relation === 'less' || relation === 'greater';
  const isUnitStep = step.definition?.op === 'integer' && step.definition.detail === 1n;
  // With these, the counter cannot wrap around or, when it is tested last, step past the bound.
  const staysInRange = (isStrict && isUnitStep) || (isTestedFirst && isOverflowCheck(next));
  // The bound of a test at the end may have been read under conditions that are not known to hold.
  const isAtHand = !values.isInside(step) && (isTestedFirst || !values.isInside(bound));
  if (!staysInRange || !isAtHand) return undefined;
  const first = preheader.terminator.operands[position];
  const includesBound = !isStrict || !isTestedFirst;
  return { param, first, step, direction, bound, includesBound };
}
