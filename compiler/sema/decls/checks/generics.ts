/** Checks generic parameter lists and `where` clauses. */
import { fullNameOf, isGenericDecl, moduleOf } from '../../../ast/decl-queries';
import type {
  AssociatedTypeDecl,
  ExtensionDecl,
  GenericDecl,
  ProtocolDecl,
  RequirementRepr,
} from '../../../ast/decls';
import { type Requirement, mapRequirement } from '../../../ast/generics';
import { printRequirement, printType } from '../../../ast/print-type';
import { containsType, someChild } from '../../../ast/type-transform';
import {
  type Type,
  TypeFlags,
  isTypeParameter,
  protocolSelfType,
  rootParamOf,
} from '../../../ast/types';
import { diagnose } from '../../../basic/diagnostics';
import { request } from '../../../basic/request';
import { defaultTypeOf } from '../../conformance/infer-defaults';
import { holds } from '../../conformance/requirements';
import { desugarRequirements } from '../../generics/desugar';
import { requirementsOfConstraint } from '../../generics/existentials';
import { Machine } from '../../generics/machine';
import { reduce } from '../../generics/queries';
import { protocolSignature, requirementSignatureOf } from '../../generics/signature';
import { mapIntoContext, substituteRequirement } from '../../generics/substitute';
import { knownType } from '../../known';
import { extendedNominalOf } from '../../lookup/context';
import { libraryName } from '../../lookup/imports';
import { checkPackDeclarations, checkPackRequirement } from '../../packs/checks';
import { elementRequirementOf } from '../../packs/resolve';
import { unsatisfiedMessage } from '../../types/check-arguments';
import {
  type Resolution,
  declarationResolution,
  structuralResolution,
} from '../../types/resolution';
import { resolveConstraint, resolveRepr, resolveWithBareProtocols } from '../../types/resolve';
import { genericParamsOf, opaqueParamTypesOf, typeOfGenericParam } from '../generic-params';
import { declaredTypeOf, interfaceTypeOf } from '../interface-type';
import { opaqueResultsOf } from '../opaque';
import { inheritedProtocolsOf, withInheritedProtocols, writtenRequirementsOf } from '../protocols';
import { genericSignatureOf, whereClauseRequirements } from '../signature';
import { errors } from './diagnostics';
import { checkSuppressions } from './noncopyable';
import { checkDistinct } from './redeclaration';

/** The signature was built from structural types; resolving again in full finds what is wrong. */
function checkWhereClause(clause: readonly RequirementRepr[], outer: Resolution): void {
  for (const each of clause) {
    const { repr: requirement, resolution } = elementRequirementOf(each, outer);
    checkPackRequirement(each, outer);
    const subject = resolveWithBareProtocols(requirement.subject, resolution);
    if (requirement.kind === 'sameTypeRequirement') {
      resolveRepr(requirement.constraint, resolution);
      continue;
    }
    const constraint = resolveConstraint(requirement.constraint, resolution);
    const written = resolveWithBareProtocols(requirement.subject, {
      ...structuralResolution(resolution.context),
      expandedPacks: resolution.expandedPacks,
    });
    if (subject.flags & TypeFlags.Error || isTypeParameter(written)) continue;
    const unmet = requirementsOfConstraint(subject, constraint).find((part) => !holds(part));
    if (unmet) diagnose(requirement.start, unsatisfiedMessage('the requirement', unmet));
  }
}

/** The `Int` of `some Collection<Int>`. */
function opaqueConstraintTypesOf(result: Type): Type[] {
  if (result.kind !== 'archetype') return [];
  const { signature, outerArgs } = result.environment;
  const own = signature.params.slice(outerArgs.length);
  const isOwn = (type: Type) => isTypeParameter(type) && own.includes(rootParamOf(type));
  return signature.requirements.flatMap((each) =>
    each.kind === 'sameType' && (isOwn(each.subject) || isOwn(each.other))
      ? [each.subject, each.other]
      : [],
  );
}

/** A parameter that the type does not mention, even through a same-type requirement, cannot be inferred. */
function checkParametersAreUsed(decl: GenericDecl): void {
  const type = interfaceTypeOf(decl);
  if (type.flags & TypeFlags.Error) return;
  const signature = genericSignatureOf(decl);
  const used = new Set<Type>(genericSignatureOf(decl.parent).params);
  const markUsed = (part: Type): boolean => {
    // `T.Element` does not tell what `T` is.
    if (part.kind === 'genericParam') used.add(part);
    return part.kind !== 'member' && someChild(part, markUsed);
  };
  if (type.kind !== 'function') return;
  // Neither the thrown type nor the parameters behind a `some` can be inferred from a call.
  for (const param of type.params) markUsed(param.type);
  // The compiler calls some functions of the library with explicit arguments.
  if (type.thrown && moduleOf(decl).name === libraryName) markUsed(type.thrown);
  if (!(type.result.flags & TypeFlags.OpaqueArchetype)) markUsed(type.result);
  else
    for (const result of opaqueResultsOf(decl)) opaqueConstraintTypesOf(result).forEach(markUsed);
  const equations = signature.requirements.filter((requirement) => 'other' in requirement);
  for (let before = -1; before !== used.size;) {
    before = used.size;
    for (const { subject, other } of equations) {
      if (isTypeParameter(subject) && used.has(rootParamOf(subject))) markUsed(other);
      if (isTypeParameter(other) && used.has(rootParamOf(other))) markUsed(subject);
    }
  }
  for (const param of decl.genericParams) {
    const own = typeOfGenericParam(param);
    if (!used.has(own) && reduce(signature, own) === own)
      diagnose(param.location, errors.genericParamUnused(param.name));
  }
}

/** A requirement may not hold for some conforming types only. */
function checkLeavesSelfAlone(decl: GenericDecl & { kind: 'func' | 'init' | 'subscript' }): void {
  const isOnSelf = (type: Type) => isTypeParameter(type) && rootParamOf(type) === protocolSelfType;
  const isOnOwn = (type: Type) =>
    containsType(type, (part) => part.kind === 'genericParam' && part.depth > 0);
  const constrainsSelf = genericSignatureOf(decl).requirements.some((requirement) => {
    if (
      requirement.kind === 'conformance' &&
      requirement.protocol === decl.parent &&
      requirement.subject === protocolSelfType
    )
      return false;
    return isOnSelf(requirement.subject) && !('other' in requirement && isOnOwn(requirement.other));
  });
  if (constrainsSelf)
    diagnose(decl.location, errors.requirementConstrainsSelf(`'${fullNameOf(decl)}'`));
}

/** What `protocol` and its ancestors require of the contextual type `subject`. */
function impliedRequirements(subject: Type, protocol: ProtocolDecl): Requirement[] {
  return [...withInheritedProtocols([protocol])].flatMap((each) =>
    requirementSignatureOf(each).map((requirement) =>
      substituteRequirement(requirement, protocolSignature(each), [subject]),
    ),
  );
}

function isRecursive(requirement: Requirement): boolean {
  if (
    requirement.kind !== 'sameType' ||
    !isTypeParameter(requirement.subject) ||
    isTypeParameter(requirement.other)
  )
    return false;
  const { subject, other } = requirement;
  return containsType(other, (part) => part === subject);
}

function isAboutConcreteTypes(requirement: Requirement): boolean {
  const flags = requirement.subject.flags | ('other' in requirement ? requirement.other.flags : 0);
  return !(flags & TypeFlags.Archetype);
}

/** A parameter that is fixed to a concrete type must meet everything else that is asked of it. */
function checkSatisfiable(decl: GenericDecl | ExtensionDecl): void {
  const signature = genericSignatureOf(decl);
  const { requirements } = signature;
  const written =
    decl.kind === 'protocol'
      ? writtenRequirementsOf(decl)
      : whereClauseRequirements(decl.whereClause, structuralResolution(decl));
  if (decl.kind !== 'protocol' && !written.some((requirement) => 'other' in requirement)) return;
  const recursive = written.find(isRecursive);
  if (recursive)
    return void diagnose(
      decl.location,
      errors.recursiveRequirement(printType(recursive.subject, signature)),
    );
  if (decl.kind === 'protocol' && !isTypeParameter(reduce(signature, protocolSelfType)))
    return void diagnose(decl.location, errors.concreteSelf());
  const outer = genericSignatureOf(
    decl.kind === 'extension' ? extendedNominalOf(decl)! : decl.parent,
  );
  const unmet = [...outer.requirements, ...requirements, ...written]
    .filter(({ subject }) => isTypeParameter(subject))
    .map((requirement) => mapRequirement(requirement, (type) => mapIntoContext(signature, type)))
    .flatMap((requirement) =>
      requirement.kind === 'conformance' && requirement.subject.kind === 'archetype'
        ? impliedRequirements(requirement.subject, requirement.protocol)
        : requirement,
    )
    .find((requirement) => isAboutConcreteTypes(requirement) && !holds(requirement));
  if (unmet) diagnose(decl.location, errors.unsatisfiable(printRequirement(unmet, signature)));
}

export function checkGenerics(decl: GenericDecl | ExtensionDecl): void {
  const params = decl.kind === 'protocol' ? [] : genericParamsOf(decl);
  if (params.length === 0 && decl.whereClause.length === 0) return;
  if (genericSignatureOf(decl).params.length === 0) {
    diagnose(decl.whereClause[0].start, errors.whereWithoutGenerics());
    return;
  }
  const resolution = declarationResolution(decl);
  resolution.opaqueTypes = opaqueParamTypesOf(decl);
  for (const param of params) {
    if (param.isValue) {
      const [type] = param.inherited.map((repr) => resolveRepr(repr, resolution));
      if (type !== knownType('Int') && type?.kind !== 'error')
        diagnose(param.location, errors.valueParamNeedsInt(param.name));
      continue;
    }

    for (const repr of param.inherited) resolveConstraint(repr, resolution);
  }
  checkPackDeclarations(decl);
  checkSuppressions(decl);
  checkWhereClause(decl.whereClause, resolution);
  if (decl.kind !== 'protocol') checkSatisfiable(decl);
  if (isGenericDecl(decl)) checkDistinct(decl.genericParams);
  if (decl.kind !== 'func' && decl.kind !== 'init' && decl.kind !== 'subscript') return;
  checkParametersAreUsed(decl);
  if (decl.parent.kind === 'protocol') checkLeavesSelfAlone(decl);
}

function namesItself({ defaultType, name }: AssociatedTypeDecl): boolean {
  return defaultType?.kind === 'namedType' && defaultType.name === name;
}

/** Two types that the requirements of `protocol` equate, although they differ. */
const conflictIn = request(
  'protocolConflict',
  (protocol: ProtocolDecl): readonly [Type, Type] | undefined => {
    let conflict: [Type, Type] | undefined;
    const report = (a: Type, b: Type): void => void (conflict ??= [a, b]);
    desugarRequirements(writtenRequirementsOf(protocol), report);
    new Machine([protocolSelfType], report).assume(protocolSignature(protocol).requirements);
    return conflict;
  },
);

/** A conflict is reported in the first protocol that has it, not in those that inherit it. */
export function checkProtocolRequirements(decl: ProtocolDecl): void {
  const conflict = conflictIn(decl);
  if (!conflict) return checkSatisfiable(decl);
  if (inheritedProtocolsOf(decl).some((parent) => conflictIn(parent))) return;
  const [first, second] = conflict.map((type) => printType(type, protocolSignature(decl)));
  diagnose(decl.location, errors.conflictingTypes(first, second));
}

export function checkAssociatedType(decl: AssociatedTypeDecl): void {
  const resolution = declarationResolution(decl.parent);
  for (const repr of decl.inherited) resolveConstraint(repr, resolution);
  checkWhereClause(decl.whereClause, resolution);
  if (
    defaultTypeOf(decl) === declaredTypeOf(decl) &&
    isTypeParameter(declaredTypeOf(decl)) &&
    namesItself(decl)
  )
    diagnose(decl.location, errors.associatedTypeIsItsDefault(decl.name));
  for (const { kind, subject, start } of decl.whereClause) {
    if (
      kind === 'conformanceRequirement' &&
      subject.kind === 'namedType' &&
      subject.name === 'Self' &&
      !subject.base
    )
      diagnose(start, errors.selfBoundOnAssociatedType());
  }
  checkSuppressions(decl);
}
