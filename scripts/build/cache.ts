import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { buildDirectory, root } from './paths';

/** A part of the build that makes some files from others. */
export interface Step {
  /** Shown while it runs. A quick step has none. */
  readonly title?: string;
  readonly inputs: readonly string[];
  /** Whatever else decides the outputs, such as flags. */
  readonly settings?: readonly string[];
  readonly outputs: readonly string[];
}

/** A digest of `settings`, and of the names and contents of `files`. */
export function digestOf(files: readonly string[], settings: readonly string[] = []): string {
  const hash = createHash('sha256').update(settings.join('\0'));
  for (const file of files) hash.update(`\0${relative(root, file)}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** Runs `make`, unless the step's outputs were last made from the same contents and settings. */
export async function runStep(step: Step, make: () => Promise<void> | void): Promise<void> {
  const stamp = join(buildDirectory, 'stamps', digestOf([], step.outputs));
  const digest = digestOf(step.inputs, step.settings);
  if ([stamp, ...step.outputs].every(existsSync) && readFileSync(stamp, 'utf8') === digest) return;

  const started = Date.now();
  rmSync(stamp, { force: true });
  for (const file of [stamp, ...step.outputs]) mkdirSync(dirname(file), { recursive: true });
  if (step.title) console.log(`Building ${step.title}`);
  await make();
  writeFileSync(stamp, digest);
  const seconds = Math.round((Date.now() - started) / 1000);
  if (step.title && seconds >= 5) console.log(`Built ${step.title} in ${seconds} s`);
}
