// The server's handle on the worker thread. The thread keeps the server responsive while it checks,
// and can be replaced: when it dies, hangs, or has interned too much of a long session's types.
import { Worker } from 'node:worker_threads';
import type { Installation } from '../../compiler/driver/invocation';
import type { Reply, Task, WorkerSettings } from './worker';

const heapLimitBytes = 768 << 20;
const timeLimitMilliseconds = 60_000;
const stackSizeMb = 256;

export class Analyzer {
  private readonly revision = new Int32Array(new SharedArrayBuffer(4));
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly scriptPath: string,
    private readonly installation: Installation,
  ) {}

  /** Makes the tasks that are under way or waiting give up. */
  noteChange(): void {
    Atomics.add(this.revision, 0, 1);
  }

  perform(request: Omit<Task, 'revision'>): Promise<Reply> {
    const task = { ...request, revision: Atomics.load(this.revision, 0) };
    const reply = this.queue.then(() => this.exchange(task));
    this.queue = reply;
    return reply;
  }

  private exchange(task: Task): Promise<Reply> {
    const workerData: WorkerSettings = { installation: this.installation, revision: this.revision };
    const worker = (this.worker ??= new Worker(this.scriptPath, {
      workerData,
      resourceLimits: { stackSizeMb },
    }));
    return new Promise((resolve) => {
      const finish = (reply: Reply): void => {
        clearTimeout(timer);
        worker.off('message', finish).off('error', fail);
        if (reply.heapBytes > heapLimitBytes) {
          this.worker = undefined;
          void worker.terminate();
        }
        resolve(reply);
      };
      const fail = ({ message }: Error): void =>
        finish({ kind: 'crashed', message, heapBytes: Infinity });
      const timer = setTimeout(
        fail,
        timeLimitMilliseconds,
        new Error('the compiler took too long'),
      );
      worker.on('message', finish).on('error', fail).postMessage(task);
    });
  }
}
