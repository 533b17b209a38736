import type { Type } from '../../ast/types';
import { defineDiagnostics, error, note, warning } from '../../basic/diagnostics';
import { quoted } from '../types/describe';

export const errors = defineDiagnostics({
  unknownAttribute: error((name: string) => `unknown attribute '${name}'`),
  misplacedAttribute: error(
    (name: string, kind: string) => `'@${name}' cannot be applied to this ${kind}`,
  ),
  typeAttribute: error(
    (name: string) => `'@${name}' can only be applied to types, not declarations`,
  ),
  noObjectiveC: error('Objective-C interoperability is disabled'),
  notAnAttribute: error((type: Type) => `${quoted(type)} cannot be used as an attribute`),

  unavailable: error((name: string, reason: string) => `'${name}' ${reason}`),
  deprecated: warning((name: string, advice: string) => `'${name}' is deprecated${advice}`),
  markedUnavailable: note(
    (name: string) => `'${name}' has been explicitly marked unavailable here`,
  ),
  needsDomain: error((name: string, domain: string) => `'${name}' is only available in ${domain}`),
  checkDomain: note((domain: string) => `add an 'if #available(${domain})' check`),
  malformedAvailability: error(
    (expected: string) => `expected ${expected} in '@available' attribute`,
  ),
  unknownDomain: warning(
    (name: string) => `unrecognized platform or availability domain '${name}'`,
  ),
  unavailableStoredProperty: error(
    "stored properties cannot be marked unavailable with '@available'",
  ),

  notUsableFromInline: error(
    (what: string, level: string, place: string) =>
      `${what} is ${level} and cannot be referenced from ${place}`,
  ),
  typeInInlinable: error(
    (name: string, place: string) => `type '${name}' cannot be nested inside ${place}`,
  ),
  needsVisibility: error(
    (attribute: string, name: string, level: string) =>
      `'@${attribute}' can only be applied to public or internal declarations, but '${name}' is ${level}`,
  ),
  usableFromInlineLevel: error(
    (name: string, level: string) =>
      `'@usableFromInline' can only be applied to internal or package declarations, but '${name}' is ${level}`,
  ),
  frozenNeedsVisibility: error(
    (name: string) =>
      `'@frozen' can only be applied to public or '@usableFromInline' types, but '${name}' is neither`,
  ),
  notOnStoredProperty: error(
    (attribute: string) => `'@${attribute}' cannot be applied to stored properties`,
  ),
  notInProtocol: error((attribute: string) => `'@${attribute}' cannot be used in protocols`),

  expectedArgument: error(
    (attribute: string, expected: string) => `'@${attribute}' takes ${expected}`,
  ),
  conflictingAttributes: error(
    (first: string, second: string) => `'@${first}' cannot be combined with '@${second}'`,
  ),
  underscoredSpelling: warning((name: string) => `'@_${name}' is now spelled '@${name}'`),
  needsGlobalFunction: error(
    (attribute: string) => `'@${attribute}' can only be applied to global functions`,
  ),
  notInGenericContext: error(
    (attribute: string) => `'@${attribute}' cannot be used in a generic context`,
  ),
  notRepresentableInC: error((type: Type) => `${quoted(type)} cannot be represented in C`),
  effectsInC: error("a C function cannot be 'async' or throw"),
  externWithDefinition: error(
    "an '@_extern' declaration is defined elsewhere, and cannot have a body or an initial value",
  ),
  needsStaticStorage: error(
    (attribute: string) =>
      `'@${attribute}' can only be applied to functions and to stored global or static variables`,
  ),
  needsConstant: error(
    "the initial value of a variable with '@section' must be a constant: a number, a Boolean, an enum case, a function, or a tuple or inline array of those",
  ),
  inlinesItself: error(
    (name: string) => `'${name}' is '@inline(always)', so it cannot call itself`,
  ),
  inlineNeedsFinal: error("'@inline(always)' needs a method that cannot be overridden"),
  specializeNeedsGenerics: error("'@_specialize' can only be applied to generic functions"),
  missingDynamicMember: error(
    (name: string) =>
      `'@dynamicMemberLookup' requires '${name}' to have a 'subscript(dynamicMember:)' that takes a string or a key path`,
  ),
  missingDynamicCall: error(
    (name: string) =>
      `'@dynamicCallable' requires '${name}' to have a 'dynamicallyCall(withArguments:)' or 'dynamicallyCall(withKeywordArguments:)' method`,
  ),
  missingWrappedValue: error(
    (name: string) =>
      `property wrapper type '${name}' does not contain a non-static property named 'wrappedValue'`,
  ),
  missingBuildBlock: error(
    "a result builder must provide a static 'buildBlock' method, or both 'buildPartialBlock' methods",
  ),

  missingUnsafe: warning("expression uses unsafe constructs but is not marked with 'unsafe'"),
  unsafeUse: note((name: string) => `'${name}' is unsafe, or involves an unsafe type`),
  needlessUnsafe: warning("no unsafe operations occur within 'unsafe' expression"),
  unsafeStorage: warning(
    (name: string) => `'${name}' has storage involving unsafe types; mark it '@unsafe' or '@safe'`,
  ),
  duplicateAttribute: error((name: string) => `duplicate attribute '@${name}'`),
  builderWithArguments: error('result builder attributes cannot have arguments'),
  specializesNonParameter: error(
    (name: string) => `'@${name}' can only equate generic parameters with concrete types`,
  ),
  unspecialized: error(
    (name: string, param: string) => `'@${name}' gives no type to generic parameter '${param}'`,
  ),
  implementsNonProtocol: error(
    (name: string) => `'@_implements' needs a protocol, and '${name}' is not one`,
  ),
  implementsNothing: error(
    (protocol: string, name: string) => `protocol '${protocol}' has no requirement '${name}'`,
  ),
  implementsOutsideConformance: error(
    (protocol: string) => `the containing type does not conform to protocol '${protocol}'`,
  ),
  unsafeConformance: warning(
    (type: string, protocol: string) =>
      `conformance of '${type}' to protocol '${protocol}' involves unsafe code; mark the conformance '@unsafe'`,
  ),
  unsafeWitness: note((what: string) => `unsafe ${what} satisfies a safe requirement`),
  unsafeOverride: warning(
    (kind: string) => `override of a safe ${kind} with an unsafe one; mark the class '@unsafe'`,
  ),
  unsafeSuperclass: warning(
    (name: string) => `class '${name}' has a superclass involving unsafe types; mark it '@unsafe'`,
  ),
  usesUnsafeConformance: note(
    (type: Type, protocol: string) =>
      `the conformance of ${quoted(type)} to protocol '${protocol}' is '@unsafe'`,
  ),
  needsCopyable: error(
    (name: string, type: Type) => `'${name}' requires that ${quoted(type)} conform to 'Copyable'`,
  ),
  noncopyableErased: error(
    (type: Type, target: Type) =>
      `a value of noncopyable type ${quoted(type)} cannot be converted to ${quoted(target)}, which is copyable`,
  ),
  noncopyableCast: error('noncopyable types cannot be conditionally cast'),

  secondBuilder: error(
    (kind: string) => `only one result builder attribute can be attached to a ${kind}`,
  ),
  hiddenBuildBlock: error(
    (name: string) =>
      `result builder '${name}' must provide a static 'buildBlock' or 'buildPartialBlock' that is as accessible as itself`,
  ),
  effectfulWrappedValue: error(
    "a property wrapper's 'wrappedValue' cannot have an 'async' or 'throws' getter",
  ),
  hiddenWrappedValue: error(
    (name: string, level: string) =>
      `'${name}' must be as accessible as its property wrapper type, which is ${level}`,
  ),
  needsUninitializedConstant: error(
    "'@_compilerInitialized' only applies to a stored 'let' property of a class that is not optional and has no initial value",
  ),
  needsMethod: error((attribute: string) => `'@${attribute}' is only valid on methods`),
  inlinableDeinit: error(
    "a deinitializer can only be '@inlinable' if its class is '@_fixed_layout'",
  ),
});
