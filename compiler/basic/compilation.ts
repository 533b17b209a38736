import { DiagnosticSink } from './diagnostics';
import { internalError } from './errors';
import { SourceManager } from './source';

/**
 * The state of one run of the compiler. Stages reach it through `compilation()`, so that pure-looking
 * queries need no context parameter. A stage keeps its own part in a `perCompilation` slot.
 */
export class Compilation {
  readonly sources = new SourceManager();
  /** Everything that has been reported. */
  readonly reported = new DiagnosticSink();
  /** Where `diagnose` puts things now: `reported`, except inside `withHeldDiagnostics`. */
  diagnostics = this.reported;
  /** When set, counts how often one request made another be computed, by `parent -> child`. */
  requestEdges: Map<string, number> | undefined = undefined;
  /** The innermost request that is being computed. */
  activeRequest = 'compilation';
  /** Slots and request caches, by the number that `reserveSlot` gave them. */
  readonly slots: unknown[] = new Array<unknown>(slotCount).fill(undefined);
}

let slotCount = 0;
let current: Compilation | undefined;

export function compilation(): Compilation {
  return current ?? internalError('no compilation is running');
}

/** Makes `next` the current compilation while `work` runs. */
export function withCompilation<T>(next: Compilation, work: () => T): T {
  const outer = current;
  current = next;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function reserveSlot(): number {
  return slotCount++;
}

/** A getter for a value of which each compilation has one, made on first use. */
export function perCompilation<T extends object>(create: () => T): () => T {
  const slot = reserveSlot();
  return () => (compilation().slots[slot] ??= create()) as T;
}
