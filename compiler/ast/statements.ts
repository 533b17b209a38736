import type { Attribute } from './attributes';
import type { Decl, VarDecl } from './decls';
import type { Expr } from './expressions';
import type { Identifier, SourceRange } from './node';
import type { Pattern } from './patterns';
import type { Effects } from './type-reprs';

/** Statements in braces, or the body of a `case`. */
export interface Block extends SourceRange {
  kind: 'block';
  statements: readonly Stmt[];
}

export interface ExpressionStmt extends SourceRange {
  kind: 'expressionStmt';
  expr: Expr;
}

/** Variables appear only through their `binding`. */
export interface DeclStmt extends SourceRange {
  kind: 'declStmt';
  decl: Decl;
}

export interface BooleanCondition extends SourceRange {
  kind: 'booleanCondition';
  expr: Expr;
}

/**
 * `let pattern = value`, where the pattern matches the unwrapped value, or `case pattern = value`.
 * The shorthand `let x` has the initializer `x`, at the same location as the variable.
 */
export interface PatternCondition extends SourceRange {
  kind: 'optionalCondition' | 'caseCondition';
  pattern: Pattern;
  initializer: Expr;
}

/** `#available(...)` or `#unavailable(...)`. */
export interface AvailabilityCondition extends SourceRange {
  kind: 'availabilityCondition';
  isNegated: boolean;
  /** Each as text, such as `macOS 13` or `*`. */
  platforms: readonly string[];
}

export type Condition = BooleanCondition | PatternCondition | AvailabilityCondition;

interface LabeledBase extends SourceRange {
  label: Identifier | undefined;
}

export interface IfStmt extends LabeledBase {
  kind: 'if';
  conditions: readonly Condition[];
  body: Block;
  elseBody: Block | IfStmt | undefined;
}

export interface GuardStmt extends SourceRange {
  kind: 'guard';
  conditions: readonly Condition[];
  elseBody: Block;
}

export interface WhileStmt extends LabeledBase {
  kind: 'while';
  conditions: readonly Condition[];
  body: Block;
}

export interface RepeatStmt extends LabeledBase {
  kind: 'repeat';
  body: Block;
  condition: Expr;
}

export interface ForStmt extends LabeledBase {
  kind: 'for';
  hasTry: boolean;
  hasAwait: boolean;
  /** `for case`: the pattern may fail to match. */
  hasCase: boolean;
  pattern: Pattern;
  sequence: Expr;
  whereClause: Expr | undefined;
  body: Block;
}

export interface CaseItem extends SourceRange {
  kind: 'caseItem';
  pattern: Pattern;
  whereClause: Expr | undefined;
}

/**
 * A `case`, `default` or `catch`. There is always an item: `default` has a wildcard, and a bare
 * `catch` binds an implicit `error`. Each item binds variables of its own, which its `where` sees.
 */
export interface CaseClause extends SourceRange {
  kind: 'caseClause';
  introducer: 'case' | 'default' | 'catch';
  /** `@unknown`. */
  attributes: readonly Attribute[];
  items: readonly CaseItem[];
  /** The variables that the body sees: those of the first item, which the others match by name. */
  variables: readonly VarDecl[];
  body: Block;
}

export interface SwitchStmt extends LabeledBase {
  kind: 'switch';
  subject: Expr;
  cases: readonly CaseClause[];
}

export interface DoStmt extends LabeledBase {
  kind: 'do';
  /** `do throws(E)`. */
  effects: Effects;
  body: Block;
  catches: readonly CaseClause[];
}

/** What the body declares belongs to the enclosing function. */
export interface DeferStmt extends SourceRange {
  kind: 'defer';
  body: Block;
}

export interface ReturnStmt extends SourceRange {
  kind: 'return';
  value: Expr | undefined;
}

export interface ThrowStmt extends SourceRange {
  kind: 'throw';
  value: Expr;
}

/** In `_modify` the value is an `inout` expression. */
export interface YieldStmt extends SourceRange {
  kind: 'yield';
  value: Expr;
}

/** `discard self`. */
export interface DiscardStmt extends SourceRange {
  kind: 'discardStmt';
  value: Expr;
}

export interface BreakStmt extends SourceRange {
  kind: 'break';
  target: Identifier | undefined;
}

export interface ContinueStmt extends SourceRange {
  kind: 'continue';
  target: Identifier | undefined;
}

export interface FallthroughStmt extends SourceRange {
  kind: 'fallthrough';
}

export type LabeledStmt = IfStmt | WhileStmt | RepeatStmt | ForStmt | SwitchStmt | DoStmt;

export type Stmt =
  | ExpressionStmt
  | DeclStmt
  | LabeledStmt
  | GuardStmt
  | DeferStmt
  | ReturnStmt
  | ThrowStmt
  | YieldStmt
  | DiscardStmt
  | BreakStmt
  | ContinueStmt
  | FallthroughStmt;
