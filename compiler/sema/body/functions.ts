/** The bodies of functions, accessors, initializers and closures. */
import type { AccessorDecl, DeclContext, FunctionDecl, InitDecl } from '../../ast/decls';
import { isFunctionDecl } from '../../ast/decl-queries';
import type { ClosureExpr, Expr } from '../../ast/expressions';
import { printType } from '../../ast/print-type';
import type { Block } from '../../ast/statements';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedBlock, TypedStmt } from '../../ast/typed/stmts';
import { type FunctionType, type Type, errorType, voidType } from '../../ast/types';
import { walk } from '../../ast/walk';
import { compilation, perCompilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import { expressionStmt, returnStmt } from '../apply/build';
import { superclassDeclOf } from '../decls/classes';
import { designatedInitializersOf, initializerKindOf } from '../decls/initializers';
import { interfaceTypeOf, resultTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext } from '../generics/substitute';
import { type SuperTerm, type Term, callTerm, memberTerm, wrapperTerm } from '../solver/terms';
import { runDefaultInitAccessors } from '../synthesis/init-accessors';
import { wrapParameters } from '../synthesis/wrapped-parameters';
import { checkValueBranches, containsReturn, isImplicitResult } from './branches';
import { resultBuilderOf } from './custom-attributes';
import { errors } from './diagnostics';
import { checkTerm } from './expressions';
import { checkResultExpression, checkResultTerm } from './opaque';
import { buildBody } from './result-builders';
import { type Exit, type Scope, makeScope } from './scope';
import { checkBlock, typedBlock, checkInitializerFailure } from './statements';

const thrownByClosures = perCompilation(() => new Map<DeclContext, Type | undefined>());

/** The type of the errors that the function `context` may throw; for a closure, once its body is begun. */
export function declaredThrownTypeOf(context: DeclContext): Type | undefined {
  if (context.kind === 'closure') return thrownByClosures().get(context);
  if (!isFunctionDecl(context) || context.effects.throws === 'none') return undefined;
  const type = interfaceTypeOf(context);
  const thrown = type.kind === 'function' ? type.thrown : errorType;
  return thrown && mapIntoContext(genericSignatureOf(context), thrown);
}

export function checkFunctionBody(decl: FunctionDecl, body: Block): TypedBlock {
  const prologue = wrapParameters(decl.params);
  if (decl.kind === 'init') {
    const defaults = runDefaultInitAccessors(decl);
    if (defaults.length > 0 && !mentionsDelegation(body, 'self')) prologue.push(...defaults);
  }
  const checked = checkWrittenBody(decl, body);
  return prologue.length === 0 ? checked : typedBlock(body, [...prologue, ...checked.statements]);
}

function checkWrittenBody(decl: FunctionDecl, body: Block): TypedBlock {
  const exit = exitOf(decl, body);
  const scope = makeScope(decl, exit, declaredThrownTypeOf(decl));
  const builder = resultBuilderOf(decl);
  if (builder && exit.kind === 'value' && !containsReturn(body)) {
    const { statements, result } = buildBody(builder, body, scope);
    const value = checkResultTerm(result, decl, exit.type, 'return', exit.opaqueOwner);
    return typedBlock(body, [...statements, returnStmt(value)]);
  }
  // Braces with nothing in them are a getter only for want of anything else.
  if (
    decl.kind === 'accessor' &&
    exit.kind === 'value' &&
    decl.start === body.start &&
    isBlank(body)
  )
    diagnose(body.end - 1, errors.emptyGetter(printType(exit.type)));
  const [sole, second] = body.statements;
  if (
    exit.kind === 'initializer' &&
    !second &&
    sole?.kind === 'expressionStmt' &&
    sole.expr.kind === 'nilLiteral'
  )
    return typedBlock(body, [checkInitializerFailure(sole.expr, exit)]);
  const checked = checkBody(body, scope);
  if (exit.kind !== 'initializer' || !exit.superInit) return checked;
  return { ...checked, statements: [...checked.statements, expressionStmt(exit.superInit())] };
}

function isBlank({ statements, start, end }: Block): boolean {
  return (
    statements.length === 0 &&
    end > start &&
    !compilation().sources.text(start, end).includes('#if')
  );
}

/** The body of a closure of `type`, whose parameters have their types. */
export function checkClosureBody(closure: ClosureExpr, type: FunctionType): TypedBlock {
  const exit: Exit = { kind: 'value', type: type.result, opaqueOwner: undefined };
  thrownByClosures().set(closure, type.thrown);
  return checkBody(closure.body, makeScope(closure, exit, type.thrown));
}

/** A body that is one expression, `if` or `switch` gives the result without `return`. */
function checkBody(body: Block, scope: Scope): TypedBlock {
  const { exit, context } = scope;
  const [sole, second] = body.statements;
  if (exit.kind !== 'value' || exit.type === voidType || !sole || second) {
    return checkBlock(body, scope);
  }
  const give = (expr: Expr): TypedStmt =>
    returnStmt(checkResultExpression(expr, context, exit.type, 'implicitReturn', exit.opaqueOwner));
  if (sole.kind === 'expressionStmt' && (context.kind === 'closure' || !isAssignment(sole.expr)))
    return typedBlock(body, [give(sole.expr)]);
  if (isImplicitResult(sole)) return typedBlock(body, [checkValueBranches(sole, scope, give)]);
  return checkBlock(body, scope);
}

function isAssignment(expr: Expr): boolean {
  return expr.kind === 'sequence' && expr.rest[0].kind === 'assign';
}

function exitOf(decl: FunctionDecl, body: Block): Exit {
  switch (decl.kind) {
    case 'init': {
      const superInit = impliedSuperInit(decl, body);
      return { kind: 'initializer', isFailable: decl.failability !== 'none', superInit };
    }
    case 'deinit':
      return { kind: 'value', type: voidType, opaqueOwner: undefined };
    case 'func':
      return { kind: 'value', type: inContextOf(decl, resultTypeOf(decl)), opaqueOwner: decl };
    case 'accessor':
      return accessorExitOf(decl);
  }
}

function inContextOf(decl: FunctionDecl, type: Type): Type {
  return mapIntoContext(genericSignatureOf(decl), type);
}

function accessorExitOf(decl: AccessorDecl): Exit {
  const { accessorKind, storage } = decl;
  if (accessorKind !== '_read' && accessorKind !== '_modify') {
    return { kind: 'value', type: inContextOf(decl, resultTypeOf(decl)), opaqueOwner: storage };
  }
  const type = storage.kind === 'var' ? interfaceTypeOf(storage) : resultTypeOf(storage);
  const access = accessorKind === '_read' ? 'read' : 'modify';
  return { kind: 'coroutine', yielded: inContextOf(decl, type), access };
}

/** Whether `body` has `self.init` or `super.init` in it, as `receiver` says. */
function mentionsDelegation(body: Block, receiver: 'self' | 'super'): boolean {
  let found = false;
  walk(body, (node) => {
    if (node.kind === 'member' && node.name === 'init') {
      found ||= (node.base.kind === 'name' ? node.base.name : node.base.kind) === receiver;
    }
    return !found;
  });
  return found;
}

/** A designated initializer that does not chain up calls `super.init()` when it returns. */
function impliedSuperInit(init: InitDecl, body: Block): (() => TypedExpr) | undefined {
  const { parent, selfParam: self } = init;
  const superclass = parent.kind === 'class' ? superclassDeclOf(parent) : undefined;
  if (!superclass || !self || initializerKindOf(init) !== 'designated') return undefined;
  if (mentionsDelegation(body, 'super')) return undefined;
  const location = body.end - 1;
  const takesNothing = ({ params }: InitDecl): boolean =>
    params.every((param) => param.defaultValue !== undefined || param.isVariadic);
  // Without one, definite initialization reports the missing call.
  const callee = designatedInitializersOf(superclass).find(takesNothing);
  if (!callee) return undefined;
  return () => {
    const base: SuperTerm = { kind: 'super', start: location, end: location, location, self };
    let call: Term = callTerm(memberTerm(base, 'init', location), [], base);
    if (callee.effects.isAsync) call = wrapperTerm('await', call, base);
    if (callee.effects.throws === 'throws') call = wrapperTerm('try', call, base);
    return checkTerm(call, init, undefined, 'none');
  };
}
