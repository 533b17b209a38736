/** Finding what a member name may mean, once its base is known. */
import { isStaticDecl, isTypeDecl } from '../../ast/decl-queries';
import type { DeclContext, ProtocolDecl, ValueDecl } from '../../ast/decls';
import {
  type ExistentialType,
  type TupleType,
  type Type,
  existentialType,
  metatypeType,
  optionalPayload,
  protocolSelfType,
} from '../../ast/types';

import { genericSignatureOf } from '../decls/signature';
import { openExistential } from '../generics/existentials';
import { protocolContextOf } from '../lookup/context';
import { lookupMember } from '../lookup/members';
import { hasParameters, penaltyOf, typeOnBase } from './callables';
import { type Candidate, type MemberConstraint, type Use } from './constraints';
import { tryDynamicMember, yieldsToDynamicMember } from './dynamic';
import { fixMissingMember, fixUnwrap } from './fixes';
import { keyPathApplications } from './key-paths';
import { Literal, defaultTypesOf } from './literals';
import { hasLabels } from './names';
import { narrow, withSettersFirst } from './narrow';
import { abandonUse, simplifyOverload, yieldValue } from './overloads';
import { openPlaceholders } from './requirements';
import { Penalty } from './score';
import { isMetatype, withoutOptionals } from './shapes';
import { type System, hasError, isGround } from './system';
import { type ImplicitChainTerm, type Term, firstMemberName } from './terms';
import { occursInvariantly } from './variance';

export function isImplicitMember({ term }: Use): boolean {
  return term.kind === 'member' && term.base.kind === 'contextualType';
}

export function simplifyMember(system: System, constraint: MemberConstraint): void {
  const { use } = constraint;
  const base = system.resolve(constraint.base);
  const instance = isMetatype(base) ? base.instance : base;
  if (instance.kind === 'typeVariable') {
    const { literal, term } = system.stateOf(instance);
    // A member says nothing about its base, and only numbers have more than one type to try.
    if (base !== instance || !(literal & ~(Literal.Nil | Literal.Integer)))
      return system.suspend(constraint);
    system.bind(instance, openPlaceholders(system, defaultTypesOf(literal)[0], term));
    return simplifyMember(system, constraint);
  }
  if (hasError(base)) return abandonUse(system, use);
  // What it is opened to depends on all of its type.
  if (instance.kind === 'existential' && !isGround(instance)) return system.suspend(constraint);
  const applications = keyPathApplications(system, base, use);
  if (applications.length > 0)
    return simplifyOverload(system, {
      kind: 'overload',
      candidates: system.assigned?.has(use.term) ? withSettersFirst(applications) : applications,
      timing: 'now',
      use,
    });
  if (base.kind === 'tuple' && selectTupleElement(system, base, use)) return;

  let candidates = membersOn(base, use);
  if (isImplicitMember(use)) {
    const payload = withoutOptionals(instance);
    if (payload.kind === 'typeVariable' && (candidates.length === 0 || use.name === 'init'))
      return system.suspend(constraint);

    candidates.push(...implicitMembersBeyond(instance, use));
  }
  if (system.assigned?.has(use.term)) candidates = withSettersFirst(candidates);
  if (yieldsToDynamicMember(system, base, candidates, use) && tryDynamicMember(system, base, use))
    return;
  if (candidates.length > 0) {
    return simplifyOverload(system, {
      kind: 'overload',
      candidates: narrow(candidates, use),
      timing: 'now',
      use,
    });
  }

  if (tryDynamicMember(system, base, use)) return;
  const payload = optionalPayload(base);
  const baseTerm = baseTermOf(use.term);
  if (system.allowsFixes && payload && baseTerm && hasMember(withoutOptionals(payload), use)) {
    fixUnwrap(system, baseTerm, base, use.name);
    return simplifyMember(system, { kind: 'member', base: payload, use });
  }
  fixMissingMember(system, base, use);
  abandonUse(system, use);
}

function baseTermOf(term: Term): Term | undefined {
  if (term.kind === 'call') return term.callee;
  return term.kind === 'member' || term.kind === 'subscript' ? term.base : undefined;
}

function hasMember(base: Type, use: Use): boolean {
  return base.kind === 'tuple'
    ? elementIndexOf(base, use.name) >= 0
    : membersOn(base, use).length > 0;
}

function elementIndexOf(tuple: TupleType, name: string): number {
  const index = /^\d+$/.test(name) ? Number(name) : tuple.labels.indexOf(name);
  return index < tuple.elements.length ? index : -1;
}

function selectTupleElement(system: System, tuple: TupleType, use: Use): boolean {
  const index = elementIndexOf(tuple, use.name);
  if (index < 0) return false;
  system.log.push({ kind: 'choice', key: use.term, value: { kind: 'tupleElement', index } });
  yieldValue(system, use, tuple.elements[index]);
  return true;
}

/** Whether `decl` is used on a type rather than on an instance. */
export function isTypeLevel(decl: ValueDecl): boolean {
  return decl.kind === 'init' || decl.kind === 'enumCase' || isTypeDecl(decl) || isStaticDecl(decl);
}

function matchesCompoundName(decl: ValueDecl, { labels }: Use): boolean {
  return !labels || hasLabels(decl, labels);
}

/** Whether the use is `self.init` or `super.init` in an initializer. */
function isDelegation({ term, name, context }: Use): boolean {
  if (name !== 'init' || term.kind !== 'member') return false;
  const { base } = term;
  let scope: DeclContext = context;
  while (scope.kind === 'closure') scope = scope.parent;
  return (
    scope.kind === 'init' &&
    (base.kind === 'super' || (base.kind === 'reference' && base.name === 'self'))
  );
}

function membersOn(type: Type, use: Use): Candidate[] {
  const isOnType = isMetatype(type) || isDelegation(use);
  const instance = isMetatype(type) ? type.instance : type;
  const decls = lookupMember(
    instance,
    use.name,
    use.context,
    use.term.kind === 'member' ? use.term.moduleSelector : undefined,
  );
  if (decls.length === 0) return [];
  if (instance.kind === 'existential' && type.kind === 'metatype')
    return membersOfProtocolItself(instance, decls, use);
  const base = instance.kind === 'existential' ? openExistential(instance) : instance;
  const access = base === instance ? 'plain' : 'opened';
  const candidates: Candidate[] = [];
  for (const decl of decls) {
    if ((decl.kind === 'subscript') !== (use.term.kind === 'subscript')) continue;
    if (
      !matchesCompoundName(decl, use) ||
      (access === 'opened' && !isUsableOnExistential(decl, base))
    )
      continue;
    if (isTypeLevel(decl) === isOnType)
      candidates.push({ decl, base, access, penalty: penaltyOf(decl) });
    else if (isOnType && decl.kind === 'func' && access === 'plain') {
      candidates.push({ decl, base, access: 'unbound', penalty: penaltyOf(decl) + Penalty.Slight });
    }
  }
  return candidates;
}

/** Whether what the member yields can be described without naming the type inside the box. */
function isUsableOnExistential(decl: ValueDecl, opened: Type): boolean {
  if (!protocolContextOf(decl) || isTypeDecl(decl) || opened.kind !== 'archetype') return true;
  const type = typeOnBase(decl, opened);
  const result = hasParameters(decl) && type.kind === 'function' ? type.result : type;
  return !occursInvariantly(
    result,
    (part) => part.kind === 'archetype' && part.environment === opened.environment,
  );
}

/** `(any P).Type` describes the box, which has no static members but for aliases. */
function membersOfProtocolItself(
  existential: ExistentialType,
  decls: readonly ValueDecl[],
  use: Use,
): Candidate[] {
  return decls.flatMap((decl): Candidate[] => {
    if (decl.kind === 'typeAlias')
      return [{ decl, base: existential, access: 'plain', penalty: 0 }];
    if (
      decl.kind !== 'func' ||
      isTypeLevel(decl) ||
      isImplicitMember(use) ||
      !matchesCompoundName(decl, use)
    )
      return [];
    const base = openExistential(existential);
    return isUsableOnExistential(decl, base)
      ? [{ decl, base, access: 'unbound', penalty: penaltyOf(decl), existential }]
      : [];
  });
}

/** The members that `.name` finds inside an optional, or in extensions for one conforming type. */
function implicitMembersBeyond(type: Type, use: Use): Candidate[] {
  const payload = withoutOptionals(type);
  const penalty = payload === type ? 0 : Penalty.ImplicitMemberViaOptional;
  if (payload.kind === 'existential') return membersWithFixedSelf(payload.protocols, use, penalty);
  if (payload === type) return [];
  return membersOn(metatypeType(payload), use)
    .filter((candidate) => candidate.access === 'plain')
    .map((candidate) => ({ ...candidate, penalty: candidate.penalty + penalty }));
}

/** Whether the implicit member chain `term` can start from `type`. */
export function startsChain(
  type: Type,
  { operand }: ImplicitChainTerm,
  context: DeclContext,
): boolean {
  const name = firstMemberName(operand);
  return [type, withoutOptionals(type)].some((base) =>
    lookupMember(base, name, context).some(isTypeLevel),
  );
}

/** The static members in extensions of `protocols` that say what `Self` is. */
export function membersWithFixedSelf(
  protocols: readonly ProtocolDecl[],
  use: Use,
  penalty: number,
): Candidate[] {
  const fixesSelf = (decl: ValueDecl): boolean =>
    genericSignatureOf(decl).requirements.some(
      ({ kind, subject }) => kind === 'sameType' && subject === protocolSelfType,
    );
  return lookupMember(existentialType(protocols), use.name, use.context)
    .filter(
      (decl) =>
        isTypeLevel(decl) && !isTypeDecl(decl) && matchesCompoundName(decl, use) && fixesSelf(decl),
    )
    .map((decl) => ({
      decl,
      base: undefined,
      access: 'plain',
      penalty: penalty + penaltyOf(decl),
    }));
}
