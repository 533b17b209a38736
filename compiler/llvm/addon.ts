/** The native addon, as compiler/llvm/backend.cpp and llvm-bindings define it. */
export interface Addon {
  readonly config: { readonly LLVM_VERSION_STRING: string };
  readonly LLVMContext: new () => NativeContext;
  readonly Module: new (name: string, context: NativeContext) => NativeModule;
  isProcessor(triple: string, name: string): boolean;
  /** Throws an `Error` with a 1-based `line` if `text` is malformed. */
  parseInto(module: NativeModule, text: string): void;
  verify(module: NativeModule): { report: string; functionName?: string } | undefined;
  /** Adds bitcode to the module: all of it, or hidden copies of the definitions that are used. */
  merge(module: NativeModule, bitcode: Buffer, extent: MergeExtent): void;
  /** Runs `passes`, which are written as for `opt -passes=`. */
  optimize(module: NativeModule, settings: MachineSettings, passes: string): void;
  emit(module: NativeModule, settings: MachineSettings, format: CodeFormat): Buffer;
  /** Divides the module, and on threads of their own runs `passes` on the parts and makes their objects. */
  compileInParts(
    module: NativeModule,
    settings: MachineSettings,
    passes: string,
    split: Split,
  ): Buffer[];
  /** Frees the context and its modules. */
  dispose(context: NativeContext): void;
  /** Runs lld with these arguments. */
  link(args: readonly string[]): { status: number; messages: string };
  /** A static library, with an index and no timestamps. */
  makeArchive(members: readonly { name: string; contents: Buffer }[]): Buffer;
}

export type NativeContext = object;

export interface NativeModule {
  print(): string;
}

export type OptimizationGoal = 'none' | 'speed' | 'size';

export type MergeExtent = 'all' | 'used';

export type CodeFormat = 'bitcode' | 'assembly' | 'object';

export interface MachineSettings {
  readonly triple: string;
  readonly cpu: string;
  readonly goal: OptimizationGoal;
}

export interface Split {
  readonly parts: number;
  /** With 0, one for each core. */
  readonly threads: number;
  /** Ends the names of the internal symbols that become hidden ones, since several parts use them. */
  readonly suffix: string;
}

let loaded: Addon | undefined;

/** Loads the addon, once in a process. */
export function loadAddon(path: string): Addon {
  if (!loaded) {
    const module = { exports: {} };
    process.dlopen(module, path);
    loaded = module.exports as Addon;
  }
  return loaded;
}
