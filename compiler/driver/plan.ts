// Fills in what an invocation leaves unsaid, by swiftc's rules: the action, the module's name, which
// file has top-level code, and the names of the outputs.
import { basename, dirname, extname, join, resolve } from 'node:path';
import { DriverError, errors } from './diagnostics';
import type { Action, Installation, Invocation } from './invocation';

/** The path that stands for standard input or standard output. */
export const standardStream = '-';

export interface Plan {
  readonly invocation: Invocation;
  readonly installation: Installation;
  readonly action: Action;
  readonly moduleName: string;
  readonly sources: readonly string[];

  /** The source whose top-level code is the program. */
  readonly mainSource: string | undefined;
  /** Where the action's result goes: one path, or one for each source file. */
  readonly outputs: readonly string[];
  readonly modulePath: string | undefined;
  /** The folder of the standard modules and libraries for the target. */
  readonly targetResources: string;
}

export function makePlan(invocation: Invocation, installation: Installation): Plan {
  const action = invocation.action ?? (invocation.moduleOutput ? 'module' : 'executable');
  const { sources, linkerInputs } = invocation;
  checkInputs(action, sources, linkerInputs);

  const moduleName = moduleNameOf(invocation, action, sources);
  const outputs = outputsOf(invocation, action, moduleName, sources);
  const modulePath = modulePathOf(invocation, action, moduleName);
  const overwritten = [...sources, ...linkerInputs].find((input) =>
    [...outputs, modulePath].some((output) => output !== undefined && isSameFile(input, output)),
  );
  if (overwritten) throw new DriverError(errors.outputIsInput(overwritten));

  const resources = invocation.resourceDirectory ?? installation.resourceDirectory;
  return {
    invocation,
    installation,
    action,
    moduleName,
    sources,
    mainSource: mainSourceOf(invocation, action, sources),
    outputs,
    modulePath,
    targetResources: join(resources, invocation.target.triple),
  };
}

export function isLinking(action: Action): boolean {
  return action === 'executable' || action === 'library';
}

function isSameFile(first: string, second: string): boolean {
  return first !== standardStream && resolve(first) === resolve(second);
}

function checkInputs(action: Action, sources: string[], linkerInputs: string[]): void {
  if (sources.length === 0 && (linkerInputs.length === 0 || !isLinking(action))) {
    throw new DriverError(errors.noInputs());
  }
  const resolved = sources.map((path) => resolve(path));
  const repeated = resolved.findIndex((path, index) => resolved.indexOf(path) !== index);
  if (repeated >= 0) throw new DriverError(errors.duplicateInput(sources[repeated]));
}

function stemOf(path: string): string {
  return path === standardStream ? 'main' : basename(path, extname(path));
}

function moduleNameOf(invocation: Invocation, action: Action, sources: string[]): string {
  const name = invocation.moduleName ?? impliedModuleName(invocation, action, sources);
  const isIdentifier = /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name);
  const isReserved = name === 'Swift' && !invocation.parseStdlib;
  if (isIdentifier && !isReserved) return name;
  // The name only matters when others will import the module.
  if (invocation.moduleName === undefined && !invocation.moduleOutput) return 'main';
  throw new DriverError(isReserved ? errors.reservedModuleName() : errors.invalidModuleName(name));
}

function impliedModuleName(invocation: Invocation, action: Action, sources: string[]): string {
  const { output } = invocation;
  if (output !== undefined && output !== standardStream) {
    return action === 'library' ? stemOf(output).replace(/^lib/, '') : stemOf(output);
  }
  return sources.length === 1 ? stemOf(sources[0]) : 'main';
}

function mainSourceOf(invocation: Invocation, action: Action, sources: string[]) {
  if (invocation.parseAsLibrary || invocation.parseStdlib || action === 'library') return undefined;
  if (sources.length === 1 && action !== 'module') return sources[0];
  return sources.find((path) => basename(path) === 'main.swift');
}

function outputsOf(
  invocation: Invocation,
  action: Action,
  moduleName: string,
  sources: string[],
): string[] {
  const { output } = invocation;
  switch (action) {
    case 'parse':
    case 'typecheck':
    case 'module':
      return [];
    case 'dumpParse':
    case 'dumpAST':
    case 'silGen':
    case 'sil':
    case 'irGen':
    case 'ir':
    case 'assembly':
      return [output ?? standardStream];
    case 'bitcode':
      return [output ?? `${sources.length === 1 ? stemOf(sources[0]) : moduleName}.bc`];
    case 'object':
      if (invocation.wholeModule) return [output ?? `${moduleName}.o`];
      if (output === undefined) return sources.map((path) => `${stemOf(path)}.o`);
      if (sources.length > 1) throw new DriverError(errors.oneOutputForMany());
      return [output];
    case 'library':
      return [output ?? `lib${moduleName}.${invocation.libraryKind === 'static' ? 'a' : 'so'}`];
    case 'executable':
      return [output ?? moduleName];
  }
}

function modulePathOf(invocation: Invocation, action: Action, moduleName: string) {
  const { moduleOutput, output } = invocation;
  if (!moduleOutput || moduleOutput.path !== undefined) return moduleOutput?.path;
  if (action === 'module' && output !== undefined) return output;
  return join(dirname(output ?? '.'), `${moduleName}.swiftmodule`);
}
