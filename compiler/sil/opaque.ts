/**
 * Opaque result types between modules. Lowering replaces one by the type behind it, unless all that
 * is known of its declaration is an interface. It then stays an archetype, whose type the runtime
 * reads from a descriptor that the declaring module exports.
 */
import { memberContextOf, moduleOf } from '../ast/decl-queries';
import type { ValueDecl } from '../ast/decls';
import type { OpaqueEnvironment } from '../ast/generics';
import { type ArchetypeType, type Type, TypeFlags } from '../ast/types';
import { request } from '../basic/request';
import { isEmittedIntoClient } from '../sema/attributes/inlinable';
import type { OpaqueOwner } from '../sema/body/opaque';
import { interfaceTypeOf, payloadTypeOf, selfTypeOf } from '../sema/decls/interface-type';
import { casesOf, isIndirectCase, storedPropertiesOf } from '../sema/decls/members';
import { genericSignatureOf } from '../sema/decls/signature';
import { substitute } from '../sema/generics/substitute';
import { libraryName } from '../sema/lookup/imports';
import { isExported } from '../symbols/visibility';
import { isResilient } from './resilience';

/** The declaration whose result is the opaque type `type`, or the type that it is a member of. */
export function opaqueOwnerOf(type: ArchetypeType): OpaqueOwner {
  return (type.environment as OpaqueEnvironment).decl as OpaqueOwner;
}

/** Whether this module cannot know the types behind the opaque results of `decl`. */
export function hidesUnderlyingTypes(decl: OpaqueOwner): boolean {
  if (moduleOf(decl).origin !== 'interface' || isEmittedIntoClient(decl)) return false;
  const value = decl.kind === 'var' ? decl.entry?.initializer : undefined;
  return value === undefined || value.kind === 'missing';
}

/** Whether the interface type `type` names an opaque type, or has one among its stored parts. */
const holdsOpaqueType = request(
  'holds an opaque type',
  (type: Type): boolean => {
    if (type.flags & TypeFlags.OpaqueArchetype) return true;
    if (type.kind === 'tuple') return type.elements.some(holdsOpaqueType);
    if (type.kind !== 'nominal' || type.decl.kind === 'class' || isResilient(type.decl))
      return false;
    const { decl, args } = type;
    const parts =
      decl.kind === 'enum'
        ? casesOf(decl).map((each) => (isIndirectCase(each) ? undefined : payloadTypeOf(each)))
        : storedPropertiesOf(decl).map((each) => interfaceTypeOf(each));
    const signature = genericSignatureOf(decl);
    return parts.some((part) => part && holdsOpaqueType(substitute(part, signature, args)));
  },
  () => false,
);

/** Whether the code of `decl` needs a convention that holds for callers on both sides of a `some`. */
export function passesOpaqueType(decl: ValueDecl): boolean {
  if (moduleOf(decl).name === libraryName || !isExported(decl)) return false;
  const type = interfaceTypeOf(decl);
  const context = memberContextOf(decl);
  return [
    ...(type.kind === 'function' ? [type.result, ...type.params.map((each) => each.type)] : [type]),
    ...(context ? [selfTypeOf(context)] : []),
  ].some(holdsOpaqueType);
}
