import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { compilation } from '../basic/compilation';
import { diagnose } from '../basic/diagnostics';
import type { SourceBuffer } from '../basic/source';
import { DriverError, errors, reasonOf } from './diagnostics';
import { standardStream } from './invocation';

/** The contents of a file that the user named. */
export function readInput(path: string): Buffer {
  try {
    return readFileSync(path === standardStream ? 0 : path);
  } catch (thrown) {
    throw new DriverError(errors.cannotRead(path, reasonOf(thrown)));
  }
}

/** Adds the file to the compilation's sources, and reports it if it is not UTF-8. */
export function loadSource(path: string): SourceBuffer {
  const bytes = readInput(path);
  if (isUTF16(bytes)) throw new DriverError(errors.utf16Source(path));
  const text = bytes.toString('utf8');
  const buffer = compilation().sources.add(path === standardStream ? '<stdin>' : path, text);
  if (!isUtf8(bytes)) diagnose(buffer.start + text.indexOf('\uFFFD'), errors.invalidUTF8());
  return buffer;
}

/** Goes by the byte-order mark, or else by the zero that an ASCII first character has. */
function isUTF16(bytes: Buffer): boolean {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 1;
  return mark === 0xfffe || mark === 0xfeff || (bytes[0] === 0) !== (bytes[1] === 0);
}
