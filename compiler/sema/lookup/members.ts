/** Lookup of the members of a type, including those of its superclasses and protocols. */
import { isTypeDecl } from '../../ast/decl-queries';
import type { ClassDecl, DeclContext, NominalDecl, ProtocolDecl, ValueDecl } from '../../ast/decls';
import { type Identifier, none } from '../../ast/node';
import type { Type } from '../../ast/types';
import { pairCache } from '../../basic/request';
import { derivedMembersNamed } from '../conformance/derived';
import { conformedProtocolsOf } from '../conformance/table';
import { actorMembersOf } from '../decls/actors';
import { superclassDeclOf, superclassOfType } from '../decls/classes';
import { inheritedConvenienceInitializersOf } from '../decls/initializers';
import { hasInferredType } from '../decls/interface-type';
import { synthesizedInitializersOf } from '../decls/members';
import { haveSameShape } from '../decls/overloads';
import { overriddenOf } from '../decls/overrides';
import { protocolInherits, withInheritedProtocols } from '../decls/protocols';
import { storageOf } from '../decls/storage';
import { valueParameterMembersNamed } from '../decls/value-parameters';
import { archetypeProtocols } from '../generics/queries';
import { wrapperVariablesNamed } from '../synthesis/property-wrappers';
import { accessibleOnly, isAccessible } from './access';
import { protocolOfRequirement } from './context';
import { loadedModules } from './imports';
import { selectMembers } from './module-selectors';
import { withoutShadowed } from './shadowing';
import { writtenMembersNamed } from './type-lookup';

/** The members of `nominal` itself, written or implicit, but none derived for a conformance. */
export function declaredMembersNamed(nominal: NominalDecl, name: string): readonly ValueDecl[] {
  const written = writtenMembersNamed(nominal, name);
  if (name === 'init') return written.concat(synthesizedInitializersOf(nominal));
  const parameters = valueParameterMembersNamed(nominal, name);
  if (parameters.length > 0) return written.concat(parameters);
  if (written.length > 0) return written;
  if (nominal.kind === 'class' && nominal.isActor) {
    const implicit = actorMembersOf(nominal)
      .filter((member) => member.kind === 'var')
      .filter((member) => member.name === name);
    if (implicit.length > 0) return implicit;
  }
  return wrapperVariablesNamed(name, (wrapped) => writtenMembersNamed(nominal, wrapped));
}

/** All members of `nominal` itself that are called `name`, whatever their access level. */
export function directMembersNamed(nominal: NominalDecl, name: string): readonly ValueDecl[] {
  const declared = declaredMembersNamed(nominal, name);
  const derived = derivedMembersNamed(nominal, name);
  return derived.length === 0 ? declared : declared.concat(derived);
}

type MemberSource = (nominal: NominalDecl, name: string) => readonly ValueDecl[];

function classMembers(decl: ClassDecl, name: string, source: MemberSource): readonly ValueDecl[] {
  const own = source(decl, name);
  const superclass = superclassDeclOf(decl);
  if (!superclass) return own;
  if (name === 'init') return own.concat(inheritedConvenienceInitializersOf(decl));
  const inherited = classMembers(superclass, name, source);
  if (own.length === 0 || inherited.length === 0) return own.length === 0 ? inherited : own;
  const overridden = own.map(overriddenOf);
  return own.concat(inherited.filter((member) => !overridden.includes(member)));
}

/** A type that is declared further in hides the associated types and aliases of protocols. */
function withOneKindOfType(members: ValueDecl[]): ValueDecl[] {
  const first = members.find(isTypeDecl);
  if (!first) return members;
  const chosen =
    first.parent.kind !== 'protocol' && first.kind !== 'typeAlias'
      ? first
      : (members.find((member) => member.kind === 'associatedType') ?? first);
  return members.filter((member) => !isTypeDecl(member) || member === chosen);
}

function nominalMembers(
  nominal: NominalDecl,
  name: string,
  source: MemberSource,
): readonly ValueDecl[] {
  const own =
    nominal.kind === 'class' ? classMembers(nominal, name, source) : source(nominal, name);
  const hasOwnType = own.some(isTypeDecl);
  const fromProtocols: ValueDecl[] = [];
  for (const protocol of conformedProtocolsOf(nominal)) {
    for (const member of writtenMembersNamed(protocol, name)) {
      const isHidden = isTypeDecl(member) ? hasOwnType : member.parent === protocol;
      if (!isHidden) fromProtocols.push(member);
    }
  }
  return fromProtocols.length === 0 ? own : own.concat(withOneKindOfType(fromProtocols));
}

/** The members of `nominal` that can witness a requirement without being derived for it. */
export const witnessCandidatesNamed = pairCache((nominal: NominalDecl, name: string) =>
  nominalMembers(nominal, name, declaredMembersNamed),
);

const membersOfNominal = pairCache((nominal: NominalDecl, name: string) =>
  nominalMembers(nominal, name, directMembersNamed),
);

function isSettable(decl: ValueDecl): boolean {
  return (decl.kind === 'var' || decl.kind === 'subscript') && storageOf(decl).isSettable;
}

/** Whether `requirement` makes the identical `other` needless: either serves, so one is kept. */
function supersedes(requirement: ValueDecl, other: ValueDecl, isEarlier: boolean): boolean {
  const protocol = protocolOfRequirement(requirement);
  const otherProtocol = protocolOfRequirement(other);
  if (!protocol || !otherProtocol || protocol === otherProtocol) return false;
  if (isTypeDecl(other) || !haveSameShape(requirement, other)) return false;
  if (isSettable(requirement) !== isSettable(other)) return isSettable(requirement);
  if (protocolInherits(otherProtocol, protocol)) return false;
  return isEarlier || protocolInherits(protocol, otherProtocol);
}

function abstractMembers(
  protocols: Iterable<ProtocolDecl>,
  superclass: NominalDecl | undefined,
  name: string,
): readonly ValueDecl[] {
  const found: ValueDecl[] = [];
  for (const protocol of protocols) found.push(...writtenMembersNamed(protocol, name));
  const members = withOneKindOfType(found).filter(
    (other, position, all) => !all.some((decl, index) => supersedes(decl, other, index < position)),
  );
  return superclass ? [...new Set([...membersOfNominal(superclass, name), ...members])] : members;
}

const membersOfAbstractType = pairCache((type: Type, name: string): readonly ValueDecl[] => {
  const superclass = superclassOfType(type)?.decl;
  if (type.kind === 'archetype') return abstractMembers(archetypeProtocols(type), superclass, name);
  if (type.kind !== 'existential') return none;
  return abstractMembers(withInheritedProtocols(type.protocols), superclass, name);
});

function allMembers(base: Type, name: string): readonly ValueDecl[] {
  switch (base.kind) {
    case 'nominal':
      return membersOfNominal(base.decl, name);
    case 'dynamicSelf':
      return allMembers(base.base, name);
    case 'archetype':
    case 'existential':
      return membersOfAbstractType(base, name);
    default:
      return none;
  }
}

/** In `let shared = shared(named: "x")`, the property has no type yet and is no candidate. */
function variableDefinedBy(context: DeclContext, name: string): ValueDecl | undefined {
  let scope = context;
  while (scope.kind === 'closure') scope = scope.parent;
  if (scope.kind !== 'initializer' || scope.owner.kind !== 'bindingEntry') return undefined;
  return scope.owner.variables.find(
    (variable) => variable.name === name && hasInferredType(variable),
  );
}

const unshadowed = new WeakMap<readonly ValueDecl[], readonly ValueDecl[]>();

/**
 * The members called `name` that `from` may use on the instance type `base`, static ones included.
 * A concrete type has witnesses in place of protocol requirements. The requirements of constrained
 * extensions are not checked.
 */
export function lookupMember(
  base: Type,
  name: string,
  from: DeclContext,
  selector?: Identifier,
): readonly ValueDecl[] {
  const members = allMembers(base, name);
  if (selector) return selectMembers(accessibleOnly(members, from), selector, from);
  if (members.length < 2) return accessibleOnly(members, from);
  const defined = variableDefinedBy(from, name);
  if (defined && members.includes(defined))
    return withoutShadowed(
      accessibleOnly(
        members.filter((member) => member !== defined),
        from,
      ),
    );
  let visible = unshadowed.get(members);
  if (!visible) unshadowed.set(members, (visible = withoutShadowed(members)));
  if (visible.length === members.length) return accessibleOnly(members, from);
  // What `from` cannot see hides nothing.
  return withoutShadowed(accessibleOnly(members, from));
}

/** The members that `lookupMember` leaves out because of their access level. */
export function lookupInaccessibleMember(
  base: Type,
  name: string,
  from: DeclContext,
): readonly ValueDecl[] {
  return allMembers(base, name).filter((member) => !isAccessible(member, from));
}

/** The names of the members written in `nominal` and its extensions, for suggestions. */
export function writtenMemberNames(nominal: NominalDecl): string[] {
  return loadedModules().flatMap((module) => [...module.contents.memberNames(nominal)]);
}
