import type { VariableDecl } from '../ast/decls';

/** What a `mark_uninitialized` stands for. */
export interface UninitializedMark {
  /**
   * An `inout` parameter and the `self` of a value's `deinit` are set at first. They are tracked
   * because they can be consumed. The `self` of a method with a `discard self` has to be.
   */
  readonly role: 'variable' | 'self' | 'delegatingSelf' | 'inout' | 'dyingSelf' | 'discardableSelf';
  readonly decl: VariableDecl;
}
