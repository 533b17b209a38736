/** What a resilient protocol does for conformances that lack one of its newer requirements. */
import { fullNameOf } from '../ast/decl-queries';
import type { ProtocolDecl } from '../ast/decls';
import { requirementKey } from '../ast/generics';
import { type Type, protocolSelfType, withTraits } from '../ast/types';
import { interfaceTypeOf } from '../sema/decls/interface-type';
import { requirementsOf } from '../sema/decls/protocols';
import { isStatic, selfAccessOf } from '../sema/decls/self';
import { genericSignatureOf } from '../sema/decls/signature';
import { contextArgsOf, mapIntoContext } from '../sema/generics/substitute';
import { nominalOf } from '../sema/lookup/context';
import { lookupMember } from '../sema/lookup/members';
import { isResilient } from '../sil/resilience';
import type { Entity } from '../symbols/entity';
import { addedRequirements } from '../symbols/mangle-types';
import { defineFunction } from './functions';
import { type Member, entityOf, isMember, methodOf, rolesOf } from './methods';
import type { ModuleEmitter } from './state';
import { emitThunkBody } from './thunks';

/** The member of an unconstrained extension that has exactly the type of `requirement`. */
function defaultImplementationOf(requirement: Member): Member | undefined {
  const protocol = requirement.parent as ProtocolDecl;
  const outer = genericSignatureOf(protocol);
  const ownGenerics = (decl: Member): string => {
    const signature = genericSignatureOf(decl);
    const added = addedRequirements(signature, genericSignatureOf(decl.parent));
    return [signature.params.length, ...added.map(requirementKey)].join();
  };
  const isMutating = (decl: Member): boolean =>
    decl.kind === 'func' && selfAccessOf(decl) === 'mutating';
  return lookupMember(mapIntoContext(outer, protocolSelfType), requirement.name, protocol)
    .filter(isMember)
    .find(
      (decl) =>
        decl.parent.kind === 'extension' &&
        genericSignatureOf(decl.parent) === genericSignatureOf(nominalOf(decl.parent)!) &&
        fullNameOf(decl) === fullNameOf(requirement) &&
        isStatic(decl) === isStatic(requirement) &&
        (isMutating(requirement) || !isMutating(decl)) &&
        rolesOf(decl).length >= rolesOf(requirement).length &&
        ownGenerics(decl) === ownGenerics(requirement) &&
        satisfiesType(interfaceTypeOf(decl), interfaceTypeOf(requirement)),
    );
}

/** Whether `offered` is `required`, but for effects that it does without. */
function satisfiesType(offered: Type, required: Type): boolean {
  if (offered.kind !== 'function' || required.kind !== 'function') return offered === required;
  const { thrown, isAsync } = required;
  if ((offered.thrown && offered.thrown !== thrown) || (offered.isAsync && !isAsync)) return false;
  return withTraits(offered, { thrown, isAsync }) === required;
}

/** Lets a later version of a resilient `protocol` add requirements that have a default. */
export function defineDefaultWitnesses(module: ModuleEmitter, protocol: ProtocolDecl): void {
  if (!isResilient(protocol)) return;
  for (const requirement of requirementsOf(protocol)) {
    const decl = defaultImplementationOf(requirement);
    if (!decl) continue;
    for (const role of rolesOf(requirement)) {
      const method = methodOf(requirement, role);
      const types = contextArgsOf(method.signature.generics);
      const entity: Entity = { kind: 'defaultWitness', requirement: entityOf(requirement, role) };
      const witness = defineFunction(module, entity, method.signature, decl.location, (emitter) =>
        emitThunkBody(emitter, method, { decl, types, lookup: 'static' }),
      );
      module.sil.defaultWitnesses.set(method, witness);
    }
  }
}
