/**
 * The order of the SIL passes.
 *
 * Optimization works from the module's roots, callees first, so that what is inlined is small already
 * and a generic function that has only specialized uses is never touched.
 */
import { compilation } from '../basic/compilation';
import { during } from '../basic/errors';
import { isCall } from '../sil/instructions';
import type { SILFunction, SILModule } from '../sil/module';
import { verifyFunction } from '../sil/verify';
import { EffectAnalysis } from './analysis/effects';
import { Program } from './analysis/program';
import { inlineTransparent } from './inline-transparent';
import { foldCheckedArithmetic } from './mandatory/constant-overflow';
import { checkDefiniteInitialization } from './mandatory/definite-init';
import { insertExclusivityChecks } from './mandatory/exclusivity';
import { diagnoseMissingExits } from './mandatory/missing-return';
import { foldConstantGlobals } from './optimize/constant-globals';
import { removeDeadCode } from './optimize/dead-code';
import { devirtualize } from './optimize/devirtualize';
import { eliminateCopies } from './optimize/eliminate-copies';
import { foldInstructions } from './optimize/fold';
import { inlineSmallCallees } from './optimize/inline';
import { promoteSlots } from './optimize/promote-slots';
import { shareValues } from './optimize/share-values';
import { simplifyControlFlow } from './optimize/simplify-cfg';
import { specializeCallees } from './optimize/specialize';
import { specializeClosureCalls } from './optimize/specialize-closures';
import { speculate, takeCensus } from './optimize/speculate';
import { splitSlots } from './optimize/split-slots';
import { threadJumps } from './optimize/thread-jumps';
import type { OptimizationLevel, Optimizer } from './optimizer';

export interface PipelineSettings {
  /** Whether to run the verifier after every pass. */
  readonly verify: boolean;
}

/** Answers whether it changed the function. */
type Pass = (fn: SILFunction, optimizer: Optimizer) => boolean;
type PassTable<P = Pass> = Readonly<Record<string, P>>;

const mandatoryPasses: PassTable<(fn: SILFunction) => unknown> = {
  'definite initialization': checkDefiniteInitialization,
  'missing exits': diagnoseMissingExits,
  'constant overflow': foldCheckedArithmetic,
};

/** Repeated until none changes anything. */
const cleanupPasses: PassTable = {
  'simplify control flow': simplifyControlFlow,
  'split slots': splitSlots,
  'promote slots': promoteSlots,

  fold: foldInstructions,
  'share values': shareValues,
  'dead code': removeDeadCode,
  'eliminate copies': eliminateCopies,
  'thread jumps': threadJumps,
};

/** Find out which functions are called. The callees are optimized after these. */
const resolvingPasses: PassTable = { devirtualize, specialize: specializeCallees };

/** Use the optimized callees. Whenever one changes something, everything runs again. */
const expandingPasses: PassTable = {
  inline: inlineSmallCallees,
  'constant globals': foldConstantGlobals,
  'specialize closures': specializeClosureCalls,
};

const cleanupOrder = Object.keys(cleanupPasses);
const cleanupLimit = 8;
const roundLimit = 12;
const speculationLimit = 4;

/** Diagnoses what needs control flow, and turns raw SIL into checked SIL. */
export function runMandatoryPasses(sil: SILModule, settings: PipelineSettings): void {
  const functions = [...sil.functions.values()].filter((fn) => fn.blocks.length > 0);
  for (const fn of functions) {
    for (const name in mandatoryPasses) during(activity(name, fn), () => mandatoryPasses[name](fn));
  }
  if (compilation().reported.errorCount > 0) return;
  insertExclusivityChecks(sil);
  if (settings.verify)
    for (const fn of functions) during(activity('generated SIL', fn), () => verifyFunction(fn));
  for (const fn of functions) {
    during(activity('inline transparent', fn), () => {
      inlineTransparent(fn);
      if (settings.verify) verifyFunction(fn);
    });
  }
}

export function optimize(
  sil: SILModule,
  level: OptimizationLevel,
  settings: PipelineSettings,
): void {
  if (level === 'none') return;
  const program = new Program(sil);
  const optimizer: Optimizer = { sil, level, program, effects: new EffectAnalysis(program) };
  const started = new Set<SILFunction>();

  function runPass(name: string, pass: Pass, fn: SILFunction): boolean {
    return during(activity(name, fn), () => {
      const changed = pass(fn, optimizer);
      if (changed && settings.verify) verifyFunction(fn);
      return changed;
    });
  }

  function run(passes: PassTable, fn: SILFunction): boolean {
    let changed = false;
    for (const name in passes) changed = runPass(name, passes[name], fn) || changed;
    return changed;
  }

  /** Goes round the clean-up passes until each has run once since the last change. */
  function cleanUp(fn: SILFunction): void {
    const { length } = cleanupOrder;
    for (let step = 0, idle = 0; idle < length && step < cleanupLimit * length; step++) {
      const name = cleanupOrder[step % length];
      idle = runPass(name, cleanupPasses[name], fn) ? 0 : idle + 1;
    }
  }

  function optimizeFunction(fn: SILFunction): void {
    if (fn.isImported || fn.isOptimized || fn.blocks.length === 0) return;
    if (started.has(fn)) {
      fn.isRecursive = true;
      return;
    }
    started.add(fn);
    for (let round = 1; ; round++) {
      cleanUp(fn);
      run(resolvingPasses, fn);
      referencedBy(fn).forEach(optimizeFunction);
      if (round === roundLimit || !run(expandingPasses, fn)) break;
    }
    fn.isOptimized = true;
  }

  rootsOf(sil).forEach(optimizeFunction);
  // Which types a program makes shows only once its generic code is specialized.
  for (let round = 0; round < speculationLimit && sil.entryPoint && level !== 'size'; round++) {
    const census = takeCensus(started);
    const guard: Pass = (fn) => speculate(fn, census, optimizer);
    const guarded = [...started].filter((fn) => runPass('speculate', guard, fn));
    for (const fn of guarded) {
      fn.isOptimized = false;
      started.delete(fn);
    }
    guarded.forEach(optimizeFunction);
    if (guarded.length === 0) break;
  }
}

function activity(pass: string, fn: SILFunction): () => string {
  return () => `running the SIL pass '${pass}' on ${fn.name}`;
}

function rootsOf(sil: SILModule): SILFunction[] {
  const roots = sil.entryPoint ? [sil.entryPoint] : [];
  for (const fn of sil.functions.values()) {
    if (
      fn.linkage === 'public' ||
      fn.decl?.kind === 'deinit' ||
      (fn.linkage === 'hidden' && !sil.entryPoint)
    )
      roots.push(fn);
  }
  for (const { entries } of sil.witnessTables.values()) roots.push(...entries.values());
  for (const { entries, destructor } of sil.vtables.values()) {
    roots.push(destructor, ...[...entries.values()].map(({ target }) => target));
  }
  return roots;
}

function referencedBy(fn: SILFunction): Set<SILFunction> {
  const referenced = new Set<SILFunction>();
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) {
      if (isCall(instruction)) {
        if (instruction.detail.kind === 'direct') referenced.add(instruction.detail.target);
      } else if (instruction.op === 'make_closure') referenced.add(instruction.detail.target);
      else if (instruction.op === 'c_function') referenced.add(instruction.detail);
      else if (instruction.op === 'global_address' && instruction.detail.initializer)
        referenced.add(instruction.detail.initializer);
    }
  }
  return referenced;
}
