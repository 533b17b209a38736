// Linking. The standard library and the runtime must exist once in a process, so a lone program has
// them inside it, and shared libraries and the programs that use them share libswiftCore.so.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { diagnose } from '../basic/diagnostics';
import { noLocation } from '../basic/source';
import { loadAddon } from '../llvm/addon';
import { cLibraryFor, systemLibraryFolders } from './c-library';
import { DriverError, errors } from './diagnostics';
import { readInput } from './inputs';
import { autolinkedLibraries } from './link-hints';
import type { Outputs } from './outputs';
import type { Plan } from './plan';

/** The standard modules' libraries, each before those that it needs. */
const standardLibraries = [
  'libswiftFoundation',
  'libswiftDispatch',
  'libswiftRegexBuilder',
  'libswiftSynchronization',
  'libswiftGlibc',
  'libswiftCore',
];

/** Makes the plan's executable or library from its linker inputs and the module's objects. */
export function link(plan: Plan, code: readonly Buffer[], outputs: Outputs): void {
  const addon = loadAddon(plan.installation.addonPath);
  const own = code.map((contents, index) => ({
    name: `${plan.moduleName}${index > 0 ? `.${index}` : ''}.o`,
    contents,
  }));

  if (plan.action === 'library' && plan.invocation.libraryKind === 'static') {
    const members = plan.invocation.linkerInputs.map((path) => ({
      name: basename(path),
      contents: readInput(path),
    }));

    outputs.write(plan.outputs[0], addon.makeArchive([...own, ...members]));
    return;
  }

  const objects = own.map(({ name, contents }) => outputs.writeScratch(name, contents));
  runLinker(plan, [...linkerArguments(plan, objects), '-o', outputs.reserve(plan.outputs[0])]);
}

/** One object with all that the parts of a module have. */
export function combineObjects(plan: Plan, parts: readonly Buffer[], outputs: Outputs): Buffer {
  const paths = parts.map((part, index) => outputs.writeScratch(`part${index}.o`, part));
  const combined = outputs.writeScratch('parts.o', Buffer.alloc(0));
  runLinker(plan, ['--relocatable', '--threads=1', ...paths, '-o', combined]);
  return readInput(combined);
}

function runLinker(plan: Plan, args: readonly string[]): void {
  const { status, messages } = loadAddon(plan.installation.addonPath).link(args);
  if (status !== 0) throw new DriverError(errors.linkFailed(messages.trimEnd()));
  if (messages) diagnose(noLocation, errors.linkerWarning(messages.trimEnd()));
}

function linkerArguments(plan: Plan, objects: string[]): string[] {
  const { invocation } = plan;
  const { target } = invocation;
  const ownObjects = [...objects, ...invocation.linkerInputs.filter((path) => path.endsWith('.o'))];
  const autolinked = ownObjects.flatMap((path) => autolinkedLibraries(readInput(path)));
  const libraries = [...new Set([...invocation.libraries, ...autolinked])].filter(
    (name) => !partsOfCLibrary.has(name),
  );
  const cLibrary = cLibraryFor(plan, libraries);
  const folders = [
    ...invocation.libraryPaths,
    plan.targetResources,
    ...systemLibraryFolders(target),
  ];
  return [
    ...['-m', target.linkRecipe.emulation, '--eh-frame-hdr', '--gc-sections', '--threads=1'],
    ...outputKindArguments(plan),
    '--no-dependent-libraries',
    // Dropped functions would otherwise all be described as being at address 0.
    '-zdead-reloc-in-nonalloc=.debug_info=0xffffffffffffffff',
    ...cLibrary.before,
    ...folders.map((folder) => `-L${folder}`),
    ...objects,
    ...invocation.linkerInputs,
    ...libraries.map((name) => `-l${name}`),
    ...invocation.linkerArguments,
    '--as-needed',
    ...standardLibraryArguments(plan, libraries),
    ...cLibrary.after,
  ];
}

/** These are always linked, and need not be installed. */
const partsOfCLibrary = new Set(['c', 'm', 'pthread', 'dl', 'rt', 'util']);

function outputKindArguments({ action, invocation }: Plan): string[] {
  if (action === 'library') return ['-shared'];
  if (invocation.staticExecutable) return ['-static'];
  // The libraries that the program uses may need a later C library than the stubs describe.
  const { dynamicLinker } = invocation.target.linkRecipe;
  return [
    '-pie',
    '-zpack-relative-relocs',
    '-dynamic-linker',
    dynamicLinker,
    '--allow-shlib-undefined',
  ];
}

function standardLibraryArguments(plan: Plan, libraries: readonly string[]): string[] {
  const { action, invocation, targetResources } = plan;
  const inResources = (name: string): string => join(targetResources, name);
  const isShared =
    action === 'library' ? !invocation.staticStdlib : usesSwiftSharedLibrary(plan, libraries);
  if (isShared) {
    const shared = standardLibraries.map((name) => inResources(`${name}.so`));
    return [...shared.filter(existsSync), '-rpath', targetResources];
  }
  const archives = [...standardLibraries, 'libswiftRuntime'].map((name) => `${name}.a`);
  return [...archives.map(inResources).filter(existsSync), `--exclude-libs=${archives.join()}`];
}

function usesSwiftSharedLibrary({ invocation }: Plan, libraries: readonly string[]): boolean {
  if (invocation.staticExecutable) return false;
  const folders = [...invocation.libraryPaths, ...systemLibraryFolders(invocation.target)];
  const named = libraries.map((name) =>
    folders.map((folder) => join(folder, `lib${name}.so`)).find(existsSync),
  );
  const given = invocation.linkerInputs.filter((path) => /\.so(\.\d+)*$/.test(path));
  return [...named, ...given].some((path) => path && readInput(path).includes('libswiftCore.so\0'));
}
