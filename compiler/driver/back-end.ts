import type { ModuleDecl } from '../ast/module';
import { generateIR } from '../irgen/generate';
import { loadAddon, type MachineSettings } from '../llvm/addon';
import { LLVMModule } from '../llvm/module';
import { writeModule } from '../modules/write';
import type { SILModule } from '../sil/module';
import { printModule } from '../sil/print';
import { generateSIL } from '../silgen/generate';
import { optimize, runMandatoryPasses } from '../silopt/pipeline';
import type { Job } from './job';
import { validateObject } from './library-outputs';
import { link } from './link';
import { autolinkIR, positionOfModuleCode, sameSourcesIR } from './link-hints';
import { isLinking } from './plan';

/** Takes a checked module as far as the plan's action says. */
export function runBackEnd(job: Job, module: ModuleDecl): void {
  const sil = lowerToSIL(job, module);
  if (!sil) return;
  const { action, invocation, outputs, sources } = job.plan;
  const isSplit = action === 'object' && !invocation.wholeModule && sources.length > 1;
  const sameSources = isSplit ? sameSourcesIR(job.plan, job.buffers) : { definition: '', use: '' };
  const position = positionOfModuleCode(job.plan);
  for (const path of outputs.filter((_, index) => index !== position)) {
    job.outputs.write(path, runLLVM(job, emptyIR(job) + sameSources.use));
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

  const code = runLLVM(job, text, job.ownCode);
  if (action === 'object' || isLinking(action)) validateObject(job, module, code);
  if (job.hasFailed()) return;
  if (isLinking(action)) job.step('linking', () => link(job.plan, code, job.outputs));
  else job.outputs.write(outputs[position], code);
}

function lowerToSIL(job: Job, module: ModuleDecl): SILModule | undefined {
  const { action, invocation, installation } = job.plan;
  const modulePath = job.plan.supplementary.module;
  const describesVariables = invocation.debugInfo === 'full' && invocation.optimization === 'none';
  const sil = job.step('generating SIL', () => generateSIL(module, { describesVariables }));
  if (job.hasFailed()) return undefined;
  if (action === 'silGen') return void job.writeResult(printModule(sil));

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

function runLLVM(job: Job, text: string, ownCode: readonly Buffer[] = []): Buffer {
  const { action, installation, invocation, moduleName } = job.plan;
  const settings: MachineSettings = {
    triple: invocation.target.triple,
    cpu: invocation.targetCPU ?? invocation.target.cpu,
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
    if (action === 'ir') return Buffer.from(module.print());
    const format = action === 'bitcode' || action === 'assembly' ? action : 'object';
    return job.step('generating machine code', () => module.emit(format));
  } finally {
    module.dispose();
  }
}

function emptyIR({ plan }: Job): string {
  const { dataLayout, triple } = plan.invocation.target;
  return `target datalayout = "${dataLayout}"\ntarget triple = "${triple}"\n`;
}
