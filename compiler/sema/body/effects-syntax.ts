/** The effects that a closure is inferred to have, which its syntax alone decides. */
import { hasModifier } from '../../ast/attributes';
import type { ClosureExpr } from '../../ast/expressions';
import type { Pattern } from '../../ast/patterns';
import type { Block, DoStmt } from '../../ast/statements';
import { walk } from '../../ast/walk';

export function closureThrows(closure: ClosureExpr): boolean {
  return closure.effects.throws !== 'none' || mayThrow(closure.body);
}

export function closureIsAsync(closure: ClosureExpr): boolean {
  let isAsync = closure.effects.isAsync;
  walk(closure.body, (node) => {
    isAsync ||= node.kind === 'await' || (node.kind === 'for' && node.hasAwait);
    isAsync ||= node.kind === 'declStmt' && hasModifier(node.decl, 'async');
    return !isAsync && node.kind !== 'closure' && node.kind !== 'func';
  });
  return isAsync;
}

function mayThrow(block: Block): boolean {
  let throws = false;
  walk(block, (node) => {
    switch (node.kind) {
      case 'throw':
        throws = true;
        break;
      case 'try':
        throws ||= node.flavor === 'try';
        return false;
      case 'for':
        throws ||= node.hasTry;
        break;
      case 'do':
        if (!catchesEverything(node)) break;
        throws ||= node.catches.some((clause) => mayThrow(clause.body));
        return false;
      case 'declStmt':
        return !throws && node.decl.kind === 'binding';
      case 'closure':
      case 'accessor':
        return false;
    }
    return !throws;
  });
  return throws;
}

function catchesEverything({ catches }: DoStmt): boolean {
  return catches.some(({ items }) =>
    items.some((item) => !item.whereClause && matchesAnything(item.pattern)),
  );
}

function matchesAnything(pattern: Pattern): boolean {
  if (pattern.kind !== 'castPattern')
    return pattern.kind === 'wildcardPattern' || pattern.kind === 'variablePattern';
  const type = pattern.type.kind === 'existentialType' ? pattern.type.base : pattern.type;
  return (
    type.kind === 'namedType' &&
    type.name === 'Error' &&
    (!pattern.pattern || matchesAnything(pattern.pattern))
  );
}
