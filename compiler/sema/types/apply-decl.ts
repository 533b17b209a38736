/** The type that a type declaration stands for, given its parent type and generic arguments. */
import { enclosingTypeContext, isTypeContext } from '../../ast/decl-queries';
import type {
  AssociatedTypeDecl,
  DeclContext,
  NominalDecl,
  ProtocolDecl,
  TypeAliasDecl,
  TypeDecl,
} from '../../ast/decls';
import { decodeInteger } from '../../ast/integer-arguments';
import { containsType } from '../../ast/type-transform';
import {
  type Type,
  dynamicSelfType,
  errorType,
  existentialType,
  memberType,
  nominalType,
  protocolSelfType,
} from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { checkUse } from '../attributes/uses';
import { isBeingInferred } from '../conformance/type-witnesses';
import { isFinal } from '../decls/classes';
import { contextArgumentsOf, hasMembersOf } from '../decls/context-arguments';
import { parameterListOf, typeOfGenericParam } from '../decls/generic-params';
import { declaredTypeOf, selfTypeOf } from '../decls/interface-type';
import { primaryAssociatedTypesOf } from '../decls/protocols';
import { memberTypeOf, substitute } from '../generics/substitute';
import { isWithinNominal, nominalOf, owningNominalOf, protocolContextOf } from '../lookup/context';
import { errors as packErrors } from '../packs/diagnostics';
import { groupedArguments } from '../packs/resolve';
import { checkGenericArguments } from './check-arguments';
import { errors } from './diagnostics';
import { type Resolution, atStage } from './resolution';
import { invalidType } from './resolve';
import {
  baseOfAliasedType,
  genericTypeAliasedBy,
  structuralUnderlyingTypeOf,
  substituteStructurally,
} from './structural';

/** How a type was named. Only a bare name picks up the arguments of the type around it. */
type Spelling = 'qualified' | 'unqualified';

/** Whether `context` runs before there is an instance whose class `Self` could be. */
function isStoredPropertyValue(context: DeclContext): boolean {
  while (context.kind === 'closure') context = context.parent;
  return (
    context.kind === 'initializer' &&
    context.owner.kind === 'bindingEntry' &&
    !context.selfParam &&
    isTypeContext(context.parent)
  );
}

/** What `Self` denotes: in a class that has subclasses, the class of the value at hand. */
export function selfTypeAt(location: Location, resolution: Resolution): Type {
  const typeContext = enclosingTypeContext(resolution.context);
  if (!typeContext) return invalidType(location, errors.selfOutsideType());
  const type = atStage(resolution, selfTypeOf(typeContext));
  const nominal = nominalOf(typeContext);
  if (
    nominal?.kind === 'class' &&
    isStoredPropertyValue(resolution.context) &&
    resolution.signature
  )
    diagnose(location, errors.selfInStoredInitializer());
  return nominal?.kind === 'class' && !isFinal(nominal) ? dynamicSelfType(type) : type;
}

/** The type that an unqualified member was found in: the innermost enclosing one that has it. */
function implicitBaseOf(decl: TypeDecl, resolution: Resolution): Type | undefined {
  const owner = owningNominalOf(decl);
  if (!owner) return undefined;
  let scope = enclosingTypeContext(resolution.context);
  for (; scope; scope = enclosingTypeContext(scope.parent)) {
    const type = atStage(resolution, selfTypeOf(scope));
    if (hasMembersOf(type, owner)) return type;
  }
  return undefined;
}

function applyAssociatedType(
  decl: AssociatedTypeDecl,
  base: Type,
  location: Location,
  resolution: Resolution,
): Type {
  const instance = base.kind === 'dynamicSelf' ? base.base : base;
  if (instance.kind === 'existential') {
    return invalidType(location, errors.associatedTypeOfExistential(decl.name, instance));
  }
  if (!resolution.signature)
    return memberType(instance, instance.kind === 'nominal' ? decl : decl.name);
  const type = memberTypeOf(instance, decl);
  if (type.kind !== 'error' || instance.kind !== 'nominal') return type;
  if (isBeingInferred(instance.decl, decl.name)) {
    diagnose(location, errors.circularAssociatedType(decl.name));
  }
  return type;
}

function applyProtocol(
  decl: ProtocolDecl,
  written: readonly Type[] | undefined,
  location: Location,
) {
  if (!written) return existentialType([decl]);
  const primaries = primaryAssociatedTypesOf(decl);
  if (primaries.length === 0)
    return invalidType(location, errors.noPrimaryAssociatedTypes(decl.name));
  if (primaries.length !== written.length) {
    const message = errors.genericArgumentCount(decl.name, primaries.length, written.length);
    return invalidType(location, message);
  }
  const constraints = primaries.map((associatedType, i) => ({ associatedType, type: written[i] }));
  return existentialType([decl], { constraints });
}

function ownArguments(
  decl: NominalDecl | TypeAliasDecl,
  written: readonly Type[] | undefined,
  location: Location,
  { opener }: Resolution,
): readonly Type[] | undefined {
  const expected = decl.genericParams.length;
  const hasPacks =
    written &&
    (decl.genericParams.some(({ isPack }) => isPack) ||
      (written.length === expected && written.some(({ kind }) => kind === 'expansion')));
  if (hasPacks) return groupedArguments(decl, written, location);
  if (written?.length === expected || (!written && expected === 0)) return written ?? [];
  if (!written && opener) return decl.genericParams.map(() => opener.placeholder(location));
  if (expected === 0) diagnose(location, errors.notGeneric(decl.name));
  else if (written)
    diagnose(location, errors.genericArgumentCount(decl.name, expected, written.length));
  else diagnose(location, errors.missingGenericArguments(decl.name));
  return undefined;
}

function applyGenericDecl(
  decl: NominalDecl | TypeAliasDecl,
  base: Type | undefined,
  written: readonly Type[] | undefined,
  location: Location,
  resolution: Resolution,
): Type {
  const own = ownArguments(decl, written, location, resolution);
  if (!own) return errorType;
  const misplaced = own.find(
    (arg, index) => !decl.genericParams[index]?.isValue && decodeInteger(arg) !== undefined,
  );
  if (misplaced) return invalidType(location, errors.integerForType(misplaced));
  const outer =
    base && isTypeContext(decl.parent)
      ? contextArgumentsOf(base, decl)
      : parameterListOf(decl.parent).params.map((param) => atStage(resolution, param));
  const args = own.length === 0 ? outer : [...outer, ...own];
  const isConstrained = decl.parent.kind === 'extension' || decl.whereClause.length > 0;
  const isOfProtocolItself = base?.kind === 'existential';
  if (
    isOfProtocolItself &&
    decl.kind === 'typeAlias' &&
    protocolContextOf(decl) &&
    resolution.signature &&
    containsType(declaredTypeOf(decl), (part) => part === protocolSelfType)
  )
    return invalidType(location, errors.aliasOfExistential(decl.name, base));
  if ((own.length > 0 || isConstrained) && !isOfProtocolItself) {
    checkGenericArguments(decl, args, location, resolution);
  }
  if (decl.kind !== 'typeAlias') return nominalType(decl, args);
  if (own.length > 0) resolution.aliasUses?.push({ decl, args });
  const parameters = parameterListOf(decl);
  return resolution.signature
    ? substitute(declaredTypeOf(decl), parameters, args)
    : substituteStructurally(structuralUnderlyingTypeOf(decl), parameters, args);
}

/** The base of the generic type that `alias` stands for, when `alias` itself is a member of `base`. */
function aliasedBaseOf(
  alias: TypeAliasDecl,
  base: Type | undefined,
  resolution: Resolution,
): Type | undefined {
  const written = baseOfAliasedType(alias);
  if (!written || !base) return written && atStage(resolution, written);
  return substitute(written, parameterListOf(alias), contextArgumentsOf(base, alias));
}

/** In `extension Alias`, the name of a generic alias needs no arguments, like that of a generic type. */
function typeExtendedThrough(alias: TypeAliasDecl, context: DeclContext): Type | undefined {
  const extension = alias.genericParams.length > 0 ? enclosingTypeContext(context) : undefined;
  if (extension?.kind !== 'extension') return undefined;
  const repr = extension.extendedType;
  return repr.kind === 'namedType' && repr.name === alias.name ? selfTypeOf(extension) : undefined;
}

/** The type that `decl` denotes as a member of `parent`, with the `written` generic arguments. */
export function applyTypeDecl(
  decl: TypeDecl,
  parent: Type | undefined,
  written: readonly Type[] | undefined,
  location: Location,
  resolution: Resolution,
  spelling: Spelling = parent ? 'qualified' : 'unqualified',
): Type {
  if (resolution.checks !== 'never') checkUse(decl, location, resolution.context);
  if (decl.kind === 'protocol') return applyProtocol(decl, written, location);
  if (written && (decl.kind === 'genericParam' || decl.kind === 'associatedType')) {
    return invalidType(location, errors.notGeneric(decl.name));
  }
  if (decl.kind === 'genericParam') {
    return decl.isPack
      ? invalidType(location, packErrors.missingEach(decl.name))
      : atStage(resolution, typeOfGenericParam(decl));
  }
  const base = parent ?? implicitBaseOf(decl, resolution);
  if (decl.kind === 'associatedType') {
    return applyAssociatedType(decl, base ?? errorType, location, resolution);
  }
  if (decl.kind === 'typeAlias') {
    const generic = genericTypeAliasedBy(decl);
    if (generic)
      return applyGenericDecl(
        generic,
        aliasedBaseOf(decl, base, resolution),
        written,
        location,
        resolution,
      );
    const extended =
      written || spelling === 'qualified'
        ? undefined
        : typeExtendedThrough(decl, resolution.context);
    if (extended) return atStage(resolution, extended);
  } else if (!written && spelling === 'unqualified' && decl.genericParams.length > 0) {
    if (isWithinNominal(resolution.context, decl)) return atStage(resolution, declaredTypeOf(decl));
  }
  return applyGenericDecl(decl, base, written, location, resolution);
}
