// Where outputs go: as given, as an output file map says, or under swiftc's default names.
import { basename, dirname, extname, join, resolve } from 'node:path';
import { DriverError, errors } from './diagnostics';
import { readInput } from './inputs';
import { type Action, type Invocation, standardStream, type SupplementaryKind } from './invocation';

/** The sources that one object file stands for: all of them, or a single one. */
interface Unit {
  /** The key in an output file map: a source, or nothing for the whole module. */
  readonly key: string;
  readonly stem: string;
}

type FileMap = Record<string, Record<string, string | undefined> | undefined>;

export interface OutputPaths {
  /** Where the action's result goes: one path, or one for each object file. */
  readonly outputs: readonly string[];
  readonly supplementary: Partial<Record<SupplementaryKind, string>>;
  /** Further copies of the dependencies, when each object has its own. */
  readonly dependencyFiles: readonly string[];
}

const extensions: Record<SupplementaryKind, string> = {
  module: 'swiftmodule',
  interface: 'swiftinterface',
  tbd: 'tbd',
};

export function stemOf(path: string): string {
  return path === standardStream ? 'main' : basename(path, extname(path));
}

export function outputPathsOf(
  invocation: Invocation,
  action: Action,
  moduleName: string,
): OutputPaths {
  const fileMap =
    invocation.outputFileMap === undefined ? {} : readFileMap(invocation.outputFileMap);
  const mapped = (unit: Unit, kind: string): string | undefined =>
    Object.entries(fileMap).find(([key]) => resolve(key) === resolve(unit.key))?.[1]?.[kind];
  const units = unitsOf(invocation, action, moduleName);
  const outputs =
    action === 'object'
      ? objectPaths(
          invocation,
          units.map((unit) => mapped(unit, 'object') ?? `${unit.stem}.o`),
        )
      : resultPaths(invocation, action, moduleName);

  const supplementary: OutputPaths['supplementary'] = {};
  const { module } = invocation.supplementary;
  const folder = dirname(module?.path ?? invocation.outputs[0] ?? '.');
  for (const kind of Object.keys(extensions) as SupplementaryKind[]) {
    const wanted = invocation.supplementary[kind];
    const named = kind === 'module' && action === 'module' ? invocation.outputs[0] : undefined;
    if (wanted)
      supplementary[kind] =
        wanted.path ?? named ?? join(folder, `${moduleName}.${extensions[kind]}`);
  }

  const { dependencies } = invocation;
  const besideOutput = (unit: Unit, index: number): string => {
    const output = outputs[index] ?? supplementary.module ?? standardStream;
    return output === standardStream
      ? `${unit.stem}.d`
      : join(dirname(output), `${stemOf(output)}.d`);
  };
  const defaults = units.map(
    (unit, index) => mapped(unit, 'dependencies') ?? besideOutput(unit, index),
  );
  const dependencyFiles = !dependencies ? [] : dependencies.path ? [dependencies.path] : defaults;
  return { outputs, supplementary, dependencyFiles };
}

function unitsOf(invocation: Invocation, action: Action, moduleName: string): Unit[] {
  if (action !== 'object' || invocation.wholeModule) return [{ key: '', stem: moduleName }];
  const { primaries, sources } = invocation;
  return (primaries.length > 0 ? primaries : sources).map((key) => ({ key, stem: stemOf(key) }));
}

function objectPaths({ outputs }: Invocation, defaults: string[]): string[] {
  if (outputs.length === 0) return defaults;
  if (outputs.length < defaults.length) throw new DriverError(errors.oneOutputForMany());
  return outputs.slice(-defaults.length);
}

function resultPaths(
  invocation: Invocation,
  action: Exclude<Action, 'object'>,
  moduleName: string,
): string[] {
  const { sources } = invocation;
  const output = invocation.outputs.at(-1);
  switch (action) {
    case 'parse':
    case 'typecheck':
    case 'module':
      return [];
    case 'dumpParse':
    case 'dumpSyntax':
    case 'scanDependencies':
    case 'importedModules':
    case 'dumpAST':
    case 'silGen':
    case 'sil':
    case 'irGen':
    case 'ir':
    case 'assembly':
      return [output ?? standardStream];
    case 'bitcode':
      return [output ?? `${sources.length === 1 ? stemOf(sources[0]) : moduleName}.bc`];
    case 'library':
      return [output ?? `lib${moduleName}.${invocation.libraryKind === 'static' ? 'a' : 'so'}`];
    case 'executable':
      return [output ?? moduleName];
  }
}

function readFileMap(path: string): FileMap {
  const text = readInput(path).toString();
  try {
    const fileMap = JSON.parse(text) as Record<string, object>;
    const paths = Object.values(fileMap).flatMap((entry) => Object.values(entry) as unknown[]);
    if (paths.every((each) => typeof each === 'string')) return fileMap as FileMap;
  } catch {
    // Reported below, like JSON of the wrong shape.
  }
  throw new DriverError(errors.invalidFileMap(path));
}
