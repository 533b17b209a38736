/**
 * Chooses the calls to inline. LLVM inlines too, so the aim here is what only SIL can use: exposing
 * copies, closures and coroutines, and the small library functions whose code LLVM never sees.
 */
import { TypeFlags, flagsOf } from '../../ast/types';
import { blocksThatExit, loopDepths, predecessorsOf, sortBlocks } from '../../sil/cfg';
import type { Block, CallInstruction, Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { originOf } from '../analysis/origins';
import { referencedBy } from '../analysis/reachability';
import type { Optimizer } from '../optimizer';
import { canInline, inlineCalls } from '../transform/inline-calls';

/** The largest callee for each situation, in the units of `costOf`. */
const budgets = {
  /** About the cost of the call itself. */
  tiny: 4,
  plain: 22,
  inLoop: 60,
  coroutine: 200,
  withClosure: 120,
  closureBody: 150,
  /** Past this size, `@inline(__always)` counts only in loops. */
  crowded: 1000,
  /** Past this size, a caller takes only what is tiny or asks to be inlined. */
  caller: 4000,
};

/** What each function has taken in so far. */
const inlined = new WeakMap<SILFunction, ReadonlySet<SILFunction>>();

export function inlineSmallCallees(fn: SILFunction, optimizer: Optimizer): boolean {
  sortBlocks(fn);
  const predecessors = predecessorsOf(fn);
  const exits = blocksThatExit(fn, predecessors);
  const depths = loopDepths(fn, predecessors);
  const isGeneric = fn.signature.generics.params.length > 0;
  const runsOnce = fn === optimizer.sil.entryPoint;
  let size = sizeOf(fn);
  const earlier = inlined.get(fn) ?? new Set<SILFunction>();
  const chosen = new Set(earlier);
  inlined.set(fn, chosen);
  return inlineCalls(fn, (call, callee, block) => {
    if (
      callee.inline === 'never' ||
      !callee.isOptimized ||
      callee.convention === 'c' ||
      !canInline(callee)
    )
      return false;
    // Concrete arguments that were not specialized for are too large, and must not grow further.
    if (call.types.length > 0 && !(flagsOf(call.types) & TypeFlags.Archetype)) return false;
    if (callee.isRecursive) return false;
    const cost = costOf(callee);
    const isInLoop = depths[block.id] > 0;
    const isCold = !isInLoop && (runsOnce || (!exits[block.id] && exits[0] === 1));
    let budget = budgets.tiny;
    if (call.op === 'begin_apply' && size < budgets.caller) budget = budgets.coroutine;
    else if (!isCold && !isGeneric && size < budgets.caller && optimizer.level !== 'size')
      budget = budgetOf(call, callee, isInLoop);
    if (callee.inline === 'always') {
      const isWelcome = !isCold && (isInLoop || size < budgets.crowded);
      // Given constants, most of it may fold away, as for a literal.
      if (isWelcome) budget = Infinity;
      else if (call.operands.every(isConstant)) budget = Math.max(budget, budgets.plain);
    }
    if (callee.inline !== 'transparent' && cost > budget) return false;
    // A cycle of calls in a library, or one that closed late, has no marked head.
    const leadsBack =
      earlier.has(callee) && [...referencedBy(callee)].some((next) => earlier.has(next));
    if (leadsBack && callee.inline === 'default') return false;
    chosen.add(callee);
    size += cost;
    return true;
  });
}

function isConstant({ definition }: Value): boolean {
  return (
    definition?.op === 'integer' || definition?.op === 'bytes' || definition?.op === 'metatype'
  );
}

function budgetOf(call: CallInstruction, callee: SILFunction, isInLoop: boolean): number {
  if (
    call.operands.some(
      (operand) => operand.type.kind === 'function' && originOf(operand)?.op === 'make_closure',
    )
  ) {
    return budgets.withClosure;
  }
  if (!isInLoop) return budgets.plain;
  return callee.linkage === 'private' && !callee.decl ? budgets.closureBody : budgets.inLoop;
}

/** Keyed by the body, which is replaced when a function is optimized again. */
const costs = new WeakMap<readonly Block[], number>();

/** Roughly how much machine code an optimized function is. */
function costOf(fn: SILFunction): number {
  let cost = costs.get(fn.blocks);
  if (cost === undefined) costs.set(fn.blocks, (cost = sizeOf(fn)));
  return cost;
}

function sizeOf(fn: SILFunction): number {
  let size = 0;
  for (const { instructions, terminator } of fn.blocks) {
    if (terminator.op === 'unreachable' || terminator.op === 'trap')
      size += Math.ceil(instructions.length / 16);
    else for (const instruction of instructions) size += weightOf(instruction);
  }
  return size;
}

function weightOf({ op }: Instruction): number {
  switch (op) {
    case 'integer':
    case 'float':
    case 'bytes':
    case 'metatype':
    case 'undefined':
    case 'aggregate':
    case 'field':
    case 'destructure':
    case 'field_address':
    case 'property_address':
    case 'box_address':
    case 'payload':
    case 'enum':
    case 'cast':
    case 'alloc_stack':
    case 'address_to_pointer':
    case 'pointer_to_address':
    case 'branch':
    case 'return':
    case 'yield':
      return 0;
    case 'apply':
    case 'try_apply':
    case 'begin_apply':
    case 'make_closure':
    case 'try_cast':
      return 3;
    default:
      return 1;
  }
}
