import type { Type } from '../../ast/types';
import { defineDiagnostics, error, note } from '../../basic/diagnostics';
import { quoted } from './describe';

export const errors = defineDiagnostics({
  unknownType: error((name: string) => `cannot find type '${name}' in scope`),
  unknownMemberType: error(
    (name: string, base: Type) => `'${name}' is not a member type of ${quoted(base)}`,
  ),
  unknownTypeInModule: error(
    (name: string, module: string) => `no type named '${name}' in module '${module}'`,
  ),
  inaccessibleType: error(
    (name: string, level: string) => `'${name}' is inaccessible due to '${level}' protection level`,
  ),
  selfOutsideType: error("cannot find type 'Self' in scope; it exists only inside a type"),
  missingGenericArguments: error(
    (name: string) => `reference to generic type '${name}' requires arguments in <...>`,
  ),
  notGeneric: error((name: string) => `cannot specialize non-generic type '${name}'`),
  genericArgumentCount: error(
    (name: string, expected: number, given: number) =>
      `generic type '${name}' specialized with too ${given > expected ? 'many' : 'few'} type ` +
      `parameters (got ${given}, but expected ${expected})`,
  ),
  noPrimaryAssociatedTypes: error(
    (name: string) => `protocol '${name}' does not have primary associated types to constrain`,
  ),
  placeholderNotAllowed: error('type placeholder not allowed here'),
  opaqueNotAllowed: error(
    "'some' types are only allowed as the types of parameters, properties and results",
  ),
  notAConstraint: error(
    (type: Type) => `non-protocol, non-class type ${quoted(type)} cannot be used as a constraint`,
  ),
  twoSuperclasses: error(
    (first: Type, second: Type) =>
      `a composition cannot contain class ${quoted(second)}: it already has ${quoted(first)}`,
  ),
  anyOnConcreteType: error((type: Type) => `'any' has no effect on concrete type ${quoted(type)}`),
  protocolMetatypeOfConcrete: error(
    (type: Type) => `cannot use 'Protocol' with non-protocol type ${quoted(type)}`,
  ),
  labelledSingleTuple: error('cannot create a single-element tuple with an element label'),
  duplicateTupleLabel: error('cannot create a tuple with a duplicate element label'),
  implicitlyUnwrappedNotAllowed: error("using '!' is not allowed here; perhaps '?' was intended?"),
  parameterAttribute: error(
    (name: string) => `'@${name}' may only be used in function parameter position`,
  ),
  functionAttribute: error((name: string) => `'@${name}' only applies to function types`),
  autoclosureWithParameters: error("argument type of '@autoclosure' parameter must be '()'"),
  misplacedAutoclosure: error(
    (kind: string) => `'@autoclosure' must not be used on ${kind} parameters`,
  ),
  escapingInout: error("an 'inout' parameter is implicitly escaping; remove '@escaping'"),
  unknownTypeAttribute: error((name: string) => `unknown attribute '${name}'`),
  aliasOfExistential: error(
    (name: string, base: Type) =>
      `cannot access type alias '${name}' from ${quoted(base)}; use a concrete type or generic parameter base instead`,
  ),
  integerForType: error(
    (value: Type) => `cannot use the value ${quoted(value)} where a type is expected`,
  ),
  typeForInteger: error(
    (type: Type) => `cannot use the type ${quoted(type)} where an integer is expected`,
  ),
  thrownTypeNotError: error(
    (type: Type) => `thrown type ${quoted(type)} does not conform to the 'Error' protocol`,
  ),
  associatedTypeOfExistential: error(
    (name: string, base: Type) =>
      `cannot access associated type '${name}' from ${quoted(base)}; ` +
      'use a concrete type or generic parameter base instead',
  ),
  circularAssociatedType: error(
    (name: string) => `associated type '${name}' is used in the declaration it is inferred from`,
  ),
  circularAlias: error((name: string) => `type alias '${name}' references itself`),
  doesNotConform: error(
    (type: Type, protocol: string) =>
      `type ${quoted(type)} does not conform to protocol '${protocol}'`,
  ),
  requiresSubclass: error(
    (name: string, type: Type, base: Type) =>
      `'${name}' requires that ${quoted(type)} inherit from ${quoted(base)}`,
  ),
  requiresSameType: error(
    (name: string, first: Type, second: Type) =>
      `'${name}' requires the types ${quoted(first)} and ${quoted(second)} be equivalent`,
  ),
  requiresClass: error(
    (name: string, type: Type) => `'${name}' requires that ${quoted(type)} be a class type`,
  ),
  protocolNeedsAny: error(
    (name: string) => `use of protocol '${name}' as a type must be written 'any ${name}'`,
  ),
  declaredHere: note((name: string) => `'${name}' declared here`),
  selfInStoredInitializer: error(
    "covariant 'Self' type cannot be referenced from a stored property initializer",
  ),
  ambiguousType: error((name: string) => `'${name}' is ambiguous for type lookup in this context`),
  candidateInModule: note((module: string) => `found this candidate in module '${module}'`),
  parameterNeedsOwnership: error(
    (type: Type) =>
      `parameter of noncopyable type ${quoted(type)} must be 'borrowing', 'consuming' or 'inout'`,
  ),

  notSuppressible: error((type: Type) => `type ${quoted(type)} cannot be suppressed with '~'`),

  noncopyableElement: error(
    (type: Type) => `a tuple cannot have an element of noncopyable type ${quoted(type)}`,
  ),
});
