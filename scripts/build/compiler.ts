import { buildSync } from 'esbuild';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digestOf } from './cache';
import { compilerPath, distDirectory, root } from './paths';

export const bundlePath = join(distDirectory, 'lib/compiler.js');

/**
 * The compiler recurses as deeply as the source nests, so it takes nearly all of Linux's usual 8 MB
 * of stack. It allocates fast, and starts with a large young generation to collect less often.
 */
const nodeFlags = '--stack-size=7000 --min-semi-space-size=32 --max-semi-space-size=64';

const common = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  write: false,
} as const;

/** Bundles the compiler, which is quicker than finding out whether it changed. Answers its digest. */
export function buildCompiler(): string {
  const [bundle] = buildSync({
    ...common,
    entryPoints: ['cli/main.ts'],
    format: 'iife',
    globalName: 'compiler',
    banner: { js: '(function (require) {' },
    footer: { js: 'return compiler;\n})' },
  }).outputFiles;
  install(bundlePath, bundle.text);
  const identifier = digestOf([bundlePath]).slice(0, 16);

  const [spinner] = buildSync({
    ...common,
    entryPoints: ['cli/spinner-worker.ts'],
    format: 'esm',
  }).outputFiles;
  install(join(distDirectory, 'lib/spinner.mjs'), spinner.text);

  const [launcher] = buildSync({
    ...common,
    entryPoints: ['cli/launcher.ts'],
    format: 'cjs',
    banner: { js: `#!/usr/bin/env -S node ${nodeFlags}` },
    define: { BUILD_IDENTIFIER: JSON.stringify(identifier) },
  }).outputFiles;
  install(join(distDirectory, 'package.json'), '{ "type": "commonjs" }\n');
  install(compilerPath, launcher.text, 0o755);
  return identifier;
}

/** Replaces the file in one step, since a compile may be starting. */
function install(path: string, text: string, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, text, { mode });
  renameSync(`${path}.new`, path);
}
