// dist/standalone/swiftc-ts, which carries the compiler's files and unpacks them on first use.
import { getRawAsset } from 'node:sea';
import { cacheFolder } from '../../compiler/driver/cache-folder';
import { launch } from './launch';
import { type Manifest, unpack } from './unpack';

/** Defined by scripts/package.ts. */
declare const MANIFEST: Manifest;

function contentsOf(name: string): Buffer {
  return process
    .getBuiltinModule('node:zlib')
    .brotliDecompressSync(getRawAsset(name) as ArrayBuffer);
}

function unpackedFolder(): string {
  try {
    return cacheFolder(MANIFEST.digest, (folder) => unpack(MANIFEST, folder, contentsOf));
  } catch (thrown) {
    console.error(`error: cannot unpack the compiler: ${(thrown as Error).message}`);
    process.exit(1);
  }
}

launch(unpackedFolder());
