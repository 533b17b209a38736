import { aarch64Linux } from './aarch64-linux';
import type { Target } from './target';
import { x86_64Linux } from './x86_64-linux';

export type { Target } from './target';

export const targets: readonly Target[] = [x86_64Linux, aarch64Linux];

/** The target of the machine that the compiler is running on. */
export const hostTarget: Target = process.arch === 'arm64' ? aarch64Linux : x86_64Linux;

/** The target that `triple` means, whatever its vendor; `undefined` if it is not supported. */
export function targetOfTriple(triple: string): Target | undefined {
  const architecture = /^([^-]+)(?:-[^-]+)?-linux(?:-gnu)?$/.exec(triple)?.[1];
  if (architecture === undefined) return undefined;
  return targets.find((target) => target.tripleArchitectures.includes(architecture));
}
