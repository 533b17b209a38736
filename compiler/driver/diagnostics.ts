import { getSystemErrorMap } from 'node:util';
import { defineDiagnostics, error, type Message, warning } from '../basic/diagnostics';

export const errors = defineDiagnostics({
  noInputs: error('no input files'),

  misplacedModuleInput: error(
    (path: string) => `'${path}' can only be the sole input of -emit-tbd; to import it, use -I`,
  ),
  duplicateInput: error((path: string) => `input file '${path}' is given twice`),
  unusedLinkerInput: warning((path: string) => `'${path}' is unused, since nothing is linked`),
  cannotRead: error((path: string, reason: string) => `cannot read '${path}': ${reason}`),
  cannotWrite: error((path: string, reason: string) => `cannot write '${path}': ${reason}`),
  invalidFileMap: error((path: string) => `'${path}' is not a valid output file map`),
  noSuchModule: error((name: string) => `no such module '${name}'`),
  noCache: error((reason: string) => `no folder to keep build products in: ${reason}`),
  utf16Source: error((path: string) => `'${path}' is encoded as UTF-16; save it as UTF-8`),
  unknownProcessor: error(
    (name: string, triple: string) => `'${name}' is not a processor for ${triple}`,
  ),
  invalidUTF8: error('invalid UTF-8 found in source file'),
  outputIsInput: error((path: string) => `the output would overwrite the input file '${path}'`),
  oneOutputForMany: error('cannot specify -o when generating multiple output files; add -wmo'),
  invalidModuleName: error(
    (name: string) => `module name '${name}' is not a valid identifier; use -module-name`,
  ),
  reservedModuleName: error("module name 'Swift' is reserved for the standard library"),
  missingStandardLibrary: error(
    (triple: string, folder: string) => `no standard library for ${triple} in '${folder}'`,
  ),
  missingSystemFile: error(
    (file: string, packages: string) =>
      `cannot link without '${file}'; install it with: apt-get install ${packages}`,
  ),
  linkFailed: error((messages: string) => `link failed\n${messages}`),
  linkerWarning: warning((messages: string) => messages),

  unexpectedDiagnostic: error(
    (kind: string, text: string) => `unexpected ${kind} produced: ${text}`,
  ),
  missingDiagnostic: error(
    (kind: string, text: string) => `expected ${kind} not produced: ${text}`,
  ),
  malformedExpectation: error('expected {{text}} after the expectation'),
});

/** Ends the run with an error that has no place in the source, such as a missing file. */
export class DriverError extends Error {
  constructor(readonly diagnostic: Message) {
    super(diagnostic.text);
  }
}

/** The system's words for why a file operation failed. Rethrows any other exception. */
export function reasonOf(thrown: unknown): string {
  const { errno } = thrown as NodeJS.ErrnoException;
  if (errno === undefined) throw thrown;
  return getSystemErrorMap().get(errno)?.[1] ?? `error ${-errno}`;
}
