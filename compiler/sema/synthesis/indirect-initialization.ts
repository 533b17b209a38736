/**
 * In an initializer, `self.x = v` for an `x` with a wrapper or an `init` accessor initializes the
 * storage behind it as long as `self` is incomplete, and calls the setter after that. Both are
 * written out, and definite initialization keeps the one that applies.
 */
import { findAccessor } from '../../ast/decl-queries';
import type { DeclContext, VarDecl } from '../../ast/decls';
import type { TypedExpr, TypedVariable } from '../../ast/typed/exprs';
import { voidType } from '../../ast/types';
import { assignExpr, letExpr, makeTemporary, unaryExpr, variableExpr } from '../apply/build';
import { declUsedBy } from '../attributes/uses';
import { delegates, initializerKindOf } from '../decls/initializers';
import { hasInitialValue, storageOf } from '../decls/storage';
import { knownType } from '../known';
import { owningNominalOf } from '../lookup/context';
import { referenceTerm } from '../solver/terms';
import { inlineAccessor } from './inline-accessor';
import { wrapValue, wrapperExpansionOf } from './property-wrappers';

/** Makes the storage behind a property from a value that is in `variable`. */
type Initialization = (variable: VarDecl) => TypedExpr;

/** Assigns `value` to `target` if `whole` is initialized by then, and otherwise initializes with it. */
function assignOrInitialize(
  whole: TypedExpr,
  target: TypedExpr,
  value: TypedExpr,
  context: DeclContext,
  initialize: Initialization,
): TypedExpr {
  const { location } = target;
  const variable = makeTemporary('let', '$value', value.type, location, context);
  const storage = declUsedBy(target);
  if (storage?.kind !== 'var' || !storageOf(storage).isSettable)
    return letExpr(variable, value, initialize(variable));
  return letExpr(variable, value, {
    kind: 'ternary',
    type: voidType,
    location,
    condition: unaryExpr('isInitialized', whole, knownType('Bool')),
    whenTrue: assignExpr(target, variableExpr(variable, location)),
    whenFalse: initialize(variable),
  });
}

/** What `target = value` means if it may initialize a computed property. */
export function indirectInitialization(
  target: TypedExpr,
  value: TypedExpr,
  context: DeclContext,
): TypedExpr | undefined {
  if (target.kind === 'variable') return localInitialization(target, value, context);
  if (context.kind !== 'init' || target.kind !== 'property') return undefined;
  const { base, member, location } = target;
  if (base.kind !== 'variable' || base.decl !== context.selfParam) return undefined;
  const expansion = wrapperExpansionOf(member.decl);
  const accessor = findAccessor(member.decl, 'init');
  if (!(expansion ?? accessor) || member.decl.parent !== owningNominalOf(context)) return undefined;
  if (
    storageOf(member.decl).isSettable &&
    (delegates(context) || initializerKindOf(context) === 'convenience')
  )
    return undefined;
  return assignOrInitialize(base, target, value, context, (variable) => {
    if (!expansion) return inlineAccessor(accessor!, variableExpr(variable, location), context);
    const wrapper = wrapValue(expansion, referenceTerm([variable], location), context);
    return assignExpr(
      { ...target, type: wrapper.type, member: { ...member, decl: expansion.backing } },
      wrapper,
    );
  });
}

/** A local wrapped variable without an initial value is initialized in the same way. */
function localInitialization(
  target: TypedVariable,
  value: TypedExpr,
  context: DeclContext,
): TypedExpr | undefined {
  const { decl, location } = target;
  const expansion = decl.kind === 'var' ? wrapperExpansionOf(decl) : undefined;
  if (!expansion || hasInitialValue(expansion.backing) || decl.parent !== context) return undefined;
  const backing = variableExpr(expansion.backing, location);
  return assignOrInitialize(backing, target, value, context, (variable) =>
    assignExpr(backing, wrapValue(expansion, referenceTerm([variable], location), context)),
  );
}
