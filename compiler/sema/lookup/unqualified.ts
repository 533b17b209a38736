/** Lookup of a bare name in an expression: locals, then members of enclosing types, then globals. */
import { hasModifier } from '../../ast/attributes';
import {
  enclosingTypeContext,
  isFunctionDecl,
  isTypeContext,
  sourceFileOf,
} from '../../ast/decl-queries';
import type { DeclContext, TypeContext, ValueDecl, VariableDecl } from '../../ast/decls';
import type { ModuleDecl } from '../../ast/module';
import { type Identifier, none } from '../../ast/node';
import type { Location } from '../../basic/source';
import { contextualSelfTypeOf } from '../decls/self';
import { isSwift6 } from '../options';
import { wrapperVariablesNamed } from '../synthesis/property-wrappers';
import { wrappedLocalOf } from '../synthesis/wrapped-parameters';
import { nominalOf } from './context';
import { lookupGlobal, lookupImported } from './global';
import { visibleModuleNamed } from './imports';
import { lookupLaterLocal, lookupLocal } from './local-scopes';
import { lookupMember } from './members';
import { lookupSelected } from './module-selectors';
import { genericParamNamed, locationOutside } from './type-lookup';

export type UnqualifiedResult =
  | { readonly kind: 'none' }
  | {
      readonly kind: 'local';
      readonly decls: readonly ValueDecl[];
      /** Nothing was found but a variable that is declared further on. */
      readonly isBeforeDeclaration: boolean;
    }
  | {
      readonly kind: 'member';
      readonly decls: readonly ValueDecl[];
      readonly typeContext: TypeContext;
      /** The implicit base. Without one, the base is the type. */
      readonly selfDecl: VariableDecl | undefined;
    }
  | { readonly kind: 'global'; readonly decls: readonly ValueDecl[] }
  | { readonly kind: 'module'; readonly module: ModuleDecl };

/** The parameter, capture or `self` called `name` that code directly in `scope` sees. */
function parameterNamed(scope: DeclContext, name: string): VariableDecl | undefined {
  if (scope.kind === 'initializer') return name === 'self' ? scope.selfParam : undefined;
  if (scope.kind !== 'closure' && !isFunctionDecl(scope)) return undefined;
  for (const param of scope.params) if (param.name === name) return param;
  if (scope.kind !== 'closure') return name === 'self' ? scope.selfParam : undefined;
  // In `{ $item in ... }` the wrapped value goes by the plain name.
  for (const param of scope.params) if (param.name === `$${name}`) return param;
  for (const { variable } of scope.captures) if (variable.name === name) return variable;
  return undefined;
}

/** Whether `scope` is a default argument, which does not see its function's parameters. */
function isDefaultArgument(scope: DeclContext | undefined): boolean {
  return scope?.kind === 'initializer' && scope.owner.kind === 'param';
}

function localsIn(
  scope: DeclContext,
  inner: DeclContext | undefined,
  name: string,
  location: Location,
): readonly ValueDecl[] {
  const locals = lookupLocal(name, location, scope);
  if (locals.length > 0) return locals;
  const param = isDefaultArgument(inner) ? undefined : parameterNamed(scope, name);
  // A parameter that was given a projection is named only to make its wrapped variable.
  const isProjected =
    param?.kind === 'param' && param.label?.[0] === '$' && location !== param.location;
  if (param) return [(isProjected ? wrappedLocalOf(param) : undefined) ?? param];
  if (name[0] !== '_' && name[0] !== '$') return none;
  return wrapperVariablesNamed(name, (wrapped) => localsIn(scope, inner, wrapped, location));
}

/** The variable that `self` denotes at `location`. */
export function lookupSelf(location: Location, context: DeclContext): VariableDecl | undefined {
  let inner: DeclContext | undefined;
  for (let scope = context; scope.kind !== 'sourceFile'; inner = scope, scope = scope.parent) {
    if (isTypeContext(scope)) break;
    const [decl] = localsIn(scope, inner, 'self', location);
    if (decl?.kind === 'var' || decl?.kind === 'param') return decl;
  }
  return undefined;
}

/**
 * The base of a member that is named without one. A variable that is merely called `self` is not it,
 * and before Swift 6 neither is a weak capture that has not been unwrapped.
 */
function lookupImplicitSelf(location: Location, context: DeclContext): VariableDecl | undefined {
  const found = lookupSelf(location, context);
  const isSkipped =
    found?.kind === 'var' && (found.entry !== undefined || hasModifier(found, 'weak'));
  if (!isSkipped) return found;
  for (
    let scope = context;
    scope.kind !== 'sourceFile' && !isTypeContext(scope);
    scope = scope.parent
  ) {
    const self = parameterNamed(scope, 'self');
    if (self && (isSwift6() || !hasModifier(self, 'weak'))) return self;
  }
  return found;
}

function local(decls: readonly ValueDecl[]): UnqualifiedResult {
  return { kind: 'local', decls, isBeforeDeclaration: false };
}

/** What `name` denotes at `location`, where `context` is the innermost context around it. */
export function lookupUnqualified(
  name: string,
  location: Location,
  context: DeclContext,
  selector?: Identifier,
): UnqualifiedResult {
  if (selector) {
    const decls = lookupSelected(selector, name, context);
    return decls.length > 0 ? { kind: 'global', decls } : { kind: 'none' };
  }
  let inner: DeclContext | undefined;
  let declaredLater: ValueDecl | undefined;
  let isInLocalFunction = false;
  let position = location;
  for (let scope = context; scope.kind !== 'sourceFile'; inner = scope, scope = scope.parent) {
    if (isTypeContext(scope)) {
      const found = lookupInType(name, location, context, scope);
      if (found) return found;
      position = locationOutside(scope, position);
      continue;
    }
    const locals = localsIn(scope, inner, name, position);
    if (locals.length > 0) return local(locals);
    declaredLater ??= lookupLaterLocal(name, position, scope);
    // A local function may use a variable that follows it, as long as it is called later still.
    if (declaredLater && isInLocalFunction) return local([declaredLater]);
    const genericParam = genericParamNamed(scope, name);
    if (genericParam) return local([genericParam]);
    isInLocalFunction ||= !declaredLater && isFunctionDecl(scope);
  }
  // The declarations of a script see what its earlier `guard` statements bind.
  const file = sourceFileOf(context);
  const guarded = file.isScript ? lookupLocal(name, position, file.topLevelCode) : none;
  if (guarded.length > 0) return local(guarded);
  const decls = globalsVisibleAt(name, location, context);
  if (decls.length > 0) return { kind: 'global', decls };
  if (declaredLater) return { kind: 'local', decls: [declaredLater], isBeforeDeclaration: true };
  const module = visibleModuleNamed(name, file);
  return module ? { kind: 'module', module } : { kind: 'none' };
}

function lookupInType(
  name: string,
  location: Location,
  context: DeclContext,
  typeContext: TypeContext,
): UnqualifiedResult | undefined {
  if (!nominalOf(typeContext)) return undefined;
  const decls = lookupMember(contextualSelfTypeOf(typeContext), name, context);
  const genericParam = genericParamNamed(typeContext, name);
  if (decls.length === 0) return genericParam && local([genericParam]);
  // A generic parameter hides an associated type or alias of its name, and the property that it gives.
  if (
    genericParam &&
    (genericParam.isValue || decls[0].kind === 'associatedType' || decls[0].kind === 'typeAlias')
  )
    return local([genericParam]);
  const isInnermost = enclosingTypeContext(context) === typeContext;
  const selfDecl = isInnermost ? lookupImplicitSelf(location, context) : undefined;
  return { kind: 'member', decls, typeContext, selfDecl };
}

/** In `let max = max(a, b)`, the new variable does not yet hide the imported function. */
function globalsVisibleAt(name: string, location: Location, context: DeclContext) {
  const decls = lookupGlobal(name, context);
  const value = decls[0]?.kind === 'var' ? decls[0].entry?.initializer : undefined;
  if (!value || location < value.start || location >= value.end) return decls;
  const others = decls.length > 1 ? decls.slice(1) : lookupImported(name, context);
  return others.length > 0 ? others : decls;
}
