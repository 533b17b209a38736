/** Where loaded things came from, so that another module can refer to them. */
import type { Dependency } from './format';

export interface Origin {
  readonly module: Dependency;
  readonly record: number;
}

/** For each loaded node, SIL function and SIL global; and for each loaded module, with record 0. */
export const origins = new WeakMap<object, Origin>();

/** How hash table keys name the declaration at `origin`. */
export function originKey({ module, record }: Origin): string {
  return `${module.name}.${record}`;
}
