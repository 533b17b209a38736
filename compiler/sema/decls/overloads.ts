/** Comparisons between declarations that share a base name. */
import { hasModifier } from '../../ast/attributes';
import { isTypeDecl, paramsOf } from '../../ast/decl-queries';
import type { Fixity, FuncDecl, ValueDecl } from '../../ast/decls';
import { type GenericSignature, requirementKey } from '../../ast/generics';
import type { Type } from '../../ast/type-kinds';
import { mapChildren } from '../../ast/type-transform';
import { TypeFlags, memberType } from '../../ast/types';
import { genericParamsOf } from './generic-params';
import { interfaceTypeOf } from './interface-type';
import { isStatic } from './self';
import { genericSignatureOf } from './signature';

export function haveSameLabels(a: ValueDecl, b: ValueDecl): boolean {
  const first = paramsOf(a);
  const second = paramsOf(b);
  return first.length === second.length && first.every(({ label }, i) => label === second[i].label);
}

export function fixityOf(decl: FuncDecl): Fixity {
  if (hasModifier(decl, 'prefix')) return 'prefix';
  return hasModifier(decl, 'postfix') ? 'postfix' : 'infix';
}

/** Whether the two are the same kind of declaration with the same labels, whatever their types. */
export function haveSameForm(a: ValueDecl, b: ValueDecl): boolean {
  if (a.kind !== b.kind || isStatic(a) !== isStatic(b) || !haveSameLabels(a, b)) return false;
  return a.kind !== 'func' || !a.isOperator || fixityOf(a) === fixityOf(b as FuncDecl);
}

function haveSameRequirements(a: GenericSignature, b: GenericSignature): boolean {
  if (a === b) return true;
  if (a.params.length !== b.params.length || a.requirements.length !== b.requirements.length)
    return false;
  const keys = a.requirements.map(requirementKey);
  return b.requirements.every((requirement) => keys.includes(requirementKey(requirement)));
}

export function haveSameGenericSignature(a: ValueDecl, b: ValueDecl): boolean {
  return haveSameRequirements(genericSignatureOf(a), genericSignatureOf(b));
}

function haveSameType(a: ValueDecl, b: ValueDecl): boolean {
  if (isTypeDecl(a) || !haveSameForm(a, b)) return false;
  const type = interfaceTypeOf(a);
  return type === interfaceTypeOf(b) && !(type.flags & TypeFlags.Error);
}

/** Whether no use could tell the two apart. */
export function haveSameSignature(a: ValueDecl, b: ValueDecl): boolean {
  return haveSameType(a, b) && haveSameGenericSignature(a, b);
}

/** Associated types of one name are the same type, whichever protocols declare them. */
function withMembersByName(type: Type): Type {
  if (!(type.flags & TypeFlags.Member)) return type;
  return type.kind === 'member'
    ? memberType(withMembersByName(type.base), type.name)
    : mapChildren(type, withMembersByName);
}

/** Whether requirements of different protocols look alike, apart from what they know of `Self`. */
export function haveSameShape(a: ValueDecl, b: ValueDecl): boolean {
  if (isTypeDecl(a) || !haveSameForm(a, b)) return false;
  const type = withMembersByName(interfaceTypeOf(a));
  if (type !== withMembersByName(interfaceTypeOf(b)) || type.flags & TypeFlags.Error) return false;
  if (!('genericParams' in a) || genericParamsOf(a).length === 0) return true;
  const ownRequirements = (decl: ValueDecl) =>
    genericSignatureOf(decl).requirements.slice(1).map(requirementKey).join();
  return ownRequirements(a) === ownRequirements(b);
}
