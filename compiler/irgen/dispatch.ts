/** The slots of witness tables and vtables, and the functions that fill them. */
import type { ClassDecl, ProtocolDecl, ValueDecl } from '../ast/decls';
import { internalError } from '../basic/errors';
import { pairCache, request } from '../basic/request';
import { superclassDeclOf } from '../sema/decls/classes';
import { requirementsOf } from '../sema/decls/protocols';
import { storageOf } from '../sema/decls/storage';
import type { Method, SILFunction, SILModule, VTable } from '../sil/module';
import { type Received, callAdapted } from './adapters';
import { conventionOf, isSameConvention } from './conventions';
import { functionSymbol } from './functions';
import type { Operand } from './ir-builder';
import type { IRModule } from './ir-module';

/** A function takes one slot. Storage takes one for its getter and, if settable, two more. */
const witnessSlotsOf = request('witness slots', (protocol: ProtocolDecl) => {
  const first = new Map<ValueDecl, number>();
  let count = 0;
  for (const requirement of requirementsOf(protocol)) {
    first.set(requirement, count);
    const isStorage = requirement.kind === 'var' || requirement.kind === 'subscript';
    count += isStorage && storageOf(requirement).isSettable ? 3 : 1;
  }
  return { first, count };
});

export function witnessCountOf(protocol: ProtocolDecl): number {
  return witnessSlotsOf(protocol).count;
}

export function witnessIndexOf({ decl, role }: Method): number {
  const first = witnessSlotsOf(decl.parent as ProtocolDecl).first.get(decl);
  return (
    (first ?? internalError(`'${decl.name}' is no requirement`)) +
    (role === 'set' ? 1 : role === 'modify' ? 2 : 0)
  );
}

export function vtableOf(sil: SILModule, decl: ClassDecl): VTable {
  return sil.vtableOf(decl) ?? internalError(`class '${decl.name}' has no vtable`);
}

/** The position of each of a class's slots: the inherited ones, and then its own. */
export const vtableSlotsOf = pairCache(
  (sil: SILModule, decl: ClassDecl): ReadonlyMap<Method, number> => {
    const superclass = superclassDeclOf(decl);
    const slots = new Map(superclass && vtableSlotsOf(sil, superclass));
    for (const method of vtableOf(sil, decl).entries.keys())
      if (!slots.has(method)) slots.set(method, slots.size);
    return slots;
  },
);

export function vtableIndexOf(sil: SILModule, method: Method): number {
  const index = vtableSlotsOf(sil, method.decl.parent as ClassDecl).get(method);
  return index ?? internalError(`'${method.decl.name}' has no vtable slot`);
}

/** The function to put in the slot of `method`, which callers always pass an environment. */
export function slotFunction(module: IRModule, method: Method, target: SILFunction): Operand {
  const slot = conventionOf(method.signature);
  // A function that takes no environment does not notice the extra last argument.
  if (isSameConvention(slot, conventionOf(target.signature))) return functionSymbol(module, target);
  const key = `${method.decl.id}${method.role}${target.name}`;
  return module.helper(
    'adapter',
    key,
    slot.resultTypes,
    [...slot.argumentTypes, 'ptr'],
    (builder, received) => {
      const environment = received.pop()!;
      const errorAddress = slot.throws ? received.pop()! : 'null';
      const resultAddress = slot.hasResultAddress ? received.shift() : undefined;
      const args = slot.params.map(({ kind, pieces }): Received =>
        kind === 'registers'
          ? { pieces: received.splice(0, pieces.length) }
          : { address: received.shift()! },
      );
      const { registers, threw } = callAdapted(builder, target, {
        args,
        resultAddress,
        errorAddress,
        environment,
      });
      builder.return(slot.resultTypes, slot.throws ? [...registers, threw] : registers);
    },
  );
}
