/** Checks each use of a declaration against its availability and against what inlined code may name. */
import { findAccessor, fullNameOf, moduleOf, sourceFileOf } from '../../ast/decl-queries';
import type { DeclContext, StorageDecl, ValueDecl } from '../../ast/decls';
import type { SourceRange } from '../../ast/node';
import type { Condition, Stmt } from '../../ast/statements';
import type { DeclRef } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { walk } from '../../ast/walk';
import { compilation } from '../../basic/compilation';
import { type Diagnostic, diagnose } from '../../basic/diagnostics';
import { type Location, noLocation } from '../../basic/source';
import { liftedParamsOf } from '../decls/copyability';
import { checkInliningEnds } from './always-inline';
import { type Availability, availabilityAround, availabilityOf } from './availability';
import { checkCopyableUse } from './copyable-uses';
import { errors } from './diagnostics';
import { checkSetterInInlinable, checkUseInInlinable } from './inlinable';

function queries(
  conditions: readonly Condition[],
  domain: string,
  answer: 'enabled' | 'disabled',
): boolean {
  return conditions.some(
    (condition) =>
      condition.kind === 'availabilityCondition' &&
      condition.platforms[0] === domain &&
      condition.isNegated === (answer === 'disabled'),
  );
}

/** Whether `location` is reached only when an `#available` check found `domain` in the `wanted` state. */
function isGuarded(
  domain: string,
  wanted: 'enabled' | 'disabled',
  location: Location,
  context: DeclContext,
): boolean {
  const opposite = wanted === 'enabled' ? 'disabled' : 'enabled';
  const contains = (range?: SourceRange) =>
    range !== undefined && range.start <= location && location < range.end;
  const followsGuard = (statements: readonly Stmt[]) =>
    statements.some(
      (stmt) =>
        stmt.kind === 'guard' && stmt.end <= location && queries(stmt.conditions, domain, wanted),
    );
  const { statements } = sourceFileOf(context);
  let found = followsGuard(statements);
  for (const statement of statements.filter(contains)) {
    walk(statement, (node) => {
      if (node.kind === 'block' && contains(node)) found ||= followsGuard(node.statements);
      if (node.kind !== 'if' && node.kind !== 'while' && node.kind !== 'guard') return;
      if (node.kind !== 'guard' && contains(node.body))
        found ||= queries(node.conditions, domain, wanted);
      if (node.kind !== 'while' && contains(node.elseBody) && node.conditions.length === 1) {
        found ||= queries(node.conditions, domain, opposite);
      }
    });
  }
  return found;
}

function offerRename(report: Diagnostic, decl: ValueDecl, { renamed }: Availability): void {
  const { location } = report;
  const end = location + decl.name.length;
  if (!renamed || !/^\w+$/.test(renamed) || compilation().sources.text(location, end) !== decl.name)
    return;
  report.fixIt(location, end, renamed);
}

function checkAvailability(
  decl: ValueDecl,
  availability: Availability,
  location: Location,
  context: DeclContext,
): void {
  const around = availabilityAround(context);
  const name = fullNameOf(decl);
  // Code that can never run may use what it likes.
  if (around.some(({ unavailable }) => unavailable !== undefined)) return;
  if (availability.unavailable !== undefined) {
    const report = diagnose(location, errors.unavailable(name, availability.unavailable));
    if (decl.location) report.note(decl.location, errors.markedUnavailable(name));
    return offerRename(report, decl, availability);
  }
  for (const domain of availability.requiredDomains) {
    if (around.some(({ requiredDomains }) => requiredDomains.includes(domain))) continue;
    if (isGuarded(domain, 'enabled', location, context)) continue;
    diagnose(location, errors.needsDomain(name, domain)).note(location, errors.checkDomain(domain));
  }
  for (const domain of availability.excludedDomains) {
    if (around.some(({ excludedDomains }) => excludedDomains.includes(domain))) continue;
    if (!isGuarded(domain, 'disabled', location, context))
      diagnose(location, errors.unavailable(name, `is unavailable in ${domain}`));
  }
  if (
    availability.deprecated !== undefined &&
    around.every(({ deprecated }) => deprecated === undefined)
  ) {
    offerRename(
      diagnose(location, errors.deprecated(name, availability.deprecated)),
      decl,
      availability,
    );
  }
}

/** Checks that code in `context` may use `decl`. */
export function checkUse(decl: ValueDecl, location: Location, context: DeclContext): void {
  if (location === noLocation) return;
  checkUseInInlinable(decl, location, context);
  const availability = availabilityOf(decl);
  if (availability && moduleOf(context).origin === 'source')
    checkAvailability(decl, availability, location, context);
}

function checkWrite(storage: StorageDecl, location: Location, context: DeclContext): void {
  checkSetterInInlinable(storage, location, context);
  const setter = findAccessor(storage, 'set');
  const availability = setter?.attributes.length ? availabilityOf(setter) : undefined;
  if (availability) checkAvailability(storage, availability, location, context);
}

/** The function or member that `node` itself names, with its generic arguments. */
export function referenceIn(node: TypedNode): DeclRef<ValueDecl> | undefined {
  if (node.kind === 'call' || node.kind === 'delegateInit') return node.callee;
  return node.kind === 'property' || node.kind === 'subscript' ? node.member : undefined;
}

/** The declaration that `node` itself names, if any. */
export function declUsedBy(node: TypedNode): ValueDecl | undefined {
  return node.kind === 'variable' || node.kind === 'enumCase' ? node.decl : referenceIn(node)?.decl;
}

/** Checks every use of a value in `code`. Types are checked as they are resolved. */
export function checkUses(code: TypedNode, context: DeclContext): void {
  const lifted = liftedParamsOf(context);
  const visit = (node: TypedNode): void => {
    checkCopyableUse(node, lifted);
    const decl = declUsedBy(node);
    if (decl && decl.kind !== 'param') checkUse(decl, node.location, context);
    const written =
      node.kind === 'assign' ? node.target : node.kind === 'inout' ? node.operand : undefined;
    const storage = written && declUsedBy(written);
    if (storage?.kind === 'var' || storage?.kind === 'subscript')
      checkWrite(storage, written!.location, context);
    forEachTypedChild(node, visit);
  };
  visit(code);
  checkInliningEnds(code, context);
}
