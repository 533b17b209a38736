/** What is known while the code of one LLVM function is made from SIL. */
import { type Location, noLocation } from '../basic/source';
import type { Block, Instruction, Value } from '../sil/instructions';
import type { SILFunction, Signature } from '../sil/module';
import type { AsyncFrame } from './async';
import type { DebugScopes } from './debug/scopes';
import { FactList, type Frame, type Opening } from './facts';
import type { CoroutineFrame } from './coroutines';
import { IRBuilder, type Label, type Operand } from './ir-builder';
import type { IRModule } from './ir-module';
import type { Uses } from './loads';

/** A SIL value: its pieces if its layout is `registers`, and otherwise only its address. */
export type Lowered = readonly Operand[];

/** The LLVM side of a SIL block. */
export interface BlockInfo {
  readonly label: Label;
  /** For each register of the block's parameters, what each predecessor passes. */
  readonly incoming: string[][];
  /** The number of the first parameter's temporary; the others follow. */
  readonly firstTemporary: number;
}

export class FunctionState {
  readonly builder: IRBuilder;
  readonly signature: Signature;
  /** The place at the start, for what is known only at the end. */
  readonly prologue: number;

  readonly values = new Map<Value, Lowered>();
  /**
   * Values in memory that may change or go when their borrow ends. All other memory of values is
   * immutable.
   */
  readonly lent = new Set<Value>();
  readonly blocks = new Map<Block, BlockInfo>();
  /** The block being emitted, and the instruction after the current one. */
  block: Block;
  next: Instruction | undefined = undefined;
  resultAddress: Operand | undefined = undefined;
  errorAddress: Operand | undefined = undefined;
  /** The source of the instruction being emitted. */
  location: Location = noLocation;
  /** The block that stops the program, for each line that it prints, with its debug location. */
  readonly traps = new Map<string, { label: Label; suffix: string }>();

  readonly frame: Frame;
  readonly openings = new Map<number, Opening>();
  readonly allOpenings: Opening[] = [];
  /** The facts that this block has evaluated. */
  readonly knownFacts = new Map<string, Operand>();
  readonly fixedTemporaries = new Map<number, Operand>();
  temporaryCount = 0;
  /** In the part of a coroutine before its `yield`, where temporaries must outlive the function. */
  coroutine: CoroutineFrame | undefined = undefined;
  asyncFrame: AsyncFrame | undefined = undefined;
  /** Found when they are first needed. */
  uses: Uses | undefined = undefined;
  debug: DebugScopes | undefined = undefined;

  constructor(
    readonly module: IRModule,
    readonly source: SILFunction,
    facts = new FactList(),
  ) {
    this.builder = new IRBuilder(module);
    this.signature = source.signature;
    this.prologue = this.builder.reserve();
    this.block = source.blocks[0];
    this.frame = { list: facts, register: undefined, area: undefined };
  }
}
