/**
 * Source locations and variables inside one function. SIL has no scopes, so each variable opens one
 * that covers the code that its declaration dominates.
 */
import type { Type } from '../../ast/types';
import type { Location } from '../../basic/source';
import { immediateDominators, predecessorsOf, sortBlocks } from '../../sil/cfg';
import type { Block, Instruction, Value } from '../../sil/instructions';
import { objectTypeOf } from '../../sil/types';
import { ObjectLayout, wordSize } from '../abi';
import type { FunctionState } from '../function-state';
import type { Operand } from '../ir-builder';
import { quoted } from '../ir-module';
import { addressOf, single } from '../values';
import type { DebugInfo, Node, SourcePlace } from './debug-info';

export class DebugScopes {
  readonly subprogram: Node;
  private scope: Node;
  private place: SourcePlace;
  private readonly dominators: Int32Array;
  private readonly scopeAtEnd = new Map<Block, Node>();

  constructor(
    private readonly state: FunctionState,
    private readonly info: DebugInfo,
    symbol: Operand,
    private readonly start: SourcePlace,
  ) {
    const { source } = state;
    this.scope = this.subprogram = info.subprogram(source, symbol, start);
    this.place = start;
    sortBlocks(source);
    this.dominators = immediateDominators(source, predecessorsOf(source));
  }

  enterBlock(block: Block): void {
    this.scope =
      this.scopeAtEnd.get(this.state.source.blocks[this.dominators[block.id]]) ?? this.subprogram;
    this.scopeAtEnd.set(block, this.scope);
  }

  private node({ line, column }: SourcePlace = this.place): string {
    return `!DILocation(line: ${line}, column: ${column}, scope: ${this.scope})`;
  }

  /** Code that was inlined from another file counts as the line before it. */
  moveTo(location: Location): void {
    const place = this.info.placeOf(location);
    if (place?.file === this.start.file) this.place = place;
    this.state.builder.suffix = `, !dbg ${this.node()}`;
  }

  /** Describes the variable that `instruction`, which has been emitted, declares, if it is one. */
  noteVariable(instruction: Instruction): void {
    const { state } = this;
    if (state.module.options.debug !== 'full' || state.module.options.optimize) return;
    if (instruction.op === 'erase') {
      this.info.noteErasure(instruction.operands[0].type);
    } else if (instruction.op === 'builtin' && instruction.detail === 'debugValue') {
      const [value, { definition }] = instruction.operands;
      if (definition?.op === 'bytes') this.describeValue(definition.detail, value);
    } else if (
      (instruction.op === 'alloc_stack' || instruction.op === 'alloc_box') &&
      instruction.detail
    ) {
      const [memory] = instruction.results;
      const offset = instruction.op === 'alloc_box' ? ObjectLayout.HeaderSize : 0;
      this.declare(instruction.detail, objectTypeOf(memory.type), -1, () =>
        state.builder.offset(single(state, memory), offset),
      );
    }
  }

  private describeValue(name: string, value: Value): void {
    const { state } = this;
    const position = state.source.blocks[0].params.indexOf(value);
    if (value.type.kind === 'address')
      this.declare(name, value.type.object, position, () => single(state, value));
    else this.declare(name, value.type, position, () => addressOf(state, value));
  }

  /** `position` is that of a parameter, or -1. */
  private declare(name: string, type: Type, position: number, locate: () => Operand): void {
    const { builder, module, block } = this.state;
    const described = this.info.types.describe(type);
    // Apart from `$0` and its like, such a name is the compiler's own.
    if (!described || /^\$\D/.test(name)) return;
    const { file, line } = this.place;
    const isParameter = position >= 0 && this.scope === this.subprogram;
    // A breakpoint on the function stops at the first code with a line: after the parameters are stored.
    const suffix = builder.suffix;
    if (isParameter) builder.suffix = '';
    const slot = builder.allocate(wordSize, wordSize);
    builder.storeField('ptr', locate(), slot, 0);
    // Only memory whose address is taken moves to an async function's frame, and so outlives an `await`.
    if (this.state.asyncFrame) builder.emit(`call void asm sideeffect "", "r"(ptr ${slot})`);
    builder.suffix = suffix;
    if (!isParameter) {
      this.scope = module.node(
        `distinct !DILexicalBlock(scope: ${this.scope}, file: ${file}, line: ${line})`,
      );
      this.scopeAtEnd.set(block, this.scope);
    }
    const argument = isParameter ? `arg: ${position + 1}, ` : '';
    const variable = module.node(
      `!DILocalVariable(name: ${quoted(name)}, ${argument}scope: ${this.scope}, file: ${file}, line: ${line}, type: ${described})`,
    );
    builder.annotate(
      `#dbg_declare(ptr ${slot}, ${variable}, !DIExpression(DW_OP_deref), ${module.node(this.node())})`,
    );
  }
}

/**
 * Starts describing the LLVM function `symbol`, if the module has debug information and it has a
 * source.
 */
export function beginDebugScopes(state: FunctionState, symbol: Operand): void {
  const { debugInfo } = state.module;
  const start = state.source.isImported ? undefined : debugInfo?.placeOf(state.source.location);
  if (start) state.debug = new DebugScopes(state, debugInfo!, symbol, start);
}

/** What follows the attributes of the function's definition. */
export function debugAttachmentOf({ debug }: FunctionState): string {
  return debug ? ` !dbg ${debug.subprogram}` : '';
}
