/** The initializers that a type gets without declaring them: default, memberwise and inherited. */
import type { ModifierName } from '../../ast/attributes';
import type {
  ClassDecl,
  InitDecl,
  NominalDecl,
  ParamDecl,
  RequirementRepr,
  StructDecl,
} from '../../ast/decls';
import type { Requirement } from '../../ast/generics';
import {
  copyParam,
  implicitHeader,
  makeGenericParam,
  makeInit,
  resolvedTypeRepr,
} from '../../ast/make-decls';
import { none } from '../../ast/node';
import type { TypedExpr } from '../../ast/typed/exprs';
import {
  type FunctionType,
  type Type,
  anyObjectType,
  existentialType,
  genericParamType,
  voidType,
} from '../../ast/types';
import { request } from '../../basic/request';
import { expressionStmt, inoutExpr, variableExpr } from '../apply/build';
import { typeOfVariable } from '../body/variables';
import { superclassDeclOf, superclassOf } from '../decls/classes';
import {
  initializerKindOf,
  initializersToInherit,
  isRequiredInitializer,
} from '../decls/initializers';
import { interfaceTypeOf } from '../decls/interface-type';
import { overriddenOf } from '../decls/overrides';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext, substitute, substituteRequirement } from '../generics/substitute';
import { accessLevelOf } from '../lookup/access';
import { setSynthesizedBody } from './bodies';
import { isDefaultInitializable, runDefaultInitAccessors } from './init-accessors';
import { memberwiseInitializer } from './memberwise';
import { lowestAccess, parameterRepr, setSynthesizedDefault } from './parameters';

export const implicitInitializersOf = request(
  'implicitInitializers',
  (nominal: NominalDecl): readonly InitDecl[] => {
    if (nominal.kind === 'struct') return structInitializers(nominal);
    return nominal.kind === 'class' ? classInitializers(nominal) : none;
  },
  () => none,
);

function structInitializers(decl: StructDecl): readonly InitDecl[] {
  const isScalar = decl.attributes.some(({ name }) => name === '_scalar');
  if (isScalar || decl.members.some((member) => member.kind === 'init' && !member.isImplicit))
    return none;
  const initializers = isDefaultInitializable(decl) ? [defaultInitializer(decl)] : [];
  const memberwise = memberwiseInitializer(decl);
  return memberwise ? [...initializers, memberwise] : initializers;
}

function classInitializers(decl: ClassDecl): readonly InitDecl[] {
  if (superclassDeclOf(decl)) {
    return initializersToInherit(decl).map((each) => inheritedInitializer(decl, each));
  }
  const hasDesignated = decl.members.some(
    (member) =>
      member.kind === 'init' && !member.isImplicit && initializerKindOf(member) === 'designated',
  );
  const isComplete = isDefaultInitializable(decl);
  return !hasDesignated && isComplete ? [defaultInitializer(decl)] : none;
}

function defaultInitializer(decl: NominalDecl): InitDecl {
  const init = makeInit(implicitHeader(decl, decl.location));
  setSynthesizedBody(init, () => runDefaultInitAccessors(init));
  return init;
}

function requirementRepr(requirement: Requirement): RequirementRepr {
  const constraint =
    requirement.kind === 'conformance'
      ? existentialType([requirement.protocol])
      : requirement.kind === 'class'
        ? anyObjectType
        : requirement.other;
  return {
    kind: requirement.kind === 'sameType' ? 'sameTypeRequirement' : 'conformanceRequirement',
    start: 0,
    end: 0,
    subject: resolvedTypeRepr(requirement.subject),
    constraint: resolvedTypeRepr(constraint),
  };
}

/** Gives `init` the generic parameters that `base` has of its own, and returns `base`'s arguments. */
function inheritGenerics(init: InitDecl, decl: ClassDecl, base: InitDecl): readonly Type[] {
  const outerArgs = superclassOf(decl)?.args ?? none;
  const signature = genericSignatureOf(base);
  const ownNames = signature.names.slice(outerArgs.length);
  if (ownNames.length === 0 && base.whereClause.length === 0) return outerArgs;
  const depth = (genericSignatureOf(decl).params.at(-1)?.depth ?? -1) + 1;
  const args = [...outerArgs, ...ownNames.map((_, index) => genericParamType(depth, index))];
  const header = implicitHeader(init, decl.location);
  init.genericParams = ownNames.map((name, index) => makeGenericParam(header, name, index));
  init.whereClause = signature.requirements.map((each) =>
    requirementRepr(substituteRequirement(each, signature, args)),
  );
  return args;
}

/** An override of the superclass's designated initializer `base` that only calls it. */
function inheritedInitializer(decl: ClassDecl, base: InitDecl): InitDecl {
  const modifiers: ModifierName[] = [
    lowestAccess('public', [accessLevelOf(base)]),
    isRequiredInitializer(base) ? 'required' : 'override',
  ];
  const init = makeInit(implicitHeader(decl, decl.location, modifiers));
  const args = inheritGenerics(init, decl, base);
  const type = substitute(interfaceTypeOf(base), genericSignatureOf(base), args) as FunctionType;
  const contextualArgs = (): Type[] =>
    args.map((arg) => mapIntoContext(genericSignatureOf(init), arg));
  overriddenOf.set(init, base);
  init.failability = base.failability;
  init.effects = {
    ...base.effects,
    thrownType: base.effects.thrownType && type.thrown && resolvedTypeRepr(type.thrown),
  };
  init.params = base.params.map((baseParam, index) => {
    const param = copyParam(baseParam, init);
    const { type: paramType, isAutoclosure } = type.params[index];
    param.type = parameterRepr(paramType, isAutoclosure ? ['autoclosure'] : none);
    param.defaultValue = baseParam.defaultValue;
    setSynthesizedDefault(param, () => ({
      kind: 'defaultArgument',
      type: typeOfVariable(param),
      location: param.location,
      parameter: baseParam,
      args: contextualArgs(),
    }));
    return param;
  });
  setSynthesizedBody(init, () => [
    ...runDefaultInitAccessors(init),
    expressionStmt(forwardToSuper(init, base, contextualArgs())),
  ]);
  return init;
}

function forwardToSuper(init: InitDecl, base: InitDecl, args: readonly Type[]): TypedExpr {
  const { location } = init;
  return {
    kind: 'delegateInit',
    type: voidType,
    location,
    callee: { decl: base, args },
    self: init.selfParam as ParamDecl,
    arguments: init.params.map((param) => {
      const value = variableExpr(param, location);
      return param.specifier === 'inout' ? inoutExpr(value) : value;
    }),
    dispatch: 'super',
    onFailure: base.failability === 'none' ? 'impossible' : 'propagate',
  };
}
