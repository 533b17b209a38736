import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Target } from '../../targets';
import { buildAddon, buildSmallAddons } from './addon';
import { runStep } from './cache';
import { inParallel, run } from './commands';
import { buildCompiler, buildIdentifier } from './compiler';
import { buildLibrary, generateLibrarySources } from './library';
import { buildDirectory, compilerPath, libDirectory, resourceDirectory, root } from './paths';
import { buildRuntime } from './runtime';
import { buildUnicodeTables } from './unicode/tables';

export const examplePath = join(root, 'examples/tour.swift');

/** Brings dist/ up to date, with the libraries of `targets`, which must include the host. */
export async function buildProject(targets: readonly Target[]): Promise<void> {
  buildCompiler();
  generateLibrarySources();
  await buildUnicodeTables();
  const runtimes = async (): Promise<void> => {
    for (const target of targets)
      await buildRuntime(target, join(resourceDirectory, target.triple));
  };
  await inParallel([buildAddon(), buildSmallAddons(), runtimes()]);
  await inParallel(targets.map(buildLibrary));
  await buildCodeCache();
}

/** Has the compiler save V8's code for the functions that a typical compile runs. */
async function buildCodeCache(): Promise<void> {
  const step = {
    inputs: [compilerPath, examplePath],
    settings: [process.version],
    outputs: [join(libDirectory, `compiler-${buildIdentifier()}.cache`)],
  };
  await runStep(step, () => {
    for (const name of readdirSync(libDirectory)) {
      if (name.endsWith('.cache')) rmSync(join(libDirectory, name));
    }
    const compile = [compilerPath, '-O', examplePath, '-o', join(buildDirectory, 'tour')];
    return run('env', ['SWIFTC_TS_WRITE_CODE_CACHE=1', ...compile]);
  });
}
