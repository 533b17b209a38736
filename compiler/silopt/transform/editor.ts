import { predecessorsOf, sortBlocks } from '../../sil/cfg';
import type { Block, Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { numberValues } from '../../sil/values';

/**
 * Use lists and positions for a function, kept right while a pass edits it without changing its
 * control flow. The blocks themselves change only at `commit`.
 */
export class Editor {
  readonly predecessors: Block[][];
  /** By position, what stands there now: at first one instruction, after edits any number. */
  readonly slots: (Instruction | Instruction[])[] = [];
  readonly blockAt: Block[] = [];
  /** By block id, its first position. One more entry ends the last block. */
  readonly starts: number[] = [];
  private readonly uses: (Instruction[] | undefined)[];
  private isEdited = false;

  constructor(readonly fn: SILFunction) {
    sortBlocks(fn);
    this.predecessors = predecessorsOf(fn);
    this.uses = new Array<Instruction[] | undefined>(numberValues(fn)).fill(undefined);
    for (const block of fn.blocks) {
      this.starts.push(this.slots.length);
      for (const instruction of block.instructions) {
        instruction.position = this.slots.push(instruction) - 1;
        this.blockAt.push(block);
        this.addUses(instruction);
      }
    }
    this.starts.push(this.slots.length);
  }

  /** The instructions that use `value`, once for each operand. */
  usersOf(value: Value): readonly Instruction[] {
    return this.uses[value.id] ?? [];
  }

  /** Whether `instruction` is still in the function. */
  has(instruction: Instruction): boolean {
    return instruction.position >= 0;
  }

  /** Calls `visit` on each instruction that stands in the function now and has not been removed by then. */
  forEach(visit: (instruction: Instruction) => void): void {
    for (const slot of this.slots) {
      if (!Array.isArray(slot)) visit(slot);
      else for (const instruction of slot) if (this.has(instruction)) visit(instruction);
    }
  }

  /** Whether `test` holds for something at `position`. */
  someAt(position: number, test: (instruction: Instruction) => boolean): boolean {
    const slot = this.slots[position];
    return Array.isArray(slot) ? slot.some(test) : test(slot);
  }

  /** Puts `replacements`, which may include `old` itself, in the place of `old`. */
  replace(old: Instruction, replacements: readonly Instruction[]): void {
    const { position } = old;
    for (const operand of old.operands) {
      const users = this.uses[operand.id]!;
      users.splice(users.indexOf(old), 1);
    }
    old.position = -1;
    for (const instruction of replacements) {
      instruction.position = position;
      for (const result of instruction.results)
        if (result.id < 0) result.id = this.uses.push(undefined) - 1;
      this.addUses(instruction);
    }
    const slot = this.slots[position];
    this.slots[position] = Array.isArray(slot)
      ? slot.flatMap((other) => (other === old ? replacements : other))
      : [...replacements];
    this.isEdited = true;
  }

  remove(instruction: Instruction): void {
    this.replace(instruction, []);
  }

  insertBefore(existing: Instruction, added: Instruction): void {
    this.replace(existing, [added, existing]);
  }

  replaceUses(old: Value, replacement: Value): void {
    for (const user of this.usersOf(old)) {
      user.operands[user.operands.indexOf(old)] = replacement;
      (this.uses[replacement.id] ??= []).push(user);
    }
    this.uses[old.id] = undefined;
    this.isEdited = true;
  }

  /** Writes the edits to the blocks, and answers whether there were any. */
  commit(): boolean {
    if (!this.isEdited) return false;
    for (const block of this.fn.blocks) {
      const instructions: Instruction[] = [];
      for (let position = this.starts[block.id]; position < this.starts[block.id + 1]; position++) {
        const slot = this.slots[position];
        if (Array.isArray(slot)) instructions.push(...slot);
        else instructions.push(slot);
      }
      block.instructions = instructions;
    }
    return true;
  }

  private addUses(instruction: Instruction): void {
    for (const operand of instruction.operands) (this.uses[operand.id] ??= []).push(instruction);
  }
}
