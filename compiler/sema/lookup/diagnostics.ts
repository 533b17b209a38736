import { defineDiagnostics, error } from '../../basic/diagnostics';

export const errors = defineDiagnostics({
  noSuchModule: error((name: string) => `no such module '${name}'`),
  unknownPrecedenceGroup: error((name: string) => `unknown precedence group '${name}'`),
});
