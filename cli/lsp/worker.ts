// The thread that runs the compiler, one task at a time.
import type { MessagePort } from 'node:worker_threads';
import { asInternalError } from '../../compiler/basic/errors';
import { DriverError } from '../../compiler/driver/diagnostics';
import type { Installation } from '../../compiler/driver/invocation';
import { solverObserver } from '../../compiler/sema/solver/solve';
import { UsageError } from '../command-line';
import {
  check,
  type Checked,
  definition,
  diagnostics,
  hover,
  references,
  rename,
} from './checked-features';
import { type OpenFiles, Snapshot } from './snapshot';
import {
  completion,
  documentSymbols,
  type Draft,
  indentation,
  signatureHelp,
} from './typing-features';

const checkedFeatures = { diagnostics, hover, definition, references, rename };
const typingFeatures = { completion, signatureHelp, documentSymbols, indentation };

export type Features = typeof checkedFeatures & typeof typingFeatures;

export interface WorkerSettings {
  readonly installation: Installation;
  /** One number, shared with the server: how many times any file has changed. */
  readonly revision: Int32Array;
}

export interface Task {
  readonly feature: keyof Features;
  readonly params: unknown;
  readonly path: string;
  readonly open: OpenFiles;
  readonly revision: number;
}

export type Reply = { heapBytes: number } & (
  | { readonly kind: 'done'; readonly result: unknown }
  | { readonly kind: 'outdated' }
  | { readonly kind: 'refused' | 'crashed'; readonly message: string }
);

export function serveTasks(port: MessagePort, { installation, revision }: WorkerSettings): void {
  let latest: { path: string; revision: number; checked: Checked } | undefined;

  function perform({ feature, params, path, open, revision: seen }: Task): unknown {
    const checkpoint = (): void => {
      if (Atomics.load(revision, 0) !== seen) throw new Error('outdated');
    };
    const parse = (text: string): Snapshot => {
      checkpoint();
      return new Snapshot(path, { ...open, [path]: text }, installation);
    };
    if (Object.hasOwn(typingFeatures, feature)) {
      const draft: Draft = { text: open[path], parse };
      return typingFeatures[feature as keyof typeof typingFeatures](draft, params as never);
    }
    if (latest?.path !== path || latest.revision !== seen) {
      latest = { path, revision: seen, checked: check(parse(open[path]), checkpoint) };
    }
    const { checked } = latest;
    return checked.snapshot.run(() => {
      solverObserver().observe = undefined;
      return checkedFeatures[feature as keyof typeof checkedFeatures](checked, params as never);
    });
  }

  port.on('message', (task: Task) => {
    const reply = (outcome: object): void =>
      port.postMessage({ ...outcome, heapBytes: process.memoryUsage().heapUsed });
    try {
      reply({ kind: 'done', result: perform(task) });
    } catch (thrown) {
      const { message, cause, activities } = asInternalError(thrown);
      if (Atomics.load(revision, 0) !== task.revision) reply({ kind: 'outdated' });
      else if (cause instanceof UsageError || cause instanceof DriverError)
        reply({ kind: 'refused', message });
      else
        reply({
          kind: 'crashed',
          message: [`internal compiler error: ${message}`, ...activities].join(', while '),
        });
    }
  });
}
