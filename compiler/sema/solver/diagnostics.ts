import { defineDiagnostics, error, note, warning } from '../../basic/diagnostics';

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const conversion = (place: string) =>
  error(
    (actual: string, expected: string) =>
      `cannot convert value of type '${actual}' to ${place} '${expected}'`,
  );

export const errors = defineDiagnostics({
  // Names and operators
  unknownName: error((name: string) => `cannot find '${name}' in scope`),
  unknownOperator: error((name: string) => `cannot find operator '${name}' in scope`),
  wrongFixity: error(
    (name: string, fixity: string) =>
      `'${name}' cannot be used as ${fixity === 'infix' ? 'an' : 'a'} ${fixity} operator`,
  ),
  removedOperator: note((name: string) => `Swift has no '${name}'; write '${name[0]}= 1'`),
  didYouMean: note((name: string) => `did you mean '${name}'?`),
  usedBeforeDeclaration: error(
    (name: string) => `use of local variable '${name}' before its declaration`,
  ),
  declaredHere: note((name: string) => `'${name}' declared here`),
  moduleAsValue: error(
    (name: string) => `module '${name}' is not a value; name one of its members`,
  ),
  unknownModuleMember: error(
    (module: string, name: string) => `module '${module}' has no member named '${name}'`,
  ),
  cannotSpecialize: error(
    (name: string) => `'${name}' is not a generic type, and cannot be given generic arguments`,
  ),
  unorderedOperators: error(
    (a: string, b: string) =>
      `adjacent operators are in unordered precedence groups '${a}' and '${b}'; add parentheses`,
  ),
  nonAssociativeOperators: error(
    (group: string) =>
      `adjacent operators are in non-associative precedence group '${group}'; add parentheses`,
  ),

  // Forms out of place
  typeAsValue: error("a type is not a value by itself; add a member, a call, or '.self'"),
  misplacedDiscard: error("'_' can only appear in a pattern or on the left side of an assignment"),
  misplacedInout: error("'&' may only be used to pass an argument to an inout parameter"),
  misplacedStatement: error(
    (keyword: string) =>
      `'${keyword}' can be an expression only as a result, a thrown error or an assigned value`,
  ),
  markerAfterOperator: error(
    (keyword: string) => `'${keyword}' cannot appear to the right of a non-assignment operator`,
  ),
  pointlessChain: error("'?' must be followed by a member, a call or a subscript"),
  superAlone: error("'super' must be followed by a member or a subscript"),
  superOutsideClass: error("'super' cannot be used outside of class members"),
  superWithoutSuperclass: error("'super' cannot be used in a type that has no superclass"),
  repeatedTupleLabel: error(
    (label: string) => `a tuple cannot have two elements labelled '${label}'`,
  ),
  singleElementTuple: error('a tuple with a single element cannot have a label'),

  // Conversions
  argumentMismatch: conversion('expected argument type'),
  initializerMismatch: conversion('specified type'),
  returnMismatch: conversion('return type'),
  conditionMismatch: conversion('expected condition type'),
  yieldMismatch: conversion('yielded type'),
  defaultArgumentMismatch: conversion('the type of the parameter,'),
  rawValueMismatch: conversion('raw type'),
  elementMismatch: conversion('expected element type'),
  keyMismatch: conversion('expected dictionary key type'),
  valueMismatch: conversion('expected dictionary value type'),
  closureResultMismatch: conversion('closure result type'),
  coercionMismatch: error(
    (actual: string, expected: string) =>
      `cannot convert value of type '${actual}' to type '${expected}' in coercion`,
  ),
  typeMismatch: conversion('expected type'),
  assignmentMismatch: error(
    (actual: string, expected: string) =>
      `cannot assign value of type '${actual}' to type '${expected}'`,
  ),
  branchMismatch: error(
    (actual: string, expected: string) =>
      `branches have mismatching types '${expected}' and '${actual}'`,
  ),
  throwMismatch: error(
    (actual: string, expected: string) =>
      `thrown value of type '${actual}' cannot be converted to error type '${expected}'`,
  ),
  implicitMemberMismatch: error(
    (actual: string, expected: string) =>
      `the member produces a value of type '${actual}', but the context expects '${expected}'`,
  ),
  keyPathRootMismatch: error(
    (given: string, root: string) =>
      `key path with root type '${root}' cannot be applied to a value of type '${given}'`,
  ),
  keyPathValueMismatch: error(
    (actual: string, expected: string) =>
      `key path value type '${actual}' cannot be converted to '${expected}'`,
  ),
  keyPathContext: error((type: string) => `cannot convert a key path to type '${type}'`),
  patternMismatch: error((type: string) => `this pattern cannot match values of type '${type}'`),
  expressionPatternMismatch: error(
    (pattern: string, subject: string) =>
      `expression pattern of type '${pattern}' cannot match values of type '${subject}'`,
  ),
  doesNotConform: error(
    (actual: string, expected: string) =>
      `value of type '${actual}' does not conform to expected type '${expected}'`,
  ),
  literalMismatch: error(
    (kind: string, type: string) => `${kind} literal cannot be used as a value of type '${type}'`,
  ),
  nilMismatch: error(
    (type: string) => `'nil' cannot be used as a value of non-optional type '${type}'`,
  ),
  notASequence: error((type: string) => `for-in loop requires '${type}' to conform to 'Sequence'`),
  notAnAsyncSequence: error(
    (type: string) => `for-await-in loop requires '${type}' to conform to 'AsyncSequence'`,
  ),
  missingInout: error(
    (type: string) => `passing value of type '${type}' to an inout parameter requires explicit '&'`,
  ),
  valueAsInout: error(
    'an inout parameter needs a variable; a literal or a result cannot be changed',
  ),
  extraInout: error((type: string) => `'&' used with non-inout argument of type '${type}'`),
  inoutIndex: error("'&' cannot be used on the argument of a subscript"),
  arrayAsVariadic: error(
    (array: string, element: string) =>
      `cannot pass an array of type '${array}' as variadic arguments of type '${element}'`,
  ),
  memberNeedsArguments: error(
    (name: string, type: string) => `member '${name}' has type '${type}', and needs its arguments`,
  ),
  integerAsCondition: error(
    (type: string) => `type '${type}' cannot be used as a boolean; test for '!= 0' instead`,
  ),
  assignmentAsCondition: error("an assignment is not a condition; did you mean '=='?"),
  convertWith: note((type: string) => `convert it with '${type}(...)'`),
  castWith: note((type: string) => `cast it with 'as! ${type}', or test it with 'as?'`),
  uncalledFunction: error(
    (result: string) =>
      `function produces expected type '${result}'; did you mean to call it with '()'?`,
  ),

  // Optionals
  needsUnwrap: error(
    (optional: string, payload: string) =>
      `value of optional type '${optional}' must be unwrapped to a value of type '${payload}'`,
  ),
  baseNeedsUnwrap: error(
    (optional: string, name: string, payload: string) =>
      `value of optional type '${optional}' must be unwrapped to refer to member '${name}' of wrapped base type '${payload}'`,
  ),
  unwrapWithDefault: note("coalesce using '??' to provide a default when the value is 'nil'"),
  unwrapWithChain: note("chain the optional using '?' to go on only when the value is not 'nil'"),
  unwrapByForce: note("force-unwrap using '!' to stop the program when the value is 'nil'"),
  optionalAsCondition: error(
    (type: string) =>
      `optional type '${type}' cannot be used as a boolean; test for '!= nil' instead`,
  ),
  forcedNonOptional: error(
    (type: string) => `cannot force unwrap value of non-optional type '${type}'`,
  ),
  chainedNonOptional: error(
    (type: string) => `cannot use optional chaining on non-optional value of type '${type}'`,
  ),
  boundNonOptional: error(
    (type: string) => `initializer for conditional binding must have Optional type, not '${type}'`,
  ),

  // Requirements
  unmetConformance: error(
    (decl: string, type: string, protocol: string) =>
      `${decl} requires that '${type}' conform to '${protocol}'`,
  ),
  unmetSameType: error(
    (decl: string, a: string, b: string) =>
      `${decl} requires the types '${a}' and '${b}' be equivalent`,
  ),
  unmetSuperclass: error(
    (decl: string, type: string, superclass: string) =>
      `${decl} requires that '${type}' inherit from '${superclass}'`,
  ),
  unmetClass: error(
    (decl: string, type: string) => `${decl} requires that '${type}' be a class type`,
  ),
  whereSubstituted: note(
    (requirement: string, subject: string, type: string) =>
      `it requires '${requirement}', where '${subject}' = '${type}'`,
  ),

  conditionalConformance: note(
    (type: string, protocol: string, requirement: string, subject: string, argument: string) =>
      `'${type}' conforms to '${protocol}' only if '${requirement}', and here '${subject}' = '${argument}'`,
  ),
  operatorNeedsConformance: note(
    (name: string, type: string, protocol: string) =>
      `'${name}' comes with '${protocol}', to which '${type}' does not conform`,
  ),

  // Members
  noMember: error(
    (type: string, name: string) => `value of type '${type}' has no member '${name}'`,
  ),
  noTypeMember: error((type: string, name: string) => `type '${type}' has no member '${name}'`),
  noSubscript: error((type: string) => `value of type '${type}' has no subscripts`),
  noInitializer: error(
    (type: string) => `'${type}' cannot be constructed because it has no accessible initializers`,
  ),
  inaccessibleMember: error(
    (name: string, level: string) => `'${name}' is inaccessible due to '${level}' protection level`,
  ),
  instanceMemberOnType: error(
    (name: string, type: string) => `instance member '${name}' cannot be used on type '${type}'`,
  ),
  instanceMemberInInitialValue: error(
    (name: string) =>
      `cannot use instance member '${name}' in an initial value, which is evaluated before 'self' is available`,
  ),
  staticMemberOnInstance: error(
    (name: string, type: string) =>
      `static member '${name}' cannot be used on instance of type '${type}'`,
  ),
  initializerOnInstance: error(
    "'init' is a member of the type; use 'type(of: ...)' to make a new value of the same type",
  ),
  staticMemberOnProtocol: error(
    (name: string, type: string) =>
      `static member '${name}' cannot be used on protocol metatype '${type}'`,
  ),
  memberOnExistential: error(
    (name: string, type: string) =>
      `member '${name}' cannot be used on value of type '${type}'; use a generic constraint instead`,
  ),

  // Calls
  notCallable: error((type: string) => `cannot call value of non-function type '${type}'`),
  implicitInit: error("initializing from a metatype value must reference 'init' explicitly"),
  missingArguments: error((names: readonly string[]) =>
    names.length === 1
      ? `missing argument for parameter ${names[0]} in call`
      : `missing arguments for parameters ${names.join(', ')} in call`,
  ),
  extraArgument: error((label: string | undefined) =>
    label ? `extra argument '${label}' in call` : 'extra argument in call',
  ),
  extraTrailingClosure: error('extra trailing closure passed in call'),
  takesNoArguments: error('argument passed to call that takes no arguments'),
  tupleForArguments: error(
    (count: number) => `the call expects ${count} separate arguments, not one tuple`,
  ),
  argumentsForTuple: error('the call expects a single tuple; add parentheses around the arguments'),
  missingLabel: error((label: string) => `missing argument label '${label}:' in call`),
  extraLabel: error((label: string) => `extraneous argument label '${label}:' in call`),
  wrongLabels: error(
    (written: string, expected: string) =>
      `incorrect argument labels in call (have '${written}', expected '${expected}')`,
  ),
  misplacedArgument: error(
    (argument: string, other: string) => `argument ${argument} must precede argument ${other}`,
  ),
  closureArity: error(
    (type: string, expected: number, written: number) =>
      `contextual closure type '${type}' expects ${plural(expected, 'argument')}, but the closure has ${written}`,
  ),
  ignoredClosureArguments: error(
    (expected: number) =>
      `contextual type for closure expects ${plural(expected, 'argument')}, which cannot be implicitly ignored`,
  ),
  unaryOperands: error(
    (name: string, type: string) =>
      `unary operator '${name}' cannot be applied to an operand of type '${type}'`,
  ),
  binaryOperands: error((name: string, left: string, right: string) =>
    left === right
      ? `binary operator '${name}' cannot be applied to two '${left}' operands`
      : `binary operator '${name}' cannot be applied to operands of type '${left}' and '${right}'`,
  ),
  noExactMatch: error((name: string) => `no exact matches in use of '${name}'`),
  noExactCall: error(
    (name: string, args: string) =>
      `no exact matches in call to '${name}' with arguments (${args})`,
  ),
  caseWithoutPayload: error((name: string) => `enum case '${name}' has no associated values`),
  ambiguousUse: error((name: string) => `ambiguous use of '${name}'`),
  candidate: note(
    (name: string, type: string) => `found this candidate, '${name}' of type '${type}'`,
  ),

  // Inference
  uninferredGeneric: error((name: string) => `generic parameter '${name}' could not be inferred`),
  uninferredParameter: error(
    (name: string) =>
      `cannot infer the type of closure parameter '${name}' without a type annotation`,
  ),
  uninferredResult: error('cannot infer the result type of the closure; add a type annotation'),
  uninferredPlaceholder: error('cannot infer the type that is left out here'),
  uninferredBase: error(
    (name: string) => `cannot infer contextual base in reference to member '${name}'`,
  ),
  uninferredKeyPath: error('cannot infer the type of the key path from its context'),
  nilWithoutContext: error("'nil' requires a contextual type"),
  emptyCollection: error('empty collection literal requires an explicit type'),
  mixedCollection: error(
    (type: string) =>
      `heterogeneous collection literal could only be inferred to '${type}'; add a type annotation if that is intended`,
  ),
  cannotInferExpression: error('cannot infer the type of this expression; add a type annotation'),
  tooComplex: error(
    'this expression has too many possible types to check; add a type annotation or split it up',
  ),
});

export const warnings = defineDiagnostics({
  backwardMatch: warning(
    (label: string) =>
      `matching an unlabelled trailing closure backward is deprecated; label the argument '${label}:'`,
  ),
  typeWithoutSelf: warning("a type that is used as a value should be followed by '.self'"),
});
