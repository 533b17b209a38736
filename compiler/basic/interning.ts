/**
 * The tables of interned types, signatures and environments. They outlive a compilation, because
 * constants such as `Void` are made when the compiler loads, and they keep its declarations alive.
 */
const tables: Map<unknown, unknown>[] = [];

/** A map that only grows, except in `withTemporaryInterning`. To be made when the compiler loads. */
export function internTable<Key, Value>(): Map<Key, Value> {
  const table = new Map<Key, Value>();
  tables.push(table);
  return table;
}

/** Runs `work` and forgets what it interned. No type that it made may be used afterwards. */
export function withTemporaryInterning<T>(work: () => T): T {
  const saved = tables.map((table) => [...table]);
  try {
    return work();
  } finally {
    tables.forEach((table, index) => {
      table.clear();
      for (const [key, value] of saved[index]) table.set(key, value);
    });
  }
}
