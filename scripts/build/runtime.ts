import { rmSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import type { Target } from '../../targets';
import { runStep } from './cache';
import { run } from './commands';
import { buildDirectory, filesUnder, llvmTool, root } from './paths';
import { unicodeTablesPath } from './unicode/tables';

const flags = [
  ...['-std=gnu11', '-O2', '-fPIC', '-ffunction-sections', '-fdata-sections'],
  ...['-Wall', '-Wextra', '-Werror'],
];

/** Compiles runtime-c/ and the Unicode tables into libswiftRuntime.a in `destination`. */
export async function buildRuntime(target: Target, destination: string): Promise<void> {
  const folder = join(root, 'runtime-c');
  const headers = filesUnder(folder, '.h');
  const objects: string[] = [];
  for (const source of [...filesUnder(folder, '.c'), unicodeTablesPath]) {
    const name = source === unicodeTablesPath ? basename(source) : relative(folder, source);
    const object = join(buildDirectory, target.triple, 'runtime', `${name}.o`);
    const inputs = [source, ...headers];
    await runStep({ inputs, settings: flags, outputs: [object] }, () =>
      run(llvmTool('clang'), [
        `--target=${target.triple}`,
        ...flags,
        `-I${folder}`,
        '-c',
        source,
        '-o',
        object,
      ]),
    );
    objects.push(object);
  }
  await archive(objects, join(destination, 'libswiftRuntime.a'));
}

async function archive(objects: string[], path: string): Promise<void> {
  await runStep({ inputs: objects, outputs: [path] }, () => {
    rmSync(path, { force: true });
    return run(llvmTool('llvm-ar'), ['rcD', path, ...objects]);
  });
}
