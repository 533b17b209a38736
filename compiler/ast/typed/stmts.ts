/**
 * Statements after type checking. A `for`-`in` loop is here a block that makes an iterator and a
 * `while` loop over its `next()`; an implicit return is a `return`; a jump names its target.
 */
import type { Location } from '../../basic/source';
import type { Decl, ParamDecl, VarDecl } from '../decls';
import type { Type } from '../types';
import type { TypedExpr } from './exprs';
import type { TypedPattern } from './patterns';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly location: Location;
}

/** Ties `break` and `continue` to their statement, by identity. */
export interface JumpLabel {
  readonly name: string | undefined;
}

/** A scope. `end` is the location of its closing brace. */
export interface TypedBlock extends Node<'block'> {
  readonly statements: readonly TypedStmt[];
  readonly end: Location;
}

/** Evaluates an expression and drops its value. */
export interface TypedExpressionStmt extends Node<'expression'> {
  readonly value: TypedExpr;
}

/**
 * Declares the stored variables of `pattern`, which holds only tuples, names and wildcards. With no
 * `value` they are initialized later; an optional `var` has an explicit `nil`. In top-level code
 * the variables may be globals.
 */
export interface TypedBinding extends Node<'binding'> {
  readonly pattern: TypedPattern;
  readonly value: TypedExpr | undefined;
}

/** A local function, type or computed variable. It does nothing here, and may be used earlier. */
export interface TypedLocalDecl extends Node<'localDecl'> {
  readonly decl: Decl;
}

/** `value` has the result type. It is absent in initializers and coroutines, and may be for `Void`. */
export interface TypedReturn extends Node<'return'> {
  readonly value: TypedExpr | undefined;
}

/** `return nil` in a failable initializer. */
export type TypedFail = Node<'fail'>;

/** Throws `value`, of the type that the handler expects, or of one to be erased to `any Error`. */
export interface TypedThrow extends Node<'throw'> {
  readonly value: TypedExpr;
}

/** `value` is an `inout` node in a `_modify` accessor. */
export interface TypedYield extends Node<'yield'> {
  readonly value: TypedExpr;
}

/** Gives the value of the innermost `if` or `switch` expression, and leaves it. */
export interface TypedThen extends Node<'then'> {
  readonly value: TypedExpr;
}

/** `body` runs each time the enclosing block is left. It neither throws nor jumps out. */
export interface TypedDefer extends Node<'defer'> {
  readonly body: TypedBlock;
}

/** A `Bool` to test or, with a pattern, a value to match. `if let` matches `Optional.some`. */
export interface TypedCondition {
  readonly value: TypedExpr;
  readonly pattern: TypedPattern | undefined;
}

export interface TypedIf extends Node<'if'> {
  readonly label: JumpLabel;
  readonly conditions: readonly TypedCondition[];
  readonly then: TypedBlock;
  readonly otherwise: TypedStmt | undefined;
}

/** The variables of the conditions live on in the enclosing block. `otherwise` must not end. */
export interface TypedGuard extends Node<'guard'> {
  readonly conditions: readonly TypedCondition[];
  readonly otherwise: TypedBlock;
}

export interface TypedWhile extends Node<'while'> {
  readonly label: JumpLabel;
  readonly conditions: readonly TypedCondition[];
  readonly body: TypedBlock;
}

export interface TypedRepeat extends Node<'repeat'> {
  readonly label: JumpLabel;
  readonly body: TypedBlock;
  readonly condition: TypedExpr;
}

/** One pattern of a `case` or `catch`, with its `where` clause. */
export interface TypedCaseItem {
  readonly pattern: TypedPattern;
  readonly guard: TypedExpr | undefined;
  /** The variables that `pattern` binds, in the order of the case's own. */
  readonly variables: readonly VarDecl[];
}

/** A `case`, `default` (a wildcard) or `catch`. */
export interface TypedCase {
  readonly location: Location;
  readonly items: readonly TypedCaseItem[];
  /** The variables that `body` uses: those of the first item. Other items pass theirs on. */
  readonly variables: readonly VarDecl[];
  readonly body: TypedBlock;
}

/** The first case that matches runs. The cases are exhaustive. */
export interface TypedSwitch extends Node<'switch'> {
  readonly label: JumpLabel;
  readonly subject: TypedExpr;
  readonly cases: readonly TypedCase[];
}

/**
 * `do`, with or without `catches`, whose patterns match a value of `errorType`. If they are not
 * exhaustive, an error that none matches is thrown on; if they are, there may be no outer handler.
 */
export interface TypedDo extends Node<'do'> {
  readonly label: JumpLabel;
  readonly body: TypedBlock;
  readonly errorType: Type;
  readonly catches: readonly TypedCase[];
  readonly isExhaustive: boolean;
}

export interface TypedJump extends Node<'break' | 'continue'> {
  readonly target: JumpLabel;
}

/** Goes on with the next case of the innermost `switch`; `values` initialize its variables. */
export interface TypedFallthrough extends Node<'fallthrough'> {
  readonly values: readonly TypedExpr[];
}

/** `discard self`: ends the lifetime of a noncopyable `self` without running its `deinit`. */
export interface TypedDiscardSelf extends Node<'discardSelf'> {
  readonly self: ParamDecl;
}

export type TypedStmt =
  | TypedBlock
  | TypedExpressionStmt
  | TypedBinding
  | TypedLocalDecl
  | TypedReturn
  | TypedFail
  | TypedThrow
  | TypedYield
  | TypedThen
  | TypedDefer
  | TypedIf
  | TypedGuard
  | TypedWhile
  | TypedRepeat
  | TypedSwitch
  | TypedDo
  | TypedJump
  | TypedFallthrough
  | TypedDiscardSelf;
