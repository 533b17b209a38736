/** The generic signature of a declaration: its written and inferred requirements, built into one. */
import { findAccessor, isGenericDecl } from '../../ast/decl-queries';
import type {
  Decl,
  DeclContext,
  ExtensionDecl,
  GenericDecl,
  RequirementRepr,
} from '../../ast/decls';
import {
  type GenericSignature,
  type Requirement,
  emptySignature,
  mapRequirement,
} from '../../ast/generics';
import { fillPattern } from '../../ast/pack-types';
import { type TypeRepr, noEffects } from '../../ast/type-reprs';
import { containsType, forEachType } from '../../ast/type-transform';
import {
  type Type,
  TypeFlags,
  existentialType,
  flagsOf,
  functionType,
  isTypeParameter,
  nominalType,
  protocolSelfType,
  voidType,
} from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { storedRequest } from '../../basic/request';
import { conditionalRequirementsOf, lookupConformance } from '../conformance/lookup';
import { requirementsOfConstraint } from '../generics/existentials';
import { isValidParameter, reduce } from '../generics/queries';
import { buildSignature, protocolSignature } from '../generics/signature';
import { contextArgsOf, mapOutOfContext, substituteRequirement } from '../generics/substitute';
import { knownProtocol } from '../known';
import { extendedNominalOf } from '../lookup/context';
import { elementRequirementOf } from '../packs/resolve';
import { resolveThrownType } from '../types/function-types';
import { type Resolution, placeholderOpener, structuralResolution } from '../types/resolution';
import { resolveConstraint, resolveRepr } from '../types/resolve';
import {
  evaluateMembers,
  structuralUnderlyingTypeOf,
  substituteStructurally,
} from '../types/structural';
import { isInverseMarker } from './copyability';
import { errors } from './diagnostics';
import {
  genericParamsOf,
  opaqueParamTypesOf,
  parameterListOf,
  typeOfGenericParam,
} from './generic-params';
import { resolveCallable } from './interface-type';

export { genericParamsOf, typeOfGenericParam };

/** What `subject: inherited...` requires. */
export function inheritedRequirements(
  subject: Type,
  inherited: readonly TypeRepr[],
  resolution: Resolution,
): Requirement[] {
  return inherited.flatMap((repr) =>
    requirementsOfConstraint(subject, resolveConstraint(repr, resolution)).filter(
      (requirement) => requirement.kind !== 'conformance' || !isInverseMarker(requirement.protocol),
    ),
  );
}

export function whereClauseRequirements(
  clause: readonly RequirementRepr[],
  outer: Resolution,
): Requirement[] {
  return clause.flatMap((written): Requirement[] => {
    const { repr, resolution } = elementRequirementOf(written, outer);
    const subject = resolveRepr(repr.subject, resolution);
    if (subject.flags & TypeFlags.Error) return [];
    if (repr.kind === 'conformanceRequirement') {
      return inheritedRequirements(subject, [repr.constraint], resolution);
    }
    const other = resolveRepr(repr.constraint, resolution);
    return other.flags & TypeFlags.Error ? [] : [{ kind: 'sameType', subject, other }];
  });
}

/** Adds what `type` needs in order to be well formed: `Set<T>` needs `T: Hashable`. */
function inferRequirements(type: Type, requirements: Requirement[]): void {
  forEachType(type, (part) => {
    if (part.kind === 'function' && part.thrown && part.thrown.flags & TypeFlags.Parameter) {
      const protocol = knownProtocol('Error');
      requirements.push({ kind: 'conformance', subject: part.thrown, protocol });
    }
    if (part.kind === 'expansion')
      inferRequirements(fillPattern(part.pattern, part.packs), requirements);
    if (part.kind === 'nominal') inferFromApplication(part.decl, part.args, requirements);
  });
}

function inferFromApplication(
  decl: GenericDecl,
  args: readonly Type[],
  requirements: Requirement[],
): void {
  if (!(flagsOf(args) & TypeFlags.Parameter) || declaredSignatureOf.isRunning(decl)) return;
  const signature = genericSignatureOf(decl);
  for (const requirement of signature.requirements) {
    const inferred = mapRequirement(requirement, (type) =>
      substituteStructurally(type, signature, args),
    );
    if (inferred.subject.flags & TypeFlags.Parameter) requirements.push(inferred);
  }
}

/** The requirements of `extension [Int]`, or of extending an alias of such a type. */
function boundExtensionRequirements(extension: ExtensionDecl): Requirement[] {
  const resolution = structuralResolution(extension.parent);
  resolution.opener = placeholderOpener;
  resolution.aliasUses = [];
  const type = resolveRepr(extension.extendedType, resolution);
  if (type.kind === 'existential')
    return type.constraints.length > 0 ? requirementsOfConstraint(protocolSelfType, type) : [];
  if (type.kind !== 'nominal') return [];
  const { params } = parameterListOf(extension);
  const requirements = type.args.flatMap((other, index): Requirement[] =>
    other.flags & (TypeFlags.Placeholder | TypeFlags.Error)
      ? []
      : [{ kind: 'sameType', subject: params[index], other }],
  );
  // An alias that only passes its parameters on adds what it requires of them.
  for (const { decl } of resolution.aliasUses) {
    if (
      decl.genericParams.length === params.length &&
      structuralUnderlyingTypeOf(decl) === nominalType(type.decl, params)
    )
      inferFromApplication(decl, params, requirements);
  }
  return requirements;
}

function ownRequirementsOf(decl: GenericDecl | ExtensionDecl): Requirement[] {
  const resolution = structuralResolution(decl);
  resolution.opaqueTypes = opaqueParamTypesOf(decl);
  resolution.aliasUses = [];
  const params = genericParamsOf(decl);
  const requirements = params.flatMap((param) =>
    param.isValue
      ? requirementsOfConstraint(
          typeOfGenericParam(param),
          existentialType([knownProtocol('_IntegerArgument')]),
        )
      : inheritedRequirements(typeOfGenericParam(param), param.inherited, resolution),
  );
  requirements.push(...whereClauseRequirements(decl.whereClause, resolution));
  for (const written of [...requirements]) {
    if ('other' in written) inferRequirements(written.other, requirements);
  }
  if (decl.kind === 'extension') requirements.push(...boundExtensionRequirements(decl));
  else if (params.length > 0 && 'params' in decl)
    inferRequirements(resolveCallable(decl, resolution), requirements);
  if (decl.kind === 'subscript' && params.length > 0) {
    const thrown = resolveThrownType(findAccessor(decl, 'get')?.effects ?? noEffects, resolution);
    inferRequirements(functionType([], voidType, { thrown }), requirements);
  }
  for (const use of resolution.aliasUses) inferFromApplication(use.decl, use.args, requirements);
  return requirements;
}

function namesUnknownMember(signature: GenericSignature, requirement: Requirement): boolean {
  const isUnknown = (part: Type) =>
    part.kind === 'member' && isTypeParameter(part) && !isValidParameter(signature, part);
  return (
    containsType(requirement.subject, isUnknown) ||
    ('other' in requirement && containsType(requirement.other, isUnknown))
  );
}

/** With `T: Equatable` and `T == [U]`, `U` must be `Equatable` too. */
function conditionsImpliedBy(
  signature: GenericSignature,
  written: readonly Requirement[],
): Requirement[] {
  const isPattern = (requirement: Requirement) =>
    requirement.kind === 'sameType' &&
    requirement.other.kind === 'nominal' &&
    requirement.other.flags & TypeFlags.Parameter;
  if (!signature.requirements.some(isPattern)) return [];
  return written.flatMap((requirement) => {
    const { subject } = requirement;
    if (requirement.kind !== 'conformance' || !isTypeParameter(subject)) return [];
    const conformance = lookupConformance(reduce(signature, subject), requirement.protocol);
    if (conformance?.kind !== 'concrete') return [];
    const { root, args } = conformance;
    if (root.context.kind !== 'extension' || declaredSignatureOf.isRunning(root.context)) return [];
    return conditionalRequirementsOf(root).map((condition) =>
      substituteRequirement(condition, root.signature, args),
    );
  });
}

function computeSignature(decl: GenericDecl | ExtensionDecl): GenericSignature {
  const around = decl.kind === 'extension' ? extendedNominalOf(decl) : decl.parent;
  if (!around) return emptySignature;
  const outer = genericSignatureOf(around);
  const parameters = parameterListOf(decl);
  const { params, names } = parameters;
  if (params.length === 0) return emptySignature;
  const written = ownRequirementsOf(decl).map((requirement) =>
    mapRequirement(requirement, (type) => evaluateMembers(type)),
  );
  if (written.length === 0 && params.length === outer.params.length) return outer;

  const conflict = () => void diagnose(decl.location, errors.conflictingRequirements());
  const signature = buildSignature(params, names, [...outer.requirements, ...written], conflict);
  const unresolved = written.filter((requirement) => namesUnknownMember(signature, requirement));
  const conditions = conditionsImpliedBy(signature, [...outer.requirements, ...written]);
  if (unresolved.length + conditions.length === 0) return signature;

  // Members that are aliases in a protocol can be found only once the conformances are known.
  const archetypes = contextArgsOf(signature);
  const expand = (type: Type) =>
    mapOutOfContext(evaluateMembers(substituteStructurally(type, parameters, archetypes)));
  const expanded = unresolved.map((requirement) => mapRequirement(requirement, expand));
  return buildSignature(
    params,
    names,
    [...outer.requirements, ...written, ...expanded, ...conditions],
    conflict,
  );
}

/** The signature of a declaration that adds parameters or requirements to those around it. */
export const declaredSignatureOf = storedRequest('genericSignature', computeSignature, (decl) => {
  diagnose(decl.location, errors.circularSignature());
  return parameterListOf(decl);
});

/** The innermost generic signature that is in force in `node`. */
export function genericSignatureOf(node: Decl | DeclContext): GenericSignature {
  for (let scope = node; scope.kind !== 'sourceFile'; scope = scope.parent) {
    if (scope.kind === 'protocol') return protocolSignature(scope);
    if (scope.kind === 'extension') return declaredSignatureOf(scope);
    if (
      isGenericDecl(scope) &&
      (scope.whereClause.length > 0 || genericParamsOf(scope).length > 0)
    ) {
      return declaredSignatureOf(scope);
    }
  }
  return emptySignature;
}
