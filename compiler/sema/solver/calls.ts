/** Passing arguments to a declaration or to a value. */
import { isFunctionDecl, isStaticDecl, isTypeDecl, paramsOf } from '../../ast/decl-queries';
import { type ParamDecl, type ValueDecl } from '../../ast/decls';
import type { GenericEnvironment } from '../../ast/generics';
import { packType } from '../../ast/pack-types';
import {
  type FunctionParam,
  type FunctionType,
  type Type,
  TypeFlags,
  inoutType,
  optionalPayload,
} from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { lookupMember } from '../lookup/members';
import { parameterShapesOfValue } from './callables';
import { adoptArguments } from './closures';
import { type Application, type Constraint, locate } from './constraints';
import { convertAt } from './conversions';
import { specificDefaultTypeOf } from './default-arguments';
import { errors, warnings } from './diagnostics';
import { tryDynamicCall } from './dynamic';
import {
  fixArguments,
  fixImplicitInit,
  fixInout,
  fixMisplacedInout,
  fixNotCallable,
  fixUnwrap,
} from './fixes';
import { type ParameterShape, matchArguments, matchLeniently } from './match-arguments';
import { simplifyMember } from './members';
import { tryOpenArgument } from './open-arguments';
import { abandonArguments } from './overloads';
import { expandsPack, parameterTypesOf, passList, rejectExpansion } from './packs';
import { noteBuilder } from './result-builders';
import { isMetatype, pointerShapeOf } from './shapes';
import { yieldResult } from './simplify';
import type { ArgumentMatch } from './solution';
import type { System } from './system';
import { type ApplyTerm, type MemberTerm, type Term, isOperatorCall } from './terms';
import { unify } from './unify';

export interface Callee {
  /** Absent for a function value. */
  readonly decl: ValueDecl | undefined;
  readonly type: FunctionType;
  readonly shapes: readonly ParameterShape[];
  /** What a part of `type` is in this call. */
  readonly open: (type: Type) => Type;
  readonly backwardMatch: ArgumentMatch | undefined;
}

/** Constrains the arguments. Answers the opened existentials that the result has to be rid of. */
export function applyArguments(
  system: System,
  callee: Callee,
  application: Application,
): GenericEnvironment[] {
  const { term, args } = application;
  const openings: GenericEnvironment[] = [];
  const match =
    callee.backwardMatch ??
    matchArguments(callee.shapes, term.args) ??
    repairArguments(system, callee, application);
  if (!match) return openings;
  system.log.push({ kind: 'match', key: term, value: match });
  if (callee.backwardMatch) warnOfBackwardMatch(system, term, callee.shapes, match);
  for (let index = 0; index < match.length && !system.hasFailed; index++) {
    const param = callee.type.params[index];
    if (param.type.kind === 'packTuple' && callee.shapes[index].isVariadic) {
      const values = match[index].map((position) => term.args[position].value);
      passList(
        system,
        values,
        match[index].map((position) => args[position]),
        callee.open(param.type.pack),
        term,
      );
      continue;
    }
    if (match[index].length === 0) {
      if (callee.decl && param.type.flags & TypeFlags.Parameter)
        inferFromDefault(system, callee, paramsOf(callee.decl)[index], param.type, term);
      continue;
    }
    const type = callee.open(param.type);
    for (const position of match[index]) {
      const { value } = term.args[position];
      if (value.kind === 'expansion') rejectExpansion(system, value);
      if (value.kind === 'closure') noteBuilder(system, value, callee, index);
      const locator = locate('argument', value, args[position], type, term);
      const argument = term.args[position];
      if (callee.decl && tryOpenArgument(system, callee.decl, index, argument, locator, openings))
        continue;
      passArgument(system, value, args[position], param, type, term);
    }
  }
  return openings;
}

function warnOfBackwardMatch(
  system: System,
  call: ApplyTerm,
  shapes: readonly ParameterShape[],
  match: ArgumentMatch,
): void {
  const position = call.args.length - 1;
  const { label } = shapes[match.findIndex((positions) => positions.includes(position))];
  const { value: closure } = call.args[position];
  const warn = (): void => void diagnose(closure.start, warnings.backwardMatch(label ?? '_'));
  system.log.push({ kind: 'warning', key: closure, value: warn });
}

function inferFromDefault(
  system: System,
  callee: Callee,
  param: ParamDecl,
  type: Type,
  call: ApplyTerm,
): void {
  const specific = specificDefaultTypeOf(param);
  if (!specific) return;
  const locator = locate('defaultArgument', call, callee.open(specific), callee.open(type));
  unify(system, locator.actual, locator.expected, locator);
}

function repairArguments(
  system: System,
  callee: Callee,
  application: Application,
): ArgumentMatch | undefined {
  if (!system.allowsFixes) {
    system.hasFailed = true;
    return undefined;
  }
  const mismatch = matchLeniently(callee.shapes, application.term.args);
  fixArguments(system, application.term, callee, mismatch);
  if (mismatch.missing.length === 0 && mismatch.extra.length === 0) return mismatch.match;
  // Which argument is meant for which parameter is a guess, and no ground for more errors.
  abandonArguments(system, application);
  for (const param of callee.type.params) system.abandon(callee.open(param.type));
  return undefined;
}

function passArgument(
  system: System,
  value: Term,
  actual: Type,
  param: FunctionParam,
  type: Type,
  call: ApplyTerm,
): void {
  if (call.kind === 'subscript' && actual.kind === 'inout')
    return fixMisplacedInout(system, value, errors.inoutIndex());
  if (param.ownership === 'inout') {
    const object = actual.kind === 'inout' ? actual.object : actual;
    if (actual.kind !== 'inout' && !isOperatorCall(call)) fixInout(system, value, actual);
    if (actual.kind === 'inout' && isOperatorCall(call))
      fixMisplacedInout(system, value, errors.misplacedInout());
    if (system.allowsFixes && optionalPayload(system.resolve(object)) === system.resolve(type))
      return fixUnwrap(system, value, object);
    return unify(
      system,
      object,
      type,
      locate('argument', value, inoutType(object), inoutType(type), call),
    );
  }
  const expected = param.isAutoclosure && type.kind === 'function' ? type.result : type;
  // A pointer that is made for the call would not outlive an autoclosure's body.
  const takesPointers = param.isAutoclosure
    ? !!pointerShapeOf(system.head(actual))
    : !isOperatorCall(call) || actual.kind === 'inout';
  const mode = takesPointers ? 'argument' : 'value';
  convertAt(system, locate('argument', value, actual, expected, call), mode);
}

function declChosenFor(system: System, term: Term): ValueDecl | undefined {
  const entry = system.log.findLast(({ kind, key }) => kind === 'choice' && key === term);
  return entry?.kind === 'choice' && entry.value.kind === 'decl' ? entry.value.decl : undefined;
}

/** A function value has no labels, except that the second call of `Type.method(self)(...)` has the method's. */
function shapesOfCall(
  system: System,
  term: ApplyTerm,
  type: FunctionType,
): readonly ParameterShape[] {
  const shapes = parameterShapesOfValue(type);
  const inner =
    term.kind === 'call' && term.callee.kind === 'call' ? term.callee.callee : undefined;
  const method = inner?.kind === 'member' && isNamedOnType(inner) && declChosenFor(system, inner);
  if (
    !method ||
    method.kind !== 'func' ||
    isStaticDecl(method) ||
    method.params.length !== shapes.length
  )
    return shapes;
  return shapes.map((shape, i) => ({ ...shape, label: method.params[i].label }));
}

function isInStaticCode({ parent }: ValueDecl): boolean {
  return isFunctionDecl(parent) && isStaticDecl(parent);
}

function isNamedOnType({ base }: MemberTerm): boolean {
  return (
    base.kind === 'type' ||
    base.kind === 'contextualType' ||
    (base.kind === 'reference' && base.isImplicit && isInStaticCode(base.decls[0]))
  );
}

const unchanged = (type: Type): Type => type;

/** A call of something other than a declaration with parameters. */
export function simplifyCall(system: System, constraint: Constraint & { kind: 'call' }): void {
  const { application, context } = constraint;
  const { term } = application;
  const callee = system.resolve(constraint.callee);
  if (callee.kind === 'typeVariable') {
    if (system.stateOf(callee).role !== 'closure') return system.suspend(constraint);
    adoptArguments(system, callee, application);
    return simplifyCall(system, constraint);
  }
  const calleeTerm = term.kind === 'call' ? term.callee : term.base;
  if (callee.kind === 'function' && expandsPack(callee)) {
    passList(
      system,
      term.args.map(({ value }) => value),
      application.args,
      packType(parameterTypesOf(callee)),
      term,
    );
    return yieldResult(system, term, callee.result, application.result);
  }
  if (callee.kind === 'function') {
    applyArguments(
      system,
      {
        decl: undefined,
        type: callee,
        shapes: shapesOfCall(system, term, callee),
        open: unchanged,
        backwardMatch: undefined,
      },
      application,
    );
    return yieldResult(system, term, callee.result, application.result);
  }
  const name = isMetatype(callee) ? 'init' : 'callAsFunction';
  if (isMetatype(callee) && calleeTerm.kind !== 'type') {
    const named = declChosenFor(system, calleeTerm);
    const isImplicit = calleeTerm.kind === 'member' && calleeTerm.base.kind === 'contextualType';
    if (!isImplicit && (!named || !isTypeDecl(named))) fixImplicitInit(system, calleeTerm);
  }
  if (isMetatype(callee) || lookupMember(callee, name, context).length > 0) {
    const use = { term, name, labels: undefined, context, target: application };
    return simplifyMember(system, { kind: 'member', base: callee, use });
  }
  if (tryDynamicCall(system, callee, application, context)) return;
  const payload = optionalPayload(callee);
  if (system.allowsFixes && payload?.kind === 'function') {
    fixUnwrap(system, calleeTerm, callee);
    return simplifyCall(system, { ...constraint, callee: payload });
  }
  if (callee.kind !== 'error') fixNotCallable(system, calleeTerm, callee);
  if (system.hasFailed) return;
  system.abandon(application.result);
  abandonArguments(system, application);
}
