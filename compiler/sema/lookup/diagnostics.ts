import { defineDiagnostics, error } from '../../basic/diagnostics';

export const errors = defineDiagnostics({
  noSuchModule: error((name: string) => `no such module '${name}'`),
  unknownPrecedenceGroup: error((name: string) => `unknown precedence group '${name}'`),
  notTestable: error((name: string) => `module '${name}' was not compiled for testing`),
  moduleNotImported: error((name: string) => `module '${name}' is not imported by this file`),
});
