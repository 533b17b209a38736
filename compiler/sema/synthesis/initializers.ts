/** The initializers that a type gets without declaring them: default, memberwise and inherited. */
import { type AccessLevel, type ModifierName, hasModifier } from '../../ast/attributes';
import type {
  ClassDecl,
  InitDecl,
  NominalDecl,
  ParamDecl,
  RequirementRepr,
  StructDecl,
  VarDecl,
} from '../../ast/decls';
import type { Requirement } from '../../ast/generics';
import {
  copyParam,
  implicitHeader,
  makeGenericParam,
  makeInit,
  makeParam,
  resolvedTypeRepr,
} from '../../ast/make-decls';
import { none } from '../../ast/node';
import type { TypeRepr } from '../../ast/type-reprs';
import type { DeclRef, TypedExpr } from '../../ast/typed/exprs';
import {
  type FunctionType,
  type Type,
  anyObjectType,
  existentialType,
  genericParamType,
  voidType,
} from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { request } from '../../basic/request';
import { expressionStmt, inoutExpr, variableExpr } from '../apply/build';
import { superclassDeclOf, superclassOf } from '../decls/classes';
import { initializersToInherit, isRequiredInitializer } from '../decls/initializers';
import { interfaceTypeOf, isImplicitlyUnwrapped } from '../decls/interface-type';
import { storedPropertiesOf } from '../decls/members';
import { genericSignatureOf } from '../decls/signature';
import { hasInitialValue } from '../decls/storage';
import { mapIntoContext, substitute, substituteRequirement } from '../generics/substitute';
import { accessLevelOf } from '../lookup/access';
import { setSynthesizedBody } from './bodies';

/** Where the default value of a synthesized initializer's parameter comes from. */
export type DefaultSource =
  | { readonly kind: 'property'; readonly property: VarDecl }
  | { readonly kind: 'inherited'; readonly parameter: DeclRef<ParamDecl> };

const defaultSources = perCompilation(() => new Map<ParamDecl, DefaultSource>());
const memberwiseProperties = perCompilation(() => new Map<InitDecl, readonly VarDecl[]>());

export function defaultSourceOf(param: ParamDecl): DefaultSource | undefined {
  return defaultSources().get(param);
}

/** The property that each parameter initializes, if `init` is a memberwise initializer. */
export function memberwisePropertiesOf(init: InitDecl): readonly VarDecl[] | undefined {
  return memberwiseProperties().get(init);
}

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
  if (isScalar || decl.members.some((member) => member.kind === 'init')) return none;
  const stored = storedPropertiesOf(decl);
  const properties = stored.filter(
    (each) => !(each.isLet && hasInitialValue(each)) && !hasModifier(each, 'lazy'),
  );
  const initializers = stored.every(hasInitialValue) ? [defaultInitializer(decl)] : [];
  if (properties.length > 0) initializers.push(memberwiseInitializer(decl, properties));
  return initializers;
}

function classInitializers(decl: ClassDecl): readonly InitDecl[] {
  if (superclassDeclOf(decl)) {
    return initializersToInherit(decl).map((each) => inheritedInitializer(decl, each));
  }
  const hasDesignated = decl.members.some(
    (member) => member.kind === 'init' && !hasModifier(member, 'convenience'),
  );
  const isComplete = storedPropertiesOf(decl).every(hasInitialValue);
  return !hasDesignated && isComplete ? [defaultInitializer(decl)] : none;
}

function defaultInitializer(decl: NominalDecl): InitDecl {
  const init = makeInit(implicitHeader(decl, decl.location));
  setSynthesizedBody(init, () => []);
  return init;
}

/** `type` as the type of a parameter, where a function type escapes only if it says so. */
function parameterRepr(type: Type): TypeRepr {
  const base = resolvedTypeRepr(type);
  if (type.kind !== 'function' || type.isNoEscape) return base;
  const attributes = [
    { kind: 'attribute', start: 0, end: 0, name: 'escaping', arguments: none, custom: undefined },
  ] as const;
  return { kind: 'attributedType', start: 0, end: 0, attributes, base };
}

const accessOrder: readonly AccessLevel[] = [
  'private',
  'fileprivate',
  'internal',
  'package',
  'public',
];

function lowestAccess(ceiling: AccessLevel, levels: readonly AccessLevel[]): AccessLevel {
  return accessOrder.find((level) => level === ceiling || levels.includes(level)) ?? ceiling;
}

function memberwiseInitializer(decl: StructDecl, properties: readonly VarDecl[]): InitDecl {
  const access = lowestAccess('internal', properties.map(accessLevelOf));
  const init = makeInit(implicitHeader(decl, decl.location, [access]));
  init.params = properties.map((property) => {
    const { name, location, entry } = property;
    const type = interfaceTypeOf(property);
    const param = makeParam(implicitHeader(init, location), name, name, parameterRepr(type));
    if (isImplicitlyUnwrapped(property) && type.kind === 'nominal') {
      const base = resolvedTypeRepr(type.args[0]);
      param.type = { kind: 'implicitlyUnwrappedType', start: location, end: location, base };
    }
    if (hasInitialValue(property) && entry?.variables.length === 1) {
      const kind = entry.initializer ? 'missing' : 'nilLiteral';
      param.defaultValue = { kind, start: location, end: location };
      defaultSources().set(param, { kind: 'property', property });
    }
    return param;
  });
  memberwiseProperties().set(init, properties);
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
  if (ownNames.length === 0) return outerArgs;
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
  init.failability = base.failability;
  init.effects = {
    ...base.effects,
    thrownType: base.effects.thrownType && type.thrown && resolvedTypeRepr(type.thrown),
  };
  init.params = base.params.map((baseParam, index) => {
    const param = copyParam(baseParam, init);
    param.type = parameterRepr(type.params[index].type);
    if (type.params[index].isAutoclosure) param.type = withAutoclosure(param.type);
    param.defaultValue = baseParam.defaultValue;
    defaultSources().set(param, { kind: 'inherited', parameter: { decl: baseParam, args } });
    return param;
  });
  setSynthesizedBody(init, () => [expressionStmt(forwardToSuper(init, base, contextualArgs()))]);
  return init;
}

function withAutoclosure(repr: TypeRepr): TypeRepr {
  const isAttributed = repr.kind === 'attributedType';
  const attributes = [
    ...(isAttributed ? repr.attributes : none),
    {
      kind: 'attribute',
      start: 0,
      end: 0,
      name: 'autoclosure',
      arguments: none,
      custom: undefined,
    },
  ] as const;
  return {
    kind: 'attributedType',
    start: 0,
    end: 0,
    attributes,
    base: isAttributed ? repr.base : repr,
  };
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
