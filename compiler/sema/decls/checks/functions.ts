/** Rules for functions, initializers, operators and parameter lists. */
import { hasAttribute, hasModifier } from '../../../ast/attributes';
import { fullNameOf, isStaticDecl, memberContextOf } from '../../../ast/decl-queries';
import type {
  EnumCaseDecl,
  Fixity,
  FuncDecl,
  FunctionDecl,
  InitDecl,
  ParamDecl,
  SubscriptDecl,
  TypeAliasDecl,
} from '../../../ast/decls';
import { containsType } from '../../../ast/type-transform';
import { type Type, TypeFlags, optionalPayload, protocolSelfType } from '../../../ast/types';
import { diagnose } from '../../../basic/diagnostics';
import { checkAttributes } from '../../attributes/check';
import { reduce } from '../../generics/queries';
import { owningNominalOf } from '../../lookup/context';
import { lookupOperator } from '../../lookup/operators';
import { isFinal } from '../classes';
import { copyabilityOf } from '../copyability';
import { describeDecl, describeKind } from '../describe';
import { isDelegatingInActor } from '../initializers';
import { declaredTypeOf, interfaceTypeOf, resultTypeOf } from '../interface-type';
import { opaqueResultsOf } from '../opaque';
import { fixityOf } from '../overloads';
import { withInheritedProtocols } from '../protocols';
import { genericSignatureOf } from '../signature';
import { errors } from './diagnostics';
import { checkParameterOwnership } from './noncopyable';
import { checkDistinct } from './redeclaration';

type ParameterOwner = FunctionDecl | SubscriptDecl | EnumCaseDecl;

function checkParameter(
  param: ParamDecl,
  previous: ParamDecl | undefined,
  owner: ParameterOwner,
): void {
  const { location, defaultValue, isVariadic } = param;
  const isInout = param.specifier === 'inout';
  checkAttributes(param);
  checkParameterOwnership(param);
  if (defaultValue && owner.parent.kind === 'protocol')
    diagnose(defaultValue.start, errors.defaultArgumentInProtocol());
  if (defaultValue && (isInout || isVariadic)) {
    diagnose(defaultValue.start, errors.defaultOnParameter(isInout ? "an 'inout'" : 'a variadic'));
  }
  if (isInout && isVariadic) diagnose(location, errors.variadicInout());
  if (isInout && (owner.kind === 'subscript' || owner.kind === 'enumCase')) {
    diagnose(location, errors.inoutNotAllowed(owner.kind === 'subscript' ? 'subscript' : 'case'));
  }
  if (previous?.isVariadic && param.label === undefined)
    diagnose(location, errors.labelAfterVariadic());
  if (memberContextOf(owner) && hasInputSelf(interfaceTypeOf(param)))
    diagnose(location, errors.covariantSelf());
}

/** Whether a parameter of this type would take a class's `Self` in, rather than hand it to a callback. */
function hasInputSelf(type: Type): boolean {
  return (
    (type.flags & TypeFlags.DynamicSelf) !== 0 &&
    (optionalPayload(type) ?? type).kind !== 'function'
  );
}

/** Whether a class's `Self` is part of `type`, rather than all of it. */
export function hasNestedSelf(type: Type): boolean {
  return (
    (type.flags & TypeFlags.DynamicSelf) !== 0 &&
    (optionalPayload(type) ?? type).kind !== 'dynamicSelf'
  );
}

/** An alias is the same type in every subclass, which `Self` is not. */
export function checkAliasOfSelf(decl: TypeAliasDecl): void {
  if (memberContextOf(decl) && declaredTypeOf(decl).flags & TypeFlags.DynamicSelf)
    diagnose(decl.location, errors.covariantSelf());
}

export function checkParameters(owner: ParameterOwner): void {
  owner.params.forEach((param, index) => checkParameter(param, owner.params[index - 1], owner));
  if (owner.parent.kind !== 'protocol') checkDistinct(owner.params);
}

const bodilessAttributes = ['_builtin', '_extern', '_silgen_name', '_semantics'];

function checkBodyPresence(decl: FunctionDecl): void {
  if (memberContextOf(decl)?.kind === 'protocol') {
    if (decl.body) diagnose(decl.body.start, errors.bodyInProtocol());
  } else if (!decl.body && !bodilessAttributes.some((name) => hasAttribute(decl, name))) {
    diagnose(decl.location, errors.missingBody(describeDecl(decl)));
  }
}

function checkEffects(decl: FuncDecl | InitDecl): void {
  if (decl.effects.throws !== 'rethrows') return;
  const canThrow = (type: Type) =>
    containsType(
      type,
      (part) => part.kind === 'error' || (part.kind === 'function' && part.thrown !== undefined),
    );
  const hasRethrowingConformance = genericSignatureOf(decl).requirements.some(
    (requirement) =>
      requirement.kind === 'conformance' &&
      [...withInheritedProtocols([requirement.protocol])].some((protocol) =>
        hasAttribute(protocol, 'rethrows'),
      ),
  );
  if (!hasRethrowingConformance && !decl.params.some((param) => canThrow(interfaceTypeOf(param))))
    diagnose(decl.location, errors.rethrowsWithoutFunction());
}

/** An operator in a type must have to do with it: otherwise nothing would say which type is meant. */
function checkMemberOperator(decl: FuncDecl): void {
  const owner = owningNominalOf(decl);
  if (!owner) return;
  if (!isStaticDecl(decl))
    diagnose(decl.location, errors.operatorNotStatic(decl.name)).fixIt(
      decl.start,
      decl.start,
      'static ',
    );
  if (isStaticDecl(decl) && !isFinal(decl))
    diagnose(decl.location, errors.operatorNotFinal(decl.name));
  const isOwn = (written: Type): boolean => {
    const type =
      written.kind === 'metatype' || written.kind === 'existentialMetatype'
        ? written.instance
        : written;
    if (type.kind === 'error' || type.kind === 'dynamicSelf') return true;
    if (owner.kind !== 'protocol') return type.kind === 'nominal' && type.decl === owner;
    const self = reduce(genericSignatureOf(decl), protocolSelfType);
    return type === self || (type.kind === 'existential' && type.protocols.includes(owner));
  };
  if (
    decl.params.some((param) =>
      [interfaceTypeOf(param), optionalPayload(interfaceTypeOf(param))].some(
        (type) => type && isOwn(type),
      ),
    )
  )
    return;
  diagnose(
    decl.location,
    errors.operatorWithoutSelf(fullNameOf(decl), owner.kind === 'protocol' ? 'Self' : owner.name),
  );
}

/** Whether the grammar itself gives the operator a meaning. */
export function isReservedOperator(name: string, fixity: Fixity): boolean {
  return (
    (fixity === 'prefix' && ['&', '<', '?'].includes(name)) ||
    (fixity === 'postfix' && ['!', '?', '>'].includes(name))
  );
}

function checkOperatorFunction(decl: FuncDecl): void {
  const { location, params } = decl;
  const fixity = fixityOf(decl);
  if (params.length !== 1 && params.length !== 2) diagnose(location, errors.operatorArity());
  else if (fixity === 'infix' && params.length === 1)
    diagnose(location, errors.operatorNeedsFixity());
  else if (fixity !== 'infix' && params.length === 2)
    diagnose(location, errors.operatorFixityArity(fixity));
  else if (isReservedOperator(decl.name, fixity))
    diagnose(location, errors.reservedOperator(fixity, decl.name));
  else if (!lookupOperator(decl.name, fixity, decl.parent))
    diagnose(location, errors.operatorNotDeclared());
  checkMemberOperator(decl);
}

function checkInitializerPlacement(decl: InitDecl): void {
  const owner = owningNominalOf(decl);
  if (decl.parent.kind !== 'extension' || owner?.kind !== 'class' || decl.isImplicit) return;
  if (!hasModifier(decl, 'convenience') && !isDelegatingInActor(decl)) {
    diagnose(decl.location, errors.designatedInExtension(owner.name)).fixIt(
      decl.location,
      decl.location,
      'convenience ',
    );
  }
  if (hasModifier(decl, 'required')) diagnose(decl.location, errors.requiredInExtension());
}

export function checkFunction(decl: FunctionDecl): void {
  checkBodyPresence(decl);
  if (decl.kind === 'accessor') return;
  if (decl.kind === 'deinit') {
    const isNoncopyable =
      (decl.parent.kind === 'struct' || decl.parent.kind === 'enum') &&
      copyabilityOf(decl.parent) !== 'always';
    if (decl.parent.kind !== 'class' && !isNoncopyable)
      diagnose(decl.location, errors.misplacedDeinit());
    return;
  }
  checkParameters(decl);
  checkEffects(decl);
  if (decl.kind === 'init') return checkInitializerPlacement(decl);
  if (memberContextOf(decl) && hasNestedSelf(resultTypeOf(decl)))
    diagnose(decl.location, errors.covariantSelf());
  if (decl.isOperator) checkOperatorFunction(decl);
  else if (fixityOf(decl) !== 'infix')
    diagnose(decl.location, errors.misplacedModifier(fixityOf(decl), describeKind(decl)));
  if (decl.parent.kind === 'protocol' && opaqueResultsOf(decl).length > 0)
    diagnose(decl.location, errors.opaqueInRequirement());
}
