// Stand-ins for the target's C library at link time: shared libraries that have its symbols, with
// their versions, and none of its code. With them, linking needs nothing from the system.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Target } from '../../targets';
import { runStep } from './cache';
import { run, ScriptError } from './commands';
import { buildDirectory, llvmTool, root } from './paths';

interface VersionedSymbol {
  readonly name: string;
  readonly version: string;
  readonly type: string;
  readonly size: string;
}

export async function buildLibcStubs(target: Target, destination: string): Promise<void> {
  const { multiarch, dynamicLinker } = target.linkRecipe;
  for (const name of ['libc.so.6', 'libm.so.6', basename(dynamicLinker)]) {
    const real = [`/lib/${multiarch}/${name}`, `/usr/${multiarch}/lib/${name}`].find(existsSync);
    if (!real) throw new ScriptError(`cannot find ${name} for ${target.triple}`);
    const stub = join(destination, name);
    const inputs = [real, join(root, 'scripts/build/libc-stubs.ts')];
    await runStep({ inputs, outputs: [stub] }, () => {
      const symbols = publicSymbolsOf(real);
      const stem = join(buildDirectory, target.triple, name);
      writeFileSync(`${stem}.s`, symbols.map(definitionOf).join(''));
      writeFileSync(`${stem}.versions`, versionScriptOf(symbols));
      return run(llvmTool('clang'), [
        ...[`--target=${target.triple}`, '-shared', '-nostdlib', '-s', '-fuse-ld=lld'],
        ...[`-Wl,-soname,${name},--version-script,${stem}.versions`, `${stem}.s`, '-o', stub],
      ]);
    });
  }
}

/** The symbols that a new program can use: the default version of each. */
function publicSymbolsOf(library: string): VersionedSymbol[] {
  const table = execFileSync(llvmTool('llvm-readelf'), ['--dyn-syms', library], {
    encoding: 'utf8',
  });
  const rows = table.matchAll(
    /^ *\d+: \w+ +(\d+) (FUNC|IFUNC|OBJECT) .* \d+ (\w+)@@(GLIBC_[\d.]+)$/gm,
  );
  return [...rows].map(([, size, type, name, version]) => ({ name, version, type, size }));
}

function definitionOf({ name, type, size }: VersionedSymbol): string {
  const head = `.globl "${name}"\n.balign 16\n"${name}":\n`;
  if (type !== 'OBJECT') return `.text\n${head}.type "${name}", %function\n`;
  return `.bss\n${head}.type "${name}", %object\n.size "${name}", ${size}\n.zero ${size}\n`;
}

function versionScriptOf(symbols: readonly VersionedSymbol[]): string {
  const versions = new Map<string, string>();
  for (const { name, version } of symbols)
    versions.set(version, `${versions.get(version) ?? ''}${name}; `);
  return [...versions].map(([version, names]) => `${version} { ${names}};\n`).join('');
}
