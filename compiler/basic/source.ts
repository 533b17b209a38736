/** A position in the one space that all files of a compilation share. */
export type Location = number;

export const noLocation: Location = 0;

/** One file's text. The UTF-16 offset `i` has the location `start + i`. */
export interface SourceBuffer {
  readonly path: string;
  readonly text: string;
  readonly start: Location;
  /** Offsets at which lines begin, computed when first needed. */
  lineStarts: number[] | undefined;
}

/** A location as people read it. Both count from 1, and columns count UTF-8 bytes as swiftc's do. */
export interface Position {
  readonly buffer: SourceBuffer;
  readonly line: number;
  readonly column: number;
}

export class SourceManager {
  readonly buffers: SourceBuffer[] = [];
  private next: Location = 1;

  add(path: string, text: string): SourceBuffer {
    const buffer: SourceBuffer = { path, text, start: this.next, lineStarts: undefined };
    // The end of the file has a location of its own.
    this.next += text.length + 1;
    this.buffers.push(buffer);
    return buffer;
  }

  bufferAt(location: Location): SourceBuffer | undefined {
    if (location <= noLocation || location >= this.next) return undefined;
    return this.buffers[lastAtOrBefore(this.buffers, location, (buffer) => buffer.start)];
  }

  position(location: Location): Position | undefined {
    const buffer = this.bufferAt(location);
    if (!buffer) return undefined;
    const offset = location - buffer.start;
    const starts = lineStartsOf(buffer);
    const line = lastAtOrBefore(starts, offset, (start) => start);
    const column = Buffer.byteLength(buffer.text.slice(starts[line], offset)) + 1;
    return { buffer, line: line + 1, column };
  }

  /** The source text from `start` up to `end`. */
  text(start: Location, end: Location): string {
    const buffer = this.bufferAt(start);
    return buffer ? buffer.text.slice(start - buffer.start, end - buffer.start) : '';
  }
}

/** The offsets at which the lines of `buffer` begin. */
export function lineStartsOf(buffer: SourceBuffer): readonly number[] {
  if (!buffer.lineStarts) {
    const starts = [0];
    for (const match of buffer.text.matchAll(/\r\n?|\n/g))
      starts.push(match.index + match[0].length);
    buffer.lineStarts = starts;
  }
  return buffer.lineStarts;
}

/** The text of the 1-based `line`, without its line break. */
export function lineText(buffer: SourceBuffer, line: number): string {
  const starts = lineStartsOf(buffer);
  return buffer.text.slice(starts[line - 1], starts[line]).replace(/[\r\n]+$/, '');
}

function lastAtOrBefore<T>(sorted: readonly T[], value: number, key: (item: T) => number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (key(sorted[middle]) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
