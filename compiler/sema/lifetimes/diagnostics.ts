import type { Type } from '../../ast/types';
import { defineDiagnostics, error, note } from '../../basic/diagnostics';
import { quoted } from '../types/describe';

export const errors = defineDiagnostics({
  storedInEscapable: error(
    (name: string, type: Type) =>
      `'${name}' is escapable, so it cannot store a value of non-escapable type ${quoted(type)}`,
  ),
  storedGlobally: error(
    (type: Type) =>
      `a global or static variable cannot hold a value of non-escapable type ${quoted(type)}`,
  ),
  needsEscapable: error(
    (type: Type) => `type ${quoted(type)} does not conform to protocol 'Escapable'`,
  ),
  needsAnnotation: error(
    "a function with a non-escapable result needs '@_lifetime' to say what the result depends on",
  ),
  annotationWithoutResult: error("'@_lifetime' needs a non-escapable result or parameter"),
  unknownSource: error((name: string) => `'@_lifetime' names '${name}', which is not a parameter`),
  copiesEscapable: error(
    (name: string) =>
      `cannot copy the lifetime of '${name}', which is escapable; use 'borrow ${name}'`,
  ),
  escapesScope: error('lifetime-dependent value escapes its scope'),
  dependsOn: note((name: string) => `it depends on '${name}'`),
  dependsOnTemporary: note('it depends on a temporary value'),
  capturedByEscaping: error(
    (name: string) =>
      `lifetime-dependent variable '${name}' cannot be captured by an escaping closure`,
  ),
  changedWhileBorrowed: error(
    (name: string, dependent: string) =>
      `'${name}' cannot be changed here, because '${dependent}' still depends on it`,
  ),
  laterUse: note('it is used again here'),
});
