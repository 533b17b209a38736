import { type BuildOptions, buildSync } from 'esbuild';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digestOf } from './cache';
import { compilerNotices } from './notices';
import { compilerPath, distDirectory, libDirectory, root } from './paths';

export const bundlePath = join(libDirectory, 'compiler.js');

/**
 * With NODE_EXTRA_CA_CERTS set, Node parses every root certificate as it starts, which takes a fifth of
 * a small build. The compiler makes no connections, so the variable is put aside until Node is up.
 */
const interpreterLine =
  '#!/usr/bin/env -S SWIFTC_TS_CERTIFICATES=${NODE_EXTRA_CA_CERTS} NODE_EXTRA_CA_CERTS= node';

/** Bundles the compiler, which is quicker than finding out whether it changed. */
export function buildCompiler(): void {
  const compiler = bundle('cli/main.ts', {
    format: 'iife',
    globalName: 'compiler',
    banner: { js: '(function (require) {' },
    footer: { js: 'return compiler;\n})' },
  });
  const spinner = bundle('cli/spinner-worker.ts', { format: 'esm' });
  const server = bundle('cli/lsp/server.ts', { format: 'cjs' });
  install(join(libDirectory, 'lsp.cjs'), server.text);
  install(bundlePath, inASCII(compiler.text));
  install(join(libDirectory, 'spinner.mjs'), spinner.text);
  install(
    join(libDirectory, 'NOTICES.txt'),
    compilerNotices([...compiler.inputs, ...spinner.inputs, ...server.inputs]),
  );
  install(join(distDirectory, 'package.json'), '{ "type": "commonjs" }\n');
  install(compilerPath, `${interpreterLine}\n${bundleLauncher('cli/launch/installed.ts')}`, 0o755);
}

/** A digest of the compiler that was last bundled. */
export function buildIdentifier(): string {
  return digestOf([bundlePath]).slice(0, 16);
}

/** A script that starts the compiler, with the `constants` that it declares filled in. */
export function bundleLauncher(entry: string, constants: Record<string, unknown> = {}): string {
  const values = Object.entries({ ...constants, BUILD_IDENTIFIER: buildIdentifier() });
  const define = Object.fromEntries(values.map(([name, value]) => [name, JSON.stringify(value)]));
  return bundle(entry, { format: 'cjs', define }).text;
}

function bundle(entry: string, options: BuildOptions): { text: string; inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    ...options,
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Comments would take the bundle out of ASCII, and would rebuild the library when reworded.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** The launcher reads the bundle as ASCII, and esbuild leaves other text in regular expressions. */
function inASCII(script: string): string {
  return script.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Replaces the file in one step, since a compile may be starting. */
function install(path: string, text: string, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, text, { mode });
  renameSync(`${path}.new`, path);
}
