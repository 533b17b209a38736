/**
 * Leaves out of a program's tables the methods that nothing calls through them. Only the program's
 * own code can dispatch on a method that it declares, so such an entry waits for the first call.
 */
import { moduleOf } from '../ast/decl-queries';
import type { Method, SILFunction } from '../sil/module';
import { slotFunction } from './adapters';
import type { Operand } from './ir-builder';
import type { IRModule } from './ir-module';

export class Dispatches {
  private readonly called = new Set<Method>();
  private readonly waiting = new Map<Method, (() => void)[]>();

  constructor(private readonly module: IRModule) {}

  /** Notes that emitted code looks `method` up in a vtable or a witness table. */
  noteCall(method: Method): void {
    this.called.add(method);
    for (const fill of this.waiting.get(method) ?? []) fill();
    this.waiting.delete(method);
  }

  /** What a table holds for `method`, which `target` implements. */
  entryFor(method: Method, target: SILFunction): Operand {
    const { module } = this;
    const { decl } = module.sil;
    // A debugger may be asked to stop in a function that is never called.
    const mayWait = decl.options.isProgram && moduleOf(method.decl) === decl && !module.debugInfo;
    if (!mayWait || this.called.has(method)) return slotFunction(module, method, target);
    let entry = 'null';
    if (!this.waiting.has(method)) this.waiting.set(method, []);
    this.waiting.get(method)!.push(() => (entry = slotFunction(module, method, target)));
    return module.lateOperand(() => entry);
  }
}
