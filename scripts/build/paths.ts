import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Defined by scripts/run.js. */
declare const PROJECT_ROOT: string;

export const root = PROJECT_ROOT;
/** Intermediate files. */
export const buildDirectory = join(root, 'build');
/** The finished compiler. */
export const distDirectory = join(root, 'dist');
export const compilerPath = join(distDirectory, 'bin/swiftc-ts');
export const standalonePath = join(distDirectory, 'standalone/swiftc-ts');
export const libDirectory = join(distDirectory, 'lib');
export const addonPath = join(libDirectory, 'llvm.node');
/** Holds a folder of modules and libraries for each target. */
export const resourceDirectory = join(libDirectory, 'swift');
export const llvmDirectory = '/usr/lib/llvm-19';

/** The path of one of LLVM's command-line tools. */
export function llvmTool(name: string): string {
  return join(llvmDirectory, 'bin', name);
}

/** The files at any depth under `directory` whose names end in one of `endings`, sorted. */
export function filesUnder(directory: string, ...endings: string[]): string[] {
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((name) => endings.some((ending) => name.endsWith(ending)))
    .sort()
    .map((name) => join(directory, name));
}
