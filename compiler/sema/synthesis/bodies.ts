/** Bodies of synthesized functions, which are built as typed trees when first asked for. */
import type { FunctionDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import type { TypedBlock, TypedStmt } from '../../ast/typed/stmts';
import { perCompilation } from '../../basic/compilation';
import { blockOf } from '../apply/build';

const builders = perCompilation(() => new Map<FunctionDecl, () => TypedStmt[]>());

/** Gives `decl` the body that `build` makes. */
export function setSynthesizedBody(decl: FunctionDecl, build: () => TypedStmt[]): void {
  decl.body = { kind: 'block', start: decl.location, end: decl.location, statements: none };
  builders().set(decl, build);
}

export function buildSynthesizedBody(decl: FunctionDecl): TypedBlock | undefined {
  const build = builders().get(decl);
  return build && blockOf(build(), decl.location);
}
