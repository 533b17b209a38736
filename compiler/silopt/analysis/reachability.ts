/** Which functions of a module can run. */
import { moduleOf } from '../../ast/decl-queries';
import { isCall } from '../../sil/instructions';
import type { Method, SILFunction, SILModule } from '../../sil/module';

/** The functions that `fn` names. */
export function referencedBy(fn: SILFunction): Set<SILFunction> {
  const referenced = new Set<SILFunction>();
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) {
      if (isCall(instruction)) {
        if (instruction.detail.kind === 'direct') referenced.add(instruction.detail.target);
      } else if (instruction.op === 'make_closure') referenced.add(instruction.detail.target);
      else if (instruction.op === 'c_function') referenced.add(instruction.detail);
      else if (instruction.op === 'global_address' && instruction.detail.initializer)
        referenced.add(instruction.detail.initializer);
    }
  }
  return referenced;
}

/**
 * The functions that other code can reach, by name or through a table. `prepare` sees each before its
 * body is read. In a whole program, a slot that the program itself declares counts only once a
 * reachable function dispatches on it.
 */
export function reachableFunctions(
  sil: SILModule,
  prepare: (fn: SILFunction) => void,
): Set<SILFunction> {
  const reached = new Set(sil.entryPoint ? [sil.entryPoint] : []);
  for (const fn of sil.functions.values()) {
    if (fn.linkage === 'public' || (fn.linkage === 'hidden' && !sil.entryPoint)) reached.add(fn);
    if (fn.decl?.kind === 'deinit') reached.add(fn);
  }
  for (const { destructor } of sil.vtables.values()) reached.add(destructor);

  const waiting = new Map<Method, SILFunction[]>();
  for (const [method, target] of slotsOf(sil)) {
    if (!sil.decl.options.isProgram || moduleOf(method.decl) !== sil.decl) reached.add(target);
    else if (!waiting.get(method)?.push(target)) waiting.set(method, [target]);
  }

  for (const fn of reached) {
    if (fn.isImported) continue;
    prepare(fn);
    for (const callee of referencedBy(fn)) reached.add(callee);
    if (waiting.size === 0) continue;
    for (const method of methodsCalledBy(fn)) {
      for (const target of waiting.get(method) ?? []) reached.add(target);
      waiting.delete(method);
    }
  }
  return reached;
}

function* slotsOf(sil: SILModule): Generator<[Method, SILFunction]> {
  yield* sil.defaultWitnesses;
  for (const { entries } of sil.witnessTables.values()) yield* entries;
  for (const { entries } of sil.vtables.values())
    for (const [method, { target }] of entries) yield [method, target];
}

function* methodsCalledBy(fn: SILFunction): Generator<Method> {
  for (const { instructions } of fn.blocks) {
    for (const instruction of instructions)
      if (isCall(instruction) && 'method' in instruction.detail) yield instruction.detail.method;
  }
}
