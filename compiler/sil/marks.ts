import type { VariableDecl } from '../ast/decls';
import type { Location } from '../basic/source';

/** What a `mark_uninitialized` stands for. */
export interface UninitializedMark {
  /**
   * An `inout` parameter and the `self` of a value's `deinit` are set at first. They are tracked
   * because they can be consumed. The `self` of a method with a `discard self` has to be.
   */
  readonly role: 'variable' | 'self' | 'delegatingSelf' | 'inout' | 'dyingSelf' | 'discardableSelf';
  readonly decl: VariableDecl;
  /** Where the `return` statements of an initializer are. */
  readonly returns?: readonly Location[];
}

export type Checkpoint =
  /** Before and after the call of `super.init`. */
  | 'delegating'
  | 'delegated'
  /** An initializer ends in success. */
  | 'returns'
  /** Code that was lent the variable ends, so it must have a value again. */
  | 'restored'
  /** A function or closure is defined that uses the variable without capturing it. */
  | 'capture'
  /** Comes after the `self` of a `discard self` has been taken. */
  | 'discarded'
  /** Gives the condition of a branch: whether all of it is set on every path to here. */
  | 'isInitialized'
  /** Gives a Bool: whether all of it is set on the path that was taken. */
  | 'isComplete';
