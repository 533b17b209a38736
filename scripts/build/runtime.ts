import { copyFileSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Target } from '../../targets';
import { runStep } from './cache';
import { run } from './commands';
import { buildLibcStubs } from './libc-stubs';
import { buildDirectory, filesUnder, llvmTool, root } from './paths';
import { unicodeTablesPath } from './unicode/tables';

const folder = join(root, 'runtime-c');
const supportFolder = join(folder, 'support');

export const runtimeFlags = [
  ...[
    '-std=gnu11',
    '-O2',
    '-fPIC',
    '-ffunction-sections',
    '-fdata-sections',
    '-fno-omit-frame-pointer',
    '-momit-leaf-frame-pointer',
  ],
  ...['-Wall', '-Wextra', '-Werror'],
];

const startSource = join(supportFolder, 'start.c');

/** The C files of the runtime, which exists once in a process. */
export function runtimeSources(): string[] {
  const own = filesUnder(folder, '.c').filter((source) => !source.startsWith(supportFolder));
  return [...own, unicodeTablesPath];
}

/** The C files of which each executable and shared library has a copy. */
export function supportSources(): string[] {
  return filesUnder(supportFolder, '.c').filter((source) => source !== startSource);
}

/** Puts the runtime, the start-up and support code, and the C library's stubs in `destination`. */
export async function buildRuntime(target: Target, destination: string): Promise<void> {
  mkdirSync(destination, { recursive: true });
  await archive(runtimeSources(), target, join(destination, 'libswiftRuntime.a'));
  await archive(supportSources(), target, join(destination, 'libswiftSupport.a'));
  copyFileSync(await compile(startSource, target), join(destination, 'start.o'));
  await buildLibcStubs(target, join(destination, 'libc'));
}

async function compile(source: string, target: Target): Promise<string> {
  const object = join(buildDirectory, target.triple, 'runtime', `${basename(source)}.o`);
  const settings = [`--target=${target.triple}`, ...runtimeFlags, ...target.runtimeFlags];
  const headers = source === unicodeTablesPath ? [] : filesUnder(folder, '.h');
  await runStep({ inputs: [source, ...headers], settings, outputs: [object] }, () =>
    run(llvmTool('clang'), [...settings, `-I${folder}`, '-c', source, '-o', object]),
  );
  return object;
}

async function archive(sources: string[], target: Target, path: string): Promise<void> {
  const objects: string[] = [];
  for (const source of sources) objects.push(await compile(source, target));
  await runStep({ inputs: objects, outputs: [path] }, async () => {
    rmSync(`${path}.new`, { force: true });
    await run(llvmTool('llvm-ar'), ['rcD', `${path}.new`, ...objects]);
    renameSync(`${path}.new`, path);
  });
}
