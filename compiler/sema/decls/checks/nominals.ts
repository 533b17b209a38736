/** Rules for structs, enums, classes, protocols and extensions as a whole. */
import { hasAttribute } from '../../../ast/attributes';
import { fullNameOf, isStaticDecl, isTypeContext, moduleOf } from '../../../ast/decl-queries';
import type {
  ClassDecl,
  ExtensionDecl,
  NominalDecl,
  ProtocolDecl,
  ValueDecl,
} from '../../../ast/decls';
import { none } from '../../../ast/node';
import { withoutTypeParentheses } from '../../../ast/type-reprs';
import { type Type, voidType } from '../../../ast/types';
import { compilation } from '../../../basic/compilation';
import { diagnose } from '../../../basic/diagnostics';
import type { Location } from '../../../basic/source';
import { checkTypeInInlinable } from '../../attributes/inlinable';
import { substitute } from '../../generics/substitute';
import { isKnown } from '../../known';
import { accessLevelOf, accessRanks, effectiveAccessOf, lowerAccess } from '../../lookup/access';
import { extendedNominalOf, protocolContextOf } from '../../lookup/context';
import { lookupMember } from '../../lookup/members';
import { declarationResolution, placeholderOpener } from '../../types/resolution';
import { resolveRepr, resolveWithBareProtocols } from '../../types/resolve';
import { superclassDeclOf } from '../classes';
import { parameterListOf } from '../generic-params';
import { inheritanceOf } from '../inheritance';
import {
  designatedInitializersOf,
  inheritedConvenienceInitializersOf,
  initializersOf,
  isRequiredInitializer,
} from '../initializers';
import { interfaceTypeOf, resultTypeOf } from '../interface-type';
import { casesOf, isIndirectCase, storedPropertiesOf } from '../members';
import { overriddenOf } from '../overrides';
import { findAssociatedType, isMarkerProtocol } from '../protocols';
import { contextualSelfTypeOf } from '../self';
import { hasInitialValue } from '../storage';
import { errors } from './diagnostics';
import { checkRawType } from './enums';
import { checkProtocolRequirements } from './generics';
import { checkCopyability } from './noncopyable';

function checkNesting(decl: NominalDecl): void {
  const { parent, location, name } = decl;
  if (parameterListOf(parent).params.length === 0) return;
  const protocol = protocolContextOf(decl);
  if (protocol) diagnose(location, errors.nestedInProtocol(name, protocol.name));
  else if (decl.kind === 'protocol') diagnose(location, errors.protocolInGenericContext(name));
  else if (!isTypeContext(parent)) diagnose(location, errors.nestedInGenericFunction(name));
}

/** The types that a value of `type` holds in place, not behind a reference. */
function inlineFieldsOf(type: Type): readonly Type[] {
  if (type.kind === 'tuple') return type.elements;
  if (type.kind !== 'nominal' || type.decl.kind === 'class' || type.decl.kind === 'protocol')
    return [];
  const { decl, args } = type;
  const fields =
    decl.kind === 'enum'
      ? casesOf(decl).flatMap((element) => (isIndirectCase(element) ? [] : element.params))
      : storedPropertiesOf(decl);
  return fields.map((field) => substitute(interfaceTypeOf(field), parameterListOf(decl), args));
}

/** Finite generic types nest far less deeply; only one that grows at each step gets here. */
const maximumNesting = 64;

function checkFiniteSize(decl: NominalDecl): void {
  const self = contextualSelfTypeOf(decl);
  const visited = new Set<Type>();
  let isGrowing = false;
  const leadsBack = (type: Type, depth: number): boolean => {
    isGrowing = depth > maximumNesting && type.kind === 'nominal' && type.decl === decl;
    if (type === self || isGrowing) return true;
    if (visited.has(type) || depth > 2 * maximumNesting) return false;
    visited.add(type);
    return inlineFieldsOf(type).some((field) => leadsBack(field, depth + 1));
  };
  const position = inlineFieldsOf(self).findIndex((field) => leadsBack(field, 0));
  if (position < 0) return;
  if (decl.kind === 'struct')
    diagnose(
      isGrowing ? decl.location : storedPropertiesOf(decl)[position].location,
      errors.infiniteSize(decl.name),
    );
  else
    diagnose(decl.location, errors.recursiveEnum(decl.name)).fixIt(
      decl.start,
      decl.start,
      'indirect ',
    );
}

/** Where a missing initializer belongs: on the line after the last one. */
function placeForInitializer({ members, location, end }: ClassDecl): Location {
  const after = members.findLast(({ kind }) => kind === 'init')?.end ?? location;
  const lineBreak = compilation().sources.text(after, end).indexOf('\n');
  return lineBreak < 0 ? end - 1 : after + lineBreak + 1;
}

function checkClassInitializers(decl: ClassDecl): void {
  const own = initializersOf(decl);
  const unset = storedPropertiesOf(decl).filter((property) => !hasInitialValue(property));
  if (designatedInitializersOf(decl).length === 0 && unset.length > 0) {
    const report = diagnose(decl.location, errors.noInitializers(decl.name));
    for (const { location, name } of unset)
      report.note(location, errors.preventsInitializers(name));
    return;
  }
  const superclass = superclassDeclOf(decl);
  if (!superclass) return;
  const provided = [...own.map(overriddenOf), ...inheritedConvenienceInitializersOf(decl)];
  for (const base of [
    ...initializersOf(superclass),
    ...inheritedConvenienceInitializersOf(superclass),
  ]) {
    if (!isRequiredInitializer(base) || provided.includes(base)) continue;
    diagnose(
      placeForInitializer(decl),
      errors.missingRequiredInitializer(fullNameOf(base), superclass.name),
    );
  }
}

function checkProtocol(decl: ProtocolDecl): void {
  checkProtocolRequirements(decl);
  const seen = new Set<string>();
  for (const { name, location } of decl.primaryAssociatedTypes) {
    if (seen.has(name)) diagnose(location, errors.duplicatePrimaryAssociatedType(name));
    seen.add(name);
    if (name !== '' && !findAssociatedType(decl, name))
      diagnose(location, errors.unknownPrimaryAssociatedType(name, decl.name));
  }
}

/** The protocol cannot require `appendInterpolation`, whose parameters are the type's own choice. */
function checkInterpolationType(decl: NominalDecl): void {
  if (!inheritanceOf(decl).decls.some((each) => isKnown(each, 'StringInterpolationProtocol')))
    return;
  const isUsable = (member: ValueDecl) =>
    member.kind === 'func' &&
    !isStaticDecl(member) &&
    (resultTypeOf(member) === voidType || hasAttribute(member, 'discardableResult')) &&
    accessRanks[accessLevelOf(member)] >=
      accessRanks[lowerAccess(effectiveAccessOf(decl), 'public')];
  if (!lookupMember(contextualSelfTypeOf(decl), 'appendInterpolation', decl).some(isUsable))
    diagnose(decl.location, errors.needsAppendInterpolation());
}

export function checkNominal(decl: NominalDecl): void {
  checkNesting(decl);
  checkCopyability(decl);

  checkTypeInInlinable(decl);
  if (decl.kind === 'protocol') return checkProtocol(decl);
  if (decl.kind === 'enum') checkRawType(decl);
  checkInterpolationType(decl);
  if (decl.kind !== 'class') return checkFiniteSize(decl);

  checkClassInitializers(decl);
}

/** Only the extended type itself may leave its generic arguments out. */
function checkExtendedArguments({ extendedType, parent }: ExtensionDecl): void {
  const repr = withoutTypeParentheses(extendedType);
  const args =
    repr.kind === 'namedType'
      ? (repr.genericArgs ?? none)
      : repr.kind === 'compositionType'
        ? none
        : [repr];
  for (const argument of args) {
    if (argument.kind === 'placeholderType') diagnose(argument.start, errors.extendsPlaceholder());
    else resolveRepr(argument, declarationResolution(parent));
  }
}

export function checkExtendedType(decl: ExtensionDecl): void {
  const nominal = extendedNominalOf(decl);
  if (
    nominal?.kind === 'protocol' &&
    isMarkerProtocol(nominal) &&
    moduleOf(nominal) !== moduleOf(decl)
  )
    diagnose(decl.location, errors.extendsMarker(nominal.name));
  if (nominal) return checkExtendedArguments(decl);
  const resolution = declarationResolution(decl.parent);
  resolution.opener = placeholderOpener;
  const type = resolveWithBareProtocols(decl.extendedType, resolution);
  if (type.kind !== 'error') diagnose(decl.extendedType.start, errors.cannotExtend(type));
}
