import type { ProtocolDecl } from '../../ast/decls';
import {
  type GenericSignature,
  type Requirement,
  genericSignature,
  mapRequirement,
  requirementKey,
} from '../../ast/generics';
import { someChild } from '../../ast/type-transform';
import {
  type GenericParamType,
  type Type,
  type TypeParameter,
  TypeFlags,
  compareProtocols,
  compareText,
  errorType,
  isTypeParameter,
  memberType,
  protocolSelfType,
} from '../../ast/types';
import { request, storedRequest } from '../../basic/request';
import { lookupConformance } from '../conformance/lookup';
import { writtenRequirementsOf } from '../decls/protocols';
import { desugarRequirements } from './desugar';
import { type ConflictHandler, Machine } from './machine';
import { machineOf } from './queries';
import { transformType } from './substitute';

/** `<Self where Self: protocol>`. */
export const protocolSignature = request(
  'protocol signature',
  (protocol: ProtocolDecl): GenericSignature =>
    genericSignature(
      [protocolSelfType],
      ['Self'],
      [{ kind: 'conformance', subject: protocolSelfType, protocol }],
    ),
);

/** What a conforming type must satisfy: the protocol's written requirements, resolved and rooted at `Self`. */
export const requirementSignatureOf = storedRequest(
  'requirement signature',
  (protocol: ProtocolDecl): readonly Requirement[] => {
    const machine = machineOf(protocolSignature(protocol));
    const resolveName = (part: Type): Type | undefined => {
      if (part.kind !== 'member' || !isTypeParameter(part)) return undefined;
      const declared = machine.classOf(part.base as TypeParameter).associatedTypeNamed(part.name);
      return declared ? memberType(resolveNames(part.base), declared) : errorType;
    };
    const resolveNames = (type: Type): Type => transformType(type, TypeFlags.Member, resolveName);
    const isValid = (requirement: Requirement): boolean =>
      !(
        (requirement.subject.flags | ('other' in requirement ? requirement.other.flags : 0)) &
        TypeFlags.Error
      );
    return desugarRequirements(writtenRequirementsOf(protocol))
      .map((requirement) => mapRequirement(requirement, resolveNames))
      .filter(isValid)
      .sort(compareRequirements);
  },
  () => [],
);

/**
 * The signature of `params` under the `written` requirements, which may name members that are not
 * resolved yet. Its requirements are resolved, sorted, and free of any that the others imply. Those
 * that name an unknown member are left out.
 */
export function buildSignature(
  params: readonly GenericParamType[],
  names: readonly string[],
  written: readonly Requirement[],
  onConflict?: ConflictHandler,
): GenericSignature {
  const requirements = desugarRequirements(written, onConflict);
  if (requirements.length === 0) return genericSignature(params, names, []);
  const machine = new Machine(params, onConflict);
  machine.assume(requirements);

  const unique = new Map<string, Requirement>();
  for (const requirement of [...requirements, ...equationsInBounds(machine, requirements)]) {
    const canonical = canonicalRequirement(machine, requirement);
    if (canonical) unique.set(requirementKey(canonical), canonical);
  }
  let kept = [...unique.values()].sort(compareRequirements);
  for (const candidate of [...kept].reverse()) {
    const others = kept.filter((other) => other !== candidate);
    if (mayFollow(candidate, others) && follows(candidate, others, params)) kept = others;
  }
  return genericSignature(params, names, kept);
}

/** Two class bounds can settle their arguments, which is lost once one bound makes the other needless. */
function equationsInBounds(machine: Machine, requirements: readonly Requirement[]): Requirement[] {
  const equations: Requirement[] = [];
  const visit = (subject: Type): boolean => {
    if (!isTypeParameter(subject)) return someChild(subject, visit);
    equations.push({ kind: 'sameType', subject, other: machine.reduce(subject) });
    return false;
  };
  for (const requirement of requirements)
    if (requirement.kind === 'superclass') visit(requirement.other);
  return equations;
}

function canonicalRequirement(machine: Machine, requirement: Requirement): Requirement | undefined {
  if (requirement.kind === 'sameType') {
    const left = withReducedBase(machine, requirement.subject as TypeParameter);
    const right = isTypeParameter(requirement.other)
      ? withReducedBase(machine, requirement.other)
      : machine.reduce(requirement.other);
    const [first] = desugarRequirements([{ kind: 'sameType', subject: left, other: right }]);
    if (first?.kind !== 'sameType') return undefined;
    const isBackwards =
      isTypeParameter(first.other) && compareParameters(first.subject, first.other) > 0;
    return isBackwards ? { kind: 'sameType', subject: first.other, other: first.subject } : first;
  }
  const subject = machine.reduce(requirement.subject);
  if (!isTypeParameter(subject)) return conformanceOfConcrete(machine, requirement, subject);
  if (requirement.kind !== 'superclass') return { ...requirement, subject };
  const other = machine.reduce(requirement.other);
  return other.flags & TypeFlags.Error ? undefined : { kind: 'superclass', subject, other };
}

/**
 * A conformance of a parameter that is fixed to a concrete type says nothing new, but it is what gives
 * the parameter's member types their meaning, so it stays if the parameter has any.
 */
function conformanceOfConcrete(
  machine: Machine,
  requirement: Requirement,
  concrete: Type,
): Requirement | undefined {
  const written = requirement.subject as TypeParameter;
  if (requirement.kind !== 'conformance' || concrete.flags & TypeFlags.Error) return undefined;
  if (
    machine.classOf(written).members.size === 0 &&
    lookupConformance(concrete, requirement.protocol)
  )
    return undefined;
  const subject = withReducedBase(machine, written);
  return isTypeParameter(subject) ? { ...requirement, subject } : undefined;
}

/** `type` resolved, but not replaced by another member of its own class. */
function withReducedBase(machine: Machine, type: TypeParameter): Type {
  if (type.kind === 'genericParam') return type;
  const reducedBase = machine.reduce(type.base);
  const base = isTypeParameter(reducedBase)
    ? reducedBase
    : withReducedBase(machine, type.base as TypeParameter);
  const declared = machine.classOf(type.base as TypeParameter).associatedTypeNamed(type.name);
  if (!declared) return machine.reduce(type);
  return isTypeParameter(base) ? memberType(base, declared) : errorType;
}

/** A cheap test that spares most signatures the machine that `follows` builds. */
function mayFollow({ subject }: Requirement, others: readonly Requirement[]): boolean {
  if (subject.kind === 'member') return others.length > 0;
  return others.some((other) => other.subject === subject || other.kind === 'sameType');
}

function follows(
  candidate: Requirement,
  others: readonly Requirement[],
  params: readonly GenericParamType[],
): boolean {
  const machine = new Machine(params);
  machine.assume(others);
  const subject = machine.classOf(candidate.subject as TypeParameter);
  switch (candidate.kind) {
    case 'conformance':
      return subject.protocols.includes(candidate.protocol);
    case 'class':
      return subject.isClassBound;
    case 'superclass':
      return (
        subject.superclass !== undefined &&
        machine.reduce(subject.superclass) === machine.reduce(candidate.other)
      );
    case 'sameType': {
      const reduced = machine.reduce(candidate.subject);
      return !(reduced.flags & TypeFlags.Error) && reduced === machine.reduce(candidate.other);
    }
  }
}

function lengthOf(type: Type): number {
  return type.kind === 'member' ? 1 + lengthOf(type.base) : 0;
}

/** Shorter paths first; then by parameter, and by the names of the members. */
function compareParameters(a: Type, b: Type): number {
  if (a.kind === 'genericParam' && b.kind === 'genericParam')
    return a.depth - b.depth || a.index - b.index;
  if (a.kind !== 'member' || b.kind !== 'member') return lengthOf(a) - lengthOf(b);
  return compareParameters(a.base, b.base) || compareText(a.name, b.name);
}

const kindOrder = { superclass: 0, class: 1, conformance: 2, sameType: 3 };

function compareRequirements(a: Requirement, b: Requirement): number {
  return (
    compareParameters(a.subject, b.subject) ||
    kindOrder[a.kind] - kindOrder[b.kind] ||
    (a.kind === 'conformance' && b.kind === 'conformance'
      ? compareProtocols(a.protocol, b.protocol)
      : 0)
  );
}
