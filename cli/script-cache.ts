// Where `swiftc-ts run` keeps the programs that it has built.
import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  readdirSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { readInput } from '../compiler/driver/inputs';
import type { Installation, Invocation } from '../compiler/driver/invocation';
import { cacheFolder } from './cache-folder';
import { UsageError } from './command-line';

const unusedLifetimeMilliseconds = 30 * 24 * 60 * 60 * 1000;

export interface CachedProgram {
  readonly path: string;
  readonly isBuilt: boolean;
}

/** The program for this script, these options and this compiler. */
export function cachedProgramFor(
  invocation: Invocation,
  installation: Installation,
): CachedProgram {
  const hash = createHash('sha256').update(JSON.stringify([installation, invocation]));
  for (const source of invocation.sources) hash.update(readInput(source));
  const folder = programsFolder();
  const path = join(folder, hash.digest('hex').slice(0, 32));

  // Modules and libraries from elsewhere are not in the digest, and may have changed.
  const { importPaths, libraries, linkerInputs, linkerArguments } = invocation;
  const isSelfContained =
    [importPaths, libraries, linkerInputs, linkerArguments].flat().length === 0;
  const isBuilt = isSelfContained && existsSync(path);
  if (isBuilt) utimesSync(path, new Date(), new Date());
  else removeUnusedPrograms(folder);
  return { path, isBuilt };
}

function programsFolder(): string {
  try {
    return cacheFolder('programs', (folder) => accessSync(folder, constants.W_OK));
  } catch (thrown) {
    throw new UsageError(`no folder to build the program in: ${(thrown as Error).message}`);
  }
}

function removeUnusedPrograms(folder: string): void {
  for (const name of readdirSync(folder)) {
    const used = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - used > unusedLifetimeMilliseconds) rmSync(join(folder, name), { force: true });
  }
}
