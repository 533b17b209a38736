import type { VariableDecl } from '../ast/decls';

/** What a `mark_uninitialized` stands for. */
export interface UninitializedMark {
  readonly role: 'variable' | 'self' | 'delegatingSelf';
  readonly decl: VariableDecl;
}
