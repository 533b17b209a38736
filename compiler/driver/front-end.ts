import { dumpSyntax } from '../ast/dump-syntax';
import type { ModuleDecl } from '../ast/module';
import { makeSourceModule } from '../ast/source-module';
import type { SourceBuffer } from '../basic/source';
import { parseSourceFile } from '../parse/parse';
import { dumpTypedFile } from '../sema/body/dump';
import { checkModule } from '../sema/check-module';
import { setModuleLoader } from '../sema/lookup/imports';
import type { Job } from './job';
import { ModuleLoader } from './module-loader';

/** Parses and checks the sources. Answers the module, if the build goes on from here. */
export function runFrontEnd(job: Job, buffers: readonly SourceBuffer[]): ModuleDecl | undefined {
  const { action, invocation, moduleName, mainSource, sources } = job.plan;
  const loader = new ModuleLoader(job.plan);
  const module = makeSourceModule(moduleName);
  const conditions = {
    flags: new Set(invocation.conditions),
    os: invocation.target.operatingSystem,
    arch: invocation.target.architecture,
    canImport: (name: string) => loader.pathOf(name) !== undefined,
  };
  job.step('parsing', () => {
    buffers.forEach((buffer, index) => {
      parseSourceFile(buffer, module, { isScript: sources[index] === mainSource, conditions });
    });
  });
  if (action === 'dumpParse') job.writeResult(module.files.map(dumpSyntax).join(''));
  if (action === 'parse' || action === 'dumpParse') return undefined;

  job.step('type checking', () => {
    if (!invocation.parseStdlib) loader.requireStandardLibrary();
    setModuleLoader(loader.load);
    checkModule(module);
  });
  if (job.hasFailed()) return undefined;
  if (action === 'dumpAST') job.writeResult(module.files.map(dumpTypedFile).join(''));
  return action === 'typecheck' || action === 'dumpAST' ? undefined : module;
}
