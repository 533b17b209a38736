/** Calls: of declarations, of function values, and of one initializer by another. */
import { fullNameOf } from '../../ast/decl-queries';
import type { InitDecl } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import type { TypedDelegateInit, TypedExpr } from '../../ast/typed/exprs';
import { type FunctionType, TypeFlags, voidType } from '../../ast/types';
import { type Message, diagnose, unsupported } from '../../basic/diagnostics';
import { isFinal } from '../decls/classes';
import { initializerKindOf, isRequiredInitializer } from '../decls/initializers';
import { eraseOpened } from '../generics/existentials';
import type { CallTerm } from '../solver/terms';
import { applyArguments } from './arguments';
import { errorExpr } from './build';
import { coerce } from './coerce';
import { errors } from './diagnostics';
import { typeOfReference } from './library-calls';
import {
  type Callable,
  type Use,
  invoke,
  isCallableUse,
  isUnbound,
  useOf,
  valueOfUse,
} from './references';
import { inlineShortCircuit } from './short-circuit';
import { type Applier, applyTerm } from './terms';

export function applyCall(applier: Applier, term: CallTerm): TypedExpr {
  const { solution } = applier;
  const { callee, location } = term;
  const implied = solution.choiceOf(term);
  if (implied?.kind === 'decl') {
    const use = useOf(applier, implied, callee, location);
    return isCallableUse(use) ? callDeclaration(applier, term, use) : errorExpr(location);
  }
  const isNamed = callee.kind === 'reference' || callee.kind === 'member';
  const choice = isNamed ? solution.choiceOf(callee) : undefined;
  if (choice?.kind !== 'decl' || choice.decl.kind === 'var' || choice.decl.kind === 'param') {
    return callValue(applier, term, applyTerm(applier, callee));
  }
  const use = useOf(applier, choice, callee.kind === 'member' ? callee.base : undefined, location);
  if (isCallableUse(use) && !isUnbound(use)) return callDeclaration(applier, term, use);
  return callValue(applier, term, valueOfUse(applier, use, callee));
}

function callValue(applier: Applier, term: CallTerm, value: TypedExpr): TypedExpr {
  const { location } = term;
  const { type } = value;
  if (type.kind !== 'function') return errorExpr(location);
  if (type.isAsync) unsupported(location, "calls of 'async' functions");
  const callee = value.kind === 'closure' ? { ...value, isEscaping: false } : value;
  const args = applyArguments(applier, term, type, undefined);
  return { kind: 'callValue', type: type.result, location, callee, arguments: args };
}

function callDeclaration(applier: Applier, term: CallTerm, use: Use<Callable>): TypedExpr {
  const { choice, base } = use;
  const type = typeOfReference(choice);
  if (type.kind !== 'function' || base?.kind === 'error') return errorExpr(term.location);
  if (type.isAsync) unsupported(term.location, "calls of 'async' functions");
  const args = applyArguments(applier, term, type, choice);
  const { decl } = choice;
  if (decl.kind === 'init' && base) {
    if (!('instance' in base.type)) return delegate(applier, use, decl, args);
    checkDynamicConstruction(base, decl);
  }
  const inlined = decl.kind === 'func' && inlineShortCircuit(decl, args, applier.context);
  return inlined || eraseOpenedArguments(applier, term, type, invoke(applier, use, args));
}

/** `result`, without the archetypes that arguments of `term` were opened to. */
function eraseOpenedArguments(
  applier: Applier,
  term: CallTerm,
  calleeType: FunctionType,
  result: TypedExpr,
): TypedExpr {
  if (!(calleeType.flags & TypeFlags.OpenedArchetype)) return result;
  let { type } = result;
  for (const { value } of term.args) {
    const opened = applier.solution.openedArgumentOf(value);
    if (opened) type = eraseOpened(type, opened.environment);
  }
  return coerce(result, type, applier.context);
}

/** Only a `required` initializer is sure to exist in whatever subclass a metatype value names. */
function checkDynamicConstruction(metatype: TypedExpr, init: InitDecl): void {
  if (initializerKindOf(init) === 'value' || isRequiredInitializer(init)) return;
  if (metatype.type.kind !== 'metatype') return;
  const { instance } = metatype.type;
  if (instance.kind === 'nominal' && (metatype.kind === 'metatype' || isFinal(instance.decl)))
    return;
  if (
    instance.kind === 'dynamicSelf' &&
    instance.base.kind === 'nominal' &&
    isFinal(instance.base.decl)
  )
    return;
  diagnose(metatype.location, errors.constructionNeedsRequired(printType(instance)));
}

function delegate(applier: Applier, use: Use, callee: InitDecl, args: TypedExpr[]): TypedExpr {
  const { location, dispatch } = use;
  const caller = applier.context;
  if (caller.kind !== 'init' || !caller.selfParam) {
    diagnose(
      location,
      errors.delegationOutsideInitializer(dispatch === 'super' ? 'super' : 'self'),
    );
    return errorExpr(location);
  }
  const problem = delegationProblem(caller, callee, use);
  if (problem) diagnose(location, problem);
  return {
    kind: 'delegateInit',
    type: voidType,
    location,
    callee: { decl: callee, args: use.choice.args },
    self: caller.selfParam,
    arguments: args,
    dispatch,
    onFailure: failureHandling(caller, callee),
  };
}

function delegationProblem(caller: InitDecl, callee: InitDecl, use: Use): Message | undefined {
  const kind = initializerKindOf(caller);
  if (use.dispatch === 'normal') {
    return kind === 'designated' ? errors.designatedDelegates() : undefined;
  }
  if (kind === 'convenience') return errors.convenienceChains();
  return initializerKindOf(callee) === 'designated' ? undefined : errors.chainToConvenience();
}

function failureHandling(caller: InitDecl, callee: InitDecl): TypedDelegateInit['onFailure'] {
  if (callee.failability === 'none') return 'impossible';
  const mustSucceed = caller.failability === 'none' && callee.failability === 'implicitlyUnwrapped';
  return mustSucceed ? 'trap' : 'propagate';
}

/** Reports a delegation that may fail in an initializer that may not. `!` was applied by now. */
export function checkDelegationFailure(delegation: TypedDelegateInit, caller: InitDecl): void {
  if (delegation.onFailure !== 'propagate' || caller.failability !== 'none') return;
  diagnose(delegation.location, errors.delegationToFailable(fullNameOf(delegation.callee.decl)));
}
