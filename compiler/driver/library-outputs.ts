/** The outputs that describe a library and need no code: its textual interface and its TBD file. */
import { basename } from 'node:path';
import type { ModuleDecl } from '../ast/module';
import { printInterface } from '../modules/interface/print';
import { writeTBD } from '../symbols/tbd';
import { type Validation, validateSymbols } from '../symbols/validate-tbd';
import type { Job } from './job';
import type { Plan } from './plan';

export function writeLibraryOutputs(job: Job, module: ModuleDecl): void {
  const { invocation, supplementary } = job.plan;
  const { languageMode, tbd } = invocation;
  const { triple } = invocation.target;
  const { interface: interfacePath, tbd: tbdPath } = supplementary;
  if (interfacePath !== undefined) {
    job.step('writing the interface', () =>
      job.outputs.write(interfacePath, printInterface(module, { triple, languageMode })),
    );
  }
  if (tbdPath !== undefined) {
    const installName = tbd.installName ?? libraryFileName(job.plan, module);
    job.step('writing the TBD file', () =>
      job.outputs.write(tbdPath, writeTBD(module, { ...tbd, triple, installName })),
    );
  }
}

function libraryFileName({ action, outputs }: Plan, module: ModuleDecl): string {
  return action === 'library' ? basename(outputs[0]) : `lib${module.name}.so`;
}

/** Compares the symbols of `object` with the module's, if that is asked for or a TBD file is. */
export function validateObject(job: Job, module: ModuleDecl, object: Buffer): void {
  const validation = validationFor(job.plan);
  if (validation === 'none') return;
  job.step('validating symbols', () => validateSymbols(module, object, validation));
}

export function validationFor({ invocation, supplementary }: Plan): Validation | 'none' {
  return invocation.tbd.validation ?? (supplementary.tbd === undefined ? 'none' : 'all');
}
