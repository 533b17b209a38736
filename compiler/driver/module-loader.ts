import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ModuleDecl } from '../ast/module';
import { type Location, noLocation } from '../basic/source';
import { openInterface, openModule, UnusableModuleError } from '../modules/open';
import { CModules } from './c-modules';
import { DriverError, errors } from './diagnostics';
import { readInput } from './inputs';
import type { Job } from './job';
import type { Plan } from './plan';

const moduleExtensions = ['.swiftmodule', '.swiftinterface'];

/** Finds and reads the modules that a compilation imports, each once. */
export class ModuleLoader {
  private readonly loaded = new Map<string, ModuleDecl>();

  private readonly plan: Plan;
  readonly cModules: CModules;
  /** The binary modules that were made from C headers; unset where that failed. */
  private readonly builtFromC = new Map<string, string | undefined>();

  constructor(private readonly job: Job) {
    this.plan = job.plan;
    this.cModules = new CModules(job, this);
  }

  canImport(name: string): boolean {
    return this.pathOf(name) !== undefined || this.cModules.find(name) !== undefined;
  }

  pathOf(name: string): string | undefined {
    if (this.builtFromC.has(name)) return this.builtFromC.get(name);
    return [...this.plan.invocation.importPaths, this.plan.targetResources]
      .flatMap((folder) => moduleExtensions.map((extension) => join(folder, name + extension)))
      .find(existsSync);
  }

  readonly load = (name: string, location: Location = noLocation): ModuleDecl | undefined => {
    const known = this.loaded.get(name);
    if (known) return known;
    const path = this.pathOf(name) ?? this.buildFromC(name, location);
    if (path === undefined) return undefined;
    const module = this.read(path);
    this.loaded.set(name, module);
    if (!this.builtFromC.has(name)) this.job.filesRead.add(path);
    if (module.options.linkName !== undefined) this.job.autolinked.add(module.options.linkName);
    return module;
  };

  private buildFromC(name: string, location: Location): string | undefined {
    const mapped = this.builtFromC.has(name) ? undefined : this.cModules.find(name);
    if (!mapped) return undefined;
    const path = this.job.step(`importing ${name}`, () => this.cModules.build(mapped, location));
    this.builtFromC.set(name, path);
    return path;
  }

  require(name: string): ModuleDecl {
    const module = this.load(name);
    if (!module) throw new DriverError(errors.noSuchModule(name));
    return module;
  }

  /** Opens a module file. A binary one that cannot be used gives way to the interface beside it. */
  read(path: string): ModuleDecl {
    const options = {
      path,
      compilerVersion: this.plan.installation.buildIdentifier,
      triple: this.plan.invocation.target.triple,
      loadModule: this.load,
    };
    const interfacePath = path.replace(/\.swiftmodule$/, '.swiftinterface');
    try {
      if (path.endsWith('.swiftinterface'))
        return openInterface(readInput(path).toString(), options);
      return openModule(this.plan.installation.mapFile?.(path) ?? readInput(path), options);
    } catch (thrown) {
      if (!(thrown instanceof UnusableModuleError)) throw thrown;
      if (interfacePath === path || !existsSync(interfacePath))
        throw new DriverError(thrown.reason);
      this.job.filesRead.add(interfacePath);
      return this.read(interfacePath);
    }
  }

  requireStandardLibrary(): void {
    if (this.pathOf('Swift') !== undefined) return;
    const { invocation, targetResources } = this.plan;
    throw new DriverError(errors.missingStandardLibrary(invocation.target.triple, targetResources));
  }
}
