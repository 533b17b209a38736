/** What the solver wants to know about a declaration each time it considers it, worked out once. */
import { hasAttribute } from '../../ast/attributes';
import { isLocalDecl, memberContextOf, paramsOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import { type GenericSignature, requirementKey } from '../../ast/generics';
import {
  type FunctionParam,
  type FunctionTraits,
  type FunctionType,
  type Type,
  TypeFlags,
  genericParamType,
  typeListKey,
} from '../../ast/types';
import { pairCache, request } from '../../basic/request';
import { isUnavailable } from '../attributes/availability';
import { contextArgumentsOf } from '../decls/context-arguments';
import { interfaceTypeOf } from '../decls/interface-type';
import { isolationOf } from '../decls/isolation';
import { genericSignatureOf } from '../decls/signature';
import { substitute, substituteRequirement } from '../generics/substitute';
import { isPackParam } from '../packs/elements';
import type { ParameterShape } from './match-arguments';
import { Penalty } from './score';
import { withoutOptionals } from './shapes';

/** Whether `decl` has parameters of its own, as opposed to holding a value that may have some. */
export function hasParameters(decl: ValueDecl): boolean {
  const { kind } = decl;
  return (
    kind === 'func' ||
    kind === 'init' ||
    kind === 'subscript' ||
    (kind === 'enumCase' && decl.params.length > 0)
  );
}

function takesClosure({ type, isAutoclosure, ownership }: FunctionParam): boolean {
  const value = isAutoclosure && type.kind === 'function' ? type.result : type;
  return ownership !== 'inout' && withoutOptionals(value).kind === 'function';
}

/** The parameters of a declaration that `hasParameters`. Its type is not needed to match labels. */
export const parameterShapesOf = request(
  'parameter shapes',
  (decl: ValueDecl): readonly ParameterShape[] =>
    paramsOf(decl).map(
      (param, index) =>
        new DeclaredParameter(
          decl,
          index,
          param.label,
          !!param.defaultValue,
          param.isVariadic || isPackParam(param),
        ),
    ),
);

class DeclaredParameter implements ParameterShape {
  constructor(
    private readonly owner: ValueDecl,
    private readonly index: number,
    readonly label: string | undefined,
    readonly hasDefault: boolean,
    readonly isVariadic: boolean,
  ) {}

  get takesClosure(): boolean {
    const type = interfaceTypeOf(this.owner);
    return type.kind === 'function' && takesClosure(type.params[this.index]);
  }
}

export function parameterShapesOfValue(type: FunctionType): ParameterShape[] {
  return type.params.map((param) => ({
    label: undefined,
    hasDefault: false,
    isVariadic: param.isVariadic,
    takesClosure: takesClosure(param),
  }));
}

/** What choosing `decl` costs, wherever it is used. */
export function penaltyOf(decl: ValueDecl): number {
  return (
    (isUnavailable(decl) ? Penalty.Unavailable : 0) +
    (hasAttribute(decl, '_disfavoredOverload') ? Penalty.Disfavored : 0)
  );
}

/** What the attributes of `decl` add to its type when it is used as a function value. */
export function concurrencyTraitsOf(
  decl: ValueDecl,
): Pick<FunctionTraits, 'isSendable' | 'globalActor'> {
  const isolation = isolationOf(decl);
  // A local function without attributes runs wherever the code around it does.
  const isInherited = isLocalDecl(decl) && decl.attributes.length === 0;
  return {
    isSendable: hasAttribute(decl, 'Sendable'),
    globalActor: isolation.kind === 'global' && !isInherited ? isolation.type : undefined,
  };
}

/** The signature of what encloses `decl`. */
export function outerSignatureOf(decl: ValueDecl): GenericSignature {
  return genericSignatureOf(decl.parent);
}

/** Whether `decl` has generic parameters beyond those of what encloses it. */
export function hasOwnGenericParams(decl: ValueDecl): boolean {
  return (
    hasParameters(decl) &&
    genericSignatureOf(decl).params.length > outerSignatureOf(decl).params.length
  );
}

/** The interface type of `member` on the ground type `base`: only its own parameters remain. */
export const typeOnBase = pairCache((member: ValueDecl, base: Type): Type => {
  const type = interfaceTypeOf(member);
  if (!memberContextOf(member)) return type;
  return substitute(type, outerSignatureOf(member), contextArgumentsOf(base, member));
});

/** Deeper than any parameter that can be written. */
const neutralDepth = 255;

/** A string that is equal for members that accept and yield the same on the ground type `base`. */
export const signatureKeyOnBase = pairCache((member: ValueDecl, base: Type): string => {
  const signature = genericSignatureOf(member);
  const outer = contextArgumentsOf(base, member);
  const own = signature.params.slice(outer.length).map((_, i) => genericParamType(neutralDepth, i));
  const args = [...outer, ...own];
  const type = substitute(interfaceTypeOf(member), signature, args);
  const parts =
    type.kind === 'function' && member.kind === 'init'
      ? type.params.map((param) => param.type)
      : [type];
  const requirements = signature.requirements
    .map((requirement) => substituteRequirement(requirement, signature, args))
    .filter(
      (requirement) =>
        (requirement.subject.flags | ('other' in requirement ? requirement.other.flags : 0)) &
        TypeFlags.Parameter,
    )
    .map(requirementKey);
  const labels = paramsOf(member).map((param) => `${param.label}${param.defaultValue ? '=' : ''}`);
  const failability = member.kind === 'init' ? member.failability : '';
  return `${member.kind} ${typeListKey(parts)} ${labels.join()} ${requirements.sort().join()} ${failability}`;
});
