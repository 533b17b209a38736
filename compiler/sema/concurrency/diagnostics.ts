import type { Type } from '../../ast/types';
import { defineDiagnostics, error, warning, note } from '../../basic/diagnostics';
import { quoted } from '../types/describe';

const isolatedWitness = (what: string, protocol: string) =>
  `${what} cannot be used to satisfy a nonisolated requirement of protocol '${protocol}'`;

export const errors = defineDiagnostics({
  mutatedFromOutside: error((what: string) => `${what} cannot be mutated from outside its actor`),
  usedSynchronously: error(
    (what: string) => `${what} cannot be used in a synchronous context outside its actor`,
  ),
  missingAwait: error(
    (what: string) => `${what} is used from outside its actor, which needs 'await'`,
  ),
  isolatedWitness: error(isolatedWitness),
  isolatedWitnessInSwift5: warning(isolatedWitness),
  isolatedOverride: error(
    (what: string) =>
      `${what} has different actor isolation from the declaration that it overrides`,
  ),
  nonisolatedMutableState: error("'nonisolated' cannot be applied to mutable stored properties"),
  isolatedNonActor: error("an 'isolated' parameter must have an actor type"),
  severalIsolations: error('a declaration can have only one kind of actor isolation'),
  actorInheritance: error('actor types do not support inheritance'),
  sendableNeedsFinal: error(
    (name: string) =>
      `non-final class '${name}' cannot conform to 'Sendable'; use '@unchecked Sendable'`,
  ),
  sendableHasMutableState: error(
    (field: string, name: string) =>
      `stored property '${field}' of 'Sendable' class '${name}' is mutable`,
  ),
  sendableHasField: error(
    (name: string, type: Type) =>
      `'Sendable' type '${name}' stores a value of non-sendable type ${quoted(type)}`,
  ),
  sharedMutableState: error(
    (name: string) =>
      `'${name}' is not concurrency-safe: it is shared mutable state that no actor protects`,
  ),
  capturesMutable: error(
    (name: string) =>
      `'@Sendable' closure captures the variable '${name}', which may change while it runs`,
  ),
  capturesNonSendable: error(
    (name: string, type: Type) =>
      `'@Sendable' closure captures '${name}' of non-sendable type ${quoted(type)}`,
  ),
  nonSendableResult: error(
    (type: Type, what: string) =>
      `non-sendable type ${quoted(type)} of ${what} cannot leave its actor`,
  ),
  notSendable: error((type: Type) => `type ${quoted(type)} does not conform to 'Sendable'`),
  sendsShared: error(
    (name: string, owner: string) =>
      `sending ${name} risks a data race: it can reach ${owner} state that is not 'Sendable'`,
  ),
  usedAfterSending: error(
    (name: string) => `sending ${name} risks a data race: it is used here afterwards`,
  ),
  laterUse: note('this use may run at the same time'),
  inoutAcrossSuspension: error(
    (what: string) => `${what} cannot be passed 'inout' to an 'async' call; change a local copy`,
  ),
});
