/** A protocol that speaks of its conforming type can be used as a type only with `any`. */
import type { ProtocolDecl } from '../../ast/decls';
import type { NamedTypeRepr } from '../../ast/type-reprs';
import { containsType } from '../../ast/type-transform';
import { type Type, optionalPayload, protocolSelfType } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { storedRequest } from '../../basic/request';
import { noLocation } from '../../basic/source';
import { interfaceTypeOf } from '../decls/interface-type';
import { associatedTypesOf, inheritedProtocolsOf, requirementsOf } from '../decls/protocols';
import { arrayElementOf, isKnown } from '../known';
import { languageOptions } from '../options';
import { errors } from './diagnostics';
import { postpone } from './postponed';
import type { Resolution } from './resolution';

/** Whether `Self` occurs in `type` other than as something that is handed out. */
function takesSelf(type: Type, direction: 'out' | 'in'): boolean {
  if (type === protocolSelfType) return direction === 'in';
  if (type.kind === 'nominal' && isKnown(type.decl, 'Dictionary'))
    return (
      takesSelf(type.args[1], direction) ||
      containsType(type.args[0], (part) => part === protocolSelfType)
    );
  const wrapped = optionalPayload(type) ?? arrayElementOf(type);
  if (wrapped) return takesSelf(wrapped, direction);
  if (type.kind === 'metatype') return takesSelf(type.instance, direction);
  if (type.kind === 'tuple') return type.elements.some((element) => takesSelf(element, direction));
  if (type.kind !== 'function') return containsType(type, (part) => part === protocolSelfType);
  const opposite = direction === 'in' ? 'out' : 'in';
  return (
    takesSelf(type.result, direction) ||
    type.params.some((param) => takesSelf(param.type, opposite))
  );
}

const requiresAny = storedRequest(
  'requiresAny',
  (protocol: ProtocolDecl): boolean =>
    associatedTypesOf(protocol).length > 0 ||
    inheritedProtocolsOf(protocol).some((parent) => requiresAny(parent)) ||
    requirementsOf(protocol).some((requirement) => takesSelf(interfaceTypeOf(requirement), 'out')),
);

/** Passes on `type`, which `repr` names without `any`. */
export function checkSpelledWithAny(
  repr: NamedTypeRepr,
  type: Type,
  { checks }: Resolution,
  anyPosition = repr.start,
): Type {
  const protocol = type.kind === 'existential' ? type.protocols[0] : undefined;
  if (protocol?.name !== repr.name || checks === 'never' || repr.start === noLocation) return type;
  postpone(() => {
    const isAlwaysNeeded = languageOptions().features.has('ExistentialAny');
    if (!isAlwaysNeeded && !requiresAny(protocol)) return;
    diagnose(repr.start, errors.protocolNeedsAny(repr.name)).fixIt(
      anyPosition,
      anyPosition,
      'any ',
    );
  });
  return type;
}
