/** What a member's outer generic parameters stand for when it is used on a given type. */
import type { EnumCaseDecl, NominalDecl, ValueDecl, VarDecl } from '../../ast/decls';
import { type Type, errorType, noTypes } from '../../ast/types';
import { lookupConformance } from '../conformance/lookup';
import { satisfiesSignature } from '../conformance/requirements';
import { substitute } from '../generics/substitute';
import { owningNominalOf } from '../lookup/context';
import { upcastTo } from './classes';
import { parameterListOf } from './generic-params';
import { interfaceTypeOf } from './interface-type';
import { genericSignatureOf } from './signature';

/** Whether `base` is `owner`, inherits from it or conforms to it. */
export function hasMembersOf(base: Type, owner: NominalDecl): boolean {
  if (owner.kind === 'protocol') return lookupConformance(base, owner) !== undefined;
  if (owner.kind === 'class') return upcastTo(base, owner) !== undefined;
  return base.kind === 'nominal' && base.decl === owner;
}

/** The arguments for the signature of `member`'s parent, when it is a member of the instance `base`. */
export function contextArgumentsOf(base: Type, member: ValueDecl): readonly Type[] {
  const owner = owningNominalOf(member);
  if (!owner) return noTypes;
  if (owner.kind === 'protocol') return [base];
  if (base.kind === 'nominal' && base.decl === owner) return base.args;
  const { params } = parameterListOf(owner);
  if (params.length === 0) return noTypes;
  const ancestor = owner.kind === 'class' ? upcastTo(base, owner) : undefined;
  return ancestor?.args ?? params.map(() => errorType);
}

/** Whether `base`, which has no type variables, meets the constraints of `member`'s extension. */
export function isMemberApplicable(base: Type, member: ValueDecl): boolean {
  const { parent } = member;
  if (parent.kind !== 'extension' && parent.kind !== 'protocol') return true;
  return satisfiesSignature(genericSignatureOf(parent), contextArgumentsOf(base, member));
}

/** The type of a property or case as a member of `base`. */
export function typeOfMember(base: Type, member: VarDecl | EnumCaseDecl): Type {
  const args = contextArgumentsOf(base, member);
  return substitute(interfaceTypeOf(member), genericSignatureOf(member), args);
}
