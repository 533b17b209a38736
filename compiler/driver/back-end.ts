import { hostTarget } from '../../targets';
import type { ModuleDecl } from '../ast/module';
import { generateIR } from '../irgen/generate';
import { loadAddon, type MachineSettings } from '../llvm/addon';
import { LLVMModule } from '../llvm/module';
import { writeModule } from '../modules/write';
import type { SILModule } from '../sil/module';
import { printModule } from '../sil/print';
import { generateSIL } from '../silgen/generate';
import { optimize, runMandatoryPasses } from '../silopt/pipeline';
import { DriverError, errors } from './diagnostics';
import type { Job } from './job';
import { validateObject } from './library-outputs';
import { link } from './link';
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

  const parts = runLLVM(job, text, job.ownCode);
  if (action === 'object' || isLinking(action)) validateObject(job, module, parts[0]);
  if (job.hasFailed()) return;
  if (isLinking(action)) job.step('linking', () => link(job.plan, parts, job.outputs));
  else job.outputs.write(outputs[position], parts[0]);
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

/**
 * Into how many objects to split IR of this length, to use several cores. It depends on nothing
 * about the machine, so that the output does not. Unoptimized code is made as fast as it is split.
 */
function partCountFor({ action, invocation, supplementary }: Plan, length: number): number {
  const lengthOfPart = 1_000_000;
  if (action !== 'executable' || invocation.optimization === 'none') return 1;
  // Validation reads one object.
  if (supplementary.tbd !== undefined || invocation.tbd.validation) return 1;
  return Math.min(Math.ceil(length / lengthOfPart), 8);
}

/** The code, in one piece unless it is a large program's. */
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
    job.step('optimizing LLVM IR', () => module.optimize());
    if (action === 'ir') return [Buffer.from(module.print())];
    const format = action === 'bitcode' || action === 'assembly' ? action : 'object';
    const parts = partCountFor(job.plan, text.length);
    return job.step('generating machine code', () =>
      parts > 1 ? module.emitInParts(parts, invocation.threads ?? 0) : [module.emit(format)],
    );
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
