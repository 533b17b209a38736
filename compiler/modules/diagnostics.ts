import { defineDiagnostics, error } from '../basic/diagnostics';

export const errors = defineDiagnostics({
  notAModule: error(
    (path: string) => `'${path}' is not a module written by this compiler; rebuild it`,
  ),
  truncated: error((path: string) => `module '${path}' is truncated or damaged; rebuild it`),
  otherVersion: error(
    (path: string) => `module '${path}' was written by another version of the compiler; rebuild it`,
  ),
  otherTarget: error(
    (path: string, found: string, wanted: string) =>
      `module '${path}' was built for the target '${found}', not for '${wanted}'`,
  ),
  missingDependency: error(
    (path: string, name: string) => `module '${path}' needs the module '${name}', which is missing`,
  ),
  changedDependency: error(
    (path: string, name: string) =>
      `module '${path}' was built against another version of the module '${name}'; rebuild it`,
  ),
});
