/**
 * A value that is not `Sendable` may go to another task or actor if nobody else can reach it, and is
 * not used afterwards. This follows the regions of a function's variables along its paths.
 *
 * It errs on the side of accepting: a value whose origin it does not know, such as the parameter of
 * a closure, counts as disconnected, and where paths meet, only what was sent is carried over.
 */
import { isFunctionDecl, isLocalDecl, paramsOf } from '../../ast/decl-queries';
import type { DeclContext, ValueDecl } from '../../ast/decls';
import { type Isolation, nonisolated } from '../../ast/isolation';
import type { TypedCall, TypedClosure, TypedExpr, Variable } from '../../ast/typed/exprs';
import type { TypedPattern } from '../../ast/typed/patterns';
import type { JumpLabel, TypedCase, TypedCondition, TypedStmt } from '../../ast/typed/stmts';
import { type TypedNode, boundVariables, forEachTypedChild } from '../../ast/typed/walk';
import { diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { declUsedBy } from '../attributes/uses';
import { capturesOf } from '../body/captures';
import { isUninhabited } from '../body/exhaustiveness';
import { isolationIn } from '../body/closure-isolation';
import { isolationOf, isolationOfConstant } from '../decls/isolation';
import { storageOf } from '../decls/storage';
import { errors } from './diagnostics';
import {
  describeIsolation,
  isSameGlobalActor,
  isolatedElsewhere,
  isolationOfQueue,
} from './places';
import { type Region, Regions, freshRegion } from './regions';
import { hasSendableValue, isSendableValue, isSending, isUnchecked, sendsResult } from './sendable';
import { isShipped, reportRace, asWarning } from './strictness';

interface Flow {
  readonly isolation: Isolation;
  /** Absent where control cannot come. */
  regions: Regions | undefined;
  /** The paths that have left for the end, or the next pass, of each statement. */
  readonly jumps: Record<'break' | 'continue', Map<JumpLabel, (Regions | undefined)[]>>;
  /** Whether the function's result is `sending`. */
  readonly sendsResult: boolean;
  sendCount: number;
}

export function checkSending(code: TypedNode, context: DeclContext): void {
  const isolation = isolationIn(context);
  const regions = new Regions();
  if (isFunctionDecl(context)) {
    const shared = freshRegion(isolation);
    for (const param of [...context.params, ...(context.selfParam ? [context.selfParam] : [])]) {
      if (!hasSendableValue(param))
        regions.assign(param, isSending(param.type) ? freshRegion() : shared);
    }
  }
  visit(
    {
      ...startFlow(isolation, regions),
      sendsResult: context.kind === 'func' && sendsResult(context),
    },
    code,
  );
}

function startFlow(isolation: Isolation, regions: Regions): Flow {
  const jumps = { break: new Map(), continue: new Map() };
  return { isolation, regions, jumps, sendsResult: false, sendCount: 0 };
}

function joined(paths: readonly (Regions | undefined)[]): Regions | undefined {
  const [first, ...others] = paths.filter((path) => path !== undefined);
  for (const other of others) first.join(other);
  return first;
}

/** Runs `node`, and gives the region of its value, if it has one that is not `Sendable`. */
function visit(flow: Flow, node: TypedNode): Region | undefined {
  if (!flow.regions) return undefined;
  if (!('type' in node)) return void visitStatement(flow, node);
  const region = visitExpression(flow, flow.regions, node);
  if (node.kind === 'call' && isUninhabited(node.type)) flow.regions = undefined;
  return region && (node.type.kind === 'function' || !isSendableValue(node.type))
    ? region
    : undefined;
}

/** Runs the children of `node`, and gives the regions of their values. */
function visitChildren(flow: Flow, node: TypedNode): Region[] {
  const parts: Region[] = [];
  forEachTypedChild(node, (child) => {
    const region = visit(flow, child);
    if (region) parts.push(region);
  });
  return parts;
}

function visitStatement(flow: Flow, stmt: TypedStmt): void {
  switch (stmt.kind) {
    case 'binding':
      return bind(flow, stmt.pattern, stmt.value && visit(flow, stmt.value));
    case 'if': {
      const failed = test(flow, stmt.conditions);
      visit(flow, stmt.then);
      const taken = flow.regions;
      flow.regions = failed;
      if (stmt.otherwise) visit(flow, stmt.otherwise);
      return leave(flow, stmt.label, [taken, flow.regions]);
    }
    case 'guard': {
      const failed = test(flow, stmt.conditions);
      const passed = flow.regions;
      flow.regions = failed;
      visit(flow, stmt.otherwise);
      flow.regions = passed;
      return;
    }
    case 'while':
    case 'repeat':
      return visitLoop(flow, stmt);
    case 'switch':
      return visitCases(flow, stmt.label, stmt.cases, visit(flow, stmt.subject), []);
    case 'do': {
      const before = flow.regions?.copy();
      visit(flow, stmt.body);
      const after = flow.regions;
      flow.regions = before;
      return visitCases(flow, stmt.label, stmt.catches, undefined, [after]);
    }
    case 'break':
    case 'continue': {
      const paths = flow.jumps[stmt.kind];
      paths.set(stmt.target, [...(paths.get(stmt.target) ?? []), flow.regions]);
      flow.regions = undefined;
      return;
    }
    case 'return': {
      const region = stmt.value && visit(flow, stmt.value);
      if (region && flow.sendsResult) send(flow, region, stmt.location, 'the result');
      flow.regions = undefined;
      return;
    }
    case 'throw':
    case 'fail':
    case 'fallthrough':
      visitChildren(flow, stmt);
      flow.regions = undefined;
      return;
    case 'defer':
      return;
    default:
      visitChildren(flow, stmt);
  }
}

function leave(flow: Flow, label: JumpLabel, ends: readonly (Regions | undefined)[]): void {
  flow.regions = joined([...ends, ...(flow.jumps.break.get(label) ?? [])]);
  flow.jumps.break.delete(label);
}

/** Goes on where `conditions` hold, and gives the path on which they do not. */
function test(flow: Flow, conditions: readonly TypedCondition[]): Regions | undefined {
  for (const { value, pattern } of conditions) {
    const region = visit(flow, value);
    if (pattern) bind(flow, pattern, region);
  }
  const isCertain = conditions.every(({ value }) => value.kind === 'booleanLiteral' && value.value);
  return isCertain ? undefined : flow.regions?.copy();
}

/** What one pass sends, the next may use. */
function visitLoop(flow: Flow, loop: TypedStmt & { kind: 'while' | 'repeat' }): void {
  const exits: (Regions | undefined)[] = [];
  const pass = (): void => {
    if (loop.kind === 'while') exits.push(test(flow, loop.conditions));
    visit(flow, loop.body);
    flow.regions = joined([flow.regions, ...(flow.jumps.continue.get(loop.label) ?? [])]);
    flow.jumps.continue.delete(loop.label);
    if (loop.kind === 'repeat')
      exits.push(test(flow, [{ value: loop.condition, pattern: undefined }]));
  };
  const { sendCount } = flow;
  pass();
  if (flow.sendCount > sendCount) pass();
  leave(flow, loop.label, exits);
}

function visitCases(
  flow: Flow,
  label: JumpLabel,
  cases: readonly TypedCase[],
  subject: Region | undefined,
  ends: (Regions | undefined)[],
): void {
  const before = flow.regions;
  for (const { items, body } of cases) {
    flow.regions = before?.copy();
    for (const { pattern, guard } of items) {
      bind(flow, pattern, subject);
      if (guard) visit(flow, guard);
    }
    visit(flow, body);
    ends.push(flow.regions);
  }
  leave(flow, label, ends);
}

function bind(flow: Flow, pattern: TypedPattern, region: Region | undefined): void {
  for (const variable of boundVariables(pattern)) declare(flow, variable, region);
}

/** A `var` has a region whatever its type, because a closure that captures it shares its storage. */
function declare(flow: Flow, variable: Variable, region: Region | undefined): void {
  if (!isLocalDecl(variable) || isUnchecked(variable)) return;
  const isSendable = hasSendableValue(variable);
  if (isSendable && !isMutable(variable)) return;
  flow.regions?.assign(variable, (!isSendable && region) || freshRegion());
}

function isMutable(variable: Variable): boolean {
  return variable.kind === 'var' && !variable.isLet && storageOf(variable).ownership === 'strong';
}

/** The region of `variable`, which is being used at `location`. */
function use(regions: Regions, variable: Variable, location: Location): Region | undefined {
  const region = regions.of(variable);
  if (region?.sentAt === undefined) return region;
  const name = variable.isImplicit ? 'a value' : `'${variable.name}'`;
  const message = errors.usedAfterSending(name);
  // Swift 6.0 lets a task share a variable of a sendable type, and so must this.
  const diagnostic = hasSendableValue(variable)
    ? diagnose(region.sentAt, asWarning(message))
    : reportRace(region.sentAt, message);
  diagnostic.note(location, errors.laterUse());
  return undefined;
}

function visitExpression(flow: Flow, regions: Regions, node: TypedNode): Region | undefined {
  switch (node.kind) {
    case 'variable':
      return use(regions, node.decl, node.location) ?? actorRegionOf(node.decl);
    case 'closure':
      return visitClosure(flow, regions, node);
    case 'let':
      declare(flow, node.variable, visit(flow, node.value));
      return visit(flow, node.body);
    case 'assign':
      return void visitAssignment(flow, node.target, visit(flow, node.value));
    case 'ternary':
    case 'statement':
      // The branches exclude each other, so nothing that one of them sends counts.
      flow.regions = regions.copy();
      if (node.kind === 'statement') visit(flow, node.statement);
      flow.regions = regions;
      return undefined;
    case 'call':
      return visitCall(flow, node);
    case 'sequence':
      for (const effect of node.effects) visit(flow, effect);
      return visit(flow, node.result);
    default: {
      const decl = declUsedBy(node);
      const parts = visitChildren(flow, node);
      const isolated = decl && actorRegionOf(decl);
      return isolated ?? (parts.length > 0 ? regions.merge(parts) : undefined);
    }
  }
}

/** The region of what an isolated declaration holds or returns. */
function actorRegionOf(decl: ValueDecl): Region | undefined {
  if (isLocalDecl(decl) || decl.kind === 'param' || decl.kind === 'enumCase') return undefined;
  const isolation =
    decl.kind === 'var' && decl.isLet ? isolationOfConstant(decl) : isolationOf(decl);
  return isolation.kind === 'none' || sendsResult(decl) ? undefined : freshRegion(isolation);
}

function visitAssignment(flow: Flow, target: TypedExpr, value: Region | undefined): void {
  if (target.kind === 'tuple') {
    for (const element of target.elements) visitAssignment(flow, element, value);
  } else if (target.kind === 'variable' && !hasSendableValue(target.decl)) {
    declare(flow, target.decl, value);
  } else {
    const region = visit(flow, target);
    if (region && value) flow.regions?.merge([region, value]);
  }
}

/** Whether `code` assigns to `variable`, or passes it for changing. */
function changes(code: TypedNode, variable: Variable): boolean {
  let storage =
    code.kind === 'assign' ? code.target : code.kind === 'inout' ? code.operand : undefined;
  while (storage?.kind === 'property' || storage?.kind === 'subscript') {
    storage = storageOf(storage.member.decl).isSetterMutating ? storage.base : undefined;
  }
  let found = storage?.kind === 'variable' && storage.decl === variable;
  forEachTypedChild(code, (child) => (found ||= changes(child, variable)));
  return found;
}

/** The body is followed by itself. The closure is in the region of what it captures. */
function visitClosure(flow: Flow, regions: Regions, closure: TypedClosure): Region | undefined {
  const { origin, body, type, location } = closure;
  if (origin === 'thunk') return undefined;
  const isolation = origin === 'written' ? closure.isolation : flow.isolation;
  // A closure that does not escape shares its captures with the code around it.
  const inside = new Regions();
  const shared = freshRegion(isolation);
  for (const variable of origin === 'written' && !closure.isEscaping ? capturesOf(closure) : []) {
    if (regions.of(variable)) inside.assign(variable, shared);
  }
  visit(startFlow(isolation, inside), body);
  const parts = capturesOf(closure).flatMap((variable) => {
    const region = use(regions, variable, location);
    const isShared = !hasSendableValue(variable) || (closure.isEscaping && changes(body, variable));
    return region && isShared ? [region] : [];
  });
  if (parts.length === 0) return undefined;
  const isOwn = isolation === flow.isolation || isSameGlobalActor(isolation, flow.isolation);
  if (isolation.kind === 'global' && !isOwn) {
    send(flow, regions.merge(parts), location, 'this closure');
    return undefined;
  }
  // A closure that is isolated takes its captures into its actor, and is safe to hand to anyone.
  if (isolation.kind !== 'none' || (type.kind === 'function' && type.isSendable)) return undefined;
  return closure.isEscaping ? regions.merge(parts) : undefined;
}

function nameOf(value: TypedExpr): string {
  if ('operand' in value) return nameOf(value.operand);
  if (value.kind === 'let') return nameOf(value.body);
  if (value.kind === 'closure') return 'this closure';
  const decl =
    value.kind === 'variable' || value.kind === 'property' ? declUsedBy(value) : undefined;
  return decl ? `'${decl.name}'` : 'this value';
}

function send(flow: Flow, region: Region, location: Location, name: string): void {
  flow.sendCount++;
  if (!region.owner) return flow.regions?.markSent(region, location);
  const owner = region.owner.kind === 'none' ? 'task-isolated' : describeIsolation(region.owner);
  reportRace(location, errors.sendsShared(name, owner));
}

/** Whether `call` moves its arguments to another actor, lends them to no actor, or keeps them here. */
function crossingOf(call: TypedCall, current: Isolation): 'moves' | 'lends' | 'stays' {
  const { decl } = call.callee;
  if (isolatedElsewhere(call, current)) return 'moves';
  if (decl.kind === 'init' && decl.parent.kind === 'class' && decl.parent.isActor) return 'moves';
  // The library's asynchronous functions take the isolation of their caller, as far as this goes.
  const leavesActor = decl.effects.isAsync && isolationOf(decl) === nonisolated && !isShipped(decl);
  const isOnActor =
    current.kind === 'global' || (current.kind === 'actor' && current.variable?.role === 'self');
  return leavesActor && isOnActor && !isLocalDecl(decl) ? 'lends' : 'stays';
}

function visitCall(flow: Flow, call: TypedCall): Region | undefined {
  const { decl } = call.callee;
  if (isolationOfQueue(call)) return undefined;
  const crossing = crossingOf(call, flow.isolation);
  const values = call.self ? [...call.arguments, call.self] : call.arguments;
  const regions = values.map((value) => visit(flow, value));
  const kept: Region[] = [];
  values.forEach((value, index) => {
    const region = regions[index];
    if (!region) return;
    const isSent = crossing === 'moves' || isSending(paramsOf(decl).at(index)?.type);
    const isLent = crossing === 'lends' && region.owner !== undefined;
    if (isSent || isLent) send(flow, region, value.location, nameOf(value));
    else kept.push(region);
  });
  const merged = kept.length > 0 ? flow.regions?.merge(kept) : undefined;
  // What another actor returns has been checked to be sendable, or is sent.
  return crossing === 'moves' || sendsResult(decl) ? undefined : merged;
}
