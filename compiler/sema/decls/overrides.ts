/** Which member of a superclass a member overrides. */
import { hasAttribute, hasModifier } from '../../ast/attributes';
import { isTypeDecl, memberContextOf } from '../../ast/decl-queries';
import type { ClassDecl, ValueDecl } from '../../ast/decls';
import type { GenericSignature } from '../../ast/generics';
import { none } from '../../ast/node';
import { type FunctionType, type Type, TypeFlags, optionalPayload } from '../../ast/types';
import { storedRequest } from '../../basic/request';
import { isUnavailable } from '../attributes/availability';
import { satisfiesSignature } from '../conformance/requirements';
import { reduce } from '../generics/queries';
import { buildSignature } from '../generics/signature';
import {
  contextArgsOf,
  mapIntoContext,
  removeDynamicSelf,
  substitute,
  substituteRequirement,
} from '../generics/substitute';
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

/** The signature of the calls that reach `decl` through `base`. An override may ask less than that. */
function signatureOfBaseCalls(
  decl: ValueDecl,
  base: ValueDecl,
  args: readonly Type[],
): GenericSignature {
  const outer = genericSignatureOf(decl.parent);
  const declared = genericSignatureOf(base);
  const { params, names } = genericSignatureOf(decl);
  if (declared === genericSignatureOf(base.parent)) return outer;
  const inherited = declared.requirements.map((requirement) =>
    substituteRequirement(requirement, declared, args),
  );
  return buildSignature(params, names, [...outer.requirements, ...inherited]);
}

/** The contextual types of `decl` and `base` in a call through `base`, if `decl` accepts all such calls. */
export function typesInCallOf(
  decl: ValueDecl,
  base: ValueDecl,
): { own: Type; inherited: Type } | undefined {
  const args = argumentsForBase(decl, base);
  if (!args) return undefined;
  const signature = signatureOfBaseCalls(decl, base, args);
  if (!satisfiesSignature(genericSignatureOf(decl), contextArgsOf(signature))) return undefined;
  const contextual = args.map((argument) => mapIntoContext(signature, argument));
  return {
    own: removeDynamicSelf(mapIntoContext(signature, interfaceTypeOf(decl))),
    inherited: removeDynamicSelf(
      substitute(interfaceTypeOf(base), genericSignatureOf(base), contextual),
    ),
  };
}

/** Whether an override may produce `type` where the base produces `expected`. */
export function isCovariant(type: Type, expected: Type): boolean {
  if (type === expected || (type.flags | expected.flags) & TypeFlags.Error) return true;
  const wrapped = optionalPayload(expected);
  if (wrapped)
    return isCovariant(optionalPayload(type) ?? type, wrapped) || isCovariant(type, wrapped);
  if (type.kind === 'tuple' && expected.kind === 'tuple') {
    return (
      type.labels.join() === expected.labels.join() &&
      type.elements.every((element, index) => isCovariant(element, expected.elements[index]))
    );
  }
  if (type.kind === 'metatype' && expected.kind === 'metatype') {
    return isCovariant(type.instance, expected.instance);
  }
  if (type.kind === 'function' && expected.kind === 'function') {
    const hasFewerEffects =
      (!type.thrown || type.thrown === expected.thrown) && type.isAsync === expected.isAsync;
    return (
      hasFewerEffects &&
      (!type.isNoEscape || expected.isNoEscape) &&
      type.convention === expected.convention &&
      type.params.length === expected.params.length &&
      parametersMatch(type, expected, isCovariant) &&
      isCovariant(type.result, expected.result)
    );
  }
  if (expected.kind !== 'nominal' || expected.decl.kind !== 'class') return false;
  return type.kind !== 'existential' && upcastTo(type, expected.decl) === expected;
}

type Relation = (type: Type, expected: Type) => boolean;

const isSame: Relation = (type, expected) => type === expected;

function parametersMatch(own: FunctionType, base: FunctionType, relation: Relation): boolean {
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
  const { own, inherited } = typesInCallOf(decl, base) ?? {};
  if (own?.kind !== 'function' || inherited?.kind !== 'function') return false;
  if (own.isAsync && !inherited.isAsync) return false;
  return (
    parametersMatch(own, inherited, relation) &&
    (decl.kind === 'init' || relation(own.result, inherited.result))
  );
}

function saysItOverrides(decl: ValueDecl): boolean {
  return hasModifier(decl, 'override') || hasModifier(decl, 'required');
}

/** The members among `candidates`, all of superclasses, that `decl` could take the place of. */
function matchingMembers(decl: ValueDecl, candidates: readonly ValueDecl[]): readonly ValueDecl[] {
  const alike = candidates.filter((base) => haveSameForm(decl, base));
  const exact = alike.find((base) => matches(decl, base, isSame));
  if (exact) return [exact];
  // A member with other types is an overload, unless it says that it is not.
  if (!saysItOverrides(decl)) return none;
  return alike.filter((base) => matches(decl, base, isCovariant));
}

export function findMatchingMember(
  decl: ValueDecl,
  candidates: readonly ValueDecl[],
): ValueDecl | undefined {
  return matchingMembers(decl, candidates)[0];
}

/** Whether `decl` fits other members of the class of `base` as well as it fits `base`. */
export function isAmbiguousOverride(decl: ValueDecl, base: ValueDecl): boolean {
  const owner = owningNominalOf(base);
  return (
    owner?.kind === 'class' && matchingMembers(decl, overridableMembers(decl, owner)).length > 1
  );
}

function overridableMembers(decl: ValueDecl, ancestor: ClassDecl): readonly ValueDecl[] {
  return declaredMembersNamed(ancestor, decl.name).filter((base) => {
    if (!decl.isImplicit && !isAccessible(base, decl.parent)) return false;
    const isConditional = base.parent.kind === 'extension' && base.parent.whereClause.length > 0;
    if (isConditional && !hasModifier(decl, 'override')) return false;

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
    if (hasAttribute(decl, '_nonoverride') && !hasModifier(decl, 'override')) return undefined;
    const direct = superclassDeclOf(owner);
    for (let ancestor = direct; ancestor; ancestor = superclassDeclOf(ancestor)) {
      const base = findMatchingMember(decl, overridableMembers(decl, ancestor));
      if (base && isUnavailable(base) && !saysItOverrides(decl) && !decl.isImplicit)
        return undefined;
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
