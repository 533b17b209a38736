/** Which member of a superclass a member overrides. */
import { isTypeDecl, memberContextOf } from '../../ast/decl-queries';
import type { ClassDecl, ValueDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import {
  type FunctionType,
  type Type,
  TypeFlags,
  optionalPayload,
  withTraits,
} from '../../ast/types';
import { storedRequest } from '../../basic/request';
import { satisfiesSignature } from '../conformance/requirements';
import { reduce } from '../generics/queries';
import { mapIntoContext, removeDynamicSelf, substitute } from '../generics/substitute';
import { isAccessible } from '../lookup/access';
import { owningNominalOf } from '../lookup/context';
import { declaredMembersNamed } from '../lookup/members';
import { superclassDeclOf, upcastTo } from './classes';
import { contextArgumentsOf } from './context-arguments';
import { parameterListOf } from './generic-params';
import { initializerKindOf, isRequiredInitializer } from './initializers';
import { interfaceTypeOf, selfTypeOf } from './interface-type';
import { haveSameForm } from './overloads';
import { genericSignatureOf } from './signature';

/** The arguments for the signature of `base`, as interface types of `decl`; none if they differ in number. */
function argumentsForBase(decl: ValueDecl, base: ValueDecl): readonly Type[] | undefined {
  const context = memberContextOf(decl)!;
  const own = genericSignatureOf(decl).params.slice(parameterListOf(context).params.length);
  const args = [...contextArgumentsOf(selfTypeOf(context), base), ...own];
  return args.length === genericSignatureOf(base).params.length ? args : undefined;
}

/** The type that `base` has as a member of the class of `decl`, in the context of `decl`. */
export function inheritedTypeOf(decl: ValueDecl, base: ValueDecl): Type | undefined {
  const args = argumentsForBase(decl, base);
  if (!args) return undefined;
  const signature = genericSignatureOf(decl);
  const contextual = args.map((argument) => mapIntoContext(signature, argument));
  if (!satisfiesSignature(genericSignatureOf(base), contextual) && base.kind !== 'var')
    return undefined;
  return removeDynamicSelf(substitute(interfaceTypeOf(base), genericSignatureOf(base), contextual));
}

export function contextualTypeOf(decl: ValueDecl): Type {
  return removeDynamicSelf(mapIntoContext(genericSignatureOf(decl), interfaceTypeOf(decl)));
}

/** Whether an override may produce `type` where the base produces `expected`. */
export function isCovariant(type: Type, expected: Type): boolean {
  if (type === expected || (type.flags | expected.flags) & TypeFlags.Error) return true;
  const wrapped = optionalPayload(expected);
  if (wrapped)
    return isCovariant(optionalPayload(type) ?? type, wrapped) || isCovariant(type, wrapped);
  if (type.kind === 'metatype' && expected.kind === 'metatype') {
    return isCovariant(type.instance, expected.instance);
  }
  if (type.kind === 'function' && expected.kind === 'function') {
    return !type.isNoEscape && withTraits(type, { isNoEscape: true }) === expected;
  }
  if (expected.kind !== 'nominal' || expected.decl.kind !== 'class') return false;
  return type.kind !== 'existential' && upcastTo(type, expected.decl) === expected;
}

type Relation = (type: Type, expected: Type) => boolean;

const isSame: Relation = (type, expected) => type === expected;

function functionsMatch(own: FunctionType, base: FunctionType, relation: Relation): boolean {
  return own.params.every((param, index) => {
    const other = base.params[index];
    if (param.isVariadic !== other.isVariadic) return false;
    if ((param.ownership === 'inout') !== (other.ownership === 'inout')) return false;
    return param.ownership === 'inout'
      ? param.type === other.type
      : relation(other.type, param.type);
  });
}

function matches(decl: ValueDecl, base: ValueDecl, relation: Relation): boolean {
  if (decl.kind === 'var') return true;
  const own = contextualTypeOf(decl);
  const inherited = inheritedTypeOf(decl, base);
  if (own.kind !== 'function' || inherited?.kind !== 'function') return false;
  if (own.isAsync && !inherited.isAsync) return false;
  return (
    functionsMatch(own, inherited, relation) &&
    (decl.kind === 'init' || relation(own.result, inherited.result))
  );
}

/** The member among `candidates`, all of superclasses, that `decl` takes the place of. */
export function findMatchingMember(
  decl: ValueDecl,
  candidates: readonly ValueDecl[],
): ValueDecl | undefined {
  const alike = candidates.filter((base) => haveSameForm(decl, base));
  return (
    alike.find((base) => matches(decl, base, isSame)) ??
    alike.find((base) => matches(decl, base, isCovariant))
  );
}

function overridableMembers(decl: ValueDecl, ancestor: ClassDecl): readonly ValueDecl[] {
  return declaredMembersNamed(ancestor, decl.name).filter((base) => {
    if (!decl.isImplicit && !isAccessible(base, decl.parent)) return false;
    return (
      base.kind !== 'init' ||
      initializerKindOf(base) === 'designated' ||
      isRequiredInitializer(base)
    );
  });
}

/** The nearest member of a superclass that `decl` overrides, whether or not it says `override`. */
export const overriddenOf = storedRequest(
  'overridden',
  (decl: ValueDecl): ValueDecl | undefined => {
    const owner = owningNominalOf(decl);
    if (owner?.kind !== 'class' || isTypeDecl(decl) || decl.kind === 'deinit') return undefined;
    if (decl.kind === 'accessor' || (decl.kind === 'func' && decl.isOperator)) return undefined;
    const direct = superclassDeclOf(owner);
    for (let ancestor = direct; ancestor; ancestor = superclassDeclOf(ancestor)) {
      const base = findMatchingMember(decl, overridableMembers(decl, ancestor));
      // Of the initializers further up, only required ones are still there to be overridden.
      const isGone = base?.kind === 'init' && ancestor !== direct && !isRequiredInitializer(base);
      if (base && !isGone) return base;
    }
    return undefined;
  },
  () => undefined,
);

/** The arguments for the signature of what `decl` overrides, as interface types of `decl`. */
export function overriddenArgumentsOf(decl: ValueDecl): readonly Type[] {
  const base = overriddenOf(decl);
  const args = base && argumentsForBase(decl, base);
  const signature = genericSignatureOf(decl);
  return args ? args.map((argument) => reduce(signature, argument)) : none;
}
