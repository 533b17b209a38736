/** Decides which requirements the compiler implements for a type. `synthesis/` writes the members. */
import { fullNameOf, isStaticDecl, moduleOf } from '../../ast/decl-queries';
import type { NominalDecl, ProtocolDecl, TypeContext, ValueDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import { storedRequest } from '../../basic/request';
import { isUnavailable } from '../attributes/availability';
import { isUsableFromInline } from '../attributes/inlinable';
import { hasInferredType } from '../decls/interface-type';
import { casesOf, hasRawType } from '../decls/members';
import type { ValueRequirement } from '../decls/protocols';
import { findKnownNominal, isKnown, knownMember } from '../known';
import { protocolContextOf } from '../lookup/context';
import { libraryName } from '../lookup/imports';
import { writtenMembersNamed } from '../lookup/type-lookup';
import { derivedMember } from '../synthesis/derived';
import { type RootConformance, conformancesDeclaredBy, rootConformanceOf } from './lookup';
import { witnessGoal } from './match-witness';
import { bestMatchesFor } from './witnesses';

interface Derivation {
  readonly protocol: string;
  readonly name: string;
  readonly fullName: string;
  /** Whether this kind of type can have it; `check-derived.ts` looks at the types of its fields. */
  readonly appliesTo: (nominal: NominalDecl) => boolean;
}

const isValueType = ({ kind }: NominalDecl) => kind === 'struct' || kind === 'enum';
/** Only clients need a `hashValue` of the type's own: the library's default does the same. */
const isExportedValueType = (nominal: NominalDecl) =>
  isValueType(nominal) && isUsableFromInline(nominal) && moduleOf(nominal).name !== libraryName;
const isRawEnum = (nominal: NominalDecl) => nominal.kind === 'enum' && hasRawType(nominal);
const isOrderable = (nominal: NominalDecl) =>
  nominal.kind === 'enum' && !hasRawType(nominal) && !casesOf(nominal).some(isUnavailable);
const isPlainEnum = (nominal: NominalDecl) =>
  nominal.kind === 'enum' && casesOf(nominal).every(({ params }) => params.length === 0);

const derivations: readonly Derivation[] = [
  { protocol: 'Equatable', name: '==', fullName: '==(_:_:)', appliesTo: isValueType },
  { protocol: 'Hashable', name: 'hash', fullName: 'hash(into:)', appliesTo: isValueType },
  {
    protocol: 'Hashable',
    name: 'hashValue',
    fullName: 'hashValue',
    appliesTo: isExportedValueType,
  },
  { protocol: 'Comparable', name: '<', fullName: '<(_:_:)', appliesTo: isOrderable },
  { protocol: 'CaseIterable', name: 'allCases', fullName: 'allCases', appliesTo: isPlainEnum },
  { protocol: 'RawRepresentable', name: 'rawValue', fullName: 'rawValue', appliesTo: isRawEnum },
  { protocol: 'RawRepresentable', name: 'init', fullName: 'init(rawValue:)', appliesTo: isRawEnum },
];

function derivationsOf(protocol: ProtocolDecl): readonly Derivation[] {
  return derivations.filter((derivation) => isKnown(protocol, derivation.protocol));
}

function isWritten(root: RootConformance, requirement: ValueRequirement): boolean {
  const { nominal } = root;
  // Going by name spares inferring the property's type, which could need the derived members.
  const isProperty = (decl: ValueDecl) =>
    decl.kind === 'var' &&
    hasInferredType(decl) &&
    isStaticDecl(decl) === isStaticDecl(requirement);
  if (requirement.kind === 'var' && writtenMembersNamed(nominal, requirement.name).some(isProperty))
    return true;
  const [match] = bestMatchesFor(witnessGoal(root, requirement));
  if (!match) return false;
  if (requirement.name === 'hashValue') return moduleOf(match.decl).name !== libraryName;
  // Comparing the tags of an enum does the same as the library's comparison of raw values, but faster.
  const isLibraryGeneric =
    moduleOf(match.decl).name === libraryName &&
    (protocolContextOf(match.decl) || match.args.length > 0);
  return !(
    isLibraryGeneric &&
    isRawEnum(nominal) &&
    !writtenMembersNamed(nominal, 'rawValue').length
  );
}

/** The members that the compiler writes for the conformances of `context`. */
export const derivedMembersOf = storedRequest(
  'derivedMembers',
  (context: TypeContext): readonly ValueDecl[] =>
    // An interface spells its derived members out.
    (moduleOf(context).origin === 'interface' ? none : conformancesDeclaredBy(context)).flatMap(
      (root) =>
        derivationsOf(root.protocol).flatMap(({ name, fullName, appliesTo }) => {
          if (!appliesTo(root.nominal)) return [];
          const requirement = knownMember(root.protocol, fullName) as ValueRequirement;
          return isWritten(root, requirement) ? [] : (derivedMember(root, name) ?? []);
        }),
    ),
  () => none,
);

/** The derived members of `nominal` that are called `name`. */
export function derivedMembersNamed(nominal: NominalDecl, name: string): readonly ValueDecl[] {
  const derivation = derivations.find((candidate) => candidate.name === name);
  if (!derivation?.appliesTo(nominal)) return none;
  const protocol = findKnownNominal(derivation.protocol);
  const root = protocol?.kind === 'protocol' ? rootConformanceOf(nominal, protocol) : undefined;
  return root ? derivedMembersOf(root.context).filter((member) => member.name === name) : none;
}

/** The derived member that implements `requirement`, if there is one. */
export function derivedWitnessOf(
  root: RootConformance,
  requirement: ValueRequirement,
): ValueDecl | undefined {
  const fullName = fullNameOf(requirement);
  // A protocol that restates the requirement is served by the same member.
  return derivedMembersNamed(root.nominal, requirement.name).find(
    (member) => fullNameOf(member) === fullName,
  );
}
