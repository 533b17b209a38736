/** A declaration may not mention a type that its own users cannot see. */
import { writtenAccessOf } from '../../../ast/attributes';
import { isLocalDecl, isTypeDecl, moduleOf, sourceFileOf } from '../../../ast/decl-queries';
import type { Decl, NominalDecl, ValueDecl } from '../../../ast/decls';
import { type Requirement, requirementKey } from '../../../ast/generics';
import { forEachType } from '../../../ast/type-transform';
import type { Type } from '../../../ast/types';
import { diagnose } from '../../../basic/diagnostics';
import { hasFixedLayout, isUsableFromInline } from '../../attributes/inlinable';
import { accessLevelOf, accessRanks, effectiveAccessOf } from '../../lookup/access';
import { isWithinNominal, owningNominalOf } from '../../lookup/context';
import { importAccessOf, libraryName } from '../../lookup/imports';
import { structuralResolution } from '../../types/resolution';
import { superclassOf } from '../classes';
import { describeDecl, describeKind } from '../describe';
import { declaredTypeOf, interfaceTypeOf } from '../interface-type';
import { rawTypeOf, storedPropertiesOf } from '../members';
import { inheritedProtocolsOf } from '../protocols';
import { genericSignatureOf, inheritedRequirements, whereClauseRequirements } from '../signature';
import { errors } from './diagnostics';

/** Whether `decl` asks for more visibility than the constraints of its extension may have. */
function isExposedByExtension(decl: ValueDecl): boolean {
  return (
    decl.parent.kind === 'extension' &&
    writtenAccessOf(decl) !== undefined &&
    owningNominalOf(decl) !== undefined
  );
}

/** The requirements in the `where` clause of a protocol or associated type, which are in no signature. */
function writtenBy(decl: ValueDecl): Requirement[] {
  if (decl.kind !== 'protocol' && decl.kind !== 'associatedType') return [];
  const resolution = structuralResolution(decl.kind === 'protocol' ? decl : decl.parent);
  const bounds =
    decl.kind === 'protocol'
      ? []
      : inheritedRequirements(declaredTypeOf(decl), decl.inherited, resolution);
  return [...bounds, ...whereClauseRequirements(decl.whereClause, resolution)];
}

function mentionedBy(decl: ValueDecl): Set<NominalDecl> {
  const found = new Set<NominalDecl>();
  const add = (type: Type | undefined) =>
    type &&
    forEachType(type, (part) => {
      if (part.kind === 'nominal') found.add(part.decl);
      if (part.kind === 'existential') for (const protocol of part.protocols) found.add(protocol);
    });
  if (decl.kind === 'class') add(superclassOf(decl));
  else if (decl.kind === 'enum') add(rawTypeOf(decl));
  else if (decl.kind === 'protocol')
    for (const parent of inheritedProtocolsOf(decl)) found.add(parent);
  else if (decl.kind === 'typeAlias' || !isTypeDecl(decl)) add(interfaceTypeOf(decl));
  const outer = genericSignatureOf(
    isExposedByExtension(decl) ? owningNominalOf(decl)! : decl.parent,
  );
  const signature = genericSignatureOf(decl);
  for (const requirement of signature === outer
    ? writtenBy(decl)
    : [...signature.requirements, ...writtenBy(decl)]) {
    const isInherited = outer.requirements.some(
      (other) => requirementKey(other) === requirementKey(requirement),
    );
    if (isInherited) continue;
    if (requirement.kind === 'conformance') found.add(requirement.protocol);
    else if ('other' in requirement) add(requirement.other);
  }
  return found;
}

/** The type inside which a private declaration is visible. */
function privateScopeOf(decl: Decl): NominalDecl | undefined {
  const owner = owningNominalOf(decl);
  return owner && (accessLevelOf(decl) === 'private' ? owner : privateScopeOf(owner));
}

function isVisibleWherever(type: NominalDecl, decl: ValueDecl): boolean {
  const rankOf = (other: Decl) =>
    Math.min(accessRanks[effectiveAccessOf(other)], accessRanks.public);
  if (isLocalDecl(type) || rankOf(type) < rankOf(decl)) return isLocalDecl(type);
  const scope = privateScopeOf(type);
  const own = privateScopeOf(decl);
  return !scope || (own !== undefined && isWithinNominal(own, scope));
}

function isInLocalScope(decl: Decl): boolean {
  const owner = owningNominalOf(decl);
  return isLocalDecl(decl) || (owner !== undefined && isInLocalScope(owner));
}

function isPartOfFrozenLayout(decl: ValueDecl): boolean {
  const { parent } = decl;
  if (decl.kind !== 'var' || !hasFixedLayout(parent)) return false;
  return isUsableFromInline(parent) && storedPropertiesOf(parent).includes(decl);
}

export function checkExposure(decl: ValueDecl): void {
  if (isInLocalScope(decl)) return;
  const isInInterface =
    moduleOf(decl).name !== libraryName && (isUsableFromInline(decl) || isPartOfFrozenLayout(decl));
  for (const type of mentionedBy(decl)) {
    const imported = importAccessOf(sourceFileOf(decl), moduleOf(type));
    const needed = isUsableFromInline(decl) ? 'public' : effectiveAccessOf(decl);
    if (Math.max(accessRanks[imported], accessRanks.fileprivate) < accessRanks[needed]) {
      diagnose(
        decl.location,
        errors.importedWithLessAccess(describeDecl(decl), type.name, moduleOf(type).name, imported),
      );
      return;
    }
    if (isVisibleWherever(type, decl)) {
      if (isInInterface && !isUsableFromInline(type))
        diagnose(decl.location, errors.hiddenInInterface(describeDecl(decl), type.name));
      continue;
    }
    const message = errors.exposesLessVisibleType(
      describeKind(decl),
      accessLevelOf(decl),
      type.name,
      effectiveAccessOf(type),
    );
    diagnose(decl.location, message);
    return;
  }
}
