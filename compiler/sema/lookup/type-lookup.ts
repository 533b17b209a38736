/**
 * Lookup of type names. It works on declarations alone and computes no type, since generic
 * signatures, superclasses and conformances are themselves built on it.
 */
import { isTypeContext, isTypeDecl, sourceFileOf } from '../../ast/decl-queries';
import type {
  DeclContext,
  GenericParamDecl,
  NominalDecl,
  TypeContext,
  TypeDecl,
  ValueDecl,
} from '../../ast/decls';
import { none } from '../../ast/node';
import type { Location } from '../../basic/source';
import { conformedProtocolsOf } from '../conformance/table';
import { superclassDeclOf } from '../decls/classes';
import { selfBoundsOf } from '../decls/inheritance';
import { allInheritedProtocolsOf } from '../decls/protocols';
import { accessibleOnly } from './access';
import { nominalOf } from './context';
import { lookupGlobalType } from './global';
import { loadedModules } from './imports';
import { lookupLocalType } from './local-scopes';

export interface TypeLookupResult {
  readonly decls: readonly TypeDecl[];
  /** The enclosing type or extension through which they are members, if they are. */
  readonly foundIn: TypeContext | undefined;
}

const nothing: TypeLookupResult = { decls: none, foundIn: undefined };

/** The written members called `name` in the body of `nominal` and in its extensions. */
export function writtenMembersNamed(nominal: NominalDecl, name: string): readonly ValueDecl[] {
  let found: readonly ValueDecl[] = none;
  for (const module of loadedModules()) {
    const members = module.contents.members(nominal, name);
    if (members.length > 0) found = found.length === 0 ? members : found.concat(members);
  }
  return found;
}

function directMemberTypes(nominal: NominalDecl, name: string): readonly TypeDecl[] {
  const members = writtenMembersNamed(nominal, name);
  return members.length === 0 ? none : members.filter(isTypeDecl);
}

/** The member types called `name` of all of `owners`, associated types first. */
export function memberTypesOfAll(owners: Iterable<NominalDecl>, name: string): readonly TypeDecl[] {
  let found: TypeDecl[] | undefined;
  for (const owner of owners) {
    for (const decl of directMemberTypes(owner, name)) {
      if (decl.kind === 'associatedType') (found ??= []).unshift(decl);
      else (found ??= []).push(decl);
    }
  }
  return found ?? none;
}

/** The member types of `nominal`, or else of its nearest superclass or its inherited protocols. */
export function declaredMemberTypes(nominal: NominalDecl, name: string): readonly TypeDecl[] {
  if (nominal.kind === 'protocol') {
    return memberTypesOfAll([nominal, ...allInheritedProtocolsOf(nominal)], name);
  }
  const own = directMemberTypes(nominal, name);
  if (own.length > 0 || nominal.kind !== 'class') return own;
  const superclass = superclassDeclOf(nominal);
  return superclass ? declaredMemberTypes(superclass, name) : none;
}

/** The associated types and aliases that `nominal` has through the protocols it conforms to. */
export function conformanceMemberTypes(nominal: NominalDecl, name: string): readonly TypeDecl[] {
  return memberTypesOfAll(conformedProtocolsOf(nominal), name);
}

/** The member types called `name` of `nominal`, however it comes by them. */
export function memberTypesOf(nominal: NominalDecl, name: string): readonly TypeDecl[] {
  const declared = declaredMemberTypes(nominal, name);
  return declared.length > 0 ? declared : conformanceMemberTypes(nominal, name);
}

/** The generic parameter called `name` that `context` itself brings into scope. */
export function genericParamNamed(
  context: DeclContext,
  name: string,
): GenericParamDecl | undefined {
  if (context.kind === 'extension') {
    let outer: DeclContext | undefined = nominalOf(context);
    if (outer?.kind === 'protocol') return genericParamNamed(outer, name);
    while (outer && isTypeContext(outer)) {
      const param = genericParamNamed(outer, name);
      if (param || outer.kind === 'extension') return param;
      outer = outer.parent;
    }
    return undefined;
  }
  if (!('genericParams' in context)) return undefined;
  for (const param of context.genericParams) if (param.name === name) return param;
  return undefined;
}

/** The parameter of the very type that `context` declares or extends, not of one around it. */
function ownGenericParamNamed(context: DeclContext, name: string): GenericParamDecl | undefined {
  const owner = context.kind === 'extension' ? nominalOf(context) : context;
  return owner && genericParamNamed(owner, name);
}

function typesOfContext(context: TypeContext, name: string): readonly TypeDecl[] {
  const nominal = nominalOf(context);
  if (!nominal) return none;
  const found = declaredMemberTypes(nominal, name);
  if (found.length > 0 || nominal.kind !== 'protocol') return found;
  const holders = new Set([context, nominal, ...allInheritedProtocolsOf(nominal)]);
  return [...holders]
    .flatMap((holder) => selfBoundsOf(holder))
    .flatMap((bound) => memberTypesOf(bound, name));
}

/** The context that lookup continues in after `context`, and the location to use there. */
export function locationOutside(context: DeclContext, location: Location): Location {
  // A synthesized body lies in a buffer of its own, which the scopes around it know nothing of.
  return isTypeContext(context) ? context.location : location;
}

/**
 * The types that `name` denotes in `context`, leaving out what enclosing types get from their
 * conformances. The members of `hidden` are skipped, as they are in its inheritance clause.
 */
export function lookupDeclaredType(
  name: string,
  location: Location,
  context: DeclContext,
  hidden?: DeclContext,
): TypeLookupResult {
  for (let scope = context; scope.kind !== 'sourceFile'; scope = scope.parent) {
    const locals = lookupLocalType(name, location, scope);
    if (locals.length > 0) return { decls: locals.filter(isTypeDecl), foundIn: undefined };
    const ownParam = ownGenericParamNamed(scope, name);
    if (ownParam) return { decls: [ownParam], foundIn: undefined };
    if (!isTypeContext(scope)) continue;
    const outerParam = genericParamNamed(scope, name);
    if (scope !== hidden) {
      const decls = accessibleOnly(typesOfContext(scope, name), context);
      // An alias can be defined by the outer parameter whose name it takes.
      const isItself = outerParam !== undefined && decls[0] === context;
      if (decls.length > 0 && !isItself) return { decls, foundIn: scope };
    }
    if (outerParam) return { decls: [outerParam], foundIn: undefined };
    location = locationOutside(scope, location);
  }
  const decls = lookupGlobalType(sourceFileOf(context), name);
  return decls.length > 0 ? { decls, foundIn: undefined } : nothing;
}

/**
 * The types that `name` denotes in `context`. What conformances contribute comes last, so that an
 * iterator nested in a collection can name the collection's `Element` to define its own.
 */
export function lookupType(
  name: string,
  location: Location,
  context: DeclContext,
  hidden?: DeclContext,
): TypeLookupResult {
  const declared = lookupDeclaredType(name, location, context, hidden);
  if (declared !== nothing) return declared;
  for (let scope = context; scope.kind !== 'sourceFile'; scope = scope.parent) {
    if (!isTypeContext(scope) || scope === hidden) continue;
    const nominal = nominalOf(scope);
    const decls = nominal ? accessibleOnly(conformanceMemberTypes(nominal, name), context) : none;
    if (decls.length > 0) return { decls, foundIn: scope };
  }
  return nothing;
}
