/** Explaining why a member was not found. */
import type { ValueDecl } from '../../ast/decls';
import type { Type } from '../../ast/types';
import type { Message } from '../../basic/diagnostics';
import { accessLevelOf } from '../lookup/access';
import { lookupInaccessibleMember, lookupMember } from '../lookup/members';
import type { Use } from './constraints';
import { errors } from './diagnostics';
import { isImplicitMember, isTypeLevel } from './members';
import { errorAt, show } from './report';
import { isMetatype, withoutOptionals } from './shapes';
import type { Decisions } from './decisions';
import { suggestMember } from './suggestions';

export function reportMissingMember(decisions: Decisions, type: Type, use: Use): void {
  const { term, name, context } = use;
  const base = decisions.system.resolve(type);
  const written = isMetatype(base) ? base.instance : base;
  const instance = isImplicitMember(use) ? withoutOptionals(written) : written;
  const typeName = show(decisions, instance);
  const [hidden] = lookupInaccessibleMember(instance, name, context);
  const [misused] = use.labels ? [] : lookupMember(instance, name, context);
  if (misused) errorAt(term, misuseOf(misused, base, typeName, use));
  else if (hidden) {
    const diagnostic = errorAt(
      term,
      errors.inaccessibleMember(name === 'init' ? `${typeName}.init` : name, accessLevelOf(hidden)),
    );
    if (hidden.location) diagnostic.note(hidden.location, errors.declaredHere(name));
  } else if (name === 'subscript') errorAt(term, errors.noSubscript(show(decisions, base)));
  else if (name === 'init') errorAt(term, errors.noInitializer(typeName));
  else
    suggestMember(
      errorAt(term, (isMetatype(base) ? errors.noTypeMember : errors.noMember)(typeName, name)),
      name,
      term.location,
      instance,
    );
}

/** Why `member`, which the type has, is no use on `base`. */
function misuseOf(
  member: ValueDecl,
  base: Type,
  type: string,
  { term, name, context }: Use,
): Message {
  if (isTypeLevel(member) && base.kind === 'metatype') {
    return name === 'init'
      ? errors.noInitializer(type)
      : errors.staticMemberOnProtocol(name, `(${type}).Type`);
  }
  if (isTypeLevel(member) === isMetatype(base)) return errors.memberOnExistential(name, type);
  if (!isMetatype(base))
    return name === 'init'
      ? errors.initializerOnInstance()
      : errors.staticMemberOnInstance(name, type);
  const isUnqualified =
    term.kind === 'member' && term.base.kind === 'type' && term.base.spelling === 'implicit';
  return isUnqualified && context.kind === 'initializer'
    ? errors.instanceMemberInInitialValue(name)
    : errors.instanceMemberOnType(name, type);
}
