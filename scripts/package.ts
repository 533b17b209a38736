// `npm run package`: makes dist/standalone/swiftc-ts, one file with Node and all of dist/lib in it.
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import type { Manifest } from '../cli/launch/unpack';
import { targets } from '../targets';
import { digestOf } from './build/cache';
import { run } from './build/commands';
import { bundleLauncher } from './build/compiler';
import { nodeNotice } from './build/notices';
import { buildDirectory, filesUnder, libDirectory, root, standalonePath } from './build/paths';
import { buildProject, examplePath } from './build/project';
import { buildPackages, requirePackages } from './build/system-packages';

const work = join(buildDirectory, 'package');

/** Compresses each file of dist/lib into an asset. */
async function makeAssets(): Promise<{ manifest: Manifest; assets: Record<string, string> }> {
  const paths = filesUnder(libDirectory, '').filter((path) => statSync(path).isFile());
  const assets: Record<string, string> = {};
  const files = await Promise.all(
    paths.map(async (path) => {
      const name = relative(libDirectory, path);
      const addition = Buffer.from(name === 'NOTICES.txt' ? nodeNotice() : '');
      const contents = Buffer.concat([readFileSync(path), addition]);
      const params = { [constants.BROTLI_PARAM_QUALITY]: 5 };
      assets[name] = join(work, name.replaceAll('/', '-'));
      writeFileSync(assets[name], await promisify(brotliCompress)(contents, { params }));
      return { name, size: contents.length };
    }),
  );
  return { manifest: { digest: digestOf(paths).slice(0, 32), files }, assets };
}

requirePackages(buildPackages);
await buildProject(targets);
for (const folder of [work, dirname(standalonePath)]) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}

console.log('Packaging');
const { manifest, assets } = await makeAssets();
const entry = join(work, 'standalone.cjs');
writeFileSync(entry, bundleLauncher('cli/launch/standalone.ts', { MANIFEST: manifest }));

// pkg runs `npx postject` in a temporary folder, where it finds ours only inside the project.
process.env.TMPDIR = work;
const { default: makeExecutable } = createRequire(join(root, 'package.json'))(
  '@yao-pkg/pkg/lib-es5/sea',
);
await makeExecutable(entry, {
  useLocalNode: true,
  targets: [{ nodeRange: 'node20', platform: 'linux', arch: process.arch, output: standalonePath }],
  seaConfig: { useCodeCache: true, assets },
});

// pkg does not report a failure to inject the script, so the result is tried, with no tools in reach.
const bare = ['--ignore-environment', 'PATH=', `XDG_CACHE_HOME=${work}`];
await run('env', [...bare, standalonePath, 'run', examplePath]);
const megabytes = Math.round(statSync(standalonePath).size / 1e6);
console.log(`\nMade ${relative(root, standalonePath)} (${megabytes} MB)`);
