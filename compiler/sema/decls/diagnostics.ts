import { defineDiagnostics, error } from '../../basic/diagnostics';

export const errors = defineDiagnostics({
  conflictingRequirements: error('no type can satisfy all of these generic requirements'),
  circularSignature: error('generic requirements depend on themselves'),
  circularType: error(
    (name: string) => `circular reference: the type of '${name}' depends on itself`,
  ),
});
