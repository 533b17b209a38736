/** Calls: of declarations, of function values, and of one initializer by another. */
import type { DeclContext, InitDecl } from '../../ast/decls';
import type { TypedDelegateInit, TypedExpr } from '../../ast/typed/exprs';
import type { TypedStmt } from '../../ast/typed/stmts';
import { type FunctionType, TypeFlags, voidType } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import { initializerKindOf } from '../decls/initializers';
import { interfaceTypeOf } from '../decls/interface-type';
import { eraseOpened } from '../generics/existentials';
import { anyErrorType } from '../known';
import { callPackFunction } from '../packs/lowering';
import { checkArgumentShapes } from '../packs/shapes';
import { expandsPack } from '../solver/packs';
import type { CallTerm } from '../solver/terms';
import { caseOf } from '../synthesis/statements';
import { applyArguments } from './arguments';
import { blockOf, errorExpr, expressionStmt, unaryExpr, voidExpr, wildcardPattern } from './build';
import { coerce } from './coerce';
import { errors } from './diagnostics';
import { typeOfReference } from './library-calls';
import {
  type Callable,
  type Use,
  covariantTypeOf,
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
  if (isCallableUse(use) && (!isUnbound(use) || callee.kind === 'reference'))
    return callDeclaration(applier, term, use);
  return callValue(applier, term, valueOfUse(applier, use, callee));
}

function callValue(applier: Applier, term: CallTerm, value: TypedExpr): TypedExpr {
  const { location } = term;
  const { type } = value;
  if (type.kind !== 'function') return errorExpr(location);
  const callee = value.kind === 'closure' ? { ...value, isEscaping: false } : value;
  if (expandsPack(type))
    return callPackFunction(
      applier,
      callee,
      type,
      term.args.map((each) => each.value),
      location,
    );
  const args = applyArguments(applier, term, type, undefined);
  return { kind: 'callValue', type: type.result, location, callee, arguments: args };
}

function callDeclaration(applier: Applier, term: CallTerm, use: Use<Callable>): TypedExpr {
  const { choice, base } = use;
  const type = typeOfReference(choice);
  if (type.kind !== 'function' || base?.kind === 'error') return errorExpr(term.location);
  // A class's `Self` in the type of a function parameter is the base's type for the caller.
  const declared = interfaceTypeOf(choice.decl);
  const seen =
    declared.flags & TypeFlags.DynamicSelf
      ? (covariantTypeOf(use, type, declared) as FunctionType)
      : type;
  const args = applyArguments(applier, term, seen, choice).map((arg, index) =>
    seen.params[index].type === type.params[index].type
      ? arg
      : unaryExpr('reinterpret', arg, type.params[index].type),
  );
  const { decl } = choice;
  if (decl.kind !== 'enumCase')
    checkArgumentShapes(decl, choice.args, applier.context, term.location);
  if (decl.kind === 'init' && base && !('instance' in base.type))
    return delegate(applier, use, decl, args);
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
  if (problem) diagnose(dispatch === 'super' ? location : caller.location, problem);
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
    // Lowering reports a designated initializer that delegates to a convenience one.
    const isPlain = kind === 'designated' && initializerKindOf(callee) === 'designated';
    return isPlain ? errors.designatedDelegates() : undefined;
  }
  if (kind === 'convenience') return errors.convenienceChains();
  return initializerKindOf(callee) === 'designated' ? undefined : errors.chainToConvenience();
}

function failureHandling(caller: InitDecl, callee: InitDecl): TypedDelegateInit['onFailure'] {
  if (callee.failability === 'none') return 'impossible';
  const mustSucceed = caller.failability === 'none' && callee.failability === 'implicitlyUnwrapped';
  return mustSucceed ? 'trap' : 'propagate';
}

/** `try? self.init(...)`: the initializer fails if the one it delegates to throws. */
export function failingOnError(delegation: TypedDelegateInit, context: DeclContext): TypedExpr {
  const { location } = delegation;
  if (context.kind === 'init' && context.failability === 'none') {
    diagnose(location, errors.optionalTryInNonFailable());
  }
  const attempt: TypedExpr = {
    kind: 'try',
    type: voidType,
    location,
    operand: delegation,
    mode: 'propagate',
  };
  const run: TypedStmt = {
    kind: 'do',
    location,
    label: { name: undefined },
    body: blockOf([expressionStmt(attempt)], location),
    errorType: anyErrorType(),
    catches: [caseOf(wildcardPattern(anyErrorType(), location), [{ kind: 'fail', location }])],
    isExhaustive: true,
  };
  const statement = blockOf([run, { kind: 'then', location, value: voidExpr(location) }], location);
  return { kind: 'statement', type: voidType, location, statement };
}
