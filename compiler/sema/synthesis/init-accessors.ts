/**
 * `init` accessors (SE-0400). Initializing through one runs a copy of its body inside the
 * initializer, so that definite initialization sees its assignments like any others.
 */
import { findAttribute } from '../../ast/attributes';
import { findAccessor } from '../../ast/decl-queries';
import type { AccessorDecl, InitDecl, ParamDecl, VarDecl } from '../../ast/decls';
import { copyTypedTree } from '../../ast/typed/copy';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedStmt } from '../../ast/typed/stmts';
import { errorType, voidType } from '../../ast/types';
import { blockOf, letExpr, makeTemporary, variableExpr, voidExpr } from '../apply/build';
import { checkedBodyOf } from '../body/check';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext } from '../generics/substitute';

/** The names after `initializes:` in the `@storageRestrictions` of the property's `init` accessor. */
export function namesInitializedBy(property: VarDecl): string[] {
  const accessor = findAccessor(property, 'init');
  const restrictions = accessor && findAttribute(accessor, 'storageRestrictions');
  const names: string[] = [];
  let list = '';
  for (const argument of restrictions?.arguments ?? []) {
    const parts = argument.split(':').map((part) => part.trim());
    if (parts.length > 1) list = parts[0];
    if (list === 'initializes') names.push(parts[parts.length - 1]);
  }
  return names;
}

/** Runs `accessor` on `value` for the `self` of `init`. */
export function runInitAccessor(
  accessor: AccessorDecl,
  value: TypedExpr,
  init: InitDecl,
): TypedExpr {
  const { location } = value;
  const newValue = makeTemporary('let', '$newValue', value.type, location, init);
  const label = { name: undefined };
  const signature = genericSignatureOf(init);
  const body = copyTypedTree(checkedBodyOf(accessor) ?? blockOf([], location), {
    type: (type) => mapIntoContext(signature, type),
    node: (node, isInClosure) => {
      if (node.kind === 'return' && !isInClosure) return { kind: 'break', location, target: label };
      if (node.kind !== 'variable') return undefined;
      if (node.decl === accessor.valueParam) return variableExpr(newValue, node.location);
      return node.decl === accessor.selfParam
        ? variableExpr(init.selfParam as ParamDecl, location)
        : undefined;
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
  return letExpr(newValue, value, { kind: 'statement', type: voidType, location, statement });
}
