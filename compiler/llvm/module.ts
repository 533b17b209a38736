import { internalError } from '../basic/errors';
import type {
  Addon,
  CodeFormat,
  MachineSettings,
  MergeExtent,
  NativeContext,
  NativeModule,
  OptimizationGoal,
  Split,
} from './addon';

const pipelines: Record<OptimizationGoal, string | undefined> = {
  none: undefined,
  speed: 'default<O2>',
  size: 'default<Os>',
};

/** An LLVM module on its way from IR text to machine code. */
export class LLVMModule {
  private readonly context: NativeContext;
  private readonly module: NativeModule;
  private readonly hasCoroutines: boolean;

  /** Parses and verifies `text`. Invalid IR is an internal error that names the function. */
  constructor(
    private readonly addon: Addon,
    private readonly settings: MachineSettings,
    name: string,
    text: string,
  ) {
    this.hasCoroutines = text.includes('@llvm.coro.id');
    this.context = new addon.LLVMContext();
    this.module = new addon.Module(name, this.context);
    try {
      addon.parseInto(this.module, text);
    } catch (thrown) {
      internalError(describeParseError(thrown as Error & { line: number }, text));
    }
    const problem = addon.verify(this.module);
    if (problem) {
      const report = problem.report.split('\n', 12).join('\n');
      internalError(`invalid LLVM IR in ${problem.functionName ?? 'a global'}: ${report}`);
    }
  }

  merge(bitcode: Buffer, extent: MergeExtent): void {
    this.addon.merge(this.module, bitcode, extent);
  }

  optimize(): void {
    const required = this.hasCoroutines
      ? 'globaldce,coro-early,cgscc(coro-split),coro-cleanup'
      : undefined;
    const passes = pipelines[this.settings.goal] ?? required;
    if (passes) this.addon.optimize(this.module, this.settings, passes);
  }

  print(): string {
    return this.module.print();
  }

  emit(format: CodeFormat): Buffer {
    return this.addon.emit(this.module, this.settings, format);
  }

  /** Does what `optimize` and `emit` do, on several threads. The goal must not be `none`. */
  compileInParts(split: Split): Buffer[] {
    // What needs the whole module in sight comes first.
    this.addon.optimize(this.module, this.settings, 'ipsccp,globalopt');
    return this.addon.compileInParts(
      this.module,
      this.settings,
      pipelines[this.settings.goal]!,
      split,
    );
  }

  /** Frees the module, which must not be used again. */
  dispose(): void {
    this.addon.dispose(this.context);
  }
}

function describeParseError(error: Error & { line: number }, text: string): string {
  const lines = text.split('\n', error.line);
  const definition = lines.findLast((line) => /^(define|declare|@|})/.test(line));
  const symbol = definition && /@("[^"]*"|[\w$.]+)/.exec(definition)?.[1];
  const excerpt = lines.at(-1)?.slice(0, 400);
  return `malformed LLVM IR in ${symbol ?? 'the module'}, line ${error.line}: ${error.message}\n${excerpt}`;
}
