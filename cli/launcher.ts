// dist/bin/swiftc-ts: loads the compiler's bundle through V8's code cache, and runs it.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { main } from './main';

/** Defined by scripts/build/compiler.ts. */
declare const BUILD_IDENTIFIER: string;

const lib = join(__dirname, '../lib');
const bundlePath = join(lib, 'compiler.js');
const cachePath = join(lib, `compiler-${BUILD_IDENTIFIER}.cache`);

function readCodeCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

// The bundle is ASCII, and is one function expression. V8 ignores a cache of another Node.
const script = new Script(readFileSync(bundlePath, 'latin1'), {
  filename: bundlePath,
  cachedData: readCodeCache(),
});
const load = script.runInThisContext() as (require: NodeJS.Require) => { main: typeof main };
load(createRequire(bundlePath)).main(process.argv.slice(2), {
  addonPath: join(lib, 'llvm.node'),
  spinnerPath: join(lib, 'spinner.mjs'),
  resourceDirectory: join(lib, 'swift'),
  buildIdentifier: BUILD_IDENTIFIER,
});

// Made after a compile, the cache has the code of every function that the compile ran.
if (process.env.SWIFTC_TS_WRITE_CODE_CACHE) writeFileSync(cachePath, script.createCachedData());
process.exit();
