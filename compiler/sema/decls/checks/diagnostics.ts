import type { Type } from '../../../ast/types';
import { defineDiagnostics, error, note, warning } from '../../../basic/diagnostics';
import { quoted } from '../../types/describe';

export const errors = defineDiagnostics({
  redeclaration: error((name: string) => `invalid redeclaration of '${name}'`),
  previouslyDeclared: note((name: string) => `'${name}' previously declared here`),
  reservedMemberName: error(
    (name: string) =>
      `type member must not be named '${name}', since it would conflict with 'foo.${name}'`,
  ),

  misplacedModifier: error(
    (name: string, kind: string) => `'${name}' cannot be applied to this ${kind}`,
  ),
  modifierNeedsClass: error((name: string) => `'${name}' can only be used on members of a class`),
  modifierNeedsType: error((name: string) => `'${name}' can only be used on members of a type`),
  classMemberOutsideClass: error(
    "'class' members are only allowed within classes; use 'static' instead",
  ),
  conflictingModifiers: error(
    (first: string, second: string) => `a declaration cannot be both '${first}' and '${second}'`,
  ),
  mutatingInClass: error(
    (name: string) => `'${name}' is not valid on members of classes or class-bound protocols`,
  ),
  accessInLocalScope: error((level: string) => `'${level}' can only be used in a non-local scope`),
  accessInProtocol: error(
    (level: string) =>
      `'${level}' cannot be used in protocols; requirements have the protocol's access`,
  ),
  accessOnConformance: error(
    (level: string) => `'${level}' cannot be used on an extension that declares conformances`,
  ),
  noPackage: error("the 'package' access level needs a package name; set it with '-package-name'"),
  openButFinal: error("this member is implicitly 'final'; use 'public' instead of 'open'"),
  extensionMoreVisible: error(
    (limit: string, level: string) => `extension of ${limit} protocol cannot be declared ${level}`,
  ),
  alreadyIndirect: error("an enum case in an 'indirect' enum cannot also be 'indirect'"),
  openNeedsClass: error(
    "only classes and overridable class members can be declared 'open'; use 'public'",
  ),
  setterAccessOnReadOnly: error(
    (level: string) => `'${level}(set)' cannot be applied to read-only storage`,
  ),
  setterMoreVisible: error(
    (getter: string, setter: string) => `${getter} storage cannot have a ${setter} setter`,
  ),
  exposesLessVisibleType: error(
    (what: string, level: string, type: string, typeLevel: string) =>
      `${what} cannot be ${level} because it uses the ${typeLevel} type '${type}'`,
  ),
  hiddenInInterface: error(
    (what: string, type: string) =>
      `type '${type}' in ${what} must be '@usableFromInline' or public`,
  ),
  openSuperclass: error((name: string) => `superclass '${name}' of an open class must be open`),

  genericParamUnused: error(
    (name: string) => `generic parameter '${name}' is not used in the signature`,
  ),
  valueParamNeedsInt: error(
    (name: string) => `value generic parameter '${name}' must have the type 'Int'`,
  ),
  whereWithoutGenerics: error("a 'where' clause needs generic parameters in scope"),
  recursiveRequirement: error(
    (type: string) =>
      `the requirement on '${type}' is recursive: it equates a type with something that contains it`,
  ),
  unsatisfiable: error(
    (requirement: string) =>
      `no type can satisfy all of these generic requirements, since '${requirement}' cannot hold`,
  ),
  concreteSelf: error("a same-type requirement makes 'Self' non-generic"),
  duplicatePrimaryAssociatedType: error(
    (name: string) => `duplicate primary associated type name '${name}'`,
  ),
  requirementConstrainsSelf: error(
    (what: string) => `requirement ${what} cannot add constraints on 'Self'`,
  ),
  unknownPrimaryAssociatedType: error(
    (name: string, protocol: string) =>
      `an associated type named '${name}' must be declared in protocol '${protocol}' or one that it inherits`,
  ),

  nestedInGenericFunction: error(
    (name: string) => `type '${name}' cannot be nested in a generic function`,
  ),
  nestedInProtocol: error(
    (name: string, protocol: string) =>
      `type '${name}' cannot be nested in protocol '${protocol}' or its extensions`,
  ),
  protocolInGenericContext: error(
    (name: string) => `protocol '${name}' cannot be nested in a generic context`,
  ),
  inheritsFromItself: error((name: string) => `'${name}' inherits from itself`),
  duplicateInheritance: error((type: Type) => `duplicate inheritance from ${quoted(type)}`),
  inheritsNonProtocol: error((type: Type) => `inheritance from non-protocol type ${quoted(type)}`),
  multipleSuperclasses: error(
    (first: Type, second: Type) =>
      `multiple inheritance from classes ${quoted(first)} and ${quoted(second)}`,
  ),
  mustComeFirst: error(
    (role: string, type: Type) =>
      `${role} ${quoted(type)} must appear first in the inheritance clause`,
  ),
  inheritsAnyObject: error("only protocols can inherit from 'AnyObject'"),
  inheritsWithArguments: error(
    (type: Type) => `cannot inherit from protocol type with generic arguments ${quoted(type)}`,
  ),
  inheritsFinalClass: error((name: string) => `inheritance from a final class '${name}'`),
  inheritsNonOpenClass: error(
    (name: string) => `cannot inherit from non-open class '${name}' outside of its defining module`,
  ),
  protocolExtensionInherits: error(
    (name: string) => `extension of protocol '${name}' cannot have an inheritance clause`,
  ),
  extendsMarker: error((name: string) => `cannot extend protocol '${name}'`),
  cannotExtend: error((type: Type) => `non-nominal type ${quoted(type)} cannot be extended`),
  infiniteSize: error(
    (name: string) =>
      `value type '${name}' cannot have a stored property that recursively contains it`,
  ),
  recursiveEnum: error((name: string) => `recursive enum '${name}' is not marked 'indirect'`),
  rawTypeWithoutCases: error('an enum with no cases cannot declare a raw type'),
  rawTypeNotLiteral: error(
    (type: Type) =>
      `raw type ${quoted(type)} is not expressible by a string, integer or floating-point literal`,
  ),
  rawTypeNotEquatable: error((type: Type) => `raw type ${quoted(type)} must be 'Equatable'`),
  rawTypeWithPayload: error('an enum with a raw type cannot have cases with arguments'),
  rawValueNotLiteral: error('raw value for enum case must be a literal'),
  rawValueAfterNonInteger: error(
    'enum case must declare a raw value when the preceding raw value is not an integer',
  ),
  rawValueNeeded: error(
    'enum cases need explicit raw values when the raw type takes neither integer nor string literals',
  ),
  rawValueRepeated: error('raw value for enum case is not unique'),
  rawValueUsedHere: note('raw value previously used here'),
  rawValueWithoutType: error('an enum case cannot have a raw value if the enum has no raw type'),
  indirectWithoutPayload: error(
    (name: string) => `enum case '${name}' without associated value cannot be 'indirect'`,
  ),
  noInitializers: error((name: string) => `class '${name}' has no initializers`),
  preventsInitializers: note(
    (name: string) =>
      `stored property '${name}' without initial value prevents synthesized initializers`,
  ),
  missingRequiredInitializer: error(
    (name: string, base: string) =>
      `'required' initializer '${name}' must be provided by subclass of '${base}'`,
  ),
  designatedInExtension: error(
    (name: string) =>
      `designated initializer cannot be declared in an extension of '${name}'; did you mean 'convenience'?`,
  ),
  requiredInExtension: error("a 'required' initializer must be declared directly in its class"),
  misplacedDeinit: error('deinitializers may only be declared within a class'),

  missingBody: error((what: string) => `expected '{' in body of ${what}`),
  bodyInProtocol: error('protocol requirements must not have bodies'),
  defaultArgumentInProtocol: error('default argument not permitted in a protocol requirement'),
  defaultOnParameter: error((kind: string) => `${kind} parameter cannot have a default value`),
  variadicInout: error("'inout' must not be used on variadic parameters"),
  labelAfterVariadic: error('a parameter following a variadic parameter requires a label'),
  inoutNotAllowed: error(
    (kind: string) => `'inout' must not be used on the parameters of a ${kind}`,
  ),
  rethrowsWithoutFunction: error("'rethrows' function must take a throwing function argument"),
  covariantSelf: error(
    "covariant 'Self' can only appear as the type of a read-only computed property, subscript or method result",
  ),
  operatorNotDeclared: error('operator implementation without matching operator declaration'),
  operatorArity: error('operators must have one or two arguments'),
  operatorNeedsFixity: error(
    "unary operator implementation must have a 'prefix' or 'postfix' modifier",
  ),
  operatorFixityArity: error((fixity: string) => `a '${fixity}' operator must have one argument`),
  operatorNotStatic: error(
    (name: string) => `operator '${name}' declared in a type must be 'static'`,
  ),
  operatorWithoutSelf: error(
    (name: string, type: string) =>
      `member operator '${name}' must have at least one argument of type '${type}'`,
  ),
  reservedOperator: error(
    (fixity: string, name: string) => `cannot declare a custom ${fixity} '${name}' operator`,
  ),
  operatorNotFinal: error(
    (name: string) => `operator '${name}' declared in a non-final class must be 'final'`,
  ),
  variadicCase: error('variadic enum cases are not supported'),
  precedenceCycle: error((name: string) => `precedence group '${name}' is higher than itself`),

  storedInExtension: error('extensions must not contain stored properties'),
  storedInEnum: error('enums must not contain stored properties'),
  staticStoredInGeneric: error(
    'static stored properties not supported in generic types or protocol extensions',
  ),
  classStored: error("class stored properties not supported; did you mean 'static'?"),
  needsInitialValue: error((what: string) => `${what} requires an initial value`),
  requirementNeedsAccessors: error(
    'property in protocol must have explicit { get } or { get set } specifier',
  ),
  requirementIsLet: error(
    "protocols cannot require properties to be immutable; use 'var' with '{ get }'",
  ),
  requirementAccessor: error("only 'get' and 'set' may appear in a protocol requirement"),
  requirementWithValue: error('initial value is not allowed in a protocol'),
  opaqueInRequirement: error(
    "'some' type cannot be the result of a protocol requirement; did you mean to add an associated type?",
  ),
  computedWithValue: error('variable with getter or setter cannot have an initial value'),
  setterWithoutGetter: error((kind: string) => `${kind} with a setter must also have a getter`),
  observerWithAccessor: error(
    (observer: string) => `'${observer}' cannot be provided together with a getter or setter`,
  ),
  observerOnSubscript: error((observer: string) => `'${observer}' is not allowed in subscripts`),
  conflictingAccessors: error(
    (first: string, second: string) => `cannot provide both '${first}' and '${second}'`,
  ),
  accessorMutability: error(
    (name: string) => `'${name}' must mutate 'self' exactly if the getter or the setter does`,
  ),
  effectfulWithSetter: error("storage with an 'async' or 'throws' getter cannot have a setter"),
  accessorsOnSeveral: error('a declaration of several variables cannot have accessors'),
  lazyMisuse: error((what: string) => `'lazy' cannot be used on ${what}`),
  weakConstant: error("'weak' must be a mutable variable, because it may change at run time"),
  weakNeedsOptional: error(
    (type: Type) => `'weak' variable should have optional type instead of ${quoted(type)}`,
  ),
  ownershipNeedsClass: error(
    (name: string, type: Type) =>
      `'${name}' may only be applied to class and class-bound protocol types, not ${quoted(type)}`,
  ),

  overridesNothing: error(
    (kind: string) => `${kind} does not override any ${kind} from its superclass`,
  ),
  restatesNothing: error(
    (kind: string) => `${kind} does not override any ${kind} from an inherited protocol`,
  ),
  needsOverride: error("overriding declaration requires an 'override' keyword"),
  needsRequired: error(
    "'required' modifier must be present on all overrides of a required initializer",
  ),
  overrideImplied: warning("'override' is implied when overriding a required initializer"),
  overriddenHere: note('overridden declaration is here'),
  overridesFinal: error((what: string) => `cannot override ${what}, which is final`),
  overridesNonOpen: error(
    (what: string) => `overriding non-open ${what} outside of its defining module`,
  ),
  overrideInExtension: error(
    'overriding in an extension, or overriding a member of one, is not supported',
  ),
  overrideType: error(
    (name: string, type: Type, base: Type) =>
      `'${name}' with type ${quoted(type)} cannot override one with type ${quoted(base)}`,
  ),
  overrideStored: error((name: string) => `cannot override with a stored property '${name}'`),
  overrideReadOnly: error(
    (kind: string) => `cannot override a mutable ${kind} with a read-only one`,
  ),
  observesReadOnly: error(
    (name: string) => `cannot observe read-only property '${name}'; it can't change`,
  ),
  overrideThrows: error(
    (kind: string) => `cannot override non-throwing ${kind} with a throwing one`,
  ),
  overrideAsync: error((kind: string) => `cannot override non-async ${kind} with an async one`),
  overrideThrownType: error(
    (type: Type, base: Type) =>
      `an override that throws ${quoted(type)} cannot replace one that throws ${quoted(base)}`,
  ),
  overrideOwnership: error(
    (own: string, base: string) => `cannot override a '${base}' property with a '${own}' property`,
  ),
  overridesUnavailable: error(
    (name: string) => `cannot override '${name}', which is marked unavailable`,
  ),
  overrideFailable: error(
    (name: string) => `failable initializer '${name}' cannot override a non-failable initializer`,
  ),
  overrideAccess: error(
    (kind: string) => `overriding ${kind} must be as accessible as its enclosing type`,
  ),
  overrideNotSelf: error("cannot override a 'Self' return type with a non-'Self' return type"),

  noncopyableField: error(
    (name: string, type: Type) =>
      `'${name}' is copyable, so it cannot store a value of noncopyable type ${quoted(type)}`,
  ),
  mustBeCopyable: error(
    (name: string, protocol: string) =>
      `'${name}' is marked '~Copyable', but '${protocol}' requires it to be 'Copyable'`,
  ),
  noncopyableIndirect: error(
    (name: string) => `noncopyable enum '${name}' cannot be indirect or have indirect cases`,
  ),
  noncopyableClass: error("classes cannot be '~Copyable'"),
  ambiguousOverride: error(
    (name: string) => `declaration '${name}' cannot override more than one superclass declaration`,
  ),
  alreadyOverridden: error((name: string) => `'${name}' has already been overridden`),
  rawTypeCycle: error((name: string) => `'${name}' has a raw type that depends on itself`),
  bindsNothing: error((what: string) => `${what} declaration does not bind any variables`),
  destructuredConstants: error(
    "binding several 'let' stored properties from one initial value in a struct is not supported",
  ),
  accessorsOnPattern: error('accessors can only be defined for a single variable'),
  inferredOpaqueProperty: error(
    (type: Type) =>
      `the variable has the inferred type ${quoted(type)}, involving the 'some' type of another declaration; write its type`,
  ),
  asyncNeedsLocal: error("'async let' can only be used on local declarations"),
  readAndSet: error(
    (kind: string) => `a noncopyable ${kind} cannot have both '_read' and 'set'; use '_modify'`,
  ),
  atomicVariable: error(
    (type: Type) => `a variable of type ${quoted(type)} must be declared with 'let'`,
  ),
  cannotSuppress: error(
    (name: string, what: string) => `cannot suppress the '${name}' requirement of ${what}`,
  ),

  associatedTypeIsItsDefault: error(
    (name: string) => `associated type '${name}' references itself`,
  ),
  selfBoundOnAssociatedType: error(
    "a constraint on 'Self' belongs in the inheritance clause of the protocol",
  ),
  conflictingTypes: error(
    (first: string, second: string) =>
      `no type can satisfy the requirements of this protocol, which equate '${first}' and '${second}'`,
  ),
  extendsPlaceholder: error('cannot extend a type that contains placeholders'),
  misplacedRetroactive: error(
    (name: string) => `'@retroactive' does not apply, since '${name}' is declared in this module`,
  ),
  needsAppendInterpolation: error(
    "a type that conforms to 'StringInterpolationProtocol' needs an 'appendInterpolation' method that is as accessible as itself and returns nothing",
  ),
  importedWithLessAccess: error(
    (what: string, type: string, module: string, level: string) =>
      `${what} is more visible than the type '${type}' that it uses, since '${module}' is imported as '${level}'`,
  ),
  noncopyableVariadic: error(
    (type: Type) => `a variadic parameter cannot have the noncopyable type ${quoted(type)}`,
  ),
});
