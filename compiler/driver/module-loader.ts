import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ModuleDecl } from '../ast/module';
import { readModule, UnusableModuleError } from '../modules/read';
import { DriverError, errors } from './diagnostics';
import { readInput } from './inputs';
import type { Plan } from './plan';

/** Finds and reads the binary modules that a compilation imports, each once. */
export class ModuleLoader {
  private readonly loaded = new Map<string, ModuleDecl>();

  constructor(private readonly plan: Plan) {}

  pathOf(name: string): string | undefined {
    return [...this.plan.invocation.importPaths, this.plan.targetResources]
      .map((folder) => join(folder, `${name}.swiftmodule`))
      .find(existsSync);
  }

  readonly load = (name: string): ModuleDecl | undefined => {
    const known = this.loaded.get(name);
    if (known) return known;
    const path = this.pathOf(name);
    if (path === undefined) return undefined;
    const module = this.read(path);
    this.loaded.set(name, module);
    return module;
  };

  private read(path: string): ModuleDecl {
    try {
      return readModule(readInput(path), {
        path,
        compilerVersion: this.plan.installation.buildIdentifier,
        triple: this.plan.invocation.target.triple,
        loadModule: this.load,
      });
    } catch (thrown) {
      throw thrown instanceof UnusableModuleError ? new DriverError(thrown.reason) : thrown;
    }
  }

  requireStandardLibrary(): void {
    if (this.pathOf('Swift') !== undefined) return;
    const { invocation, targetResources } = this.plan;
    throw new DriverError(errors.missingStandardLibrary(invocation.target.triple, targetResources));
  }
}
