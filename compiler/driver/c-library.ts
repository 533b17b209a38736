// What a link needs of the target's C library. The compiler brings its own start-up code and stubs,
// and turns to the system's development files only for static executables and for C code.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { hostTarget, type Target } from '../../targets';
import { DriverError, errors } from './diagnostics';
import type { Plan } from './plan';

/** The files that go before and after the program's own on the linker's command line. */
export interface CLibrary {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export function cLibraryFor(plan: Plan, libraries: readonly string[]): CLibrary {
  const { action, invocation, targetResources } = plan;
  const { target } = invocation;
  if (action === 'executable' && invocation.staticExecutable) return staticCLibrary(target);

  const before = action === 'executable' ? [join(targetResources, 'start.o')] : [];
  const support = join(targetResources, 'libswiftSupport.a');
  // C code was compiled against the system's headers, which may be later than the stubs.
  const mayHaveCCode = invocation.linkerInputs.length + libraries.length > 0;
  if (mayHaveCCode && findSystemFile('libc.so', target)) {
    const gccSupport = findSystemFile('libgcc.a', target);
    return { before, after: [support, '-lm', '-lc', ...(gccSupport ? [gccSupport] : [])] };
  }
  const stubs = ['libc.so.6', 'libm.so.6', basename(target.linkRecipe.dynamicLinker)];
  return { before, after: [support, ...stubs.map((name) => join(targetResources, 'libc', name))] };
}

function staticCLibrary(target: Target): CLibrary {
  const required = (name: string): string => {
    const path = findSystemFile(name, target);
    if (path) return path;
    const packages =
      target === hostTarget ? ['libc6-dev', 'libgcc-12-dev'] : target.linkRecipe.crossPackages;
    throw new DriverError(errors.missingSystemFile(name, packages.join(' ')));
  };
  return {
    after: ['libc.a', 'libm.a', 'libgcc.a', 'libgcc_eh.a', 'crtend.o', 'crtn.o'].map(required),
    before: ['crt1.o', 'crti.o', 'crtbeginT.o'].map(required),
  };
}

/** Where Debian keeps the target's libraries and GCC's support files. */
export function systemLibraryFolders(target: Target): string[] {
  const { multiarch } = target.linkRecipe;
  const compilers = [`/usr/lib/gcc/${multiarch}`, `/usr/lib/gcc-cross/${multiarch}`]
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((version) => join(folder, version)));
  const libraries = [`/usr/lib/${multiarch}`, `/usr/${multiarch}/lib`];
  if (target === hostTarget) libraries.push('/usr/local/lib', '/usr/lib');
  return [...libraries.filter(existsSync), ...compilers];
}

function findSystemFile(name: string, target: Target): string | undefined {
  return systemLibraryFolders(target)
    .map((folder) => join(folder, name))
    .find(existsSync);
}
