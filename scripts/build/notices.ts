// Gathers the licences of the code and data that the compiler contains.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ScriptError } from './commands';
import { root } from './paths';

const debianPackages = {
  'LLVM and lld': 'llvm-19-dev',
  zlib: 'zlib1g-dev',
  Zstandard: 'libzstd-dev',
  "GCC's C++ library": 'libstdc++6',
  'The Unicode Character Database': 'unicode-data',
};

const addonPackages = [
  'node_modules/llvm-bindings',
  'node_modules/llvm-bindings/node_modules/node-addon-api',
];

/** The notices for dist/, whose bundles were made from the files `bundled`. */
export function compilerNotices(bundled: readonly string[]): string {
  const folders = bundled.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const fromNpm = [...new Set([...addonPackages, ...folders])].sort().map((folder) => {
    const licence = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) throw new ScriptError(`${folder} has no licence file`);
    return section(folder.replace(/.*node_modules\//, ''), [join(root, folder, licence)]);
  });
  const fromDebian = Object.entries(debianPackages).map(([title, name]) =>
    section(title, [`/usr/share/doc/${name}/copyright`]),
  );
  return [section('swiftc-ts', [join(root, 'LICENSE')]), ...fromDebian, ...fromNpm].join('');
}

/** The notice for Node itself, which the standalone binary contains. */
export function nodeNotice(): string {
  const prefix = join(dirname(realpathSync(process.execPath)), '..');
  return section('Node.js', [join(prefix, 'LICENSE'), join(prefix, 'share/doc/nodejs/LICENSE')]);
}

function section(title: string, candidates: readonly string[]): string {
  const path = candidates.find(existsSync);
  if (!path) throw new ScriptError(`cannot find the licence of ${title} at ${candidates[0]}`);
  return `${title}\n${'='.repeat(title.length)}\n\n${readFileSync(path, 'utf8')}\n\n`;
}
