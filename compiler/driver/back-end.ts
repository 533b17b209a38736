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
import { link } from './link';
import { isLinking } from './plan';

/** Takes a checked module as far as the plan's action says. */
export function runBackEnd(job: Job, module: ModuleDecl): void {
  const sil = lowerToSIL(job, module);
  if (!sil) return;
  const { action, invocation } = job.plan;
  const text = job.step('generating LLVM IR', () =>
    generateIR(sil, invocation.target, { optimize: invocation.optimization !== 'none' }),
  );
  if (job.hasFailed()) return;
  if (action === 'irGen') return job.writeResult(text);

  const code = runLLVM(job, text);
  if (isLinking(action)) return job.step('linking', () => link(job.plan, code, job.outputs));
  job.writeResult(code);
  // The first object has the whole module's code; the others exist for the build file's sake.
  for (const path of job.plan.outputs.slice(1)) job.outputs.write(path, runLLVM(job, emptyIR(job)));
}

function lowerToSIL(job: Job, module: ModuleDecl): SILModule | undefined {
  const { action, invocation, installation, modulePath } = job.plan;
  const sil = job.step('generating SIL', () => generateSIL(module));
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
    };
    job.step('writing the module', () =>
      job.outputs.write(modulePath, writeModule(module, sil, header)),
    );
  }
  if (action === 'sil') job.writeResult(printModule(sil));
  return action === 'sil' || action === 'module' ? undefined : sil;
}

function runLLVM(job: Job, text: string): Buffer {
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
