/**
 * Two `inout` arguments that go through the same computed storage each change a copy of its value,
 * and the second to be written back undoes the first.
 */
import { fullNameOf } from '../ast/decl-queries';
import type { StorageDecl } from '../ast/decls';
import type { TypedExpr } from '../ast/typed/exprs';
import { diagnose } from '../basic/diagnostics';
import { storageOf } from '../sema/decls/storage';
import { errors } from './diagnostics';
import { writtenAccessor } from './signatures';

/** A text that two expressions share only if they are sure to name one value or one place. */
function identityOf(expr: TypedExpr): string | undefined {
  const joined = (head: string, parts: readonly TypedExpr[]): string | undefined => {
    const texts = parts.map(identityOf);
    return texts.includes(undefined) ? undefined : `${head}(${texts.join()})`;
  };
  switch (expr.kind) {
    case 'integerLiteral':
      return `${expr.value}`;
    case 'variable':
      return `#${expr.decl.id}`;
    case 'metatype':
      return `type ${expr.type.id}`;
    case 'property':
      return joined(`#${expr.member.decl.id}`, [expr.base]);
    case 'subscript':
      return joined(`#${expr.member.decl.id}`, [expr.base, ...expr.indices]);
    case 'tupleElement':
      return joined(`.${expr.index}`, [expr.operand]);
    default:
      return undefined;
  }
}

/** The parts of the path `expr` that are got and set to modify it, the innermost last. */
function writtenBackIn(expr: TypedExpr): [StorageDecl, TypedExpr][] {
  if (expr.kind === 'tupleElement' || expr.kind === 'forceUnwrap')
    return writtenBackIn(expr.operand);
  if (expr.kind !== 'variable' && expr.kind !== 'property' && expr.kind !== 'subscript') return [];
  const decl = expr.kind === 'variable' ? expr.decl : expr.member.decl;
  if (decl.kind === 'param') return [];
  const { kind, isSetterMutating } = storageOf(decl);
  // What a key path leads to is known only at run time.
  const isKeyPath = decl.kind === 'subscript' && decl.params[0]?.label === 'keyPath';
  const isCopied = kind === 'computed' && !isKeyPath && !writtenAccessor(decl, 'mutableAddress');
  const outer = expr.kind !== 'variable' && isSetterMutating ? writtenBackIn(expr.base) : [];
  return isCopied ? [[decl, expr], ...outer] : outer;
}

export function diagnoseWritebackConflicts(operands: readonly TypedExpr[]): void {
  const modified = operands.flatMap((each) => (each.kind === 'inout' ? [each.operand] : []));
  if (modified.length < 2) return;
  const earlier = new Map<string | undefined, TypedExpr>();
  for (const argument of modified) {
    const parts = writtenBackIn(argument).map(([decl, part]) => ({
      decl,
      part,
      key: identityOf(part),
    }));
    const repeated = parts.find(({ key }) => key !== undefined && earlier.has(key));
    if (repeated) {
      diagnose(argument.location, errors.writebackConflict(fullNameOf(repeated.decl))).note(
        earlier.get(repeated.key)!.location,
        errors.conflictingAccess(),
      );
    }
    for (const { key, part } of parts) earlier.set(key, part);
  }
}
