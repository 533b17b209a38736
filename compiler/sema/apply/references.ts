/** Names, members and subscripts: the storage they stand for, or their function as a value. */
import { enclosingTypeContext, isLocalDecl, memberContextOf } from '../../ast/decl-queries';
import type { DeclContext, EnumCaseDecl, FuncDecl, InitDecl, ValueDecl } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import type { Dispatch, TypedExpr, Variable } from '../../ast/typed/exprs';
import {
  type FunctionType,
  type Type,
  TypeFlags,
  errorType,
  functionParam,
  functionType,
  metatypeType,
} from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { asyncLetValueOf } from '../body/async-let';
import { noteImplicitSelf } from '../body/explicit-self';
import { homeOf, typeOfVariable } from '../body/variables';
import { isFinal } from '../decls/classes';
import { initializerKindOf, isRequiredInitializer } from '../decls/initializers';
import { interfaceTypeOf, selfTypeOf } from '../decls/interface-type';
import { isStatic } from '../decls/self';
import { genericSignatureOf } from '../decls/signature';
import { eraseOpened } from '../generics/existentials';
import {
  mapIntoContext,
  removeDynamicSelf,
  replaceDynamicSelf,
  substitute,
} from '../generics/substitute';
import { optionalOf } from '../known';
import { lookupSelf } from '../lookup/unqualified';
import { concurrencyTraitsOf } from '../solver/callables';
import type { DeclChoice } from '../solver/solution';
import type { MemberTerm, ReferenceTerm, SubscriptTerm, Term } from '../solver/terms';
import { applyArguments } from './arguments';
import {
  dynamicTypeExpr,
  elementExpr,
  errorExpr,
  metatypeExpr,
  sequenceExpr,
  thunkExpr,
  unaryExpr,
  withTemporary,
} from './build';
import { coerce, forwardArguments } from './coerce';
import { errors } from './diagnostics';
import { callExpr, isMutatingMethod, typeOfReference } from './library-calls';
import { type Applier, applyTerm } from './terms';

export type Callable = FuncDecl | InitDecl | EnumCaseDecl;

/** A declaration that was chosen, and what it is used on. */
export interface Use<Decl extends ValueDecl = ValueDecl> {
  readonly choice: DeclChoice & { readonly decl: Decl };
  /** As written: not yet opened, nor converted to the type that declares the member. */
  readonly base: TypedExpr | undefined;
  readonly dispatch: Dispatch;
  readonly location: Location;
}

export function isCallableUse(use: Use): use is Use<Callable> {
  const { decl } = use.choice;
  if (decl.kind === 'enumCase') return decl.params.length > 0;
  return decl.kind === 'func' || decl.kind === 'init';
}

/** The use of `choice` on the base `term`. An operator that is a member gets its type as base. */
export function useOf(
  applier: Applier,
  choice: DeclChoice,
  term: Term | undefined,
  location: Location,
): Use {
  const dispatch = term?.kind === 'super' ? 'super' : 'normal';
  if (term) return { choice, base: applyTerm(applier, term), dispatch, location };
  const isMember = memberContextOf(choice.decl) !== undefined;
  const base = isMember ? metatypeExpr(declaringTypeOf(choice), location) : undefined;
  return { choice, base, dispatch, location };
}

/** The type of `self`'s instances for a member. */
function declaringTypeOf({ decl, args }: DeclChoice): Type {
  const context = memberContextOf(decl);
  return context ? substitute(selfTypeOf(context), genericSignatureOf(decl), args) : errorType;
}

function isUsedOnType(decl: ValueDecl): boolean {
  return decl.kind === 'init' || isStatic(decl);
}

function isMetatype(type: Type): type is Type & { instance: Type } {
  return type.kind === 'metatype' || type.kind === 'existentialMetatype';
}

/** Whether an instance method is named on its type, as in `String.uppercased`. */
export function isUnbound({ choice, base }: Use): boolean {
  return base !== undefined && isMetatype(base.type) && !isUsedOnType(choice.decl);
}

function openedBaseOf({ openedBase }: DeclChoice, base: TypedExpr): TypedExpr {
  if (!openedBase) return base;
  const type = isMetatype(base.type) ? metatypeType(openedBase) : openedBase;
  return unaryExpr('openExistential', base, type);
}

/** `base` as the `self` of the member. */
function selfOf(applier: Applier, choice: DeclChoice, base: TypedExpr): TypedExpr {
  const type = declaringTypeOf(choice);
  if (!isUsedOnType(choice.decl)) return coerce(openedBaseOf(choice, base), type, applier.context);
  const isSubclass = type.kind === 'nominal' && type.decl.kind === 'class';
  if (base.kind === 'metatype' && (!isSubclass || !isClassMetatype(base.type))) {
    return metatypeExpr(type, base.location);
  }
  return coerce(openedBaseOf(choice, base), metatypeType(type), applier.context);
}

function isClassMetatype(type: Type): boolean {
  return type.kind === 'metatype' && type.instance.kind !== 'existential';
}

/** `type`, which is or holds the result of a member, as it is seen through the base of `use`. */
export function covariantTypeOf(use: Use, type: Type, declared: Type): Type {
  const { choice } = use;
  let { base } = use;
  if (!base) return type;
  // Through `super`, `Self` is still the class of `self`.
  while (
    use.dispatch === 'super' &&
    choice.decl.kind !== 'init' &&
    (base.kind === 'upcast' || base.kind === 'reinterpret')
  )
    base = base.operand;
  const self = choice.openedBase ?? (isMetatype(base.type) ? base.type.instance : base.type);
  if (declared.flags & TypeFlags.DynamicSelf) {
    const signature = genericSignatureOf(choice.decl);
    return replaceDynamicSelf(substitute(declared, signature, choice.args), self);
  }
  const { decl } = choice;
  if (decl.kind !== 'init' || initializerKindOf(decl) === 'value') return type;
  return decl.failability === 'none' ? self : optionalOf(self);
}

/** Gives the result of a member the base's type for `Self`, and erases what was opened. */
function asSeenByUser(applier: Applier, use: Use, result: TypedExpr): TypedExpr {
  const declared = interfaceTypeOf(use.choice.decl);
  const isFunction = declared.kind === 'function' && use.choice.decl.kind !== 'var';
  const type = covariantTypeOf(use, result.type, isFunction ? declared.result : declared);
  const value = type === result.type ? result : unaryExpr('reinterpret', result, type);
  const { openedBase } = use.choice;
  if (!openedBase) return value;
  return coerce(value, eraseOpened(type, openedBase.environment), applier.context);
}

/** A call of a function, initializer or enum case with arguments that are ready. */
export function invoke(
  applier: Applier,
  use: Use<Callable>,
  args: readonly TypedExpr[],
): TypedExpr {
  const { choice, base, location } = use;
  const { decl } = choice;
  if (decl.kind === 'enumCase') {
    const type = declaringTypeOf(choice);
    return afterBase(base, { kind: 'enumCase', type, location, decl, payload: args });
  }
  if (base && decl.kind === 'init') checkDynamicConstruction(base, decl);
  const self = base && selfOf(applier, choice, base);
  const call = callExpr({ decl, args: choice.args }, self, args, location);
  const isSuper = use.dispatch === 'super' && call.kind === 'call';
  return asSeenByUser(applier, use, isSuper ? { ...call, dispatch: 'super' } : call);
}

/** Only a `required` initializer is sure to exist in whatever subclass a metatype value names. */
function checkDynamicConstruction({ kind, type, location }: TypedExpr, init: InitDecl): void {
  if (!isMetatype(type) || initializerKindOf(init) === 'value' || isRequiredInitializer(init))
    return;
  const instance = removeDynamicSelf(type.instance);
  if (instance.kind === 'nominal' && (kind === 'metatype' || isFinal(instance.decl))) return;
  diagnose(location, errors.constructionNeedsRequired(printType(type.instance)));
}

/** `value`, after a base that it has no use for. */
function afterBase(base: TypedExpr | undefined, value: TypedExpr): TypedExpr {
  return !base || base.kind === 'metatype' ? value : sequenceExpr([base], value);
}

/** The type of a function, initializer or case as a value that is bound to the base of `use`. */
function boundTypeOf(use: Use<Callable>): FunctionType {
  const { decl, openedBase } = use.choice;
  const type = typeOfReference(use.choice) as FunctionType;
  const declared = (interfaceTypeOf(decl) as FunctionType).result;
  const result = covariantTypeOf(use, type.result, declared);
  const erased = openedBase ? eraseOpened(result, openedBase.environment) : result;
  return functionType(type.params, erased, { ...type, ...concurrencyTraitsOf(decl) });
}

function boundFunction(applier: Applier, use: Use<Callable>): TypedExpr {
  const declared = typeOfReference(use.choice) as FunctionType;
  return thunkExpr(boundTypeOf(use), use.location, applier.context, (args) =>
    invoke(applier, use, forwardArguments(args, declared, applier.context)),
  );
}

/** A closure that calls the function of `use`. The base is evaluated now, and once. */
function functionValue(applier: Applier, use: Use<Callable>): TypedExpr {
  const { base, location, choice } = use;
  if (isMutatingMethod(choice.decl)) {
    diagnose(location, errors.mutatingMethodAsValue());
    return errorExpr(location);
  }
  if (base && choice.decl.kind === 'init' && !isMetatype(base.type)) {
    diagnose(location, errors.delegationAsValue());
    return errorExpr(location);
  }
  const boundTo = (self: TypedExpr): TypedExpr => boundFunction(applier, { ...use, base: self });
  if (base && isMetatype(base.type) && isUnbound(use)) {
    const type = functionType([functionParam(base.type.instance)], boundTypeOf(use));
    return thunkExpr(type, location, applier.context, ([self]) => boundTo(self));
  }
  if (!base || base.kind === 'metatype') return boundFunction(applier, use);
  return withTemporary(base, applier.context, boundTo);
}

/** A local type has nowhere to keep the variables of the function around it. */
function checkNotCapturedByType(
  variable: Variable,
  context: DeclContext,
  location: Location,
): void {
  if (!isLocalDecl(homeOf(variable))) return;
  const type = enclosingTypeContext(context);
  if (type && type !== enclosingTypeContext(variable.parent))
    diagnose(location, errors.capturedByType(variable.name));
}

/** A variable as `context` sees it: a generic local function has archetypes of its own. */
export function variableIn(context: DeclContext, decl: Variable, location: Location): TypedExpr {
  if (decl.parent !== context) checkNotCapturedByType(decl, context, location);
  const awaited = asyncLetValueOf(decl, location);
  if (awaited) return awaited;
  let type = typeOfVariable(decl);
  if (type.flags & TypeFlags.PrimaryArchetype && decl.parent !== context) {
    const signature = genericSignatureOf(context);
    if (signature !== genericSignatureOf(decl.parent)) type = mapIntoContext(signature, type);
  }
  return { kind: 'variable', type, location, decl: homeOf(decl) };
}

/** The value of `use` where it is not called. */
export function valueOfUse(applier: Applier, use: Use, term: Term): TypedExpr {
  if (isCallableUse(use)) return functionValue(applier, use);
  const { choice, base, location, dispatch } = use;
  const { decl, args } = choice;
  if (decl.kind === 'enumCase') {
    const type = declaringTypeOf(choice);
    return afterBase(base, { kind: 'enumCase', type, location, decl, payload: [] });
  }
  if (decl.kind === 'var' && base) {
    return asSeenByUser(applier, use, {
      kind: 'property',
      type: typeOfReference(choice),
      location,
      base: selfOf(applier, choice, base),
      member: { decl, args },
      dispatch,
    });
  }
  if (decl.kind === 'var' || decl.kind === 'param')
    return variableIn(applier.context, decl, location);
  const type = applier.solution.typeOf(term);
  return isMetatype(type)
    ? afterBase(base, metatypeExpr(type.instance, location))
    : errorExpr(location);
}

export function applyReference(applier: Applier, term: ReferenceTerm): TypedExpr {
  const choice = applier.solution.choiceOf(term);
  if (choice?.kind !== 'decl') return errorExpr(term.location);
  const value = valueOfUse(applier, useOf(applier, choice, undefined, term.location), term);
  if (term.isImplicit && term.name === 'self') noteImplicitSelf(value);
  return value;
}

export function applyMember(applier: Applier, term: MemberTerm): TypedExpr {
  const choice = applier.solution.choiceOf(term);
  if (!choice) return errorExpr(term.location);
  if (choice.kind === 'decl') {
    return valueOfUse(applier, useOf(applier, choice, term.base, term.location), term);
  }
  const base = applyTerm(applier, term.base);
  return base.type.kind === 'tuple' ? elementExpr(base, choice.index) : errorExpr(term.location);
}

export function applySubscript(applier: Applier, term: SubscriptTerm): TypedExpr {
  const { location } = term;
  const choice = applier.solution.choiceOf(term);
  if (choice?.kind !== 'decl' || choice.decl.kind !== 'subscript') return errorExpr(location);
  const use = useOf(applier, choice, term.base, location);
  const type = typeOfReference(choice);
  if (!use.base || type.kind !== 'function') return errorExpr(location);
  return asSeenByUser(applier, use, {
    kind: 'subscript',
    type: type.result,
    location,
    base: selfOf(applier, choice, use.base),
    member: { decl: choice.decl, args: choice.args },
    indices: applyArguments(applier, term, type, choice),
    dispatch: use.dispatch,
  });
}

/** `T.self`. A class's `Self` is known only through `self`. */
export function applyTypeTerm(applier: Applier, term: Term): TypedExpr {
  const { location } = term;
  const type = applier.solution.typeOf(term);
  if (!isMetatype(type)) return errorExpr(location);
  const self = type.instance.kind === 'dynamicSelf' && lookupSelf(location, applier.context);
  if (!self) return metatypeExpr(type.instance, location);
  const value = variableIn(applier.context, self, location);
  return coerce(isMetatype(value.type) ? value : dynamicTypeExpr(value), type, applier.context);
}
