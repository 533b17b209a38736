/**
 * Which values may cross from one task or actor to another. `Sendable` is a marker protocol that
 * type checking takes every type to conform to; these rules run afterwards, and give errors in Swift 6,
 * warnings under `-strict-concurrency=complete`, and otherwise look only at stated conformances.
 */
import { findModifier, hasAttribute } from '../../ast/attributes';
import { isStaticDecl, isTypeContext, moduleOf, writtenTypeOf } from '../../ast/decl-queries';
import type { NominalDecl, ProtocolDecl, TypeContext, VarDecl, ValueDecl } from '../../ast/decls';
import type { SourceFile } from '../../ast/module';
import type { TypeRepr } from '../../ast/type-reprs';
import { containsType } from '../../ast/type-transform';
import type { Variable } from '../../ast/typed/exprs';
import { type NominalType, type Type } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { isUnavailable } from '../attributes/availability';
import { isUsableFromInline } from '../attributes/inlinable';
import { typeOfVariable } from '../body/variables';
import {
  conditionalRequirementsOf,
  rootConformanceOf,
  conformancesDeclaredBy,
} from '../conformance/lookup';
import { conformedProtocolsOf } from '../conformance/table';
import { isFinal, superclassOfType, superclassDeclOf } from '../decls/classes';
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
import { nominalOf, extensionsOf } from '../lookup/context';
import { hasFeature } from '../options';
import { errors } from './diagnostics';
import { isConcurrencyStrict, isShipped, reportRace } from './strictness';

function impliesSendable(protocol: ProtocolDecl): boolean {
  return protocolInherits(protocol, knownProtocol('Sendable')) || isKnown(protocol, 'Error');
}

/** Whether `decl` is of a module that some file imports with `@preconcurrency`. */
function predatesSendable(decl: NominalDecl): boolean {
  const home = moduleOf(decl);
  return home.origin !== 'source' && trustedModules().has(home.name);
}

const trustedModules = perCompilation(() => new Set<string>());

/** Notes the `@preconcurrency` imports of `file`, whose types then count as sendable. */
export function notePreconcurrencyImports(file: SourceFile): void {
  for (const decl of file.imports) {
    if (hasAttribute(decl, 'preconcurrency')) trustedModules().add(decl.path[0].name);
  }
}

function isSendableNominal(type: NominalType, visiting: readonly NominalDecl[]): boolean {
  const { decl, args } = type;
  const check = (part: Type) => isSendable(part, [...visiting, decl]);
  const root = rootConformanceOf(decl, knownProtocol('Sendable'));
  if (root && isUnavailable(root.context)) return false;
  if (root)
    return conditionalRequirementsOf(root).every(({ subject }) =>
      check(substitute(subject, root.signature, args)),
    );
  if (visiting.includes(decl) || [...conformedProtocolsOf(decl)].some(impliesSendable)) return true;
  if (isolationOf(decl).kind === 'global' || predatesSendable(decl)) return true;
  // The modules that come with the compiler do not state every conformance.
  if (isShipped(decl))
    return decl.kind === 'class' || (!hasAttribute(decl, 'unsafe') && args.every(check));
  if (decl.kind === 'class') {
    const superclass = superclassOfType(type);
    return (
      decl.isActor || (superclass !== undefined && !isShipped(superclass.decl) && check(superclass))
    );
  }
  // A public type could gain a field, so it has to promise.
  if (isUsableFromInline(decl) && !hasAttribute(decl, 'frozen')) return false;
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
      return type.isSendable || type.convention === 'c' || type.globalActor !== undefined;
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

function mentionsFunction(type: Type): boolean {
  return containsType(type, ({ kind }) => kind === 'function');
}

/** As `isSendable`, for an inferred type: inference does not keep track of `@Sendable`. */
export function isSendableValue(type: Type): boolean {
  return isSendable(type) || mentionsFunction(type);
}

export function hasSendableValue(variable: Variable): boolean {
  const type = typeOfVariable(variable);
  const isWritten = variable.kind === 'param' ? variable.type : writtenTypeOf(variable);
  return isWritten ? isSendable(type) : isSendableValue(type);
}

/** Whether the written type of a parameter or result is marked `sending`. */
export function isSending(type: TypeRepr | undefined): boolean {
  return type?.kind === 'attributedType' && hasAttribute(type, 'sending');
}

export function sendsResult(decl: ValueDecl): boolean {
  return (decl.kind === 'func' || decl.kind === 'subscript') && isSending(decl.resultType);
}

/** Whether `decl` is `nonisolated(unsafe)`. */
export function isUnchecked(decl: Variable): boolean {
  return findModifier(decl, 'nonisolated')?.detail === 'unsafe';
}

/** Whether `context` states `Sendable` without `@unchecked`, or strictly speaking, implies it. */
function promisesSendable(context: TypeContext, decl: NominalDecl): boolean {
  if (context.inherited.some((repr) => repr.kind === 'namedType' && repr.name === 'Sendable'))
    return true;
  if (!isConcurrencyStrict() || (decl.kind === 'class' && superclassDeclOf(decl))) return false;
  const isUnchecked = (each: TypeContext): boolean =>
    each.inherited.some(
      (repr) => repr.kind === 'attributedType' && hasAttribute(repr, 'unchecked'),
    );
  return (
    !decl.genericParams.length &&
    ![decl, ...extensionsOf(decl)].some(isUnchecked) &&
    conformancesDeclaredBy(context).some(({ protocol }) => impliesSendable(protocol))
  );
}

/** Checks the promise of a type or extension to be `Sendable`. */
export function checkSendableConformance(context: TypeContext): void {
  const decl = nominalOf(context);
  if (!decl || decl.kind === 'protocol' || isShipped(context) || isUnavailable(context)) return;
  if (!promisesSendable(context, decl)) return;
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
  const isChecked = isConcurrencyStrict() || hasFeature('GlobalConcurrency');
  if (
    !isGlobal ||
    !isChecked ||
    decl.isImplicit ||
    !storageOf(decl).hasStorage ||
    isUnchecked(decl)
  )
    return;
  if (isolationOf(decl).kind !== 'none' || writtenIsolationOf(decl.attributes, parent)) return;
  if (isTypeContext(parent) && isolationOf(parent).kind === 'global') return;
  if (!decl.isLet || !hasSendableValue(decl)) {
    reportRace(decl.location, errors.sharedMutableState(decl.name));
  }
}
