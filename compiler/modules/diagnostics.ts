import { defineDiagnostics, error, type Message } from '../basic/diagnostics';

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
  notAnInterface: error((path: string) => `'${path}' lacks the header of a module interface`),
  newerInterface: error(
    (path: string, version: string) =>
      `module interface '${path}' has the format version ${version}, which needs a newer compiler`,
  ),
  foreignInterface: error(
    (path: string) =>
      `module interface '${path}' was written by another compiler, whose libraries cannot be linked; rebuild the library with swiftc-ts`,
  ),
  damagedInterface: error(
    (path: string, line: number, problem: string) =>
      `module interface '${path}' is damaged at line ${line}: ${problem}`,
  ),
  needsLost: error(
    (name: string, module: string, lost: string, dependency: string) =>
      `'${name}' is unavailable because it needs '${lost}', which the module '${dependency}' no longer has; rebuild '${module}'`,
  ),
});

/** Says why a module file cannot be used. */
export class UnusableModuleError extends Error {
  constructor(readonly reason: Message) {
    super(reason.text);
  }
}

export function refuse(reason: Message): never {
  throw new UnusableModuleError(reason);
}
