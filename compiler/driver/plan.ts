// Fills in what an invocation leaves unsaid, by swiftc's rules: the action, the module's name, which
// file has top-level code, and the names of the outputs.
import { basename, join, resolve } from 'node:path';
import { DriverError, errors } from './diagnostics';
import { type Action, type Installation, type Invocation, standardStream } from './invocation';
import { outputPathsOf, type OutputPaths, stemOf } from './output-paths';

/** C declarations that are compiled as part of a module. */
export interface UnderlyingModule {
  /** The modules that `swift` imports. */
  readonly imports: readonly string[];
  readonly swift: string;
  /** Bitcode of the C that `swift` calls. */
  readonly bridges: Buffer | undefined;
}

export interface Plan extends OutputPaths {
  readonly invocation: Invocation;
  readonly installation: Installation;
  readonly action: Action;
  readonly moduleName: string;
  readonly sources: readonly string[];

  /** The source whose top-level code is the program. */
  readonly mainSource: string | undefined;
  /** What the module is made of, when it has no sources of its own. */
  readonly underlying?: UnderlyingModule;
  /** The folder of the standard modules and libraries for the target. */
  readonly targetResources: string;
}

export function makePlan(invocation: Invocation, installation: Installation): Plan {
  const action = invocation.action ?? impliedAction(invocation);
  const { sources, linkerInputs } = invocation;
  if (invocation.moduleInput === undefined) checkInputs(action, sources, linkerInputs);
  else if (action !== 'typecheck' || sources.length > 0 || isImportable(invocation)) {
    throw new DriverError(errors.misplacedModuleInput(invocation.moduleInput));
  }

  const moduleName = moduleNameOf(invocation, action, sources);
  const paths = outputPathsOf(invocation, action, moduleName);
  const written = [
    ...paths.outputs,
    ...paths.dependencyFiles,
    ...Object.values(paths.supplementary),
  ];
  const overwritten = [...sources, ...linkerInputs].find((input) =>
    written.some((output) => isSameFile(input, output)),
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
    ...paths,
    targetResources: join(resources, invocation.target.triple),
  };
}

function impliedAction(invocation: Invocation): Action {
  if (invocation.moduleInput !== undefined) return 'typecheck';
  return isImportable(invocation) ? 'module' : 'executable';
}

export function makesMachineCode(action: Action): boolean {
  return action === 'object' || isLinking(action);
}

export function isLinking(action: Action): boolean {
  return action === 'executable' || action === 'library';
}

/** Whether the module is written out for others to import. */
function isImportable({ supplementary }: Invocation): boolean {
  return Boolean(supplementary.module ?? supplementary.interface);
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

function moduleNameOf(invocation: Invocation, action: Action, sources: string[]): string {
  const name = invocation.moduleName ?? impliedModuleName(invocation, action, sources);
  const isIdentifier = /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name);
  const isReserved = name === 'Swift' && !invocation.parseStdlib;
  if (isIdentifier && !isReserved) return name;

  if (invocation.moduleName === undefined && !isImportable(invocation)) return 'main';
  throw new DriverError(isReserved ? errors.reservedModuleName() : errors.invalidModuleName(name));
}

function impliedModuleName(invocation: Invocation, action: Action, sources: string[]): string {
  if (invocation.moduleInput !== undefined) return stemOf(invocation.moduleInput);
  const output = invocation.outputs.at(-1);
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
