/** Which nominal types a written type names, found without resolving it. */
import { isNominalDecl, sourceFileOf } from '../../ast/decl-queries';
import type { DeclContext, NominalDecl, TypeAliasDecl, TypeDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import { type NamedTypeRepr, type TypeRepr, withoutTypeParentheses } from '../../ast/type-reprs';
import type { Type } from '../../ast/types';
import { knownNominal } from '../known';
import { lookupTypeInModule } from './global';
import { visibleModuleNamed } from './imports';
import { declaredMemberTypes, lookupDeclaredType } from './type-lookup';

export interface ReferencedNominals {
  /** Several for a composition. */
  readonly decls: NominalDecl[];
  isAnyObject: boolean;
}

interface Search extends ReferencedNominals {
  /** The aliases being looked through, to stop at a cycle. */
  readonly aliases: readonly TypeAliasDecl[];
}

/** The types that `repr` names through aliases and compositions. The members of `hidden` don't count. */
export function referencedNominals(
  repr: TypeRepr,
  context: DeclContext,
  hidden?: DeclContext,
): ReferencedNominals {
  const search: Search = { decls: [], isAnyObject: false, aliases: none };
  collect(repr, context, hidden, search);
  return search;
}

function collect(
  written: TypeRepr,
  context: DeclContext,
  hidden: DeclContext | undefined,
  search: Search,
): void {
  const repr = withoutTypeParentheses(written);
  switch (repr.kind) {
    case 'namedType':
      return collectNamed(repr, context, hidden, search);
    case 'compositionType':
      return repr.members.forEach((member) => collect(member, context, hidden, search));
    case 'attributedType':
      return collect(repr.base, context, hidden, search);
    case 'arrayType':
      return void search.decls.push(knownNominal('Array'));
    case 'dictionaryType':
      return void search.decls.push(knownNominal('Dictionary'));
    case 'optionalType':
      return void search.decls.push(knownNominal('Optional'));
    case 'resolved':
      return collectResolved(repr.type, search);
    default:
      return;
  }
}

function collectResolved(type: Type, search: Search): void {
  if (type.kind === 'nominal') search.decls.push(type.decl);
  else if (type.kind === 'existential') search.decls.push(...type.protocols);
}

function collectNamed(
  repr: NamedTypeRepr,
  context: DeclContext,
  hidden: DeclContext | undefined,
  search: Search,
): void {
  const [decl] = declsNamedBy(repr, context, hidden, search.aliases);
  if (!decl) {
    if (repr.name === 'AnyObject') search.isAnyObject = true;
  } else if (isNominalDecl(decl)) {
    search.decls.push(decl);
  } else if (decl.kind === 'typeAlias' && !search.aliases.includes(decl)) {
    const inner = { ...search, aliases: [...search.aliases, decl] };
    collect(decl.underlyingType, decl, undefined, inner);
    search.isAnyObject = inner.isAnyObject;
  }
}

/** The declarations that `repr` itself names, which may be aliases. */
export function declsNamedBy(
  { base, name, location, moduleSelector }: NamedTypeRepr,
  context: DeclContext,
  hidden?: DeclContext,
  aliases: readonly TypeAliasDecl[] = none,
): readonly TypeDecl[] {
  if (!base && moduleSelector) return typesInModuleNamed(moduleSelector.name, name, context);
  if (!base) return lookupDeclaredType(name, location, context, hidden).decls;
  const owners: Search = { decls: [], isAnyObject: false, aliases };
  collect(base, context, hidden, owners);
  if (owners.decls.length > 0) return declaredMemberTypes(owners.decls[0], name);
  if (base.kind !== 'namedType' || base.base) return none;
  return typesInModuleNamed(base.name, name, context);
}

function typesInModuleNamed(
  moduleName: string,
  name: string,
  context: DeclContext,
): readonly TypeDecl[] {
  const module = visibleModuleNamed(moduleName, sourceFileOf(context));
  return module ? lookupTypeInModule(module, name, context) : none;
}
