/** What the names in an expression refer to, as far as that does not depend on inference. */
import { isTypeDecl } from '../../ast/decl-queries';
import type { DeclContext, Fixity, FuncDecl, TypeDecl, ValueDecl } from '../../ast/decls';
import type { Expr, MemberExpr, NameExpr, NameReference } from '../../ast/expressions';
import type { ModuleDecl } from '../../ast/module';
import type { SourceRange } from '../../ast/node';
import type { TypeRepr } from '../../ast/type-reprs';
import { type Type, placeholderType } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { pairCache } from '../../basic/request';
import type { Location } from '../../basic/source';
import { interfaceTypeOf, isImplicitlyUnwrapped } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { loadedModules } from '../lookup/imports';
import { protocolInherits } from '../decls/protocols';
import { contextualSelfTypeOf } from '../decls/self';
import { protocolOfRequirement } from '../lookup/context';
import { lookupGlobal, lookupInModule } from '../lookup/global';
import { lookupMember } from '../lookup/members';
import { lookupOperator, lookupOperatorFunctions } from '../lookup/operators';
import { lookupUnqualified } from '../lookup/unqualified';
import { errors as packErrors } from '../packs/diagnostics';
import { isPackParam } from '../packs/elements';
import { elementScopeAt } from '../packs/openings';
import { resolveListItem } from '../packs/resolve';
import { bodyResolution } from '../types/resolution';
import {
  type TypeOpener,
  resolveSelfType,
  resolveTypeInBody,
  typeOfTypeDecl,
} from '../types/resolve';
import { fixityOf } from '../decls/overloads';
import { hasParameters, parameterShapesOf } from './callables';
import { errors } from './diagnostics';
import { matchArguments } from './match-arguments';
import { suggestName } from './suggestions';
import { hasError } from './system';
import {
  type ErrorTerm,
  type ReferenceTerm,
  type Term,
  type TermArgument,
  type TypeTerm,
  errorTerm,
  memberTerm,
  referenceTerm,
  typeTerm,
} from './terms';

/** Leaves placeholders in a type. Their requirements are added when they are opened. */
export const keepPlaceholders: TypeOpener = {
  placeholder: () => placeholderType,
  requirements: () => {},
};

export function resolveOpenType(repr: TypeRepr, context: DeclContext): Type {
  return resolveTypeInBody(repr, context, keepPlaceholders);
}

export function bareTypeTerm(type: Type, range: SourceRange): TypeTerm | ErrorTerm {
  return hasError(type) ? errorTerm(range) : typeTerm(type, range, 'bare');
}

export function typeNamedBy(
  decl: TypeDecl,
  base: Type | undefined,
  genericArgs: readonly TypeRepr[] | undefined,
  location: Location,
  context: DeclContext,
): Type {
  const written = genericArgs?.map((repr) =>
    resolveListItem(repr, bodyResolution(context, keepPlaceholders)),
  );
  return typeOfTypeDecl(decl, base, written, location, context, keepPlaceholders);
}

/** The type that `decls` are, if they are nothing but a type. */
function soleTypeDecl(decls: readonly ValueDecl[]): TypeDecl | undefined {
  return decls.length > 0 && decls.every(isTypeDecl) ? decls[0] : undefined;
}

/** Whether `decl` repeats a requirement of a protocol that its own inherits, among `all`. */
function restates(decl: FuncDecl, all: readonly FuncDecl[]): boolean {
  const protocol = protocolOfRequirement(decl);
  if (!protocol) return false;
  return all.some((other) => {
    const base = other !== decl && protocolOfRequirement(other);
    return (
      base &&
      base !== protocol &&
      protocolInherits(protocol, base) &&
      interfaceTypeOf(other) === interfaceTypeOf(decl) &&
      genericSignatureOf(decl).params.length === 1
    );
  });
}

const operatorsWithFixity = pairCache((all: readonly FuncDecl[], fixity: Fixity | undefined) => {
  const decls = fixity ? all.filter((decl) => fixityOf(decl) === fixity) : all;
  return decls.filter((decl) => !restates(decl, decls));
});

/** The functions that implement an operator; without `fixity`, those of any fixity. */
export function operatorTerm(
  name: string,
  fixity: Fixity | undefined,
  location: Location,
  context: DeclContext,
): ReferenceTerm | ErrorTerm {
  const range = { start: location, end: location + name.length };
  const decls = operatorsWithFixity(lookupOperatorFunctions(name, context), fixity);
  if (decls.length > 0 && (!fixity || lookupOperator(name, fixity, context))) {
    return { kind: 'reference', ...range, location, name, decls, fixity, isImplicit: false };
  }
  const hasOtherFixity = fixity && lookupOperatorFunctions(name, context).length > 0;
  const diagnostic = diagnose(
    location,
    hasOtherFixity ? errors.wrongFixity(name, fixity) : errors.unknownOperator(name),
  );
  if (name === '++' || name === '--') {
    const fixIts = fixity === 'postfix' ? [{ ...range, text: ` ${name[0]}= 1` }] : [];
    diagnostic.note(location, errors.removedOperator(name), ...fixIts);
  }
  return errorTerm(range);
}

function isOperatorName(name: string): boolean {
  return (
    !/^[\p{L}\p{N}_$\p{Extended_Pictographic}]/u.test(name) &&
    !/^[\u{10000}-\u{10ffff}]/u.test(name)
  );
}

function rejectGenericArguments({ genericArgs, name, location }: NameReference): void {
  if (genericArgs) diagnose(location, errors.cannotSpecialize(name));
}

/** A reference to `decls`, which are not members, and which `expr` has found. */
function declsTerm(
  expr: Expr & NameReference,
  found: readonly ValueDecl[],
  context: DeclContext,
): Term {
  const { start, end, name, location, labels, genericArgs } = expr;
  const type = soleTypeDecl(found);
  if (type) return bareTypeTerm(typeNamedBy(type, undefined, genericArgs, location, context), expr);
  rejectGenericArguments(expr);
  if (found.some(isPackParam) && !elementScopeAt(start)) {
    diagnose(location, packErrors.packOutsideExpansion(name));
    return errorTerm(expr);
  }
  const decls = labels ? found.filter((decl) => hasLabels(decl, labels)) : found;
  if (decls.length > 0)
    return {
      kind: 'reference',
      start,
      end,
      location,
      name,
      decls,
      fixity: undefined,
      isImplicit: false,
    };
  diagnose(
    location,
    errors.unknownName(`${name}(${labels?.map((label) => `${label ?? '_'}:`).join('')})`),
  );
  return errorTerm(expr);
}

/** Whether the compound name with `labels` can mean `decl`. */
export function hasLabels(decl: ValueDecl, labels: readonly (string | undefined)[]): boolean {
  if (!hasParameters(decl)) return false;
  const params = parameterShapesOf(decl);
  return params.length === labels.length && params.every((param, i) => param.label === labels[i]);
}

/** What a bare name means. `args` are those that it is called with, if it is called. */
export function nameTerm(
  expr: NameExpr,
  context: DeclContext,
  args?: readonly TermArgument[],
): Term {
  const { start, end, name, location, labels, genericArgs } = expr;
  if (name === 'Self') return bareTypeTerm(resolveSelfType(location, context), expr);
  const found = lookupUnqualified(name, location, context, expr.moduleSelector);
  if (found.kind !== 'local' && (expr.fixity || isOperatorName(name)))
    return operatorTerm(name, expr.fixity, location, context);
  switch (found.kind) {
    case 'local':
      // A closure's parameter `$name` is a projection, whose wrapped value is `name`.
      if (found.decls[0].name === `$${name}`)
        return memberTerm(referenceTerm(found.decls, start), 'wrappedValue', location);
      if (found.decls[0].kind === 'genericParam' && found.decls[0].isValue)
        return memberTerm(declsTerm(expr, found.decls, context), '_value', location);
      if (!found.isBeforeDeclaration) return declsTerm(expr, found.decls, context);
      diagnose(location, errors.usedBeforeDeclaration(name)).note(
        found.decls[0].location,
        errors.declaredHere(name),
      );
      return errorTerm(expr);
    case 'global':
      return declsTerm(expr, found.decls, context);
    case 'member': {
      const type = soleTypeDecl(found.decls);
      if (type)
        return bareTypeTerm(typeNamedBy(type, undefined, genericArgs, location, context), expr);
      const globals =
        args && !found.decls.some((decl) => mayAccept(decl, args))
          ? lookupGlobal(name, context)
          : [];
      if (globals.length > 0) return declsTerm(expr, globals, context);
      rejectGenericArguments(expr);
      const base = found.selfDecl
        ? referenceTerm([found.selfDecl], start)
        : typeTerm(contextualSelfTypeOf(found.typeContext), { start, end: start }, 'implicit');
      return {
        kind: 'member',
        start,
        end,
        location,
        base,
        name,
        labels,
        moduleSelector: expr.moduleSelector,
      };
    }
    case 'module':
      diagnose(location, errors.moduleAsValue(name));
      return errorTerm(expr);
    case 'none':
      if (name === 'AnyObject' || name === 'Any') {
        return bareTypeTerm(
          resolveOpenType(
            { kind: 'namedType', start, end, base: undefined, name, location, genericArgs },
            context,
          ),
          expr,
        );
      }
      suggestName(diagnose(location, errors.unknownName(name)), name, location, context);
      return errorTerm(expr);
  }
}

function mayAccept(decl: ValueDecl, args: readonly TermArgument[]): boolean {
  if (hasParameters(decl)) return matchArguments(parameterShapesOf(decl), args) !== undefined;
  if (decl.kind !== 'var') return true;
  const type = interfaceTypeOf(decl);
  return type.kind !== 'nominal' && type.kind !== 'genericParam'
    ? true
    : isImplicitlyUnwrapped(decl) || lookupMember(type, 'callAsFunction', decl.parent).length > 0;
}

/** The module that `expr` names, if it names one. */
export function moduleNamedBy(expr: Expr, context: DeclContext): ModuleDecl | undefined {
  if (expr.kind !== 'name' || !isModuleName(expr.name)) return undefined;
  const found = lookupUnqualified(expr.name, expr.location, context);
  return found.kind === 'module' ? found.module : undefined;
}

function isModuleName(name: string): boolean {
  return loadedModules().some((module) => module.name === name);
}

export function moduleMemberTerm(module: ModuleDecl, expr: MemberExpr, context: DeclContext): Term {
  const decls = lookupInModule(module, expr.name, context);
  if (decls.length > 0) return declsTerm(expr, decls, context);
  diagnose(expr.location, errors.unknownModuleMember(module.name, expr.name));
  return errorTerm(expr);
}

/** `base.name`: a nested type if `base` is a type that has one of that name. */
export function memberOfTerm(
  base: Term,
  expr: SourceRange & NameReference,
  context: DeclContext,
): Term {
  const { start, end, name, location, labels, genericArgs } = expr;
  if (base.kind === 'error') return base;
  const type =
    base.kind === 'type' &&
    base.spelling === 'bare' &&
    soleTypeDecl(lookupMember(base.type, name, context, expr.moduleSelector));
  if (type) return bareTypeTerm(typeNamedBy(type, base.type, genericArgs, location, context), expr);
  rejectGenericArguments(expr);
  return {
    kind: 'member',
    start,
    end,
    location,
    base,
    name,
    labels,
    moduleSelector: expr.moduleSelector,
  };
}
