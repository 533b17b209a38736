/** Where code runs, and which of its uses reach into another actor. */
import { type Attribute } from '../../ast/attributes';
import {
  isFunctionDecl,
  isLocalDecl,
  memberContextOf,
  moduleOf,
  paramsOf,
  isTypeContext,
} from '../../ast/decl-queries';
import type { DeclContext, ValueDecl, Decl } from '../../ast/decls';
import type { Isolation } from '../../ast/isolation';
import { printType } from '../../ast/print-type';
import type { TypedCall, TypedExpr } from '../../ast/typed/exprs';
import type { TypedNode } from '../../ast/typed/walk';
import { declUsedBy } from '../attributes/uses';
import { isolationIn } from '../body/closure-isolation';
import { conformancesDeclaredBy } from '../conformance/lookup';
import { superclassDeclOf } from '../decls/classes';
import { describeDecl } from '../decls/describe';
import { isolationOf, writtenIsolationOf } from '../decls/isolation';
import { knownType } from '../known';
import { nominalOf } from '../lookup/context';
import { isConcurrencyStrict } from './strictness';

/** Such as `main actor-isolated`. */
export function describeIsolation(isolation: Isolation): string {
  if (isolation.kind !== 'global')
    return isolation.kind === 'none' ? 'nonisolated' : 'actor-isolated';
  const name = printType(isolation.type);
  return name === 'MainActor' ? 'main actor-isolated' : `global actor '${name}'-isolated`;
}

/** Such as `main actor-isolated property 'title'`. */
export function describeIsolated(decl: ValueDecl, isolation = isolationOf(decl)): string {
  return `${describeIsolation(isolation)} ${describeDecl(decl)}`;
}

/** While an instance is being made or destroyed nothing else can reach it, so its state is at hand. */
export function isolationOfBody(context: DeclContext): Isolation {
  const owner =
    context.kind === 'init' || context.kind === 'deinit' ? memberContextOf(context) : undefined;
  const declared = isolationIn(context);
  if (!owner || !isFunctionDecl(context) || declared.kind !== 'none') return declared;
  const around = isolationOf(owner);
  return around.kind === 'global' ? around : { kind: 'actor', variable: context.selfParam };
}

/** The main actor, if `call` hands closures to `DispatchQueue.main` under that very name. */
export function isolationOfQueue({ self }: TypedCall): Isolation | undefined {
  const queue = self?.kind === 'property' ? self.member.decl : undefined;
  const isMain = queue?.name === 'main' && moduleOf(queue).name === 'Dispatch';
  return isMain ? { kind: 'global', type: knownType('MainActor') } : undefined;
}

export function isSameGlobalActor(a: Isolation, b: Isolation): boolean {
  return a.kind === 'global' && b.kind === 'global' && a.type === b.type;
}

/** The expression for the actor instance that the use `node` of `decl` runs on. */
function actorOperandOf(
  node: TypedNode,
  decl: ValueDecl,
  isolation: Isolation & { kind: 'actor' },
): TypedExpr | undefined {
  if (node.kind === 'property' || node.kind === 'subscript') return node.base;
  if (node.kind !== 'call') return undefined;
  const index = paramsOf(decl).findIndex((param) => param === isolation.variable);
  return index >= 0 ? node.arguments[index] : node.self;
}

function isCurrentActor(operand: TypedExpr, current: Isolation): boolean {
  if ('operand' in operand) return isCurrentActor(operand.operand, current);
  // What `#isolation` gives is `nil`, or the shared instance of a global actor.
  if (operand.kind === 'enumCase') return true;
  if (operand.kind === 'property' && operand.member.decl.name === 'shared')
    return current.kind === 'global' && current.type === operand.type;
  // Going by name covers the copy that a capture list makes.
  return (
    current.kind === 'actor' &&
    operand.kind === 'variable' &&
    operand.decl.name === current.variable?.name
  );
}

/** Whether the use `node` of `decl`, which has `isolation`, is on an actor other than `current`. */
export function isForeignUse(
  node: TypedNode,
  decl: ValueDecl,
  isolation: Isolation,
  current: Isolation,
): boolean {
  if (isolation.kind === 'none') return false;
  if (isolation.kind === 'global') return !isSameGlobalActor(isolation, current);
  const hasOperand = memberContextOf(decl) !== undefined || paramsOf(decl).length > 0;
  const operand = hasOperand ? actorOperandOf(node, decl, isolation) : undefined;
  return operand !== undefined && decl.kind !== 'init' && !isCurrentActor(operand, current);
}

/** The declaration that `node` uses, if that belongs to an actor other than the `current` one. */
export function isolatedElsewhere(node: TypedNode, current: Isolation): ValueDecl | undefined {
  const decl = declUsedBy(node);
  if (!decl || decl.kind === 'param' || decl.kind === 'enumCase') return undefined;
  // A local function takes its isolation from the code around it, which is what calls it.
  if (isLocalDecl(decl) && decl.attributes.length === 0) return undefined;
  if (!isForeignUse(node, decl, isolationOf(decl), current)) return undefined;
  return !isConcurrencyStrict() && predatesActors(decl) ? undefined : decl;
}

/** Whether `decl`, or a type that it may have its global actor from, is `@preconcurrency`. */
function predatesActors(decl: Decl): boolean {
  const isMarked = ({ name, custom }: Attribute): boolean =>
    name === 'preconcurrency' ||
    (custom?.args?.some(({ value }) => value.kind === 'name' && value.name === 'unsafe') ?? false);
  if (decl.attributes.some(isMarked)) return true;
  if (isolationOf(decl).kind !== 'global' || writtenIsolationOf(decl.attributes, decl.parent))
    return false;
  if (!isTypeContext(decl)) return isTypeContext(decl.parent) && predatesActors(decl.parent);
  const base = decl.kind === 'class' ? superclassDeclOf(decl) : nominalOf(decl);
  const protocols = conformancesDeclaredBy(decl).map(({ protocol }) => protocol);
  return [...(base && base !== decl ? [base] : []), ...protocols].some(predatesActors);
}

/** The global actor of the function value that `node` calls, if it is not the `current` one. */
export function foreignActorOfValue(node: TypedNode, current: Isolation): Isolation | undefined {
  const type = node.kind === 'callValue' ? node.callee.type : undefined;
  if (type?.kind !== 'function' || !type.globalActor) return undefined;
  const isolation: Isolation = { kind: 'global', type: type.globalActor };
  return isSameGlobalActor(isolation, current) ? undefined : isolation;
}
