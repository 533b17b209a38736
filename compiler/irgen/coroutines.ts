/**
 * Splits a coroutine at its `yield`.
 *
 * The code up to there is the function itself, which keeps its temporaries in a block on the heap.
 * At a `yield` it saves there the registers that the rest needs, and returns the yielded address
 * with a token: the function made from that rest, and the block. The rest frees the block when it
 * returns.
 */
import type { Block, Instruction, Value } from '../sil/instructions';
import { FrameLayout, ObjectLayout, wordSize } from './abi';
import { blocksFrom, emitBlocks } from './blocks';
import { conventionOf } from './conventions';
import { beginDebugScopes, debugAttachmentOf } from './debug/scopes';
import { addOpening, bindFrame, bindOpenedFrames, registerOf } from './facts';
import { FunctionState } from './function-state';
import { finishStackFrames } from './functions';
import { type IRType, type Operand, isRegister, slotSizeOf } from './ir-builder';
import { alignUp, layoutOf } from './layout';
import { callRuntime } from './runtime-functions';
import { addressOf, single } from './values';

const memory = '%coroutine';

/** The heap block of a coroutine. Its first word is the runtime's. */
export class CoroutineFrame {
  size = wordSize;
  /** What must wait until the size is known. */
  readonly rests: (() => void)[] = [];
  /** Where the function's frame is saved, for a rest that needs it. */
  savedFrame: number | undefined = undefined;
  /** Computes the addresses of temporaries, once the block is allocated. */
  readonly addresses: (() => void)[] = [];

  constructor(private readonly state: FunctionState) {}

  reserve(size: number, alignment: number): number {
    const offset = alignUp(this.size, alignment);
    this.size = offset + size;
    return offset;
  }

  allocate(size: number, alignment: number): Operand {
    const { builder } = this.state;
    const register = builder.newRegister();
    const offset = this.reserve(size, alignment);
    this.addresses.push(() => builder.rename(builder.offset(memory, offset), register));
    return register;
  }
}

function yieldPosition(block: Block): number {
  return block.instructions.findIndex((instruction) => instruction.op === 'yield');
}

export function emitCoroutine(state: FunctionState, environment: Operand): void {
  const { builder, frame } = state;
  const coroutine = (state.coroutine = new CoroutineFrame(state));
  emitBlocks(
    state,
    blocksFrom(state.source.blocks[0], (block) => yieldPosition(block) >= 0),
    0,
  );
  for (const emitRest of coroutine.rests) emitRest();
  bindOpenedFrames(state, (size) => callRuntime(builder, 'extendCoroutine', memory, size));
  builder.into(state.prologue, () => {
    bindFrame(state, environment);
    const fixedSize = alignUp(coroutine.size, ObjectLayout.HeaderSize);
    let size = `${fixedSize}`;
    if (frame.area) {
      const areaSize = builder.loadField(
        'i64',
        registerOf(state, frame),
        FrameLayout.TemporarySize,
      );
      size = builder.binary('add', 'i64', areaSize, size);
    }
    builder.rename(callRuntime(builder, 'allocateCoroutine', size), memory);
    if (frame.area) builder.rename(builder.offset(memory, fixedSize), frame.area);
    if (coroutine.savedFrame)
      builder.storeField('ptr', registerOf(state, frame), memory, coroutine.savedFrame);
    for (const define of coroutine.addresses) define();
  });
}

/** The values that the code after the `yield` at `position` uses but does not define. */
function valuesLiveAfter(blocks: readonly Block[], position: number): Set<Value> {
  const defined = new Set<Value>();
  const live = new Set<Value>();
  const visit = ({ operands, results }: Instruction): void => {
    for (const operand of operands)
      if (!defined.has(operand) && operand.definition?.op !== 'metatype') live.add(operand);
    for (const result of results) defined.add(result);
  };
  blocks[0].instructions.slice(position + 1).forEach(visit);
  for (const block of blocks.slice(1)) {
    for (const param of block.params) defined.add(param);
    block.instructions.forEach(visit);
  }
  return live;
}

export function emitYield(state: FunctionState, yielded: Value): void {
  const { builder, module, block } = state;
  const coroutine = state.coroutine!;
  const position = yieldPosition(block);
  const blocks = blocksFrom(block, () => false);
  const rest = new FunctionState(module, state.source, state.frame.list);

  /** Saves `value` here, and gives it as the rest sees it. */
  const carry = (type: IRType, value: Operand): Operand => {
    if (!isRegister(value)) return value;
    const size = slotSizeOf(type);
    const offset = coroutine.reserve(size, size);
    builder.storeField(type, value, memory, offset);
    return rest.builder.loadField(type, memory, offset, 'data');
  };
  for (const value of valuesLiveAfter(blocks, position)) {
    const { pieces } = layoutOf(value.type);
    rest.values.set(
      value,
      state.values.get(value)!.map((operand, i) => carry(pieces[i]?.type ?? 'ptr', operand)),
    );
    if (state.lent.has(value)) rest.lent.add(value);
  }
  for (const { id, metadata } of openingsDominating(state, block))
    addOpening(rest, id, carry('ptr', metadata));

  const resume = module.newSymbol('resume');
  coroutine.rests.push(() => {
    // The two functions share one list of facts, in which temporaries go by their numbers.
    rest.temporaryCount = state.temporaryCount;
    beginDebugScopes(rest, resume);
    emitBlocks(rest, blocks, position + 1);
    state.temporaryCount = rest.temporaryCount;
    finishStackFrames(rest, () => {
      if (!rest.frame.register) return;
      registerOf(state, state.frame);
      coroutine.savedFrame ??= coroutine.reserve(wordSize, wordSize);
      rest.builder.rename(
        rest.builder.loadField('ptr', memory, coroutine.savedFrame, 'data'),
        rest.frame.register,
      );
    });
    rest.builder.finish(`internal void ${resume}(ptr ${memory}) nounwind`, debugAttachmentOf(rest));
  });
  const address =
    yielded.type.kind === 'address' ? single(state, yielded) : addressOf(state, yielded);
  builder.return(conventionOf(state.signature).resultTypes, [address, resume, memory]);
}

/** The existentials that are opened on every path to `target`. */
function openingsDominating(
  state: FunctionState,
  target: Block,
): { id: number; metadata: Operand }[] {
  const entry = state.source.blocks[0];
  return state.allOpenings.filter(
    ({ block }) =>
      block === target || !blocksFrom(entry, (other) => other === block).includes(target),
  );
}

export function emitResumeReturn(state: FunctionState): void {
  // Every path yields first, so the function itself never gets here.
  if (state.coroutine) return state.builder.emit('unreachable');
  callRuntime(state.builder, 'deallocateCoroutine', memory);
  state.builder.return([], []);
}
