import { existsSync, lstatSync, mkdirSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

/** The places for the user's cache, best first. */
function candidates(): string[] {
  const { XDG_CACHE_HOME, HOME, TMPDIR } = process.env;
  const usable = (folders: (string | undefined)[]): string[] =>
    folders.filter((folder): folder is string => folder !== undefined && isAbsolute(folder));
  return [
    ...usable([XDG_CACHE_HOME, HOME && join(HOME, '.cache')]).map((folder) =>
      join(folder, 'swiftc-ts'),
    ),
    ...usable([TMPDIR, '/tmp', '/var/tmp']).map((folder) =>
      join(folder, `swiftc-ts-cache-${process.getuid!()}`),
    ),
  ];
}

/** Node's recursive `mkdir` never ends on a file system, such as /proc, that refuses with ENOENT. */
function makeFolders(path: string): void {
  if (existsSync(path)) return;
  makeFolders(dirname(path));
  try {
    mkdirSync(path, 0o700);
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== 'EEXIST') throw thrown;
  }
}

/** Code is run from the cache, so it must be a folder that nobody else can write to. */
function makePrivateFolder(path: string): void {
  makeFolders(path);
  const status = lstatSync(path);
  if (!status.isDirectory() || status.uid !== process.getuid!() || (status.mode & 0o022) !== 0) {
    throw new Error(`'${path}' is not private to this user`);
  }
}

/**
 * The folder `name` in the first cache where `prepare` succeeds on it. If there is none, throws the
 * reason why the best would not do.
 */
export function cacheFolder(name: string, prepare: (folder: string) => void): string {
  let firstFailure: unknown;
  for (const cache of candidates()) {
    try {
      const folder = join(cache, name);
      for (const path of [cache, folder]) makePrivateFolder(path);
      prepare(folder);
      return folder;
    } catch (thrown) {
      firstFailure ??= thrown;
    }
  }
  throw firstFailure;
}
