/**
 * Closures. Each waits for a contextual function type, from which it takes whatever it
 * does not spell out. Only then does the body of a closure add its constraints.
 */
import type { DeclContext } from '../../ast/decls';
import type { ClosureExpr } from '../../ast/expressions';
import {
  type FunctionParam,
  type FunctionType,
  type Type,
  type TypeVariable,
  errorType,
  functionParam,
  functionType,
  placeholderType,
  voidType,
} from '../../ast/types';
import { arrayOf } from '../known';
import { type Application, type ClosureConstraint, locate } from './constraints';
import { convertAt } from './conversions';
import { fixClosureArity } from './fixes';
import { generate } from './generate';
import { adoptKeyPathContext } from './key-paths';
import { outlineOfClosure, variablesUsedIn } from './outline';
import { expandsPack } from './packs';
import { openPlaceholders } from './requirements';
import { Penalty } from './score';
import { simplify } from './simplify';
import { declareCaptures, simplifyStatements } from './statements';
import { type System, isGround } from './system';
import type { ClosureTerm, StatementTerm } from './terms';
import { tryUnify, unify } from './unify';

/** The types that are still being inferred among those of the variables that `term` uses. */
export function capturedTypesOf(
  system: System,
  term: ClosureTerm | StatementTerm,
  context: DeclContext,
): Type[] {
  const isOpen = (type: Type | undefined): type is Type =>
    !!type && system.freeVariables(type).length > 0;
  if (![...system.variableTypes.values()].some(isOpen)) return [];
  return variablesUsedIn(term.expr, context)
    .map((variable) => system.variableTypes.get(variable))
    .filter(isOpen);
}

export function generateClosure(system: System, term: ClosureTerm, context: DeclContext): Type {
  declareCaptures(system, term.expr, context);
  const type = system.fresh('closure', term);
  const captured = capturedTypesOf(system, term, context);
  for (const { variable } of term.expr.captures) captured.push(system.variableTypes.get(variable)!);
  system.suspend({ kind: 'closure', type, term, captured });
  return type;
}

/** Gives the closure or key path `variable` the type that follows from `context`, if that is a function. */
export function adoptContextualType(
  system: System,
  variable: TypeVariable,
  context: Type,
): boolean {
  const { term } = system.stateOf(variable);
  if (term.kind !== 'closure') return adoptKeyPathContext(system, variable, context);
  if (context.kind !== 'function') return false;
  system.bind(variable, closureTypeIn(system, term, context));
  return true;
}

/** Gives a closure that is called at once the type that follows from the call. */
export function adoptArguments(
  system: System,
  variable: TypeVariable,
  { args }: Application,
): void {
  const params = args.map((type) =>
    type.kind === 'inout'
      ? functionParam(type.object, { ownership: 'inout' })
      : functionParam(placeholderType),
  );
  const { term } = system.stateOf(variable);
  if (term.kind !== 'closure') return;
  const context =
    params.length === term.expr.params.length
      ? functionType(params, placeholderType)
      : term.annotation;
  system.bind(variable, closureTypeIn(system, term, context));
}

/** Gives the closure `variable` the type that it has by itself. */
export function resolveWithoutContext(system: System, variable: TypeVariable): void {
  const { term } = system.stateOf(variable);
  if (term.kind === 'closure') system.bind(variable, closureTypeIn(system, term, term.annotation));
}

/** What `context` passes to each of `count` parameters, spreading a tuple if need be. */
function givenParameters(
  system: System,
  context: FunctionType,
  count: number,
): readonly FunctionParam[] | undefined {
  const { params } = context;
  if (expandsPack(context))
    return Array.from({ length: count }, () => functionParam(placeholderType));
  if (params.length === count) return params;
  if (params.length !== 1 || params[0].ownership === 'inout') return undefined;
  const only = system.head(params[0].type);
  if (only.kind === 'tuple')
    return only.elements.length === count
      ? only.elements.map((type) => functionParam(type))
      : undefined;
  return only.kind === 'typeVariable'
    ? Array.from({ length: count }, () => functionParam(placeholderType))
    : undefined;
}

function closureTypeIn(system: System, term: ClosureTerm, context: FunctionType): FunctionType {
  const { annotation, expr } = term;
  const fill = (
    written: Type,
    given: Type,
    role: 'closureParameter' | 'closureResult',
    name = '',
  ): Type => {
    if (written !== placeholderType) return openPlaceholders(system, written, term);
    if (given !== placeholderType && context !== annotation) return given;
    const variable = system.fresh(role, term);
    system.stateOf(variable).name = name;
    return variable;
  };
  const given = givenParameters(system, context, annotation.params.length);
  if (!given) {
    fixClosureArity(system, term, context);
    // The body would only add errors that follow from this one.
    return functionType(context.params, errorType);
  }
  const params = annotation.params.map((written, i) => {
    const type = fill(written.type, given[i].type, 'closureParameter', expr.params[i].name);
    return functionParam(
      type,
      written.type === placeholderType && written.ownership === 'default' ? given[i] : written,
    );
  });
  const throwsAsGiven =
    annotation.thrown &&
    !expr.effects.thrownType &&
    context.thrown &&
    context.thrown.kind !== 'typeVariable';
  if (context.isAsync && !annotation.isAsync) system.score += Penalty.Slight;
  const thrown = throwsAsGiven ? context.thrown : annotation.thrown;
  return functionType(params, fill(annotation.result, context.result, 'closureResult'), {
    thrown,
    isAsync: annotation.isAsync || context.isAsync,
    isSendable: annotation.isSendable || context.isSendable,
    globalActor: annotation.globalActor ?? context.globalActor,
    convention: context.convention,
  });
}

export function simplifyClosure(system: System, constraint: ClosureConstraint): void {
  const { term, captured } = constraint;
  const { expr, body } = term;
  const type = system.head(constraint.type);
  if (type.kind === 'typeVariable') return system.suspend(constraint);
  if (type.kind === 'error' || (type.kind === 'function' && type.result === errorType)) return;
  if (type.kind !== 'function' || !hasAnnotatedParts(system, term, type)) {
    return unify(system, term.annotation, type, locate('result', term, term.annotation, type));
  }
  expr.params.forEach((param, i) => {
    const { type: value, isVariadic } = type.params[i];
    system.variableTypes.set(param, isVariadic ? arrayOf(value) : value);
  });
  const isBuilt = system.builders.has(term);
  if (body && !isBuilt) {
    const result = generate(system, body, expr);
    const isWritten = expr.body.statements[0].kind === 'return';
    convertAt(
      system,
      locate('closureResult', body, result, type.result),
      isWritten ? 'branch' : 'closureResult',
    );
    return;
  }
  const outline = outlineOfClosure(expr);
  if (!isBuilt && !expr.resultType && returnsAtOnce(expr) && isGround(system.resolve(type.result)))
    convertAt(system, locate('closureResult', term, voidType, type.result), 'value');
  if (outline.results.length === 0 && !isBuilt)
    simplify(system, { kind: 'fallback', type: type.result, fallback: voidType, penalty: 0 });
  const isVerified = system.verifiesStatements && !isBuilt;
  // The other arguments may give the builder's generic arguments, which its body needs.
  const needed = isBuilt ? [...captured, system.builders.get(term)!] : captured;
  simplifyStatements(system, {
    kind: 'statements',
    type,
    outline,
    isVerified,
    term,
    captured: needed,
  });
}

function returnsAtOnce({ body: { statements } }: ClosureExpr): boolean {
  return statements.every((statement) => statement.kind === 'return' && !statement.value);
}

/** Whether `type` agrees with what the closure spells out. */
function hasAnnotatedParts(system: System, term: ClosureTerm, type: FunctionType): boolean {
  const { params, result } = term.annotation;
  const agrees = (written: Type, actual: Type): boolean =>
    written === placeholderType ||
    tryUnify(system, openPlaceholders(system, written, term), actual);
  return (
    params.length === type.params.length &&
    params.every((param, i) => agrees(param.type, type.params[i].type)) &&
    agrees(result, type.result)
  );
}
