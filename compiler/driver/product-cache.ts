// Build products that are kept between runs, each under a digest of what it was made from.
import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  readdirSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from './cache-folder';
import { DriverError, errors } from './diagnostics';

const unusedLifetimeMilliseconds = 30 * 24 * 60 * 60 * 1000;

export interface CachedProduct {
  /** A file for each of the extensions. */
  readonly paths: readonly string[];
  /** If not, the caller is to write the files, each in one step. */
  readonly exists: boolean;
}

export function cachedProduct(
  ingredients: readonly (string | Buffer)[],
  extensions: readonly string[],
): CachedProduct {
  const hash = createHash('sha256');
  for (const ingredient of ingredients) hash.update(`${ingredient.length}:`).update(ingredient);
  const folder = productsFolder();
  const stem = join(folder, hash.digest('hex').slice(0, 32));
  const paths = extensions.map((extension) => stem + extension);
  const exists = paths.every(existsSync);
  if (exists) for (const path of paths) utimesSync(path, new Date(), new Date());
  else removeUnusedProducts(folder);
  return { paths, exists };
}

function productsFolder(): string {
  try {
    return cacheFolder('products', (folder) => accessSync(folder, constants.W_OK));
  } catch (thrown) {
    throw new DriverError(errors.noCache((thrown as Error).message));
  }
}

function removeUnusedProducts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const used = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - used > unusedLifetimeMilliseconds) rmSync(join(folder, name), { force: true });
  }
}
