/**
 * In an initializer, `self.x = v` for an `x` with a wrapper or an `init` accessor initializes the
 * storage behind it as long as `self` is incomplete, and calls the setter after that. `self` counts
 * as complete once earlier statements of the body have assigned every stored property that has no
 * initial value, and chained to `super`.
 */
import { findAccessor } from '../../ast/decl-queries';
import type { DeclContext, InitDecl, NominalDecl } from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import type { Stmt } from '../../ast/statements';
import type { TypedExpr, TypedVariable } from '../../ast/typed/exprs';
import { walk } from '../../ast/walk';
import type { Location } from '../../basic/source';
import { assignExpr, letExpr, makeTemporary, variableExpr } from '../apply/build';
import { superclassDeclOf } from '../decls/classes';
import { storedPropertiesOf } from '../decls/members';
import { hasInitialValue, storageOf } from '../decls/storage';
import { referenceTerm } from '../solver/terms';
import { defaultedPropertiesOf, namesInitializedBy } from './init-accessors';
import { inlineAccessor } from './inline-accessor';
import { wrapValue, wrapperExpansionOf } from './property-wrappers';

/** What `target = value` means if it initializes a computed property. */
export function indirectInitialization(
  target: TypedExpr,
  value: TypedExpr,
  context: DeclContext,
): TypedExpr | undefined {
  if (target.kind === 'variable') return localInitialization(target, value, context);
  if (context.kind !== 'init' || target.kind !== 'property') return undefined;
  const { base, member, location } = target;
  const { parent } = member.decl;
  if (base.kind !== 'variable' || base.decl !== context.selfParam) return undefined;
  const expansion = wrapperExpansionOf(member.decl);
  const accessor = findAccessor(member.decl, 'init');
  if (!(expansion ?? accessor) || (parent.kind !== 'struct' && parent.kind !== 'class'))
    return undefined;
  if (storageOf(member.decl).isSettable && isSelfComplete(context, parent, location))
    return undefined;
  if (!expansion) return accessor && inlineAccessor(accessor, value, context);
  const variable = makeTemporary('let', '$value', value.type, location, context);
  const wrapper = wrapValue(expansion, referenceTerm([variable], location), context);
  const backing = { ...target, type: wrapper.type, member: { ...member, decl: expansion.backing } };
  return letExpr(variable, value, assignExpr(backing, wrapper));
}

/** A local wrapped variable without an initial value is initialized in the same way. */
function localInitialization(
  { decl, location }: TypedVariable,
  value: TypedExpr,
  context: DeclContext,
): TypedExpr | undefined {
  const expansion = decl.kind === 'var' ? wrapperExpansionOf(decl) : undefined;
  if (!expansion || hasInitialValue(expansion.backing) || decl.parent !== context) return undefined;
  let isAssigned = false;
  const declares = (stmt: Stmt): boolean =>
    stmt.kind === 'declStmt' && stmt.start <= decl.location && decl.location < stmt.end;
  if ('body' in context && context.body) {
    walk(context.body, (node) => {
      if (node.kind !== 'block' || !node.statements.some(declares)) return;
      const earlier = node.statements.filter(
        ({ start, end }) => start > decl.location && end <= location,
      );
      isAssigned = namesAssignedIn(earlier).some(
        (name) => name === decl.name || name === expansion.backing.name,
      );
    });
  }
  if (isAssigned) return undefined;
  const variable = makeTemporary('let', '$value', value.type, location, context);
  const wrapper = wrapValue(expansion, referenceTerm([variable], location), context);
  return letExpr(variable, value, assignExpr(variableExpr(expansion.backing, location), wrapper));
}

/** The names that `statements` assign to. A delegation counts as an assignment to `self`. */
function namesAssignedIn(statements: readonly Stmt[]): string[] {
  const names: string[] = [];
  for (const statement of statements) {
    walk(statement, (node) => {
      if (node.kind === 'sequence' && node.rest[0].kind === 'assign')
        names.push(nameOf(node.first));
      if (node.kind === 'member' && node.name === 'init' && isSelfOrSuper(node.base))
        names.push('self');
    });
  }
  return names;
}

function isSelfComplete(init: InitDecl, nominal: NominalDecl, location: Location): boolean {
  const earlier = (init.body?.statements ?? []).filter(({ end }) => end <= location);
  const defaulted = defaultedPropertiesOf(nominal).map(({ name }) => name);
  const assigned = new Set([...defaulted, ...namesAssignedIn(earlier)]);
  for (const member of nominal.members) {
    if (member.kind !== 'var' || !assigned.has(member.name)) continue;
    for (const name of [`_${member.name}`, ...namesInitializedBy(member)]) assigned.add(name);
  }
  if (assigned.has('self')) return true;
  if (nominal.kind === 'class' && superclassDeclOf(nominal)) return false;
  return storedPropertiesOf(nominal).every(
    (property) => hasInitialValue(property) || assigned.has(property.name),
  );
}

function isSelfOrSuper(expr: Expr): boolean {
  return expr.kind === 'super' || (expr.kind === 'name' && expr.name === 'self');
}

/** The `x` of `x` or `self.x`. */
function nameOf(expr: Expr): string {
  return expr.kind === 'name' || (expr.kind === 'member' && isSelfOrSuper(expr.base))
    ? expr.name
    : '';
}
