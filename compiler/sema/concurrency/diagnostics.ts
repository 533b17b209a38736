import { defineDiagnostics, error, warning } from '../../basic/diagnostics';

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
});
