// Unpacks the standalone binary's files. Each is written under a temporary name and then renamed, so
// compiles that start together need no lock, and one that is killed leaves no half of a file.
import {
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

export interface Manifest {
  /** Of the names and contents of all the files. */
  readonly digest: string;
  readonly files: readonly { readonly name: string; readonly size: number }[];
}

/** The modification time of an intact file. Any write to it sets another. */
const unpackedTime = new Date('2000-01-01T00:00:00Z');
const temporaryPrefix = 'unpacking-';
const abandonedAfterMilliseconds = 10 * 60 * 1000;

/** Writes those of the manifest's files that are missing from `folder`, or damaged. */
export function unpack(
  manifest: Manifest,
  folder: string,
  contentsOf: (name: string) => Buffer,
): void {
  const needed = manifest.files.filter(({ name, size }) => !isIntact(join(folder, name), size));
  if (needed.length === 0) return;
  removeAbandonedFiles(folder);
  const temporary = join(folder, `${temporaryPrefix}${process.pid}-${Math.random()}`);
  try {
    for (const { name } of needed) {
      const path = join(folder, name);
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      writeFileSync(temporary, contentsOf(name), { mode: 0o600, flush: true });
      utimesSync(temporary, unpackedTime, unpackedTime);
      renameSync(temporary, path);
    }
  } finally {
    rmSync(temporary, { force: true });
  }
}

function isIntact(path: string, size: number): boolean {
  const status = statSync(path, { throwIfNoEntry: false });
  return status?.size === size && status.mtimeMs === unpackedTime.getTime();
}

function removeAbandonedFiles(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => each.startsWith(temporaryPrefix))) {
    const changed = statSync(join(folder, name), { throwIfNoEntry: false })?.ctimeMs ?? 0;
    if (Date.now() - changed > abandonedAfterMilliseconds)
      rmSync(join(folder, name), { force: true });
  }
}
