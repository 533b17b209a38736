import type { VariableDecl } from '../ast/decls';

/** What a `mark_uninitialized` stands for. */
export interface UninitializedMark {
  /**
   * An `inout` parameter and the `self` of a value's `deinit` are set at first. They are tracked
   * because they can be consumed.
   */
  readonly role: 'variable' | 'self' | 'delegatingSelf' | 'inout' | 'dyingSelf';
  readonly decl: VariableDecl;
}
