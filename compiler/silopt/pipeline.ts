/**
 * The order of the SIL passes.
 *
 * Optimization works from the module's roots, callees first, so that what is inlined is small already
 * and a generic function that has only specialized uses is never touched.
 */
import { compilation } from '../basic/compilation';
import { during } from '../basic/errors';

import type { SILFunction, SILModule } from '../sil/module';
import { verifyFunction } from '../sil/verify';
import { EffectAnalysis } from './analysis/effects';
import { EscapeAnalysis } from './analysis/escapes';
import { Program } from './analysis/program';
import { reachableFunctions, referencedBy } from './analysis/reachability';
import { inlineTransparent } from './inline-transparent';
import { mandatoryPasses } from './mandatory/checks';
import { insertExclusivityChecks } from './mandatory/exclusivity';
import { shareConstantArrays } from './optimize/constant-arrays';
import { foldConstantGlobals } from './optimize/constant-globals';
import { removeDeadCode } from './optimize/dead-code';
import { devirtualize } from './optimize/devirtualize';
import { eliminateCopies } from './optimize/eliminate-copies';
import { foldInstructions } from './optimize/fold';
import { inlineSmallCallees } from './optimize/inline';
import { promoteClosures } from './optimize/promote-closures';
import { promoteObjects } from './optimize/promote-objects';
import { promoteSlots } from './optimize/promote-slots';
import { callRequestedCopies } from './optimize/requested-copies';
import { shareValues } from './optimize/share-values';
import { simplifyControlFlow } from './optimize/simplify-cfg';
import { specializeCallees } from './optimize/specialize';
import { specializeClosureCalls } from './optimize/specialize-closures';
import { type Census, speculate, takeCensus } from './optimize/speculate';
import { splitSlots } from './optimize/split-slots';
import { threadJumps } from './optimize/thread-jumps';
import { versionLoops } from './optimize/version-loops';
import type { OptimizationLevel, Optimizer } from './optimizer';

export interface PipelineSettings {
  /** Whether to run the verifier after every pass. */
  readonly verify: boolean;
}

/** Answers whether it changed the function. */
type Pass = (fn: SILFunction, optimizer: Optimizer) => boolean;
type PassTable = Readonly<Record<string, Pass>>;

/** See a function before any other pass does. */
const openingPasses: PassTable = {
  'requested copies': callRequestedCopies,
  'constant arrays': shareConstantArrays,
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
  'promote closures': promoteClosures,
  'specialize closures': specializeClosureCalls,
};

/** Run once, when all else is done, each on the whole module before the next. */
const finishingPasses: PassTable = {
  'promote objects': promoteObjects,
  'version loops': versionLoops,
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
  const optimizer: Optimizer = {
    sil,
    level,
    program,
    effects: new EffectAnalysis(program),
    escapes: new EscapeAnalysis(),
  };
  const started = new Set<SILFunction>();
  let census: Census | undefined;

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

  /** A new function is guarded before it is inlined, or a cycle of calls would unroll round by round. */
  function guardCalls(fn: SILFunction): boolean {
    return (
      census !== undefined && runPass('speculate', () => speculate(fn, census!, optimizer), fn)
    );
  }

  function optimizeFunction(fn: SILFunction): void {
    if (fn.isImported || fn.isOptimized || fn.blocks.length === 0) return;
    if (started.has(fn)) {
      fn.isRecursive = true;
      return;
    }
    started.add(fn);
    run(openingPasses, fn);
    for (let round = 1; ; round++) {
      cleanUp(fn);
      run(resolvingPasses, fn);
      referencedBy(fn).forEach(optimizeFunction);
      if (round === roundLimit || !(run(expandingPasses, fn) || guardCalls(fn))) break;
    }
    fn.isOptimized = true;
  }

  let live = reachableFunctions(sil, optimizeFunction);
  // Which types a program makes shows only once its generic code is specialized.
  for (let round = 0; round < speculationLimit && sil.entryPoint && level !== 'size'; round++) {
    census = takeCensus(started);
    const guarded = [...started].filter(guardCalls);
    for (const fn of guarded) {
      fn.isOptimized = false;
      started.delete(fn);
    }
    if (guarded.length === 0) break;
    live = reachableFunctions(sil, optimizeFunction);
  }
  for (const name in finishingPasses) {
    for (const fn of live) if (started.has(fn)) runPass(name, finishingPasses[name], fn);
  }
}

function activity(pass: string, fn: SILFunction): () => string {
  return () => `running the SIL pass '${pass}' on ${fn.name}`;
}
