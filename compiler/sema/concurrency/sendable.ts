/**
 * Which values may cross from one task or actor to another. `Sendable` is a marker protocol that
 * type checking takes every type to conform to; these rules run afterwards, and give errors in Swift 6,
 * warnings under `-strict-concurrency=complete`, and otherwise look only at stated conformances.
 */
import { findModifier, hasAttribute } from '../../ast/attributes';
import { isStaticDecl, isTypeContext, moduleOf } from '../../ast/decl-queries';
import type { NominalDecl, ProtocolDecl, TypeContext, VarDecl } from '../../ast/decls';
import type { TypedClosure } from '../../ast/typed/exprs';
import type { NominalType, Type } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { isUsableFromInline } from '../attributes/inlinable';
import { capturesOf } from '../body/captures';
import { typeOfVariable } from '../body/variables';
import { conditionalRequirementsOf, rootConformanceOf } from '../conformance/lookup';
import { conformedProtocolsOf } from '../conformance/table';
import { isFinal, superclassOfType } from '../decls/classes';
import { parameterListOf } from '../decls/generic-params';
import { interfaceTypeOf } from '../decls/interface-type';
import { isolationOf, writtenIsolationOf } from '../decls/isolation';
import { fieldsOf } from '../decls/members';
import { protocolInherits } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { storageOf } from '../decls/storage';
import { archetypeProtocols } from '../generics/queries';
import { mapIntoContext, substitute } from '../generics/substitute';
import { isKnown, knownProtocol } from '../known';
import { nominalOf } from '../lookup/context';
import { libraryName } from '../lookup/imports';
import { languageOptions } from '../options';
import { errors } from './diagnostics';

export function isConcurrencyStrict(): boolean {
  const options = languageOptions();
  return (
    options.isConcurrencyStrict ||
    options.features.has('StrictConcurrency') ||
    options.swiftVersion[0] >= 6
  );
}

/** Reports a possible data race: an error in Swift 6, and a warning before. */
export function reportRace(location: Location, message: Message): void {
  diagnose(
    location,
    languageOptions().swiftVersion[0] >= 6 ? message : { ...message, severity: 'warning' },
  );
}

function impliesSendable(protocol: ProtocolDecl): boolean {
  return protocolInherits(protocol, knownProtocol('Sendable')) || isKnown(protocol, 'Error');
}

function isSendableNominal(type: NominalType, visiting: readonly NominalDecl[]): boolean {
  const { decl, args } = type;
  const check = (part: Type) => isSendable(part, [...visiting, decl]);
  const root = rootConformanceOf(decl, knownProtocol('Sendable'));
  if (root)
    return conditionalRequirementsOf(root).every(({ subject }) =>
      check(substitute(subject, root.signature, args)),
    );
  if (visiting.includes(decl) || [...conformedProtocolsOf(decl)].some(impliesSendable)) return true;
  if (decl.kind === 'class') return decl.isActor || isolationOf(decl).kind === 'global';
  if (moduleOf(decl).name === libraryName)
    return !hasAttribute(decl, 'unsafe') && args.every(check);
  // A public type could gain a field, so it has to promise.
  if (isUsableFromInline(decl) && !hasAttribute(decl, 'frozen'))
    return isolationOf(decl).kind === 'global';
  return fieldsOf(decl).every((field) =>
    check(substitute(interfaceTypeOf(field), parameterListOf(decl), args)),
  );
}

export function isSendable(type: Type, visiting: readonly NominalDecl[] = []): boolean {
  switch (type.kind) {
    case 'nominal':
      return isSendableNominal(type, visiting);
    case 'tuple':
      return type.elements.every((element) => isSendable(element, visiting));
    case 'function':
      return type.isSendable || type.convention === 'c';
    case 'existential':
    case 'archetype':
    case 'dynamicSelf': {
      const protocols =
        type.kind === 'existential'
          ? type.protocols
          : type.kind === 'archetype'
            ? archetypeProtocols(type)
            : [];
      const superclass = superclassOfType(type);
      return (
        protocols.some(impliesSendable) ||
        (superclass !== undefined && isSendable(superclass, visiting))
      );
    }
    default:
      return true;
  }
}

function isUnchecked(decl: VarDecl): boolean {
  return findModifier(decl, 'nonisolated')?.detail === 'unsafe';
}

/** Checks the promise of a type or extension that states `Sendable` without `@unchecked`. */
export function checkSendableConformance(context: TypeContext): void {
  const decl = nominalOf(context);
  const isStated = context.inherited.some(
    (repr) => repr.kind === 'namedType' && repr.name === 'Sendable',
  );
  if (!decl || !isStated || decl.kind === 'protocol' || moduleOf(context).name === libraryName)
    return;
  if ((decl.kind === 'class' && decl.isActor) || isolationOf(decl).kind === 'global') return;
  if (decl.kind === 'class' && !isFinal(decl))
    reportRace(context.location, errors.sendableNeedsFinal(decl.name));
  for (const field of fieldsOf(decl)) {
    if (field.kind === 'var' && (isUnchecked(field) || isolationOf(field).kind !== 'none'))
      continue;
    const type = mapIntoContext(genericSignatureOf(context), interfaceTypeOf(field));
    if (decl.kind === 'class' && storageOf(field).isSettable)
      reportRace(field.location, errors.sendableHasMutableState(field.name, decl.name));
    else if (!isSendable(type))
      reportRace(field.location, errors.sendableHasField(decl.name, type));
  }
}

/** Any task can reach a global or static variable, so it must be isolated, or constant and sendable. */
export function checkGlobalState(decl: VarDecl): void {
  const { parent } = decl;
  const isGlobal = parent.kind === 'sourceFile' ? !parent.isScript : isStaticDecl(decl);
  if (!isGlobal || !isConcurrencyStrict() || !storageOf(decl).hasStorage || isUnchecked(decl))
    return;
  if (isolationOf(decl).kind !== 'none' || writtenIsolationOf(decl.attributes, parent)) return;
  if (isTypeContext(parent) && isolationOf(parent).kind === 'global') return;
  if (!decl.isLet || !isSendable(mapIntoContext(genericSignatureOf(decl), interfaceTypeOf(decl)))) {
    reportRace(decl.location, errors.sharedMutableState(decl.name));
  }
}

/** A `@Sendable` closure may run at the same time as the code that made it. */
export function checkSendableCaptures(closure: TypedClosure): void {
  const { type, origin, location } = closure;
  if (
    type.kind !== 'function' ||
    !type.isSendable ||
    origin !== 'written' ||
    closure.isolation.kind !== 'none'
  )
    return;
  for (const variable of capturesOf(closure)) {
    const captured = typeOfVariable(variable);
    const { isSettable, ownership } = storageOf(variable);
    if (variable.kind === 'var' && isUnchecked(variable)) continue;
    if (isSettable && ownership === 'strong')
      reportRace(location, errors.capturesMutable(variable.name));
    else if (!isSendable(captured))
      reportRace(location, errors.capturesNonSendable(variable.name, captured));
  }
}
