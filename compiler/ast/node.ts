import type { Location } from '../basic/source';

/** A half-open range of source text. Synthesized nodes have an empty one. */
export interface SourceRange {
  start: Location;
  end: Location;
}

export interface Identifier {
  name: string;
  location: Location;
}

/** The one empty list that nodes share. */
export const none: readonly never[] = [];

let lastId = 0;

/** A fresh `id` for a declaration or context. */
export function nextId(): number {
  return ++lastId;
}
