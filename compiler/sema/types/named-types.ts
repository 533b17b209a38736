/** Resolves `Name` and `Base.Name`. */
import { isTypeDecl, moduleOf, sourceFileOf } from '../../ast/decl-queries';
import type { TypeDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import type { NamedTypeRepr } from '../../ast/type-reprs';
import {
  type Type,
  TypeFlags,
  anyObjectType,
  anyType,
  errorType,
  memberType,
} from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { superclassOfType } from '../decls/classes';
import { isMemberApplicable } from '../decls/context-arguments';
import { declaredTypeOf, selfTypeOf } from '../decls/interface-type';
import { withInheritedProtocols } from '../decls/protocols';
import { archetypeProtocols } from '../generics/queries';
import { accessLevelOf, accessibleOnly } from '../lookup/access';
import { lookupTypeInModule } from '../lookup/global';
import { libraryName, visibleModuleNamed } from '../lookup/imports';
import { lookupSelected, selectMembers } from '../lookup/module-selectors';
import {
  conformanceMemberTypes,
  lookupType,
  memberTypesOf,
  memberTypesOfAll,
} from '../lookup/type-lookup';
import { resolveListItem } from '../packs/resolve';
import { applyTypeDecl, selfTypeAt } from './apply-decl';
import { errors } from './diagnostics';
import { type Resolution, atStage, placeholderOpener } from './resolution';
import { invalidType, resolveWithBareProtocols } from './resolve';

const builtInTypes = new Map<string, Type>([
  ['Any', anyType],
  ['AnyObject', anyObjectType],
]);

/** The declarations that `base.name` may denote as a type, the preferred one first. */
export function lookupMemberTypes(base: Type, name: string): readonly TypeDecl[] {
  if (base.kind === 'nominal') return memberTypesOf(base.decl, name);
  if (base.kind === 'dynamicSelf') return lookupMemberTypes(base.base, name);
  if (base.kind !== 'archetype' && base.kind !== 'existential') return none;
  const protocols =
    base.kind === 'archetype' ? archetypeProtocols(base) : withInheritedProtocols(base.protocols);
  const found = memberTypesOfAll(protocols, name);
  const superclass = found.length === 0 ? superclassOfType(base) : undefined;
  return superclass ? memberTypesOf(superclass.decl, name) : found;
}

/** Of member types in differently constrained extensions, the one that `base` has. */
function chooseMemberType(
  decls: readonly TypeDecl[],
  base: Type,
  resolution: Resolution,
): TypeDecl {
  const [first] = decls;
  if (first.kind === 'associatedType' || first.parent.kind !== 'extension') return first;
  if (first.parent.whereClause.length === 0) return first;
  if (!resolution.signature)
    return decls.find(({ parent }) => parent === resolution.context) ?? first;
  if (base.flags & TypeFlags.TypeVariable) return first;
  const others = base.kind === 'nominal' ? conformanceMemberTypes(base.decl, first.name) : none;
  if (decls.length + others.length === 1) return first;
  return [...decls, ...others].find((decl) => isMemberApplicable(base, decl)) ?? first;
}

function resolveArguments(repr: NamedTypeRepr, resolution: Resolution): Type[] | undefined {
  return repr.genericArgs?.map((argument) => resolveListItem(argument, resolution));
}

/** Aliases in several modules for one type are no rivals. */
function checkUnambiguous(decls: readonly TypeDecl[], location: Location): void {
  const [first] = decls;
  const isRival = (decl: TypeDecl) =>
    moduleOf(decl) !== moduleOf(first) && declaredTypeOf(decl) !== declaredTypeOf(first);
  if (!decls.some(isRival)) return;
  const report = diagnose(location, errors.ambiguousType(first.name));
  for (const decl of decls)
    report.note(decl.location || location, errors.candidateInModule(moduleOf(decl).name));
}

function resolveUnqualified(repr: NamedTypeRepr, resolution: Resolution): Type {
  const { name, location } = repr;
  if (repr.moduleSelector) {
    const [decl] = lookupSelected(repr.moduleSelector, name, resolution.context).filter(isTypeDecl);
    return typeInModule(decl, repr.moduleSelector.name, repr, resolution);
  }
  if (name === 'Self')
    return repr.genericArgs
      ? invalidType(location, errors.notGeneric(name))
      : selfTypeAt(location, resolution);
  const { decls, foundIn } = lookupType(name, location, resolution.context, resolution.hidden);
  if (decls.length === 0) {
    return builtInTypes.get(name) ?? invalidType(location, errors.unknownType(name));
  }
  if (decls.length > 1 && !foundIn && resolution.signature) checkUnambiguous(decls, location);
  const base = foundIn && atStage(resolution, selfTypeOf(foundIn));
  const decl = base ? chooseMemberType(decls, base, resolution) : decls[0];
  const written = resolveArguments(repr, resolution);
  return applyTypeDecl(decl, base, written, location, resolution, 'unqualified');
}

/** Resolves `Module.Name`, or answers `undefined` if the base is not a module. */
function resolveInModule(repr: NamedTypeRepr, resolution: Resolution): Type | undefined {
  const { base, name } = repr;
  const { context } = resolution;
  if (base?.kind !== 'namedType' || base.base || base.genericArgs) return undefined;
  const module = visibleModuleNamed(base.name, sourceFileOf(context));
  if (!module || lookupType(base.name, base.location, context).decls.length > 0) return undefined;
  return typeInModule(lookupTypeInModule(module, name, context)[0], module.name, repr, resolution);
}

function typeInModule(
  decl: TypeDecl | undefined,
  module: string,
  repr: NamedTypeRepr,
  resolution: Resolution,
): Type {
  const { name, location } = repr;
  if (decl)
    return applyTypeDecl(
      decl,
      undefined,
      resolveArguments(repr, resolution),
      location,
      resolution,
      'qualified',
    );
  const builtIn = module === libraryName ? builtInTypes.get(name) : undefined;
  return builtIn ?? invalidType(location, errors.unknownTypeInModule(name, module));
}

function resolveMember(base: Type, repr: NamedTypeRepr, resolution: Resolution): Type {
  const { name, location } = repr;
  if (base.kind === 'error') return base;
  if (base.kind === 'genericParam' || base.kind === 'member') return memberType(base, name);
  const found = lookupMemberTypes(base, name);
  const all = repr.moduleSelector
    ? selectMembers(found, repr.moduleSelector, resolution.context)
    : found;
  if (all.length === 0) {
    const isReportable = resolution.signature && !(base.flags & TypeFlags.Error);
    return isReportable ? invalidType(location, errors.unknownMemberType(name, base)) : errorType;
  }
  const accessible = accessibleOnly(all, resolution.context);
  if (accessible.length === 0) {
    const report = diagnose(location, errors.inaccessibleType(name, accessLevelOf(all[0])));
    if (all[0].location) report.note(all[0].location, errors.declaredHere(name));
  }
  const decl = chooseMemberType(accessible.length > 0 ? accessible : all, base, resolution);
  const written = resolveArguments(repr, resolution);
  return applyTypeDecl(decl, base, written, location, resolution, 'qualified');
}

export function resolveNamedType(repr: NamedTypeRepr, resolution: Resolution): Type {
  if (!repr.base) return resolveUnqualified(repr, resolution);
  const inModule = resolveInModule(repr, resolution);
  if (inModule) return inModule;
  if (!resolution.opener && repr.base.kind === 'namedType' && !repr.base.genericArgs) {
    // `Generic.Member` needs no arguments if the member does not depend on them.
    const unbound = resolveWithBareProtocols(repr.base, {
      ...resolution,
      opener: placeholderOpener,
    });
    const type = resolveMember(unbound, repr, resolution);
    if (!(type.flags & TypeFlags.Placeholder)) return type;
  }
  return resolveMember(resolveWithBareProtocols(repr.base, resolution), repr, resolution);
}
