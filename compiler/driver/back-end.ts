import { crc32 } from 'node:zlib';
import { hostTarget } from '../../targets';
import type { ModuleDecl } from '../ast/module';
import { generateIR } from '../irgen/generate';
import { loadAddon, type MachineSettings, type Split } from '../llvm/addon';
import { LLVMModule } from '../llvm/module';
import { writeModule } from '../modules/write';
import type { SILModule } from '../sil/module';
import { printModule } from '../sil/print';
import { generateSIL } from '../silgen/generate';
import { optimize, runMandatoryPasses } from '../silopt/pipeline';
import { DriverError, errors } from './diagnostics';
import type { Job } from './job';
import { validateObject, validationFor } from './library-outputs';
import { combineObjects, link } from './link';
import { autolinkIR, positionOfModuleCode, sameSourcesIR } from './link-hints';
import { isLinking, type Plan } from './plan';

/** Takes a checked module as far as the plan's action says. */
export function runBackEnd(job: Job, module: ModuleDecl): void {
  const sil = lowerToSIL(job, module);
  if (!sil) return;
  const { action, invocation, outputs, sources } = job.plan;
  const isSplit = action === 'object' && !invocation.wholeModule && sources.length > 1;
  const sameSources = isSplit ? sameSourcesIR(job.plan, job.buffers) : { definition: '', use: '' };
  const position = positionOfModuleCode(job.plan);
  for (const path of outputs.filter((_, index) => index !== position)) {
    job.outputs.write(path, runLLVM(job, emptyIR(job) + sameSources.use)[0]);
  }
  if (position < 0) return;

  const generated = job.step('generating LLVM IR', () =>
    generateIR(sil, invocation.target, {
      optimize: invocation.optimization !== 'none',
      debug: invocation.debugInfo,
    }),
  );
  if (job.hasFailed()) return;
  const text = generated + sameSources.definition + autolinkIR([...job.autolinked]);
  if (action === 'irGen') return job.writeResult(text);

  let parts = runLLVM(job, text, job.ownCode);
  if (parts.length > 1 && needsOneObject(job.plan))
    parts = [combineObjects(job.plan, parts, job.outputs)];
  if (action === 'object' || isLinking(action)) validateObject(job, module, parts[0]);
  if (job.hasFailed()) return;
  if (isLinking(action)) job.step('linking', () => link(job.plan, parts, job.outputs));
  else job.outputs.write(outputs[position], parts[0]);
}

function needsOneObject(plan: Plan): boolean {
  const isArchive = plan.action === 'library' && plan.invocation.libraryKind === 'static';
  return plan.action === 'object' || isArchive || validationFor(plan) !== 'none';
}

function lowerToSIL(job: Job, module: ModuleDecl): SILModule | undefined {
  const { action, invocation, installation } = job.plan;
  const modulePath = job.plan.supplementary.module;
  const describesVariables = invocation.debugInfo === 'full' && invocation.optimization === 'none';
  const sil = job.step('generating SIL', () => generateSIL(module, { describesVariables }));
  if (action === 'silGen')
    return job.hasFailed() ? undefined : void job.writeResult(printModule(sil));

  const settings = { verify: invocation.verifySIL };
  job.step('checking SIL', () => runMandatoryPasses(sil, settings));
  if (job.hasFailed()) return undefined;
  job.step('optimizing SIL', () => optimize(sil, invocation.optimization, settings));

  if (modulePath !== undefined) {
    const header = {
      compilerVersion: installation.buildIdentifier,
      triple: invocation.target.triple,
      languageMode: invocation.languageMode,
    };
    job.step('writing the module', () =>
      job.outputs.write(modulePath, writeModule(module, sil, header)),
    );
  }
  if (action === 'sil') job.writeResult(printModule(sil));
  return action === 'sil' || action === 'module' ? undefined : sil;
}

/** The lengths of IR from which it is compiled in two, four and eight parts. */
const lengthsForParts = [100_000, 1_000_000, 4_000_000];

/**
 * How to divide IR to use several cores, if that pays. It depends on nothing about the machine, so that
 * the output does not. Unoptimized code is made as fast as it is divided.
 */
function splitFor({ action, invocation }: Plan, text: string): Split | undefined {
  const parts = 2 ** lengthsForParts.filter((length) => text.length >= length).length;
  const makesObject = action === 'object' || isLinking(action);
  if (parts === 1 || !makesObject || invocation.optimization === 'none') return undefined;
  // Each part would describe all the module's globals.
  if (invocation.debugInfo !== 'none') return undefined;

  return {
    parts,
    threads: invocation.threads ?? 0,
    suffix: `.${crc32(text).toString(16).padStart(8, '0')}`,
  };
}

/** The code, in one piece unless it is large. */
function runLLVM(job: Job, text: string, ownCode: readonly Buffer[] = []): Buffer[] {
  const { action, installation, invocation, moduleName } = job.plan;
  const settings: MachineSettings = {
    triple: invocation.target.triple,
    cpu: processorFor(job.plan),
    goal: invocation.optimization === 'unchecked' ? 'speed' : invocation.optimization,
  };
  const module = job.step(
    'loading LLVM IR',
    () => new LLVMModule(loadAddon(installation.addonPath), settings, moduleName, text),
  );
  try {
    for (const bitcode of ownCode) module.merge(bitcode, 'all');
    for (const bitcode of job.importedCode.toReversed()) module.merge(bitcode, 'used');
    const split = splitFor(job.plan, text);
    if (split)
      return job.step('optimizing LLVM IR and generating machine code', () =>
        module.compileInParts(split),
      );
    job.step('optimizing LLVM IR', () => module.optimize());
    if (action === 'ir') return [Buffer.from(module.print())];
    const format = action === 'bitcode' || action === 'assembly' ? action : 'object';
    return job.step('generating machine code', () => [module.emit(format)]);
  } finally {
    module.dispose();
  }
}

function processorFor({ invocation, installation }: Plan): string {
  const { target, targetCPU } = invocation;
  if (targetCPU === undefined) return target.cpu;
  const isKnown =
    targetCPU === 'native'
      ? target === hostTarget
      : loadAddon(installation.addonPath).isProcessor(target.triple, targetCPU);
  if (!isKnown) throw new DriverError(errors.unknownProcessor(targetCPU, target.triple));
  return targetCPU;
}

function emptyIR({ plan }: Job): string {
  const { dataLayout, triple } = plan.invocation.target;
  return `target datalayout = "${dataLayout}"\ntarget triple = "${triple}"\n`;
}
