/**
 * Opening generic types, and the constraints that their requirements become. An associated type of
 * a type variable is another variable, so types in the solver never hold unevaluated members.
 */
import type { AssociatedTypeDecl, ClassDecl, ProtocolDecl, ValueDecl } from '../../ast/decls';
import type { GenericSignature, Requirement } from '../../ast/generics';
import { mapChildren } from '../../ast/type-transform';
import { type Type, TypeFlags, type TypeVariable, errorType, isLibraryType } from '../../ast/types';
import { conditionalRequirementsOf, conformsTo, lookupConformance } from '../conformance/lookup';
import { typeWitnessOf } from '../conformance/type-witnesses';
import { upcastTo } from '../decls/classes';
import { isMarkerProtocol } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { memberTypeOf, substitute, transformType } from '../generics/substitute';
import { mapPack, representativesOf } from '../packs/elements';
import { type Constraint, type Locator, locate } from './constraints';
import { fixMismatch } from './fixes';
import { isClassType } from './shapes';
import { type System, hasError, isGround } from './system';
import type { ApplyTerm, Term } from './terms';
import { unify } from './unify';

/** A generic signature with the types that stand for its parameters in one use. */
export interface Opening {
  readonly signature: GenericSignature;
  readonly args: readonly Type[];
  readonly locator: Locator;
}

/** Opens the signature of `decl`, with a new variable for each parameter after the `known` ones. */
export function openSignature(
  system: System,
  decl: ValueDecl,
  known: readonly Type[],
  term: Term,
  call?: ApplyTerm,
): Opening {
  const signature = genericSignatureOf(decl);
  const locator = locate('requirement', term, errorType, errorType, call);
  if (known.length >= signature.params.length) return { signature, args: known, locator };
  const args = known.slice();
  for (let i = known.length; i < signature.params.length; i++) {
    args.push(namedVariable(system, term, signature.names[i], decl));
  }
  return { signature, args, locator };
}

function namedVariable(system: System, term: Term, name: string, owner: ValueDecl): TypeVariable {
  const variable = system.fresh('genericArgument', term);
  const state = system.stateOf(variable);
  state.name = name;
  state.owner = owner;
  return variable;
}

/** What the interface type `type` is in `opening`. */
export function instantiate(system: System, type: Type, opening: Opening): Type {
  if (!(type.flags & TypeFlags.Parameter)) return type;
  switch (type.kind) {
    case 'genericParam':
      return opening.args[opening.signature.params.indexOf(type)] ?? errorType;
    case 'member': {
      if (!type.associatedType) return errorType;
      const base = instantiate(system, type.base, opening);
      return associatedTypeOf(system, base, type.associatedType, opening.locator);
    }
    case 'archetype':
      return substitute(type, opening.signature, opening.args);
    default:
      return mapChildren(type, (child) => instantiate(system, child, opening));
  }
}

/** `type` with a new variable for each placeholder, bound by what its generic type requires. */
export function openPlaceholders(system: System, type: Type, term: Term): Type {
  if (!(type.flags & TypeFlags.Placeholder)) return type;
  if (type.kind === 'placeholder') return system.fresh('placeholder', term);
  if (type.kind !== 'nominal')
    return mapChildren(type, (child) => openPlaceholders(system, child, term));
  const { decl } = type;
  const { names } = genericSignatureOf(decl);
  let position = 0;
  const opened = mapChildren(type, (argument) => {
    const name = names[position++];
    return argument.kind === 'placeholder'
      ? namedVariable(system, term, name, decl)
      : openPlaceholders(system, argument, term);
  });
  if (opened.kind === 'nominal') {
    const opening = openSignature(system, decl, opened.args, term);
    addRequirements(system, decl, opening.signature.requirements, opening);
  }
  return opened;
}

/** `type`, which a substitution outside the solver has made, with its members evaluated. */
export function openMembers(system: System, type: Type, term: Term): Type {
  return transformType(type, TypeFlags.Member, (part) => {
    if (part.kind !== 'member' || !part.associatedType) return undefined;
    const base = openMembers(system, part.base, term);
    return associatedTypeOf(system, base, part.associatedType, locate('result', term, part, part));
  });
}

/** The class `ancestor` with the arguments that it has as a superclass of `type`. */
export function ancestorOf(
  system: System,
  type: Type,
  ancestor: ClassDecl,
  term: Term,
): Type | undefined {
  const found = upcastTo(type, ancestor);
  return found && openMembers(system, found, term);
}

/** Adds `requirements`, which are those of `decl` or some of them. */
export function addRequirements(
  system: System,
  decl: ValueDecl,
  requirements: readonly Requirement[],
  opening: Opening,
): void {
  const { term, call } = opening.locator;
  for (const requirement of requirements) {
    const actual = instantiate(system, requirement.subject, opening);
    const expected =
      'other' in requirement ? instantiate(system, requirement.other, opening) : actual;
    const source = { decl, requirement };
    const locator: Locator = { role: 'requirement', term, actual, expected, call, source };
    addRequirement(system, requirement, actual, expected, locator);
    if (system.hasFailed) return;
  }
}

function addRequirement(
  system: System,
  requirement: Requirement,
  subject: Type,
  other: Type,
  locator: Locator,
): void {
  switch (requirement.kind) {
    case 'conformance':
      return requireConformance(system, subject, requirement.protocol, locator);
    case 'sameType':
      return unify(system, subject, other, locator);
    case 'superclass':
      return simplifyClass(system, { kind: 'class', type: subject, superclass: other, locator });
    case 'class':
      return simplifyClass(system, {
        kind: 'class',
        type: subject,
        superclass: undefined,
        locator,
      });
  }
}

export function requireConformance(
  system: System,
  subject: Type,
  protocol: ProtocolDecl,
  locator: Locator,
): void {
  const type = system.resolve(subject);
  if (hasError(type) || isMarkerProtocol(protocol)) return;
  if (type.kind === 'typeVariable')
    return system.suspend({ kind: 'conforms', type, protocol, locator });
  if (isGround(type)) {
    if (!conformsTo(type, protocol)) fixMismatch(system, locator);
    return;
  }
  if (type.kind === 'pack') {
    for (const each of representativesOf(type)) requireConformance(system, each, protocol, locator);
    return;
  }
  const conformance = lookupConformance(type, protocol);
  if (!conformance) return fixMismatch(system, locator);
  if (conformance.kind !== 'concrete') return;
  const opening = { signature: conformance.root.signature, args: conformance.args, locator };
  for (const requirement of conditionalRequirementsOf(conformance.root)) {
    const part = instantiate(system, requirement.subject, opening);
    const other = 'other' in requirement ? instantiate(system, requirement.other, opening) : part;
    addRequirement(system, requirement, part, other, locator);
  }
}

export function simplifyClass(system: System, constraint: Constraint & { kind: 'class' }): void {
  const { locator } = constraint;
  const type = system.resolve(constraint.type);
  if (type.kind === 'typeVariable') return system.suspend(constraint);
  if (hasError(type)) return;
  if (type.kind === 'pack') {
    for (const each of representativesOf(type))
      simplifyClass(system, { ...constraint, type: each });
    return;
  }
  const superclass = constraint.superclass && system.resolve(constraint.superclass);
  if (!superclass) {
    const isAnyObject =
      type.kind === 'existential' && type.isAnyObject && type.protocols.length === 0;
    if (!isClassType(type) && !isAnyObject) fixMismatch(system, locator);
  } else if (superclass.kind === 'nominal' && superclass.decl.kind === 'class') {
    const ancestor =
      type.kind === 'existential'
        ? undefined
        : ancestorOf(system, type, superclass.decl, locator.term);
    if (ancestor) unify(system, ancestor, superclass, locator);
    else fixMismatch(system, locator);
  }
}

function hasUnknownShape(type: Type): boolean {
  if (type.kind !== 'pack') return type.kind === 'typeVariable';
  return type.elements.some((element) => element.kind === 'expansion' && !isGround(element));
}

/** The type `base.member`. Whether the base conforms is for another constraint to check. */
export function associatedTypeOf(
  system: System,
  type: Type,
  member: AssociatedTypeDecl,
  locator: Locator,
): Type {
  const base = system.resolve(type);
  if (hasUnknownShape(base)) {
    for (const { constraint, isActive } of base.kind === 'typeVariable'
      ? system.stateOf(base).watchers
      : []) {
      if (!isActive || constraint.kind !== 'associatedType') continue;
      if (constraint.member.name === member.name && system.head(constraint.base) === base)
        return constraint.result;
    }
    const result = system.fresh('value', locator.term);
    system.suspend({ kind: 'associatedType', base, member, result, locator });
    return result;
  }
  if (hasError(base)) return errorType;
  if (base.kind === 'pack' && !isGround(base))
    return mapPack(base, (element) => associatedTypeOf(system, element, member, locator));
  // It is written as an array literal without conforming, since its elements need not be copyable.
  if (member.name === 'ArrayLiteralElement' && base.kind === 'nominal') {
    if (isLibraryType(base, 'InlineArray')) return base.args[1];
  }
  const conformance = lookupConformance(base, member.parent as ProtocolDecl);
  if (!conformance) {
    if (!system.allowsFixes) system.hasFailed = true;
    return errorType;
  }
  if (isGround(base) || conformance.kind !== 'concrete') return memberTypeOf(base, member);
  const { root, args } = conformance;
  return instantiate(system, typeWitnessOf(root, member), {
    signature: root.signature,
    args,
    locator,
  });
}

export function simplifyAssociatedType(
  system: System,
  constraint: Constraint & { kind: 'associatedType' },
): void {
  const { base, member, result, locator } = constraint;
  if (hasUnknownShape(system.resolve(base))) return system.suspend(constraint);
  const witness = associatedTypeOf(system, base, member, locator);
  unify(system, witness, result, { ...locator, actual: witness, expected: result });
}
