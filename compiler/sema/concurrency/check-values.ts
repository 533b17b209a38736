/** The places where a value must be `Sendable`, because two tasks may then hold it at once. */
import { hasAttribute } from '../../ast/attributes';
import { isLocalDecl } from '../../ast/decl-queries';
import type { FuncDecl } from '../../ast/decls';
import type { TypedCall, Variable } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import type { Type } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { declUsedBy } from '../attributes/uses';
import { type Capturing, capturesOf } from '../body/captures';
import { isolationOf, isolationOfConstant } from '../decls/isolation';
import { genericSignatureOf } from '../decls/signature';
import { storageOf } from '../decls/storage';
import { substitute } from '../generics/substitute';
import { isKnown } from '../known';
import type { Place } from './check-isolation';
import { errors } from './diagnostics';
import { describeIsolated, isForeignUse, isolatedElsewhere } from './places';
import { hasSendableValue, isSendableValue, isUnchecked, sendsResult } from './sendable';
import { asWarning, reportRace } from './strictness';

type Report = (location: Location, message: Message) => unknown;

const warn: Report = (location, message) => diagnose(location, asWarning(message));

/** Checks what `node` itself shares. */
export function checkSharedValue(node: TypedNode, place: Place): void {
  const report = place.isTolerant ? warn : reportRace;
  if (node.kind === 'closure') {
    const isShared = node.type.kind === 'function' && node.type.isSendable;
    if (isShared && node.origin === 'written' && place.isolation.kind === 'none')
      checkCaptures(node, node.body, report);
  } else if (node.kind === 'erase') {
    const isSendable =
      node.type.kind === 'existential' &&
      node.type.protocols.some((each) => isKnown(each, 'Sendable'));
    if (isSendable) requireSendable(node.operand.type, node.location, report);
  } else if ('type' in node) {
    if (node.kind === 'call') checkRequirements(node, report);
    checkLeavingValue(node, place, report);
  }
}

function requireSendable(type: Type, location: Location, report: Report): void {
  if (!isSendableValue(type)) report(location, errors.notSendable(type));
}

function checkRequirements({ callee: { decl, args }, location }: TypedCall, report: Report): void {
  if (hasAttribute(decl, 'preconcurrency')) return;
  const signature = genericSignatureOf(decl);
  // What the type of `self` requires was checked where that value was made.
  const inherited = decl.kind === 'init' ? [] : genericSignatureOf(decl.parent).requirements;
  for (const requirement of signature.requirements) {
    if (requirement.kind !== 'conformance' || !isKnown(requirement.protocol, 'Sendable')) continue;
    if (inherited.some(({ subject }) => subject === requirement.subject)) continue;
    requireSendable(substitute(requirement.subject, signature, args), location, report);
  }
}

/** An actor may go on using what it hands out. */
function checkLeavingValue(node: TypedNode & { type: Type }, place: Place, report: Report): void {
  const decl = declUsedBy(node);
  if (!decl || decl.kind === 'param' || decl.kind === 'enumCase') return;
  const isConstant = decl.kind === 'var' && decl.isLet;
  const isolation = isConstant ? isolationOfConstant(decl) : isolationOf(decl);
  const leaves = isConstant
    ? isForeignUse(node, decl, isolation, place.isolation)
    : place.isAwaited && isolatedElsewhere(node, place.isolation) !== undefined;
  if (leaves && !sendsResult(decl) && !isSendableValue(node.type))
    report(node.location, errors.nonSendableResult(node.type, describeIsolated(decl, isolation)));
}

export function checkSendableFunction(decl: FuncDecl, body: TypedNode): void {
  if (isLocalDecl(decl) && hasAttribute(decl, 'Sendable') && isolationOf(decl).kind === 'none')
    checkCaptures(decl, body, reportRace);
}

/** A `@Sendable` function may run at the same time as the code that made it. */
function checkCaptures(fn: Capturing, body: TypedNode, report: Report): void {
  const captures = new Set<Variable>(capturesOf(fn));
  const visit = (node: TypedNode): void => {
    if (node.kind === 'variable' && captures.has(node.decl) && !isUnchecked(node.decl)) {
      const { decl, location, type } = node;
      const { isSettable, ownership } = storageOf(decl);
      if (isSettable && ownership === 'strong' && decl.name !== 'self')
        report(location, errors.capturesMutable(decl.name));
      else if (!hasSendableValue(decl) && captures.delete(decl))
        report(location, errors.capturesNonSendable(decl.name, type));
    }
    forEachTypedChild(node, visit);
  };
  visit(body);
}
