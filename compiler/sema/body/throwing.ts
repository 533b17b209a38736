/** Which parts of a typed tree can throw, and what. */
import { findAccessor } from '../../ast/decl-queries';
import type { FunctionDecl, StorageDecl } from '../../ast/decls';
import type { DeclRef, TypedClosure, TypedExpr, TypedCall } from '../../ast/typed/exprs';
import type { TypedDo } from '../../ast/typed/stmts';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { type Type, isNever, noTypes, optionalPayload } from '../../ast/types';
import { associatedTypeOf, typeOfReference } from '../apply/library-calls';
import { genericSignatureOf } from '../decls/signature';
import { protocolsOf } from '../generics/queries';
import { isKnown } from '../known';
import { iteratorName } from './loops';
import {
  isRethrowingProtocol,
  throwingOfConformance,
  throwingOfConformances,
} from './rethrowing-conformances';

export interface ThrowSite {
  readonly node: TypedNode;
  readonly type: Type;
  /** Whether it throws only if a function parameter of the enclosing function does. */
  readonly isRethrow: boolean;
}

export type Throwing = 'never' | 'ifParameterDoes' | 'always';

/** The error that `node` itself may throw, leaving aside its children. */
export function throwSiteOf(node: TypedNode): ThrowSite | undefined {
  switch (node.kind) {
    case 'throw':
      return { node, type: node.value.type, isRethrow: false };
    case 'call': {
      const site = callSite(node, node.callee, node.arguments);
      return site && isLoopStep(node) ? { ...site, isRethrow: true } : site;
    }
    case 'delegateInit':
      return callSite(node, node.callee, node.arguments);
    case 'callValue': {
      const { type } = node.callee;
      if (type.kind !== 'function' || !type.thrown) return undefined;
      return siteOf(node, type.thrown, throwingOfFunction(node.callee));
    }
    case 'property':
    case 'subscript':
      return accessSite(node, node.member.decl, node.member.args);
    case 'variable':
      return node.decl.kind === 'var' ? accessSite(node, node.decl, noTypes) : undefined;
    default:
      return undefined;
  }
}

/** Whether `call` is the `next()` of a `for` loop. As in swiftc, what that throws counts as a rethrow. */
function isLoopStep({ self }: TypedCall): boolean {
  let base = self;
  while (base && 'operand' in base) base = base.operand;
  return base?.kind === 'variable' && base.decl.name === iteratorName;
}

function siteOf(node: TypedNode, type: Type, throwing: Throwing): ThrowSite | undefined {
  return throwing === 'never' ? undefined : { node, type, isRethrow: throwing !== 'always' };
}

function callSite(
  node: TypedNode,
  callee: DeclRef<FunctionDecl>,
  args: readonly TypedExpr[],
): ThrowSite | undefined {
  const { throws, thrownType } = callee.decl.effects;
  if (throws === 'none') return undefined;
  const type = typeOfReference(callee);
  if (type.kind !== 'function' || !type.thrown) return undefined;
  const declared = typeOfReference({ decl: callee.decl, args: noTypes });
  if (declared.kind !== 'function') return undefined;
  // A generic `throws(E)` takes its error from its arguments, as `rethrows` does.
  const isGeneric = thrownType !== undefined && declared.thrown?.kind === 'genericParam';
  const owner = (callee.decl.kind === 'accessor' ? callee.decl.storage : callee.decl).parent;
  if (throws === 'throws' && isRethrowingProtocol(owner))
    return siteOf(node, type.thrown, throwingOfConformance(callee.args[0], owner));

  if (throws === 'throws' && !isGeneric)
    return siteOf(node, type.thrown, throwingOfFailure(type.thrown));
  // The library's way of calling a function of a pack takes that function as a plain generic value.
  const params =
    isKnown(callee.decl, '_packCall') || isKnown(callee.decl, '_packCallAsync')
      ? type.params
      : declared.params;
  const functions = args.filter((_, index) => isThrowingFunction(params[index].type));
  const throwing = strongest([
    ...functions.map(throwingOfFunction),
    ...asyncFailuresOf(callee).map(throwingOfFailure),
    throwingOfConformances(callee),
  ]);
  return siteOf(node, type.thrown, isGeneric && throwing === 'never' ? 'always' : throwing);
}

/** An error of a generic type comes from whatever the caller passed in. */
function throwingOfFailure(failure: Type): Throwing {
  if (isNever(failure)) return 'never';
  return failure.kind === 'archetype' ? 'ifParameterDoes' : 'always';
}

/** The `Failure` of each asynchronous sequence or iterator among the generic arguments. */
function asyncFailuresOf({ decl, args }: DeclRef<FunctionDecl>): Type[] {
  if (!decl.effects.isAsync) return [];
  const signature = genericSignatureOf(decl);
  return signature.params.flatMap((param, index) => {
    const protocol = protocolsOf(signature, param).find(
      (each) => isKnown(each, 'AsyncSequence') || isKnown(each, 'AsyncIteratorProtocol'),
    );
    return protocol ? [associatedTypeOf(args[index], protocol.name, 'Failure')] : [];
  });
}

function accessSite(
  node: TypedNode,
  storage: StorageDecl,
  args: readonly Type[],
): ThrowSite | undefined {
  const getter = findAccessor(storage, 'get');
  return getter && callSite(node, { decl: getter, args }, []);
}

function isThrowingFunction(type: Type): boolean {
  const payload = optionalPayload(type);
  return payload ? isThrowingFunction(payload) : type.kind === 'function' && !!type.thrown;
}

export function strongest(kinds: readonly Throwing[]): Throwing {
  if (kinds.includes('always')) return 'always';
  return kinds.includes('ifParameterDoes') ? 'ifParameterDoes' : 'never';
}

/** Whether calling the function value `expr` can throw. */
function throwingOfFunction(expr: TypedExpr): Throwing {
  if (!isThrowingFunction(expr.type)) return 'never';
  switch (expr.kind) {
    case 'closure':
      return throwingOfClosure(expr);
    case 'let':
      return throwingOfFunction(expr.body);
    case 'reinterpret':
    case 'injectOptional':
    case 'forceUnwrap':
    case 'bindOptional':
      return throwingOfFunction(expr.operand);
    case 'enumCase':
      return expr.payload.length === 0 ? 'never' : 'always';
    case 'variable':
      return expr.decl.kind === 'param' || expr.decl.isImplicit ? 'ifParameterDoes' : 'always';
    default:
      return 'always';
  }
}

/** swiftc takes whatever a written closure throws for a rethrow, and task groups rely on that. */
function throwingOfClosure({ body, origin, isDeclaredThrowing }: TypedClosure): Throwing {
  const sites = errorsLeaving(body);
  if (origin !== 'written' && sites.some(({ isRethrow }) => !isRethrow)) return 'always';
  return sites.length > 0 || isDeclaredThrowing ? 'ifParameterDoes' : 'never';
}

/** The places in `code` whose errors nothing in `code` is sure to handle. */
export function errorsLeaving(code: TypedNode): ThrowSite[] {
  const sites: ThrowSite[] = [];
  const visit = (node: TypedNode): void => {
    if (node.kind === 'closure' || (node.kind === 'try' && node.mode !== 'propagate')) return;
    if (node.kind === 'do' && node.catches.length > 0)
      return void sites.push(...errorsLeavingDo(node));
    const site = throwSiteOf(node);
    if (site) sites.push(site);
    forEachTypedChild(node, visit);
  };
  visit(code);
  return sites;
}

/** What a `catch` throws is a rethrow if only a parameter's error can reach it. */
function errorsLeavingDo(node: TypedDo): ThrowSite[] {
  const caught = errorsLeaving(node.body);
  const followsParameter = caught.length > 0 && caught.every(({ isRethrow }) => isRethrow);
  const sites = node.isExhaustive ? [] : caught;
  forEachTypedChild(node, (child) => {
    if (child === node.body) return;
    for (const site of errorsLeaving(child))
      sites.push(followsParameter ? { ...site, isRethrow: true } : site);
  });
  return sites;
}
