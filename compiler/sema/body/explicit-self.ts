/** An escaping closure must say that it captures a `self` that is a reference. */
import type { TypedClosure, TypedExpr } from '../../ast/typed/exprs';
import type { TypedBlock } from '../../ast/typed/stmts';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import type { Type } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import { archetypeRequiresClass } from '../generics/queries';
import { errors } from './diagnostics';

const implicitUses = perCompilation(() => new Set<TypedNode>());

/** Records that nobody wrote the `self` that `reference` is. */
export function noteImplicitSelf(reference: TypedExpr): void {
  if (isReference(reference.type)) implicitUses().add(reference);
}

const lenientBodies = perCompilation(() => new Set<TypedBlock>());

/** Lets the closure with this `body` use `self` implicitly, as `@_implicitSelfCapture` does. */
export function allowImplicitSelf(body: TypedBlock): void {
  lenientBodies().add(body);
}

function isReference(type: Type): boolean {
  if (type.kind === 'archetype') return archetypeRequiresClass(type);
  return type.kind === 'dynamicSelf' || (type.kind === 'nominal' && type.decl.kind === 'class');
}

export function checkExplicitSelf(code: TypedNode): void {
  const uses = implicitUses();
  let escaping: TypedClosure | undefined;
  const visit = (node: TypedNode): void => {
    // A `self` from a capture list or a `guard let self` is a variable, not the parameter.
    if (escaping && node.kind === 'variable' && node.decl.kind === 'param' && uses.has(node)) {
      const isDeclaredInside = node.decl.location > escaping.location;
      if (!isDeclaredInside) diagnose(node.location, errors.implicitSelfInClosure());
    }
    const outer = escaping;
    if (
      node.kind === 'closure' &&
      node.isEscaping &&
      node.origin !== 'thunk' &&
      !lenientBodies().has(node.body)
    )
      escaping = node;
    forEachTypedChild(node, visit);
    escaping = outer;
  };
  if (uses.size > 0) visit(code);
}
