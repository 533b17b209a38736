// Runs one of the project's TypeScript scripts: `node scripts/run.js SCRIPT [ARGUMENTS]`.
// Plain JavaScript, since on a fresh checkout it must first install what translates TypeScript.
import { spawnSync } from 'node:child_process';
import { existsSync, renameSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import process from 'node:process';
import { pathToFileURL } from 'node:url';

const root = resolve(import.meta.dirname, '..');

if (!existsSync(join(root, 'node_modules/llvm-bindings'))) {
  const { status } = spawnSync('npm', ['ci', '--include=dev', '--ignore-scripts'], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

const [script] = process.argv.splice(2, 1);
const bundle = join(root, 'build/scripts', `${basename(script, '.ts')}.mjs`);
const { build } = await import('esbuild');
await build({
  entryPoints: [resolve(root, script)],
  outfile: `${bundle}.${process.pid}`,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  define: { PROJECT_ROOT: JSON.stringify(root) },
});
renameSync(`${bundle}.${process.pid}`, bundle);

try {
  await import(pathToFileURL(bundle).href);
} catch (error) {
  if (error.name !== 'ScriptError') throw error;
  process.stderr.write(`error: ${error.message}\n`);
  process.exit(1);
}
