import type { SILFunction } from '../sil/module';
import { canInline, inlineCalls } from './transform/inline-calls';

const finished = new WeakSet<SILFunction>();
const underWay = new WeakSet<SILFunction>();

/** Inlines the calls of `@_transparent` functions, at every optimization level. */
export function inlineTransparent(fn: SILFunction): void {
  if (fn.isImported || finished.has(fn) || underWay.has(fn)) return;
  underWay.add(fn);
  inlineCalls(fn, (_call, callee) => {
    if (callee.inline !== 'transparent' || underWay.has(callee) || !canInline(callee)) return false;
    inlineTransparent(callee);
    return true;
  });
  underWay.delete(fn);
  finished.add(fn);
}
