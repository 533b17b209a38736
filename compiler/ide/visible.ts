/** Everything that can be named at a place, or on a type. */
import {
  enclosingTypeContext,
  isTypeContext,
  isTypeDecl,
  isValueDecl,
  moduleOf,
  sourceFileOf,
} from '../ast/decl-queries';
import type { DeclContext, NominalDecl, ValueDecl } from '../ast/decls';
import type { Expr } from '../ast/expressions';
import { type Type, TypeFlags } from '../ast/types';
import { walk } from '../ast/walk';
import type { Location } from '../basic/source';
import { isUnavailable } from '../sema/attributes/availability';
import { conformancesOf } from '../sema/conformance/lookup';
import { superclassOfType } from '../sema/decls/classes';
import { isMemberApplicable } from '../sema/decls/context-arguments';
import { withInheritedProtocols } from '../sema/decls/protocols';
import { contextualSelfTypeOf, isInstanceMember } from '../sema/decls/self';
import { archetypeProtocols } from '../sema/generics/queries';
import { nominalOf } from '../sema/lookup/context';
import { lookupInModule } from '../sema/lookup/global';
import { importsOf } from '../sema/lookup/imports';
import { lookupMember, writtenMemberNames } from '../sema/lookup/members';
import { lookupUnqualified } from '../sema/lookup/unqualified';
import { marker, typeOfExpr } from './probe';

/** Says which names are worth looking up. */
export type NameFilter = (name: string) => boolean;

/** A declaration, and the type that it was found on if it is a member. */
export interface Candidate {
  readonly decl: ValueDecl;
  readonly base: Type | undefined;
}

function isOffered(decl: ValueDecl, from: DeclContext): boolean {
  if (decl.name === marker || decl.kind === 'deinit' || decl.kind === 'subscript') return false;
  if (decl.kind === 'func' && decl.isOperator) return false;
  const first = 'params' in decl ? decl.params.at(0)?.label : undefined;
  const isUnderscored = decl.name.startsWith('_') || first?.startsWith('_');
  return !(isUnderscored && moduleOf(decl) !== moduleOf(from)) && !isUnavailable(decl);
}

/** The types and protocols whose members `type` has. */
function ownersOf(type: Type): NominalDecl[] {
  if (type.kind === 'dynamicSelf') return ownersOf(type.base);
  const superclass = superclassOfType(type);
  const inherited = superclass ? ownersOf(superclass) : [];
  if (type.kind === 'nominal') {
    return [type.decl, ...conformancesOf(type.decl).map(({ protocol }) => protocol), ...inherited];
  }
  const protocols =
    type.kind === 'archetype'
      ? archetypeProtocols(type)
      : type.kind === 'existential'
        ? type.protocols
        : [];
  return [...withInheritedProtocols(protocols), ...inherited];
}

function memberNamesOf(type: Type): string[] {
  return ['init', ...ownersOf(type).flatMap(writtenMemberNames)];
}

/** The members of a value of `type`: static ones if that is a metatype. */
export function membersOn(type: Type, from: DeclContext, wants: NameFilter): Candidate[] {
  const isMetatype = type.kind === 'metatype' || type.kind === 'existentialMetatype';
  const base = isMetatype ? type.instance : type;
  const isKnown = !(base.flags & TypeFlags.Placeholder);
  return [...new Set(memberNamesOf(base))]
    .filter(wants)
    .flatMap((name) => lookupMember(base, name, from))
    .filter((decl) => isOffered(decl, from))
    .filter(
      (decl) =>
        isMetatype === (isTypeDecl(decl) || decl.kind === 'init' || !isInstanceMember(decl)),
    )
    .filter((decl) => !isKnown || isMemberApplicable(base, decl))
    .map((decl) => ({ decl, base: isKnown ? base : undefined }));
}

/** What may follow `base` and a dot. `type` is that of `base`, where it is a value or a type. */
export function membersAfter(
  base: Expr,
  from: DeclContext,
  wants: NameFilter,
): { type: Type | undefined; candidates: Candidate[] } {
  const found =
    base.kind === 'name' ? lookupUnqualified(base.name, base.location, from) : undefined;
  if (found?.kind === 'module') {
    const names = [...found.module.contents.topLevelNames()].filter(wants);
    const decls = names.flatMap((name) => lookupInModule(found.module, name, from));
    const candidates = decls
      .filter((decl) => isOffered(decl, from))
      .map((decl) => ({ decl, base: undefined }));
    return { type: undefined, candidates };
  }
  if (base.kind !== 'super') {
    const type = typeOfExpr(base, from);
    return { type, candidates: type ? membersOn(type, from, wants) : [] };
  }
  const context = enclosingTypeContext(from);
  const type = context && superclassOfType(contextualSelfTypeOf(context));
  if (!type) return { type, candidates: [] };
  const inits = wants('init')
    ? lookupMember(type, 'init', from).map((decl) => ({ decl, base: type }))
    : [];
  return { type, candidates: [...membersOn(type, from, wants), ...inits] };
}

/** What a bare name can mean at `location`. */
export function visibleAt(location: Location, from: DeclContext, wants: NameFilter): Candidate[] {
  const file = sourceFileOf(from);
  const names = [file.module, ...importsOf(file)].flatMap(({ contents }) => [
    ...contents.topLevelNames(),
  ]);
  for (let scope = from; scope.kind !== 'sourceFile'; scope = scope.parent) {
    if (isTypeContext(scope)) {
      if (nominalOf(scope)) names.push(...memberNamesOf(contextualSelfTypeOf(scope)));
      names.push(...(nominalOf(scope)?.genericParams ?? []).map(({ name }) => name));
    } else if (scope.kind !== 'initializer') {
      names.push('self', ...('params' in scope ? scope.params.map(({ name }) => name) : []));
      walk(scope.kind === 'topLevelCode' ? file : scope, (node) => {
        if ('discriminator' in node && node.kind !== 'closure' && isValueDecl(node))
          names.push(node.name);
      });
    }
  }
  return [...new Set(names)].filter(wants).flatMap((name) => {
    const found =
      name === 'init' || name === '_' ? undefined : lookupUnqualified(name, location, from);
    if (!found || !('decls' in found) || (found.kind === 'local' && found.isBeforeDeclaration))
      return [];
    const base = found.kind === 'member' ? contextualSelfTypeOf(found.typeContext) : undefined;
    return found.decls.filter((decl) => isOffered(decl, from)).map((decl) => ({ decl, base }));
  });
}
