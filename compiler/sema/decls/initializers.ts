/** The kinds of initializers, and which of them a class inherits. */
import { hasModifier } from '../../ast/attributes';
import type { ClassDecl, InitDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import { type SyntaxNode, forEachChild } from '../../ast/walk';
import { request, storedRequest } from '../../basic/request';
import { satisfiesSignature } from '../conformance/requirements';
import { isAccessible } from '../lookup/access';
import { owningNominalOf } from '../lookup/context';
import { declaredMembersNamed } from '../lookup/members';
import { writtenMembersNamed } from '../lookup/type-lookup';
import { superclassDeclOf } from './classes';
import { contextArgumentsOf } from './context-arguments';
import { declaredTypeOf } from './interface-type';
import { storedPropertiesOf } from './members';
import { findMatchingMember, overriddenOf } from './overrides';
import { genericSignatureOf } from './signature';
import { hasInitialValue } from './storage';

function callsOtherInitializer(node: SyntaxNode): boolean {
  if (
    node.kind === 'member' &&
    node.name === 'init' &&
    node.base.kind === 'name' &&
    node.base.name === 'self'
  )
    return true;
  let found = false;
  if (node.kind !== 'closure' && (node.kind !== 'declStmt' || node.decl.kind === 'binding'))
    forEachChild(node, (child) => void (found ||= callsOtherInitializer(child)));
  return found;
}

/** Whether the body of `decl` calls `self.init`. */
export const delegates = storedRequest(
  'delegates',
  (decl: InitDecl): boolean => decl.body !== undefined && callsOtherInitializer(decl.body),
);

/** An actor has no subclasses, so its initializers need not say that they delegate (SE-0327). */
export function isDelegatingInActor(decl: InitDecl): boolean {
  const owner = owningNominalOf(decl);
  return (
    owner?.kind === 'class' &&
    owner.isActor &&
    !decl.isImplicit &&
    (decl.parent.kind === 'extension' || delegates(decl))
  );
}

/** The initializers of structs, enums and protocols are `value` initializers. */
export function initializerKindOf(decl: InitDecl): 'designated' | 'convenience' | 'value' {
  if (owningNominalOf(decl)?.kind !== 'class') return 'value';
  // Only the compiler can put a designated initializer in an extension, for a conformance of a final class.
  if (isDelegatingInActor(decl)) return 'convenience';
  return hasModifier(decl, 'convenience') || (decl.parent.kind === 'extension' && !decl.isImplicit)
    ? 'convenience'
    : 'designated';
}

/** Whether every subclass must have the initializer too. */
export function isRequiredInitializer(decl: InitDecl): boolean {
  if (hasModifier(decl, 'required')) return true;
  const base = decl.isImplicit ? overriddenOf(decl) : undefined;
  return base?.kind === 'init' && isRequiredInitializer(base);
}

export function initializersOf(decl: ClassDecl): readonly InitDecl[] {
  return declaredMembersNamed(decl, 'init').filter((member) => member.kind === 'init');
}

function writtenInitializersOf(decl: ClassDecl): readonly InitDecl[] {
  return writtenMembersNamed(decl, 'init').filter((member) => member.kind === 'init');
}

function isDesignated(decl: InitDecl): boolean {
  return initializerKindOf(decl) === 'designated';
}

/** The designated initializers of `decl`, written or synthesized. */
export function designatedInitializersOf(decl: ClassDecl): readonly InitDecl[] {
  return initializersOf(decl).filter(isDesignated);
}

/** Whether `decl` gets the designated initializers of its superclass without writing them. */
function inheritsDesignatedInitializers(decl: ClassDecl): boolean {
  return (
    !writtenInitializersOf(decl).some((own) => isDesignated(own) && !own.isImplicit) &&
    storedPropertiesOf(decl).every(hasInitialValue)
  );
}

/** Whether the `where` clause of `base` can hold for the arguments that `decl` gives its superclass. */
function isPossibleIn(decl: ClassDecl, base: InitDecl): boolean {
  if (base.whereClause.length === 0) return true;
  // Parameters are left as they are, and a requirement on one counts as met.
  const outer = contextArgumentsOf(declaredTypeOf(decl), base);
  const signature = genericSignatureOf(base);
  return satisfiesSignature(signature, [...outer, ...signature.params.slice(outer.length)]);
}

/** The designated initializers of the superclass for which `decl` needs a synthesized override. */
export function initializersToInherit(decl: ClassDecl): readonly InitDecl[] {
  const superclass = superclassDeclOf(decl);
  if (!superclass || !inheritsDesignatedInitializers(decl)) return none;
  const overridden = writtenInitializersOf(decl).map(overriddenOf);
  return designatedInitializersOf(superclass).filter(
    (base) => !overridden.includes(base) && isAccessible(base, decl) && isPossibleIn(decl, base),
  );
}

/** Whether `decl` has every designated initializer of its superclass, and so gets the others too. */
const inheritsConvenienceInitializers = request(
  'inheritsConvenienceInitializers',
  (decl: ClassDecl): boolean => {
    const superclass = superclassDeclOf(decl);
    if (!superclass) return false;
    const inherited = initializersToInherit(decl);
    const overridden = writtenInitializersOf(decl).map(overriddenOf);
    return designatedInitializersOf(superclass).every(
      (base) => !isPossibleIn(decl, base) || inherited.includes(base) || overridden.includes(base),
    );
  },
  () => false,
);

/** The convenience initializers of its ancestors that can make an instance of `decl`. */
export function inheritedConvenienceInitializersOf(decl: ClassDecl): readonly InitDecl[] {
  const superclass = superclassDeclOf(decl);
  if (!superclass || !inheritsConvenienceInitializers(decl)) return none;
  const candidates = [
    ...initializersOf(superclass).filter((base) => !isDesignated(base)),
    ...inheritedConvenienceInitializersOf(superclass),
  ];
  const replaced = writtenInitializersOf(decl).map((own) => findMatchingMember(own, candidates));
  return candidates.filter((base) => !replaced.includes(base));
}
