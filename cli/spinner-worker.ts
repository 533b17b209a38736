// The thread that draws the spinner of cli/spinner.ts.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { type SpinnerData, SpinnerState } from './spinner';

const delayMilliseconds = 1000;
const clearLine = '\r\x1b[K';

async function spin({ state, text }: SpinnerData): Promise<void> {
  if (Atomics.wait(state, 0, SpinnerState.waiting, delayMilliseconds) !== 'timed-out') return;
  const { default: ora } = await import('ora');
  const spinner = ora({ text });
  const { waiting, spinning, stopped } = SpinnerState;
  if (Atomics.compareExchange(state, 0, waiting, spinning) !== waiting) return;
  do writeSync(2, clearLine + spinner.frame());
  while (Atomics.wait(state, 0, spinning, spinner.interval) === 'timed-out');
  writeSync(2, clearLine);
  Atomics.store(state, 0, stopped);
  Atomics.notify(state, 0);
}

void spin(workerData as SpinnerData);
