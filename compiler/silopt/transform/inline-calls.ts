/** The mechanics of inlining. What to inline is up to the pass. */
import { noTypes } from '../../ast/types';
import { reversePostOrder, sortBlocks } from '../../sil/cfg';
import {
  Block,
  type CallInstruction,
  type Instruction,
  type Value,
  makeInstruction,
} from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { applyReplacements } from '../../sil/values';
import { Cloner } from './clone';

/** A coroutine whose first half has been inlined. Each `end_apply` gets a copy of the second. */
interface Suspension {
  readonly cloner: Cloner;
  readonly blocks: readonly Block[];
  readonly start: number;
}

/** Whether the body of `callee` has a form that can be inlined: a coroutine must have just one `yield`. */
export function canInline(callee: SILFunction): boolean {
  if (!callee.hasBody()) return false;
  if (!callee.signature.yields) return true;
  let yields = 0;
  for (const block of callee.blocks)
    for (const { op } of block.instructions) if (op === 'yield') yields++;
  return yields === 1;
}

/**
 * Inlines each direct call of `fn` for which `shouldInline` holds, and answers whether there was any.
 * It sees the calls in sorted blocks, and not those that inlining brings in.
 */
export function inlineCalls(
  fn: SILFunction,
  shouldInline: (call: CallInstruction, callee: SILFunction, block: Block) => boolean,
): boolean {
  sortBlocks(fn);
  const output: Block[] = [];
  const suspensions = new Map<Value, Suspension>();
  let changed = false;
  for (const block of fn.blocks) {
    const { instructions } = block;
    let current: Block | undefined = block;
    output.push(block);
    block.instructions = [];
    for (const instruction of instructions) {
      if (!current) break;
      const suspension =
        instruction.op === 'end_apply' ? suspensions.get(instruction.operands[0]) : undefined;
      if (suspension) {
        current = resume(suspension, current, output);
      } else if (
        (instruction.op === 'apply' ||
          instruction.op === 'try_apply' ||
          instruction.op === 'begin_apply') &&
        instruction.detail.kind === 'direct' &&
        instruction.detail.target !== fn &&
        shouldInline(instruction, instruction.detail.target, block)
      ) {
        current = inlineCall(instruction, instruction.detail.target, current, output, suspensions);
        changed = true;
      } else {
        current.instructions.push(instruction);
      }
    }
  }
  if (!changed) return false;
  fn.blocks = output;
  sortBlocks(fn);
  applyReplacements(fn);
  return true;
}

function jump(from: Block, target: Block, args: Value[], like: Instruction): true {
  from.instructions.push(
    makeInstruction('branch', undefined, args, noTypes, [target], like.location),
  );
  return true;
}

/** Inlines at the end of `block`, and gives the block in which the caller goes on. */
function inlineCall(
  call: CallInstruction,
  callee: SILFunction,
  block: Block,
  output: Block[],
  suspensions: Map<Value, Suspension>,
): Block | undefined {
  const blocks = reversePostOrder(callee);
  const cloner = new Cloner(callee, call.types, call.location);
  blocks[0].params.forEach((param, i) => cloner.bind(param, call.operands[i]));
  const isStraight =
    blocks.length === 1 && blocks[0].terminator.op === 'return' && call.op !== 'try_apply';
  const next = call.op === 'try_apply' ? call.targets[0] : isStraight ? block : new Block();
  if (call.op === 'apply' && !isStraight)
    call.results[0].replacement = next.addParam(call.results[0].type);

  cloner.cloneBlocks(blocks, 0, block, output, (original, into) => {
    switch (original.op) {
      case 'return':
        if (!isStraight) return jump(into, next, [cloner.valueOf(original.operands[0])], call);
        call.results[0].replacement = cloner.valueOf(original.operands[0]);
        return true;
      case 'throw':
        if (call.op === 'try_apply')
          return jump(into, call.targets[1], [cloner.valueOf(original.operands[0])], call);
        into.instructions.push(
          makeInstruction('unreachable', 'impossible', [], noTypes, [], call.location),
        );
        return true;
      case 'yield': {
        const position = blocks.findIndex(({ instructions }) => instructions.includes(original));
        const start = blocks[position].instructions.indexOf(original) + 1;
        call.results[0].replacement = cloner.valueOf(original.operands[0]);
        suspensions.set(call.results[1], { cloner, blocks: blocks.slice(position), start });
        return isStraight || jump(into, next, [], call);
      }
      default:
        return false;
    }
  });
  if (call.op === 'try_apply') return undefined;
  if (!isStraight) output.push(next);
  return next;
}

function resume({ cloner, blocks, start }: Suspension, block: Block, output: Block[]): Block {
  const next = new Block();
  cloner.cloneBlocks(
    blocks,
    start,
    block,
    output,
    (original, into) => original.op === 'return' && jump(into, next, [], original),
  );
  output.push(next);
  return next;
}
