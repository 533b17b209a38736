import { defineDiagnostics, error } from '../../basic/diagnostics';

export const errors = defineDiagnostics({
  conflictingRequirements: error('no type can satisfy all of these generic requirements'),
  circularSignature: error('generic requirements depend on themselves'),
  circularType: error(
    (name: string) => `circular reference: the type of '${name}' depends on itself`,
  ),
  mainNeedsFunction: error(
    (name: string) =>
      `'${name}' is annotated with '@main' and must provide a static 'main' function of type () -> Void`,
  ),
  mainIsGeneric: error("a generic type cannot be annotated with '@main'"),
  secondMain: error("'@main' can only apply to one type in a module"),
  mainInScript: error("'@main' cannot be used in a module that contains top-level code"),
});
