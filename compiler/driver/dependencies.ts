// What a module depends on, for build systems.
import type { ModuleDecl } from '../ast/module';
import { standardStream } from './invocation';
import type { Job } from './job';
import type { ModuleLoader } from './module-loader';

/** The modules that the sources import, the standard library first. */
export function importedModuleNames({ plan }: Job, module: ModuleDecl): string[] {
  const written = module.files.flatMap((file) => file.imports.map((decl) => decl.path[0].name));
  return [...new Set([...(plan.invocation.parseStdlib ? [] : ['Swift']), ...written])];
}

/** Writes the `.d` files: each output depends on every source and on every module that was read. */
export function writeDependencyFiles(job: Job): void {
  const { dependencyFiles, outputs, supplementary, sources } = job.plan;
  const forMake = (paths: readonly string[]): string =>
    paths
      .filter((path) => path !== standardStream)
      .map((path) => path.replace(/[ #:]/g, '\\$&').replaceAll('$', '$$$$'))
      .join(' ');
  const prerequisites = forMake([...sources, ...job.filesRead]);
  dependencyFiles.forEach((path, index) => {
    const own = dependencyFiles.length > 1 ? [outputs[index]] : outputs;
    const targets = forMake([...own, ...Object.values(supplementary)]);
    job.outputs.write(path, targets ? `${targets} : ${prerequisites}\n` : '');
  });
}

/** The JSON of `-scan-dependencies`, in swiftc's shape: each module's name is followed by its entry. */
export function dependencyGraph(job: Job, main: ModuleDecl, loader: ModuleLoader): string {
  const { moduleName, sources } = job.plan;
  const identifierOf = (name: string): object =>
    name === moduleName ? { swift: name } : { swiftPrebuiltExternal: name };
  const found = new Map<string, ModuleDecl>([[moduleName, main]]);
  const modules: object[] = [];
  for (const [name, module] of found) {
    const imports = importedModuleNames(job, module).filter((each) => each !== name);
    for (const imported of imports) {
      if (!found.has(imported)) found.set(imported, loader.require(imported));
    }
    const path = module === main ? `${name}.swiftmodule` : loader.pathOf(name);
    const { linkName } = module.options;
    modules.push(identifierOf(name), {
      modulePath: path,
      sourceFiles: module === main ? sources : undefined,
      directDependencies: imports.map(identifierOf),
      linkLibraries: linkName === undefined ? [] : [{ linkName, isFramework: false }],
      details:
        module === main ? { swift: {} } : { swiftPrebuiltExternal: { compiledModulePath: path } },
    });
  }
  return `${JSON.stringify({ mainModuleName: moduleName, modules }, undefined, 2)}\n`;
}
