import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { hostTarget, type Target } from '../../targets';
import { diagnose } from '../basic/diagnostics';
import { noLocation } from '../basic/source';
import { loadAddon } from '../llvm/addon';
import { DriverError, errors } from './diagnostics';
import { readInput } from './inputs';
import type { Outputs } from './outputs';
import type { Plan } from './plan';

/** The archives of the standard modules and the runtime, in a target's folder. */
const standardArchives = ['libswiftGlibc.a', 'libswiftCore.a', 'libswiftRuntime.a'];

/** Makes the plan's executable or library from its linker inputs and the module's `object`. */
export function link(plan: Plan, object: Buffer | undefined, outputs: Outputs): void {
  const addon = loadAddon(plan.installation.addonPath);
  const objectName = `${plan.moduleName}.o`;

  if (plan.action === 'library' && plan.invocation.libraryKind === 'static') {
    const members = plan.linkerInputs.map((path) => ({
      name: basename(path),
      contents: readInput(path),
    }));
    if (object) members.unshift({ name: objectName, contents: object });
    outputs.write(plan.outputs[0], addon.makeArchive(members));
    return;
  }

  const objects = object ? [outputs.writeScratch(objectName, object)] : [];
  const args = [...linkerArguments(plan, objects), '-o', outputs.reserve(plan.outputs[0])];
  const { status, messages } = addon.link(args);
  if (status !== 0) throw new DriverError(errors.linkFailed(messages.trimEnd()));
  if (messages) diagnose(noLocation, errors.linkerWarning(messages.trimEnd()));
}

function linkerArguments(plan: Plan, objects: string[]): string[] {
  const { invocation } = plan;
  const { target } = invocation;
  const folders = systemLibraryFolders(target);
  const systemFile = (name: string): string => findSystemFile(name, folders, target);
  const recipe = recipeFor(plan);
  return [
    ...['-m', target.linkRecipe.emulation, '--eh-frame-hdr', '--gc-sections', '--threads=1'],
    ...recipe.flags,
    ...recipe.startFiles.map(systemFile),
    ...[...invocation.libraryPaths, plan.targetResources, ...folders].map((path) => `-L${path}`),
    ...objects,
    ...plan.linkerInputs,
    ...invocation.libraries.map((name) => `-l${name}`),
    ...invocation.linkerArguments,
    ...standardArchives.map((name) => join(plan.targetResources, name)).filter(existsSync),
    ...['--as-needed', '-lm', '-lc', ...recipe.supportArchives.map(systemFile)],
    ...recipe.endFiles.map(systemFile),
  ];
}

interface Recipe {
  readonly flags: readonly string[];
  readonly startFiles: readonly string[];
  readonly supportArchives: readonly string[];
  readonly endFiles: readonly string[];
}

function recipeFor({ action, invocation }: Plan): Recipe {
  if (action === 'executable' && invocation.staticExecutable) {
    return {
      flags: ['-static'],
      startFiles: ['crt1.o', 'crti.o', 'crtbeginT.o'],
      supportArchives: ['libc.a', 'libgcc.a', 'libgcc_eh.a'],
      endFiles: ['crtend.o', 'crtn.o'],
    };
  }
  const dynamic = { supportArchives: ['libgcc.a'], endFiles: ['crtendS.o', 'crtn.o'] };
  if (action === 'library') {
    return { flags: ['-shared'], startFiles: ['crti.o', 'crtbeginS.o'], ...dynamic };
  }
  const flags = ['-pie', '-dynamic-linker', invocation.target.linkRecipe.dynamicLinker];
  return { flags, startFiles: ['Scrt1.o', 'crti.o', 'crtbeginS.o'], ...dynamic };
}

/** Where Debian keeps the target's C library and GCC's support files. */
function systemLibraryFolders(target: Target): string[] {
  const { multiarch } = target.linkRecipe;
  const compilers = [`/usr/lib/gcc/${multiarch}`, `/usr/lib/gcc-cross/${multiarch}`]
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((version) => join(folder, version)));
  const libraries = [`/usr/lib/${multiarch}`, `/usr/${multiarch}/lib`];
  if (target === hostTarget) libraries.push('/usr/local/lib', '/usr/lib');
  return [...libraries.filter(existsSync), ...compilers];
}

function findSystemFile(name: string, folders: readonly string[], target: Target): string {
  const path = folders.map((folder) => join(folder, name)).find(existsSync);
  if (path) return path;
  const packages =
    target === hostTarget ? ['libc6-dev', 'libgcc-12-dev'] : target.linkRecipe.crossPackages;
  throw new DriverError(errors.missingSystemFile(name, packages.join(' ')));
}
