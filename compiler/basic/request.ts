import { type Compilation, compilation, reserveSlot } from './compilation';
import { internalError } from './errors';

/** A fact about a key, computed when first asked for and then remembered. */
export interface Request<Key, Value> {
  (key: Key): Value;
  readonly requestName: string;
  /** Whether the answer for `key` has been computed or set. */
  isKnown(key: Key): boolean;
  /** Whether the answer for `key` is being computed, so that asking would be a cycle. */
  isRunning(key: Key): boolean;
  /** Supplies the answer, as for a synthesized declaration. */
  set(key: Key, value: Value): void;
}

/** Gives a key that was loaded from a binary module the answers that were saved with it. */
export interface StoredFacts {
  has(requestName: string): boolean;
  load(requestName: string): unknown;
}

export interface HasStoredFacts {
  readonly stored?: StoredFacts | undefined;
}

/** Answers a request that depends on itself, usually after reporting an error. */
export type CycleHandler<Key, Value> = (key: Key) => Value;

const running = Symbol('running');
const nothing = Symbol('undefined');

/** The requests whose answers binary modules keep. */
export const storedRequests: Request<HasStoredFacts, unknown>[] = [];

/** Memoizes `compute` by the identity of its key. Without `onCycle`, a cycle is an internal error. */
export function request<Key, Value>(
  requestName: string,
  compute: (key: Key) => Value,
  onCycle?: CycleHandler<Key, Value>,
): Request<Key, Value> {
  const slot = reserveSlot();
  const cacheOf = (current: Compilation): Map<Key, unknown> =>
    (current.slots[slot] ??= new Map()) as Map<Key, unknown>;

  function evaluate(key: Key): Value {
    const current = compilation();
    const cache = cacheOf(current);
    const known = cache.get(key);
    if (known !== undefined) {
      if (known === nothing) return undefined as Value;
      if (known !== running) return known as Value;
      return onCycle ? onCycle(key) : internalError(`request '${requestName}' depends on itself`);
    }
    const { diagnostics: sink, activeRequest: parent, requestEdges } = current;
    if (requestEdges) {
      const edge = `${parent} -> ${requestName}`;
      requestEdges.set(edge, (requestEdges.get(edge) ?? 0) + 1);
    }
    current.activeRequest = requestName;
    current.diagnostics = current.reported;
    cache.set(key, running);
    try {
      const value = compute(key);
      cache.set(key, value === undefined ? nothing : value);
      return value;
    } catch (thrown) {
      cache.delete(key);
      throw thrown;
    } finally {
      current.diagnostics = sink;
      current.activeRequest = parent;
    }
  }

  evaluate.requestName = requestName;
  evaluate.isRunning = (key: Key): boolean => cacheOf(compilation()).get(key) === running;
  evaluate.isKnown = (key: Key): boolean => {
    const known = cacheOf(compilation()).get(key);
    return known !== undefined && known !== running;
  };
  evaluate.set = (key: Key, value: Value): void => {
    cacheOf(compilation()).set(key, value === undefined ? nothing : value);
  };
  return evaluate;
}

/** A request whose known answers are saved in a binary module and read back instead of computed. */
export function storedRequest<Key extends HasStoredFacts, Value>(
  requestName: string,
  compute: (key: Key) => Value,
  onCycle?: CycleHandler<Key, Value>,
): Request<Key, Value> {
  const loadOrCompute = (key: Key): Value =>
    key.stored?.has(requestName) ? (key.stored.load(requestName) as Value) : compute(key);
  const result = request(requestName, loadOrCompute, onCycle);
  storedRequests.push(result as unknown as Request<HasStoredFacts, unknown>);
  return result;
}

/** Memoizes a function of two keys that cannot depend on itself. */
export function pairCache<First, Second, Value>(
  compute: (first: First, second: Second) => Value,
): (first: First, second: Second) => Value {
  const slot = reserveSlot();
  return (first, second) => {
    const outer = (compilation().slots[slot] ??= new Map()) as Map<First, Map<Second, Value>>;
    let inner = outer.get(first);
    if (!inner) outer.set(first, (inner = new Map<Second, Value>()));
    let value = inner.get(second);
    if (value === undefined && !inner.has(second))
      inner.set(second, (value = compute(first, second)));
    return value as Value;
  };
}
