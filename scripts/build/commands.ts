import { spawn } from 'node:child_process';
import { root } from './paths';

/** A failure that is reported by its message alone. */
export class ScriptError extends Error {
  override readonly name = 'ScriptError';
}

/** Runs a command in the project's root, on this process's streams. Rejects if it fails. */
export function run(command: string, args: readonly string[]): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd: root, stdio: 'inherit' });
    child.on('error', (error) =>
      reject(new ScriptError(`cannot run ${command}: ${error.message}`)),
    );
    child.on('close', (status, signal) => {
      if (status === 0) resolve();
      else reject(new ScriptError(`${command} ended with ${signal ?? `status ${status}`}`));
    });
  });
}

/** Waits for all the tasks, even when one fails, so that none is left running. */
export async function inParallel(tasks: readonly Promise<unknown>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(tasks)) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}
