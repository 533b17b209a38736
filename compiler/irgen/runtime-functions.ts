/** The entry points of runtime-c/ that compiled code calls. */
import { fastPathOf } from './fast-paths';
import { type IRBuilder, type IRType, type Operand, resultTypeOf } from './ir-builder';
import type { IRModule } from './ir-module';

interface RuntimeFunction {
  readonly results: readonly IRType[];
  readonly params: readonly IRType[];
  /** What LLVM may assume, besides that it does not unwind. */
  readonly attributes: string;
}

function entry(
  result: IRType | undefined,
  params: readonly IRType[],
  attributes = '',
): RuntimeFunction {
  return { results: result ? [result] : [], params, attributes };
}

const pointer: IRType[] = ['ptr'];
const twoPointers: IRType[] = ['ptr', 'ptr'];
const threePointers: IRType[] = ['ptr', 'ptr', 'ptr'];
const fourPointers: IRType[] = ['ptr', 'ptr', 'ptr', 'ptr'];
/** Changes only its arguments and the runtime's own state, and runs no Swift code. */
const contained = 'willreturn memory(argmem: readwrite, inaccessiblemem: readwrite)';

const reading = 'willreturn memory(read)';
const repeatable = 'willreturn memory(none)';

const runtimeFunctions = {
  allocateObject: entry('ptr', ['ptr', 'i64'], 'willreturn memory(inaccessiblemem: readwrite)'),
  allocateBlock: entry('ptr', ['i64'], 'willreturn memory(inaccessiblemem: readwrite)'),
  resizeTail: entry('ptr', ['ptr', 'i64', 'i64', 'i64'], contained),
  deallocateObject: entry(undefined, pointer, contained),
  destroyObject: entry(undefined, pointer),
  retain: entry(undefined, pointer, contained),
  release: entry(undefined, pointer),
  retainObject: entry(undefined, pointer, contained),
  releaseObject: entry(undefined, pointer),
  isUnique: entry('i8', pointer, contained),
  retainWeak: entry(undefined, pointer, contained),
  releaseWeak: entry(undefined, pointer, contained),
  loadWeak: entry('ptr', pointer, contained),
  loadUnowned: entry('ptr', pointer),

  retainValue: entry(undefined, twoPointers),
  destroyValue: entry(undefined, twoPointers),
  copyValue: entry(undefined, threePointers),
  moveValue: entry(undefined, threePointers),
  assignValue: entry(undefined, threePointers),
  retainArray: entry(undefined, ['ptr', 'i64', 'ptr']),
  destroyArray: entry(undefined, ['ptr', 'i64', 'ptr']),
  enumCase: entry('i32', twoPointers, reading),
  setEnumCase: entry(undefined, ['ptr', 'i32', 'ptr']),

  retainExistential: entry(undefined, pointer),
  releaseExistential: entry(undefined, pointer),
  initializeExistential: entry('ptr', twoPointers),
  projectExistential: entry('ptr', pointer, reading),
  projectUniqueExistential: entry('ptr', pointer),
  existentialType: entry('ptr', pointer, reading),
  classOrStaticType: entry('ptr', twoPointers, reading),
  metatypeOf: entry('ptr', pointer, repeatable),
  instanceTypeOf: entry('ptr', pointer, repeatable),
  isInstance: entry('i8', twoPointers, reading),
  cast: entry('i8', fourPointers),
  castOrTrap: entry(undefined, fourPointers),

  fact: entry('ptr', pointer, contained),
  bindFrame: entry('ptr', twoPointers, contained),
  openFrame: entry('ptr', threePointers, contained),
  appendType: entry('ptr', twoPointers, repeatable),
  vtableEntry: entry('ptr', twoPointers, repeatable),
  genericMethod: entry('ptr', twoPointers, repeatable),
  addLeakRoot: entry(undefined, ['ptr', 'i64'], contained),
  reportFaults: entry(undefined, []),
  enableBacktraces: entry(undefined, ['ptr', 'i64']),
  registerConformances: entry(undefined, ['ptr', 'i64']),

  allocateCoroutine: entry('ptr', ['i64']),
  extendCoroutine: entry('ptr', ['ptr', 'i64']),
  deallocateCoroutine: entry(undefined, pointer),
  suspendAsyncFrame: entry(undefined, pointer),
  finishAsyncFrame: entry(undefined, ['ptr', 'i8']),
  asyncStatus: entry('i8', []),
  globalStorage: entry('ptr', twoPointers),
  once: entry(undefined, twoPointers),
  trap: entry(undefined, pointer, 'cold noreturn'),
};

export type RuntimeName = keyof typeof runtimeFunctions;

/** The symbol of the function in the runtime itself. */
export function runtimeSymbol(module: IRModule, name: RuntimeName): Operand {
  const symbol = `@swift_${name}`;
  if (module.claim(symbol)) {
    const { results, params, attributes } = runtimeFunctions[name];
    const result = `${name === 'allocateBlock' ? 'noalias nonnull ' : ''}${resultTypeOf(results)}`;
    module.add(`declare ${result} ${symbol}(${params.join(', ')}) nounwind ${attributes}\n`);
  }
  return symbol;
}

/** Calls the runtime, through the function's inline fast path where that pays. */
export function callRuntime(builder: IRBuilder, name: RuntimeName, ...args: Operand[]): Operand {
  const { module } = builder;
  const { results, params } = runtimeFunctions[name];
  const callee =
    (module.options.optimize && fastPathOf(module, name)) || runtimeSymbol(module, name);
  return builder.call(
    results,
    callee,
    args.map((arg, i) => `${params[i]} ${arg}`),
  )[0];
}
