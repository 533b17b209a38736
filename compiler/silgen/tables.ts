/**
 * Witness tables and vtables. An entry is the implementation itself if it fits, and else a thunk.
 */
import { moduleOf } from '../ast/decl-queries';
import type { ClassDecl } from '../ast/decls';
import type { GenericSignature } from '../ast/generics';
import type { Type } from '../ast/type-kinds';
import { internalError } from '../basic/errors';
import type { RootConformance } from '../sema/conformance/table';
import { witnessOf } from '../sema/conformance/witnesses';
import { superclassDeclOf } from '../sema/decls/classes';
import { membersOf } from '../sema/decls/members';
import { isMarkerProtocol, requirementsOf } from '../sema/decls/protocols';
import { genericSignatureOf } from '../sema/decls/signature';
import { contextArgsOf } from '../sema/generics/substitute';
import { protocolOfRequirement } from '../sema/lookup/context';
import { substituteSignature } from '../sil/calls';
import type { Method, SILFunction, Signature, VTable } from '../sil/module';
import { isHiddenByEvolution } from '../sil/resilience';
import type { Entity } from '../symbols/entity';
import { defineFunction, destructorFor, functionFor } from './functions';
import {
  type Member,
  type Slot,
  entityOf,
  fitsSlot,
  isDispatched,
  isMember,
  methodOf,
  rolesOf,
  slotsOf,
} from './methods';
import { contextualType, isSameSignature, signatureOf, writtenAccessor } from './signatures';
import type { ModuleEmitter } from './state';
import { type Implementation, emitThunkBody } from './thunks';

function thunkSignature(
  method: Method,
  generics: GenericSignature,
  types: readonly Type[],
): Signature {
  return { ...substituteSignature(method.signature, types), generics };
}

/** Whether the witness has code of its own in this module that can be the table's entry. */
function fitsTable(
  module: ModuleEmitter,
  { role }: Method,
  { decl, types }: Implementation,
  expected: Signature,
): boolean {
  if (!isMember(decl) || protocolOfRequirement(decl) || isDispatched(decl)) return false;
  if (moduleOf(decl) !== module.sil.decl || genericSignatureOf(decl) !== expected.generics)
    return false;
  if (contextArgsOf(expected.generics).some((type, i) => type !== types[i])) return false;
  const entity = entityOf(decl, role);
  if (entity.kind === 'accessor' && !writtenAccessor(entity.decl, entity.role)) return false;
  return isSameSignature(signatureOf(entity), expected);
}

function witnessEntry(
  module: ModuleEmitter,
  conformance: RootConformance,
  method: Method,
): SILFunction {
  const witness =
    witnessOf(conformance, method.decl as Member) ??
    internalError(`no witness for '${method.decl.name}'`);
  const inContext = (types: readonly Type[]): Type[] =>
    types.map((type) => contextualType(witness.signature, type));
  const signature = thunkSignature(method, witness.signature, inContext(witness.requirementArgs));
  const implementation: Implementation = {
    decl: witness.decl,
    types: inContext(witness.args),
    lookup: 'virtual',
  };
  if (fitsTable(module, method, implementation, signature))
    return functionFor(module, entityOf(witness.decl, method.role));
  const entity: Entity = {
    kind: 'witnessThunk',
    conformance,
    requirement: entityOf(method.decl, method.role),
  };
  return defineFunction(module, entity, signature, conformance.context.location, (emitter) =>
    emitThunkBody(emitter, method, implementation),
  );
}

export function defineWitnessTable(module: ModuleEmitter, conformance: RootConformance): void {
  if (isMarkerProtocol(conformance.protocol)) return;
  const entries = new Map<Method, SILFunction>();
  for (const requirement of requirementsOf(conformance.protocol)) {
    for (const role of rolesOf(requirement)) {
      const method = methodOf(requirement, role);
      entries.set(method, witnessEntry(module, conformance, method));
    }
  }
  module.sil.witnessTables.set(conformance, { conformance, entries });
}

function vtableEntry(module: ModuleEmitter, decl: Member, slot: Slot): SILFunction {
  const { method } = slot;
  const override = entityOf(decl, method.role);
  if (fitsSlot(decl, slot)) return functionFor(module, override);
  const generics = genericSignatureOf(decl);
  const entity: Entity = {
    kind: 'vtableThunk',
    base: entityOf(method.decl, method.role),
    override,
  };
  return defineFunction(
    module,
    entity,
    thunkSignature(method, generics, slot.types),
    decl.location,
    (emitter) =>
      emitThunkBody(emitter, method, { decl, types: contextArgsOf(generics), lookup: 'static' }),
  );
}

/** The slots of a class from a library that evolves are filled in at run time. */
function inheritedEntries(
  module: ModuleEmitter,
  superclass: ClassDecl,
): VTable['entries'] | undefined {
  return isHiddenByEvolution(superclass) ? undefined : vtableFor(module, superclass).entries;
}

/** The vtable of `decl`, made now unless a binary module has it. Inherited slots come first. */
export function vtableFor(module: ModuleEmitter, decl: ClassDecl): VTable {
  const known = module.sil.vtableOf(decl);
  if (known) return known;
  const superclass = superclassDeclOf(decl);
  const entries: VTable['entries'] = new Map(superclass && inheritedEntries(module, superclass));
  for (const member of membersOf(decl)) {
    if (!isMember(member)) continue;
    for (const role of rolesOf(member)) {
      for (const slot of slotsOf(member, role)) {
        entries.set(slot.method, { target: vtableEntry(module, member, slot), owner: decl });
      }
    }
  }
  const vtable: VTable = { decl, entries, destructor: destructorFor(module, decl) };
  module.sil.vtables.set(decl, vtable);
  return vtable;
}
