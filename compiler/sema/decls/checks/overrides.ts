/** What an override must keep of the member that it overrides. */
import { hasModifier } from '../../../ast/attributes';
import { findAccessor, fullNameOf } from '../../../ast/decl-queries';
import type {
  FunctionDecl,
  InitDecl,
  ProtocolDecl,
  StorageDecl,
  ValueDecl,
} from '../../../ast/decls';
import { type Type, TypeFlags } from '../../../ast/types';
import { type Message, diagnose } from '../../../basic/diagnostics';
import { isUnavailable } from '../../attributes/availability';
import { anyErrorType } from '../../known';
import {
  accessLevelOf,
  accessRanks,
  effectiveAccessOf,
  isSetterAccessible,
  lowerAccess,
} from '../../lookup/access';
import { owningNominalOf } from '../../lookup/context';
import { writtenMembersNamed } from '../../lookup/type-lookup';
import { isFinal } from '../classes';
import { describeDecl, describeKind } from '../describe';
import { initializerKindOf, isRequiredInitializer } from '../initializers';
import { interfaceTypeOf, resultTypeOf } from '../interface-type';
import { haveSameShape, haveSameSignature } from '../overloads';
import { isAmbiguousOverride, isCovariant, overriddenOf, typesInCallOf } from '../overrides';
import { allInheritedProtocolsOf, requirementsOf } from '../protocols';
import { storageOf } from '../storage';
import { errors } from './diagnostics';
import { isInsideModuleOf } from './inheritance';

function initializerProblem(decl: InitDecl, base: InitDecl): Message | undefined {
  if (decl.failability === 'optional' && base.failability === 'none')
    return errors.overrideFailable(fullNameOf(decl));
  if (!isRequiredInitializer(base))
    return hasModifier(decl, 'override') ? undefined : errors.needsOverride();
  if (!hasModifier(decl, 'required')) return errors.needsRequired();
  return hasModifier(decl, 'override') && initializerKindOf(base) === 'designated'
    ? errors.overrideImplied()
    : undefined;
}

function storageProblem(decl: StorageDecl, base: StorageDecl): Message | undefined {
  const own = storageOf(decl);
  const isBaseSettable = storageOf(base).isSettable && isSetterAccessible(base, decl.parent);
  const called = typesInCallOf(decl, base);
  if (
    decl.kind === 'subscript' &&
    isBaseSettable &&
    called?.own.kind === 'function' &&
    called.inherited.kind === 'function'
  ) {
    const [type, inherited] = [called.own.result, called.inherited.result];
    if (type !== inherited && !((type.flags | inherited.flags) & TypeFlags.Error))
      return errors.overrideType(decl.name, type, inherited);
  }
  const types = decl.kind === 'var' ? called : undefined;
  if (types) {
    const { own: type, inherited } = types;
    const fits =
      isBaseSettable && !((type.flags | inherited.flags) & TypeFlags.Error)
        ? type === inherited
        : isCovariant(type, inherited);
    if (!fits) return errors.overrideType(decl.name, type, inherited);
    if (own.kind === 'stored' || own.kind === 'lazy') return errors.overrideStored(decl.name);
    const { ownership } = storageOf(base);
    if (own.ownership !== ownership) return errors.overrideOwnership(own.ownership, ownership);
  }
  if (own.kind === 'observed' && !isBaseSettable) return errors.observesReadOnly(decl.name);
  return isBaseSettable && !own.isSettable
    ? errors.overrideReadOnly(describeKind(decl))
    : undefined;
}

/** The function itself, or the getter of storage. */
function effectfulCodeOf(decl: ValueDecl): FunctionDecl | undefined {
  if (decl.kind === 'var' || decl.kind === 'subscript') return findAccessor(decl, 'get');
  return 'effects' in decl ? decl : undefined;
}

function thrownTypeOf(code: FunctionDecl | undefined): Type | undefined {
  const type = code && interfaceTypeOf(code);
  return type?.kind === 'function' ? type.thrown : undefined;
}

function effectsProblem(decl: ValueDecl, base: ValueDecl): Message | undefined {
  const own = effectfulCodeOf(decl);
  const inherited = effectfulCodeOf(base);
  if (own?.effects.isAsync && !inherited?.effects.isAsync)
    return errors.overrideAsync(describeKind(decl));
  const thrown = thrownTypeOf(own);
  const allowed = thrownTypeOf(inherited);
  if (!thrown) return undefined;
  if (!allowed || (own?.effects.throws === 'throws' && inherited?.effects.throws === 'rethrows'))
    return errors.overrideThrows(describeKind(decl));
  const fits =
    allowed === anyErrorType() ||
    allowed.flags & TypeFlags.Parameter ||
    isCovariant(thrown, allowed);
  return fits ? undefined : errors.overrideThrownType(thrown, allowed);
}

function accessProblem(decl: ValueDecl, base: ValueDecl): Message | undefined {
  if (decl.kind === 'init' && !isRequiredInitializer(decl)) return undefined;
  if (decl.kind !== 'init' && !isInsideModuleOf(decl, base) && accessLevelOf(base) !== 'open') {
    return errors.overridesNonOpen(describeDecl(base));
  }
  const shared = lowerAccess(effectiveAccessOf(owningNominalOf(decl)!), effectiveAccessOf(base));
  const needed = shared === 'private' ? 'fileprivate' : lowerAccess(shared, 'public');
  return accessRanks[accessLevelOf(decl)] < accessRanks[needed]
    ? errors.overrideAccess(describeKind(decl))
    : undefined;
}

/** Whether another member of the same class takes the place of `base`, without being a redeclaration. */
function hasEarlierOverride(decl: ValueDecl, base: ValueDecl): boolean {
  return writtenMembersNamed(owningNominalOf(decl)!, decl.name).some(
    (other) =>
      other.location < decl.location &&
      overriddenOf(other) === base &&
      !haveSameSignature(other, decl),
  );
}

function problemWith(decl: ValueDecl, base: ValueDecl): Message | undefined {
  if (
    isUnavailable(base) &&
    !isUnavailable(decl) &&
    !isUnavailable(owningNominalOf(decl)!) &&
    !overriddenOf(base)
  )
    return errors.overridesUnavailable(decl.name);
  if (isAmbiguousOverride(decl, base)) return errors.ambiguousOverride(fullNameOf(decl));
  if (hasEarlierOverride(decl, base)) return errors.alreadyOverridden(fullNameOf(base));
  const effects = effectsProblem(decl, base);
  if (effects) return effects;
  if (decl.kind === 'init' && base.kind === 'init')
    return initializerProblem(decl, base) ?? accessProblem(decl, base);
  if (base.parent.kind === 'extension' || decl.parent.kind === 'extension')
    return errors.overrideInExtension();
  if (isFinal(base)) return errors.overridesFinal(describeDecl(base));
  if (
    (decl.kind === 'var' || decl.kind === 'subscript') &&
    (base.kind === 'var' || base.kind === 'subscript')
  ) {
    const problem = storageProblem(decl, base);
    if (problem) return problem;
  }
  if (!hasModifier(decl, 'override')) return errors.needsOverride();
  if (decl.kind === 'func' && base.kind === 'func' && !isFinal(owningNominalOf(decl)!)) {
    if (resultTypeOf(base).flags & ~resultTypeOf(decl).flags & TypeFlags.DynamicSelf)
      return errors.overrideNotSelf();
  }
  return accessProblem(decl, base);
}

/** In a protocol, `override` says that the requirement is inherited too. */
function checkRestatement(decl: ValueDecl, protocol: ProtocolDecl): void {
  const restated = [...allInheritedProtocolsOf(protocol)]
    .flatMap((parent) => requirementsOf(parent))
    .find((base) => base.name === decl.name && haveSameShape(decl, base));
  const problem = restated
    ? effectsProblem(decl, restated)
    : errors.restatesNothing(describeKind(decl));
  if (problem) diagnose(decl.location, problem);
}

export function checkOverride(decl: ValueDecl): void {
  if (decl.parent.kind === 'protocol' && hasModifier(decl, 'override'))
    return checkRestatement(decl, decl.parent);
  if (owningNominalOf(decl)?.kind !== 'class') return;
  const base = overriddenOf(decl);
  if (!base) {
    const isSound = !(interfaceTypeOf(decl).flags & TypeFlags.Error);
    if (hasModifier(decl, 'override') && isSound)
      diagnose(decl.location, errors.overridesNothing(describeKind(decl)));
    return;
  }
  const problem = problemWith(decl, base);
  if (!problem) return;
  const culprit = problem.id === 'overrideThrownType' ? effectfulCodeOf(decl)! : decl;
  const report = diagnose(culprit.location, problem);
  if (problem.id === 'needsOverride') report.fixIt(decl.start, decl.start, 'override ');
  if (base.location) report.note(base.location, errors.overriddenHere());
}
