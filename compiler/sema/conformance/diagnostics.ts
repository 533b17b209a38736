import type { Type } from '../../ast/types';
import { defineDiagnostics, error, note, warning } from '../../basic/diagnostics';
import { quoted } from '../types/describe';

export const errors = defineDiagnostics({
  doesNotConform: error(
    (type: Type, protocol: string) =>
      `type ${quoted(type)} does not conform to protocol '${protocol}'`,
  ),
  needsClass: error(
    (type: Type, protocol: string) =>
      `non-class type ${quoted(type)} cannot conform to class protocol '${protocol}'`,
  ),
  redundant: error(
    (type: Type, protocol: string) =>
      `redundant conformance of ${quoted(type)} to protocol '${protocol}'`,
  ),
  alreadyStated: warning(
    (type: Type, protocol: string, module: string) =>
      `conformance of ${quoted(type)} to protocol '${protocol}' was already stated in module '${module}'`,
  ),
  notImplied: error(
    (type: Type, protocol: string, inherited: string) =>
      `conditional conformance of type ${quoted(type)} to protocol '${protocol}' does not imply ` +
      `conformance to inherited protocol '${inherited}'`,
  ),
  derivedInOtherFile: error(
    (kind: string, name: string, protocol: string) =>
      `extension outside of file declaring ${kind} '${name}' prevents automatic synthesis for protocol '${protocol}'`,
  ),
  witnessNotRequired: error(
    (name: string, type: Type) =>
      `initializer requirement '${name}' can only be satisfied by a 'required' initializer in non-final class ${quoted(type)}`,
  ),
  witnessNotSelf: error(
    (name: string, type: Type, protocol: string) =>
      `'${name}' in non-final class ${quoted(type)} must return 'Self' to conform to protocol '${protocol}'`,
  ),
  witnessAccess: error(
    (what: string, level: string, protocol: string) =>
      `${what} must be declared ${level} because it matches a requirement in protocol '${protocol}'`,
  ),
  witnessUnavailable: error(
    (name: string, protocol: string) =>
      `unavailable '${name}' was used to satisfy a requirement of protocol '${protocol}'`,
  ),
  wrongLabels: error(
    (what: string, protocol: string, required: string) =>
      `${what} has different argument labels from those required by protocol '${protocol}' ('${required}')`,
  ),
  requirementHere: note((name: string) => `requirement '${name}' declared here`),
  missingType: note((name: string) => `protocol requires nested type '${name}'`),
  missingMember: note(
    (what: string, type: Type) => `protocol requires ${what} with type ${quoted(type)}`,
  ),
  ambiguousWitness: note(
    (what: string, type: Type) => `multiple matches for ${what} with type ${quoted(type)}`,
  ),
  exactCandidate: note('candidate exactly matches'),
  candidateType: note((type: string) => `candidate has non-matching type '${type}'`),
  candidateProblem: note((problem: string) => `candidate ${problem}`),
  unmetRequirement: note((explanation: string) => explanation),
  fieldDoesNotConform: note(
    (what: string, type: Type, protocol: string) =>
      `${what} type ${quoted(type)} does not conform to protocol '${protocol}', preventing synthesized conformance`,
  ),
  invariantSelf: error(
    (name: string, type: Type, protocol: string) =>
      `requirement '${name}' of protocol '${protocol}' cannot be satisfied by non-final class ${quoted(type)}, since a subclass would need other types where it has 'Self'`,
  ),
  ambiguousType: note(
    (name: string, first: Type, second: Type) =>
      `associated type '${name}' could be ${quoted(first)} or ${quoted(second)}; add a 'typealias'`,
  ),
  noncopyableWitness: note(
    (name: string, type: Type) =>
      `associated type '${name}' cannot be the noncopyable type ${quoted(type)}`,
  ),
});
