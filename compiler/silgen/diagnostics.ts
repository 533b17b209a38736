import { defineDiagnostics, error, note } from '../basic/diagnostics';

export const errors = defineDiagnostics({
  capturedBeforeDeclaration: error(
    (name: string) => `closure captures '${name}' before it is declared`,
  ),
  capturedDeclaredHere: note(() => 'the captured variable is declared here'),
  cFunctionCaptures: error(
    () => 'a C function pointer cannot be formed from a closure that captures context',
  ),
  missingMain: error(
    (name: string) =>
      `'${name}' is annotated with @main and must provide a static 'main()' function`,
  ),
});
