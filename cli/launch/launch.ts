// Starts the compiler with as little work as possible: its bundle comes with V8's code for it, and
// the parts of Node that few runs need are loaded on first use.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { Installation } from '../../compiler/driver/invocation';
import type { serve } from '../lsp/server';
import type { main } from '../main';
import { loadProcessAddon } from './process-addon';

/** Defined by scripts/build/compiler.ts. */
declare const BUILD_IDENTIFIER: string;

const deferredModules = new Set([
  'node:child_process',
  'node:crypto',
  'node:worker_threads',
  'node:zlib',
]);

function requireLazily(name: string): unknown {
  const load = (): Record<string | symbol, unknown> => process.getBuiltinModule(name) as never;
  return deferredModules.has(name) ? new Proxy({}, { get: (_, key) => load()[key] }) : load();
}

/** Runs the command with the compiler in the folder `lib`. */
export function launch(lib: string): void {
  const installation = {
    addonPath: join(lib, 'llvm.node'),
    resourceDirectory: join(lib, 'swift'),
    buildIdentifier: BUILD_IDENTIFIER,
  };
  if (process.argv[2] !== 'lsp') return compileAndExit(lib, installation);
  const serverPath = join(lib, 'lsp.cjs');
  const requireFile = process.getBuiltinModule('node:module').createRequire(serverPath);
  (requireFile(serverPath) as { serve: typeof serve }).serve(installation);
}

function compileAndExit(lib: string, installation: Installation): never {
  const processAddon = loadProcessAddon(join(lib, 'process.node'));
  processAddon.growStack();

  // The bundle is ASCII, and is one function expression. V8 ignores a cache that another Node made.
  const bundlePath = join(lib, 'compiler.js');
  const cachePath = join(lib, `compiler-${BUILD_IDENTIFIER}.cache`);
  const script = new Script(readFileSync(bundlePath, 'latin1'), {
    filename: bundlePath,
    cachedData: processAddon.mapFile(cachePath),
  });
  const load = script.runInThisContext() as (require: typeof requireLazily) => {
    main: typeof main;
  };
  load(requireLazily).main(process.argv.slice(2), {
    ...installation,
    spinnerPath: join(lib, 'spinner.mjs'),
    noticesPath: join(lib, 'NOTICES.txt'),
    replaceProcess: processAddon.replaceProcess,
    mapFile: processAddon.mapFile,
    preloadLibrary: processAddon.preloadLibrary,
  });

  // Made after a compile, the cache has the code of every function that the compile ran.
  if (process.env.SWIFTC_TS_WRITE_CODE_CACHE) writeFileSync(cachePath, script.createCachedData());
  // Node's own options, such as --cpu-prof, do their work when it exits.
  if (process.execArgv.length > 0) process.exit();
  return processAddon.exitAtOnce(Number(process.exitCode));
}
