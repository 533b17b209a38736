// The compiler never yields to the event loop, so the spinner is drawn by another thread.
import { Worker } from 'node:worker_threads';

/** The one shared word through which the threads take turns on the terminal. */
export const SpinnerState = { waiting: 0, spinning: 1, stopping: 2, stopped: 3 } as const;

export interface SpinnerData {
  readonly state: Int32Array;
  readonly text: string;
}

/** Shows a spinner on standard error after a second. The result removes it. */
export function startSpinner(workerPath: string, text: string): () => void {
  const state = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(workerPath, { workerData: { state, text } satisfies SpinnerData });
  worker.unref();
  return () => {
    if (Atomics.exchange(state, 0, SpinnerState.stopping) !== SpinnerState.spinning) return;
    Atomics.notify(state, 0);
    Atomics.wait(state, 0, SpinnerState.stopping, 1000);
  };
}
