/** Control flow: the order of blocks, their parameters, and traps. */
import { basename } from 'node:path';
import { presumedPosition } from '../basic/presumed-position';
import { type Location, noLocation } from '../basic/source';
import type { Block, InstructionOf, Value } from '../sil/instructions';
import type { BlockInfo, FunctionState } from './function-state';
import { emitInstruction } from './instructions';
import type { Label, Operand } from './ir-builder';
import { layoutOf } from './layout';
import { callRuntime } from './runtime-functions';
import { isInRegisters, lowered, storeValue, temporary } from './values';

/**
 * The blocks that control reaches from `start`, each after its dominators. It stops at blocks for
 * which `ends` holds.
 */
export function blocksFrom(start: Block, ends: (block: Block) => boolean): Block[] {
  const order: Block[] = [];
  const seen = new Set([start]);
  const remaining = (block: Block): Block[] => (ends(block) ? [] : [...block.successors]);
  const stack = [{ block: start, successors: remaining(start) }];
  while (stack.length > 0) {
    const { block, successors } = stack[stack.length - 1];
    const successor = successors.pop();
    if (!successor) {
      order.push(block);
      stack.pop();
    } else if (!seen.has(successor)) {
      seen.add(successor);
      stack.push({ block: successor, successors: remaining(successor) });
    }
  }
  return order.reverse();
}

function infoOf(state: FunctionState, block: Block): BlockInfo {
  let info = state.blocks.get(block);
  if (!info) {
    info = { label: state.builder.newLabel(), incoming: [], firstTemporary: state.temporaryCount };
    state.temporaryCount += block.params.length;
    state.blocks.set(block, info);
  }
  return info;
}

export function labelOf(state: FunctionState, block: Block): Label {
  return infoOf(state, block).label;
}

/**
 * Emits `blocks`. The first continues the current LLVM block, from the instruction at `position`.
 */
export function emitBlocks(state: FunctionState, blocks: readonly Block[], position: number): void {
  const { builder } = state;
  const phis: (() => void)[] = [];
  for (const block of blocks) {
    state.block = block;
    state.knownFacts.clear();
    state.debug?.enterBlock(block);
    if (block !== blocks[0]) {
      builder.startBlock(labelOf(state, block));
      // The parameters of a `try_apply`'s targets have their values already.
      if (block.params.length > 0 && !state.values.has(block.params[0]))
        phis.push(defineParameters(state, block));
    }
    const { instructions } = block;
    for (let i = block === blocks[0] ? position : 0; i < instructions.length; i++) {
      state.next = instructions[i + 1];
      state.location = instructions[i].location;
      state.debug?.moveTo(state.location);
      emitInstruction(state, instructions[i]);
      state.debug?.noteVariable(instructions[i]);
      if (instructions[i].op === 'yield') break;
    }
  }
  for (const complete of phis) complete();
  for (const [line, { label, suffix }] of state.traps) {
    builder.startBlock(label);
    builder.suffix = suffix;
    stopWith(state, line);
  }
}

/**
 * Gives the block's parameters their values. The result writes the phis, once all branches are
 * known.
 */
function defineParameters(state: FunctionState, block: Block): () => void {
  const { builder } = state;
  const { incoming, firstTemporary } = infoOf(state, block);
  const place = builder.reserve();
  const phis: { register: Operand; type: string }[] = [];
  block.params.forEach((param, i) => {
    const { kind, pieces } = layoutOf(param.type);
    const registers = pieces.map(
      ({ type }) => phis[phis.push({ register: builder.newRegister(), type }) - 1].register,
    );
    state.values.set(
      param,
      kind === 'registers' ? registers : [temporary(state, param.type, firstTemporary + i)],
    );
  });
  return () =>
    builder.into(place, () => {
      phis.forEach(({ register, type }, i) =>
        builder.define(`phi ${type} ${incoming[i].join(', ')}`, register),
      );
    });
}

export function emitBranch(
  state: FunctionState,
  { operands, targets: [target] }: InstructionOf<'branch'>,
): void {
  const { label, incoming, firstTemporary } = infoOf(state, target);
  const inMemory = operands.filter((operand) => !isInRegisters(operand.type));
  // On the way back into a loop, one argument may still lie in another parameter's memory.
  const mayOverlap = inMemory.length > 1 && state.values.has(target.params[0]);
  const passed = operands.map((operand) =>
    mayOverlap ? setAside(state, operand) : lowered(state, operand),
  );
  const registers: Operand[] = [];
  operands.forEach(({ type }, i) => {
    if (isInRegisters(type)) registers.push(...passed[i]);
    else
      storeValue(
        state,
        type,
        passed[i],
        temporary(state, target.params[i].type, firstTemporary + i),
      );
  });
  registers.forEach((value, i) => (incoming[i] ??= []).push(`[${value}, %${state.builder.block}]`));
  state.builder.jump(label);
}

function setAside(state: FunctionState, value: Value): readonly Operand[] {
  if (isInRegisters(value.type)) return lowered(state, value);
  const address = temporary(state, value.type);
  storeValue(state, value.type, lowered(state, value), address);
  return [address];
}

function stopWith(state: FunctionState, line: string): void {
  callRuntime(state.builder, 'trap', state.module.string(line));
  state.builder.emit('unreachable');
}

function trapLine(state: FunctionState, message: string, location: Location): string {
  const position = presumedPosition(location);
  const place = position
    ? `${state.module.sil.decl.name}/${basename(position.path)}:${position.line}: `
    : '';
  return `${place}Fatal error: ${message}`;
}

export function emitTrap(state: FunctionState, message: string): void {
  stopWith(state, trapLine(state, message, state.location));
}

/** Stops the program with `message` if `condition` holds. */
export function trapIf(state: FunctionState, condition: Operand, message: string): void {
  const { builder, traps } = state;
  // Optimized code shares one block among all the checks of a kind, unless it is to be debugged.
  const line = trapLine(
    state,
    message,
    state.module.options.optimize && !state.debug ? noLocation : state.location,
  );
  if (!traps.has(line)) traps.set(line, { label: builder.newLabel(), suffix: builder.suffix });
  const next = builder.newLabel();
  builder.branch(condition, traps.get(line)!.label, next);
  builder.startBlock(next);
}
