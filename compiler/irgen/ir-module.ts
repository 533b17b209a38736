/** The LLVM module being written, and the work that is still to do for it. */
import type { Target } from '../../targets';
import type { NominalDecl } from '../ast/decls';
import type { SILModule } from '../sil/module';
import { isClosedProgram } from '../silopt/analysis/program';
import { type Region, Regions } from './aliasing';
import { DebugInfo } from './debug/debug-info';
import { Dispatches } from './dispatch';
import { type IRType, IRBuilder, type Operand, resultClauseOf } from './ir-builder';

export interface IROptions {
  /** Whether LLVM's optimizer will run, so that fast paths and alias facts pay. */
  readonly optimize: boolean;
  /** `full` also describes variables, unless the code is optimized. */
  readonly debug: 'none' | 'lines' | 'full';
}

/** The operand for a symbol. */
export function symbolOperand(name: string): Operand {
  return /^[\w$.]+$/.test(name) ? `@${name}` : `@${quoted(name)}`;
}

export function quoted(text: string): string {
  return `"${escapeBytes(Buffer.from(text))}"`;
}

export function escapeBytes(bytes: Iterable<number>): string {
  let text = '';
  for (const byte of bytes) {
    const isPlain = byte >= 0x20 && byte < 0x7f && byte !== 0x22 && byte !== 0x5c;
    text += isPlain ? String.fromCharCode(byte) : `\\${byte < 16 ? '0' : ''}${byte.toString(16)}`;
  }
  return text;
}

/** A constant with its type. */
export interface Constant {
  readonly type: string;
  readonly value: string;
}

export function constant(type: IRType, value: Operand | number): Constant {
  return { type, value: `${value}` };
}

export function bytesConstant(bytes: readonly number[] | Buffer): Constant {
  return { type: `[${bytes.length} x i8]`, value: `c"${escapeBytes(bytes)}"` };
}

/** Fields laid out as C does. */
export function recordConstant(fields: readonly Constant[]): Constant {
  return {
    type: `{${fields.map((field) => field.type).join(', ')}}`,
    value: `{${fields.map((field) => `${field.type} ${field.value}`).join(', ')}}`,
  };
}

/** Another thread can only get in through a task, or through a function that C can call. */
function runsOnOneThread(sil: SILModule): boolean {
  if (!isClosedProgram(sil)) return false;
  return [...sil.functions.values()].every(
    ({ blocks, convention, linkage, signature }) =>
      blocks.length === 0 ||
      (!signature.isAsync &&
        !(convention === 'c' && linkage === 'public') &&
        blocks.every(({ instructions }) => instructions.every(({ op }) => op !== 'c_function'))),
  );
}

export class IRModule {
  readonly descriptors = new Map<NominalDecl, Operand>();
  readonly regions = new Regions(this);
  readonly dispatches = new Dispatches(this);
  readonly debugInfo: DebugInfo | undefined;
  /** Backtraces need them in all code that may be linked with code built for debugging. */
  readonly keepsFramePointers: boolean;
  /** Whether no other thread can ever run this code, or touch its objects. */
  readonly isSingleThreaded: boolean;
  private readonly chunks: string[] = [];
  private readonly pending: (() => void)[] = [];
  private readonly declared = new Set<Operand>();
  private readonly shared = new Map<string, Operand>();
  private readonly strings = new Map<string, Operand>();

  private readonly lateOperands: (() => Operand)[] = [];
  private readonly initializers: Operand[] = [];
  private readonly kept: Operand[] = [];
  private nextName = 0;

  constructor(
    readonly sil: SILModule,
    readonly target: Target,
    readonly options: IROptions,
  ) {
    this.isSingleThreaded = options.optimize && runsOnOneThread(sil);
    this.debugInfo = options.debug === 'none' ? undefined : new DebugInfo(this);
    this.keepsFramePointers = options.debug !== 'none' || !sil.entryPoint;
  }

  add(text: string): void {
    this.chunks.push(text);
  }

  /**
   * Whether this is the first mention of `symbol`, so that the caller must declare or define it.
   */
  claim(symbol: Operand): boolean {
    if (this.declared.has(symbol)) return false;
    this.declared.add(symbol);
    return true;
  }

  declare(symbol: Operand, declaration: () => string): void {
    if (this.claim(symbol)) this.add(`${declaration()}\n`);
  }

  /**
   * Runs `work` before the module is finished. Definitions wait so that recursion stays shallow.
   */
  later(work: () => void): void {
    this.pending.push(work);
  }

  /** Stands for what `decide` answers when all else has been emitted. */
  lateOperand(decide: () => Operand): Operand {
    return `\t${this.lateOperands.push(decide) - 1}\t`;
  }

  /** A new symbol that only this module sees. */
  newSymbol(purpose: string): Operand {
    return `@${purpose}.${this.nextName++}`;
  }

  /** The one private symbol for `key`. The first request has `define` run later. */
  sharedSymbol(purpose: string, key: string, define: (symbol: Operand) => void): Operand {
    const known = this.shared.get(purpose + key);
    if (known) return known;
    const symbol = this.newSymbol(purpose);
    this.shared.set(purpose + key, symbol);
    this.later(() => define(symbol));
    return symbol;
  }

  /** The one helper function for `key`, with the body that `write` gives it. */
  helper(
    purpose: string,
    key: string,
    results: readonly IRType[],
    params: readonly IRType[],
    write: (builder: IRBuilder, args: Operand[]) => void,
  ): Operand {
    return this.sharedSymbol(purpose, key, (symbol) => {
      const builder = new IRBuilder(this);
      const args = params.map(() => builder.newRegister());
      write(builder, [...args]);
      const list = params.map((type, i) => `${type} ${args[i]}`).join(', ');
      builder.finish(`internal ${resultClauseOf(results)} ${symbol}(${list}) nounwind`);
    });
  }

  /** `qualifiers` are the linkage and then `constant` or `global`. */
  defineData(symbol: Operand, qualifiers: string, { type, value }: Constant, alignment = 8): void {
    this.add(`${symbol} = ${qualifiers} ${type} ${value}, align ${alignment}\n`);
  }

  privateConstant(purpose: string, value: Constant): Operand {
    const symbol = this.newSymbol(purpose);
    this.defineData(symbol, 'private constant', value);
    return symbol;
  }

  /** The address of `text` as NUL-terminated UTF-8. */
  string(text: string): Operand {
    let symbol = this.strings.get(text);
    if (!symbol) {
      this.strings.set(text, (symbol = this.newSymbol('text')));
      this.defineData(
        symbol,
        'private unnamed_addr constant',
        bytesConstant(Buffer.from(`${text}\0`)),
        1,
      );
    }
    return symbol;
  }

  /** The name of a metadata node, which the caller defines. */
  newNode(): string {
    return `!${this.nextName++}`;
  }

  node(definition: string): string {
    const node = this.newNode();
    this.add(`${node} = ${definition}\n`);
    return node;
  }

  /** Has the code that `write` emits run when the module is loaded. */
  atLoadTime(purpose: string, write: (builder: IRBuilder) => void): void {
    this.initializers.push(
      this.helper(purpose, '', [], [], (builder) => {
        write(builder);
        builder.return([], []);
      }),
    );
  }

  /** Keeps LLVM and the linker from dropping `symbol`. */
  keep(symbol: Operand): void {
    this.kept.push(symbol);
  }

  /** Defines one of the arrays that mean something to LLVM, unless it would be empty. */
  private defineList(name: string, type: string, values: readonly string[], suffix = ''): void {
    if (values.length === 0) return;
    const elements = values.map((value) => `${type} ${value}`).join(', ');
    this.add(
      `@llvm.${name} = appending global [${values.length} x ${type}] [${elements}]${suffix}\n`,
    );
  }

  private finishPendingWork(): void {
    for (let i = 0; i < this.pending.length; i++) this.pending[i]();
    this.pending.length = 0;
  }

  /** What follows a load or store in `region`. */
  tag(region: Region): string {
    return this.options.optimize ? this.regions.tag(region) : '';
  }

  finish(): string {
    this.finishPendingWork();
    this.debugInfo?.finish();
    this.finishPendingWork();
    this.regions.define();
    const constructors = this.initializers.map((symbol) => `{i32 200, ptr ${symbol}, ptr null}`);
    this.defineList('global_ctors', '{i32, ptr, ptr}', constructors);
    this.defineList('used', 'ptr', this.kept, ', section "llvm.metadata"');
    const { dataLayout, triple } = this.target;
    const text = this.chunks
      .join('')
      .replace(/\t(\d+)\t/g, (_, index) => this.lateOperands[Number(index)]());
    return `target datalayout = "${dataLayout}"\ntarget triple = "${triple}"\n${text}`;
  }
}
