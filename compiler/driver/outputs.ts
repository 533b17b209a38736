import {
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { DriverError, errors, reasonOf } from './diagnostics';
import { standardStream } from './invocation';

interface PendingOutput {
  readonly path: string;
  readonly temporary: string;
  /** A stream or device, such as /dev/null, is written to and never replaced. */
  readonly delivery: 'rename' | 'copy';
}

/**
 * The files of one build. They are written under temporary names and take their places together,
 * so that a failed build leaves nothing behind and a reader never sees half a file.
 */
export class Outputs {
  private readonly pending: PendingOutput[] = [];
  private scratchDirectory: string | undefined;

  /** A file to write in place of `path`. */
  reserve(path: string): string {
    return attempt(path, () => {
      const existing =
        path === standardStream ? undefined : statSync(path, { throwIfNoEntry: false });
      if (existing?.isDirectory())
        throw new DriverError(errors.cannotWrite(path, 'is a directory'));
      const delivery = path === standardStream || existing?.isFile() === false ? 'copy' : 'rename';
      const name = `.${basename(path)}.${process.pid}.${this.pending.length}`;
      const temporary = delivery === 'copy' ? this.scratchPath(name) : join(dirname(path), name);
      writeFileSync(temporary, '');
      this.pending.push({ path, temporary, delivery });
      return temporary;
    });
  }

  write(path: string, contents: string | Buffer): void {
    const temporary = this.reserve(path);
    attempt(path, () => writeFileSync(temporary, contents));
  }

  /** Writes a file that lasts until `cleanUp`, and gives its path. */
  writeScratch(name: string, contents: Buffer): string {
    const path = this.scratchPath(name);
    attempt(path, () => writeFileSync(path, contents));
    return path;
  }

  commit(): void {
    for (const { path, temporary, delivery } of this.pending) {
      attempt(path, () => {
        if (delivery === 'rename') renameSync(temporary, path);
        else if (path === standardStream) writeFully(1, readFileSync(temporary));
        else writeFileSync(path, readFileSync(temporary));
      });
    }
  }

  /** Removes whatever has not been committed. */
  cleanUp(): void {
    for (const { temporary } of this.pending) rmSync(temporary, { force: true });
    if (this.scratchDirectory) rmSync(this.scratchDirectory, { recursive: true, force: true });
  }

  private scratchPath(name: string): string {
    this.scratchDirectory ??= attempt(tmpdir(), () => mkdtempSync(join(tmpdir(), 'swiftc-ts-')));
    return join(this.scratchDirectory, name);
  }
}

function attempt<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (thrown) {
    throw new DriverError(errors.cannotWrite(path, reasonOf(thrown)));
  }
}

/** Writes all of `contents`, waiting for a full pipe. A reader that has gone away is no error. */
export function writeFully(descriptor: number, contents: string | Buffer): void {
  const bytes = typeof contents === 'string' ? Buffer.from(contents) : contents;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
