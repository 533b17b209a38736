/** What actor isolation demands of declarations. */
import { findModifier, hasAttribute, hasModifier } from '../../ast/attributes';
import { findAccessor, paramsOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import { optionalPayload } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { type RootConformance, lookupConformance } from '../conformance/lookup';
import { superclassDeclOf } from '../decls/classes';
import { interfaceTypeOf } from '../decls/interface-type';
import { isActorType, isIsolatedParam, isolationOf, writtenIsolationOf } from '../decls/isolation';
import { overriddenOf } from '../decls/overrides';
import type { ValueRequirement } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { storageOf } from '../decls/storage';
import { mapIntoContext } from '../generics/substitute';
import { knownProtocol } from '../known';
import { isSwift6 } from '../options';

import { errors } from './diagnostics';
import { describeIsolated } from './places';
import { checkGlobalState } from './sendable';

function isAsync(decl: ValueDecl): boolean {
  const code = 'accessors' in decl ? findAccessor(decl, 'get') : decl;
  return code !== undefined && 'effects' in code && code.effects.isAsync;
}

/** Whether whoever may use `base` synchronously is also on the actor of `decl`. */
function canStandIn(decl: ValueDecl, base: ValueDecl): boolean {
  const own = isolationOf(decl);
  const expected = isolationOf(base);
  if (own.kind === 'none' || isAsync(base)) return true;
  return own.kind === 'global'
    ? expected.kind === 'global' && expected.type === own.type
    : expected.kind === 'actor';
}

export function checkWitnessIsolation(
  root: RootConformance,
  requirement: ValueRequirement,
  decl: ValueDecl,
): void {
  const isTrusted = root.context.inherited.some(
    (repr) => repr.kind === 'attributedType' && hasAttribute(repr, 'preconcurrency'),
  );
  if (isTrusted || canStandIn(decl, requirement)) return;
  const isTolerated = isolationOf(decl).kind === 'global' && !isSwift6();
  const message = isTolerated ? errors.isolatedWitnessInSwift5 : errors.isolatedWitness;
  diagnose(
    decl.location || root.context.location,
    message(describeIsolated(decl), root.protocol.name),
  );
}

function checkIsolatedParameters(decl: ValueDecl): void {
  const isolated = paramsOf(decl).filter(isIsolatedParam);
  for (const param of isolated) {
    const declared = mapIntoContext(genericSignatureOf(decl), interfaceTypeOf(param));
    const type = optionalPayload(declared) ?? declared;
    const isActor =
      type.kind === 'existential'
        ? type.protocols.some(isActorType)
        : lookupConformance(type, knownProtocol('Actor'));
    if (!isActor) diagnose(param.location, errors.isolatedNonActor());
  }
  const count =
    isolated.length +
    Number(hasModifier(decl, 'nonisolated')) +
    Number(writtenIsolationOf(decl.attributes, decl.parent) !== undefined);
  if (count > 1) diagnose(decl.location, errors.severalIsolations());
}

export function checkDeclIsolation(decl: ValueDecl): void {
  if (decl.kind === 'var') checkGlobalState(decl);
  checkIsolatedParameters(decl);
  const modifier = findModifier(decl, 'nonisolated');
  const isMutableState =
    decl.kind === 'var' &&
    !decl.isLet &&
    storageOf(decl).hasStorage &&
    decl.parent.kind !== 'struct';
  if (modifier && modifier.detail !== 'unsafe' && isMutableState)
    diagnose(modifier.location, errors.nonisolatedMutableState());
  if (decl.kind === 'class' && decl.isActor && superclassDeclOf(decl))
    diagnose(decl.location, errors.actorInheritance());
  const base = decl.kind === 'init' ? undefined : overriddenOf(decl);
  if (base && !canStandIn(decl, base))
    diagnose(decl.location, errors.isolatedOverride(describeIsolated(decl)));
}
