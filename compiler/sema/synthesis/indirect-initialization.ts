/**
 * In an initializer, `self.x = v` for an `x` with a wrapper or an `init` accessor initializes the
 * storage behind it as long as `self` is incomplete, and calls the setter after that. `self` counts
 * as complete once earlier statements of the body have assigned every stored property that has no
 * initial value, and chained to `super`.
 */
import { findAccessor } from '../../ast/decl-queries';
import type { DeclContext, InitDecl, NominalDecl } from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import type { TypedExpr } from '../../ast/typed/exprs';
import { walk } from '../../ast/walk';
import type { Location } from '../../basic/source';
import { assignExpr, letExpr, makeTemporary } from '../apply/build';
import { superclassDeclOf } from '../decls/classes';
import { storedPropertiesOf } from '../decls/members';
import { hasInitialValue, storageOf } from '../decls/storage';
import { referenceTerm } from '../solver/terms';
import { namesInitializedBy, runInitAccessor } from './init-accessors';
import { wrapValue, wrapperExpansionOf } from './property-wrappers';

/** What `target = value` means if it initializes a computed property. */
export function indirectInitialization(
  target: TypedExpr,
  value: TypedExpr,
  context: DeclContext,
): TypedExpr | undefined {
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
  if (!expansion) return accessor && runInitAccessor(accessor, value, context);
  const variable = makeTemporary('let', '$value', value.type, location, context);
  const wrapper = wrapValue(expansion, referenceTerm([variable], location), context);
  const backing = { ...target, type: wrapper.type, member: { ...member, decl: expansion.backing } };
  return letExpr(variable, value, assignExpr(backing, wrapper));
}

function isSelfComplete(init: InitDecl, nominal: NominalDecl, location: Location): boolean {
  const assigned = new Set<string>();
  let delegates = false;
  for (const statement of init.body?.statements ?? []) {
    if (statement.end > location) break;
    walk(statement, (node) => {
      if (node.kind === 'sequence' && node.rest[0].kind === 'assign')
        assigned.add(nameOf(node.first));
      if (node.kind === 'member' && node.name === 'init') delegates ||= isSelfOrSuper(node.base);
    });
  }
  for (const member of nominal.members) {
    if (member.kind !== 'var' || !assigned.has(member.name)) continue;
    for (const name of [`_${member.name}`, ...namesInitializedBy(member)]) assigned.add(name);
  }
  if (delegates || assigned.has('self')) return true;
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
