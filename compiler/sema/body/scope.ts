/** What a statement needs to know of the code around it. */
import type { DeclContext } from '../../ast/decls';
import type { LabeledStmt, CaseClause } from '../../ast/statements';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { JumpLabel } from '../../ast/typed/stmts';
import type { Type } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { errors } from './diagnostics';
import type { OpaqueOwner } from './opaque';

/** A statement that `break` or `continue` may name, and those around it. */
export interface JumpTarget {
  readonly kind: LabeledStmt['kind'];
  readonly label: JumpLabel;
  readonly outer: JumpTarget | undefined;
}

/** What `return` means. */
export type Exit =
  | { readonly kind: 'value'; readonly type: Type; readonly opaqueOwner: OpaqueOwner | undefined }
  /** `superInit` makes the `super.init()` that is implied before each return. */
  | {
      readonly kind: 'initializer';
      readonly isFailable: boolean;
      readonly superInit: (() => TypedExpr) | undefined;
    }
  | { readonly kind: 'coroutine'; readonly yielded: Type; readonly access: 'read' | 'modify' }
  /** Control may not leave `place`. */
  | { readonly kind: 'forbidden'; readonly place: 'defer' | 'expression' | 'topLevel' };

export interface Scope {
  readonly context: DeclContext;
  readonly exit: Exit;
  /** The type that the operand of `throw` must have, if it is not `any Error`. */
  readonly thrownType: Type | undefined;
  readonly jumps: JumpTarget | undefined;
  /** Inside a `case`: the one that `fallthrough` goes to, and the one it leaves. */
  readonly cases:
    { readonly current: CaseClause; readonly next: CaseClause | undefined } | undefined;
}

export function makeScope(context: DeclContext, exit: Exit, thrownType: Type | undefined): Scope {
  return { context, exit, thrownType, jumps: undefined, cases: undefined };
}

/** The scope inside `stmt`, whose label is that of `jumps`. */
export function enterLabeled(scope: Scope, stmt: LabeledStmt): Scope & { jumps: JumpTarget } {
  const label = { name: stmt.label?.name };
  for (let outer = scope.jumps; stmt.label && outer; outer = outer.outer) {
    if (outer.label.name === label.name)
      diagnose(stmt.label.location, errors.labelReused(stmt.label.name));
  }
  return { ...scope, jumps: { kind: stmt.kind, label, outer: scope.jumps } };
}
