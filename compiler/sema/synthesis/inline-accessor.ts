import type { AccessorDecl, FunctionDecl } from '../../ast/decls';
import { copyTypedTree } from '../../ast/typed/copy';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedStmt } from '../../ast/typed/stmts';
import { errorType, voidType } from '../../ast/types';
import { blockOf, letExpr, makeTemporary, variableExpr, voidExpr } from '../apply/build';
import { checkedBodyOf } from '../body/check';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext } from '../generics/substitute';
import { selfExpr } from './statements';

/** Runs a copy of the body of `accessor` inside `host`, on the `self` of that and on `value`. */
export function inlineAccessor(
  accessor: AccessorDecl,
  value: TypedExpr,
  host: FunctionDecl,
): TypedExpr {
  const { location } = value;
  const argument = makeTemporary('let', '$argument', value.type, location, host);
  const label = { name: undefined };
  const signature = genericSignatureOf(host);
  const body = copyTypedTree(checkedBodyOf(accessor) ?? blockOf([], location), {
    type: (type) => mapIntoContext(signature, type),
    node: (node, isInClosure) => {
      if (node.kind === 'return' && !isInClosure) {
        const effects: TypedStmt[] = node.value
          ? [{ ...node, kind: 'expression', value: node.value }]
          : [];
        return blockOf([...effects, { kind: 'break', location, target: label }], location);
      }
      if (node.kind !== 'variable') return undefined;
      if (node.decl === accessor.valueParam) return variableExpr(argument, node.location);
      return node.decl === accessor.selfParam ? selfExpr(host) : undefined;
    },
  });
  const run: TypedStmt = {
    kind: 'do',
    location,
    label,
    body,
    errorType,
    catches: [],
    isExhaustive: false,
  };
  const statement = blockOf([run, { kind: 'then', location, value: voidExpr(location) }], location);
  return letExpr(argument, value, { kind: 'statement', type: voidType, location, statement });
}
