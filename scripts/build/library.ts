import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Target } from '../../targets';
import { runStep } from './cache';
import { run } from './commands';
import { bundlePath } from './compiler';
import {
  addonPath,
  buildDirectory,
  compilerPath,
  filesUnder,
  llvmTool,
  resourceDirectory,
  root,
} from './paths';
import { expandTemplates } from './templates';

const stdlibDirectory = join(root, 'stdlib');
const generatedDirectory = join(buildDirectory, 'generated');

/** The standard modules, each after those that it imports. */
const modules = [
  { name: 'Swift', library: 'swiftCore', flags: ['-parse-stdlib'] },
  {
    name: 'Glibc',
    library: 'swiftGlibc',
    flags: ['-import-underlying-module', '-I', 'stdlib/Glibc'],
  },
  { name: 'Synchronization', library: 'swiftSynchronization', flags: [] },
  { name: 'RegexBuilder', library: 'swiftRegexBuilder', flags: [] },
  { name: 'Dispatch', library: 'swiftDispatch', flags: [] },
  { name: 'Foundation', library: 'swiftFoundation', flags: [] },
];

/** Writes the sources that come from templates. */
export function generateLibrarySources(): void {
  for (const module of modules) {
    const folder = join(generatedDirectory, module.name);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    for (const { name, text } of expandTemplates(join(stdlibDirectory, module.name))) {
      writeFileSync(join(folder, name), text);
    }
  }
}

/** Compiles each standard module into a binary module, an archive and a shared library. */
export async function buildLibrary(target: Target): Promise<void> {
  const destination = join(resourceDirectory, target.triple);
  const imported: string[] = [];
  for (const { name, library, flags } of modules) {
    const sources = [stdlibDirectory, generatedDirectory].flatMap((folder) =>
      filesUnder(join(folder, name), '.swift'),
    );
    const modulePath = join(destination, `${name}.swiftmodule`);
    const archivePath = join(destination, `lib${library}.a`);
    const args = [
      ...['-module-name', name, ...flags, '-O', '-target', target.triple],
      ...['-emit-library', '-static', '-o', archivePath, '-emit-module-path', modulePath],
      ...sources.map((source) => relative(root, source)),
    ];
    const step = {
      title: `the ${name} module for ${target.triple}`,
      inputs: [
        bundlePath,
        addonPath,
        ...imported,
        ...sources,
        ...filesUnder(join(stdlibDirectory, name), '.h'),
      ],
      settings: args,
      outputs: [modulePath, archivePath],
    };
    await runStep(step, () => run(compilerPath, args));
    imported.push(modulePath);
  }
  await buildSharedLibraries(target, destination);
}

/** Links each module's archive into a shared library. The first has the runtime too. */
export async function buildSharedLibraries(target: Target, folder: string): Promise<void> {
  const needed = [join(folder, 'libswiftSupport.a'), ...filesUnder(join(folder, 'libc'), '')];
  for (const module of modules) {
    const name = `lib${module.library}.so`;
    const output = join(folder, name);
    const parts = module === modules[0] ? [module.library, 'swiftRuntime'] : [module.library];
    const archives = parts.map((part) => join(folder, `lib${part}.a`));
    const args = [
      ...['-m', target.linkRecipe.emulation, '-shared', '--eh-frame-hdr', '--gc-sections'],
      ...['-soname', name, '-rpath', '$ORIGIN', '--no-undefined', '-Bsymbolic-functions'],
      ...['--whole-archive', ...archives, '--no-whole-archive', '--as-needed', ...needed],
    ];
    await runStep({ inputs: [...archives, ...needed], settings: args, outputs: [output] }, () =>
      run(llvmTool('ld.lld'), [...args, '-o', output]),
    );
    needed.push(output);
  }
}
