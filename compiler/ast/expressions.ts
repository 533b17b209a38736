/** Expressions as they are written. The typed tree that Sema makes of them is in `typed/`. */
import type { Location } from '../basic/source';
import type { Attribute } from './attributes';
import type { BindingEntry, DeclContext, Fixity, ParamDecl, VarDecl } from './decls';
import type { Identifier, SourceRange } from './node';
import type { Block, IfStmt, SwitchStmt } from './statements';
import type { Effects, TypeRepr } from './type-reprs';

/** A directly preceding `-` is part of a numeric literal. */
export interface IntegerLiteralExpr extends SourceRange {
  kind: 'integerLiteral';
  value: bigint;
  /** Tells `-0`, which is a negative zero when its type is floating-point, from `0`. */
  isNegative: boolean;
}

export interface FloatLiteralExpr extends SourceRange {
  kind: 'floatLiteral';
  /** The nearest double. */
  value: number;
  /** The exact decimal or hexadecimal text, with its sign and without underscores. */
  text: string;
}

export interface BooleanLiteralExpr extends SourceRange {
  kind: 'booleanLiteral';
  value: boolean;
}

export interface NilLiteralExpr extends SourceRange {
  kind: 'nilLiteral';
}

export interface StringLiteralExpr extends SourceRange {
  kind: 'stringLiteral';
  /** With escapes and indentation resolved. */
  value: string;
}

/** The `\(...)` of a string literal: the arguments of one `appendInterpolation`. */
export interface Interpolation extends SourceRange {
  kind: 'interpolation';
  args: readonly Argument[];
}

/** The segments alternate, and begin and end with a literal, which may be empty. */
export interface InterpolatedStringExpr extends SourceRange {
  kind: 'interpolatedString';
  segments: readonly (StringLiteralExpr | Interpolation)[];
}

export interface RegexLiteralExpr extends SourceRange {
  kind: 'regexLiteral';
  pattern: string;
}

export type MagicLiteralName =
  'file' | 'fileID' | 'filePath' | 'line' | 'column' | 'function' | 'dsohandle';

export interface MagicLiteralExpr extends SourceRange {
  kind: 'magicLiteral';
  name: MagicLiteralName;
}

export interface ArrayLiteralExpr extends SourceRange {
  kind: 'arrayLiteral';
  elements: readonly Expr[];
}

export interface DictionaryLiteralExpr extends SourceRange {
  kind: 'dictionaryLiteral';
  entries: readonly { key: Expr; value: Expr }[];
}

/** A name as a reference spells it: `f`, `f(x:_:)` or `Array<Int>`. */
export interface NameReference {
  /** The `Module` of `Module::name`: only what that module declares or re-exports is meant. */
  moduleSelector?: Identifier | undefined;
  name: string;
  /** Where `name` stands. */
  location: Location;
  /** The labels of a compound name, with `undefined` for `_`. */
  labels: readonly (string | undefined)[] | undefined;
  genericArgs: readonly TypeRepr[] | undefined;
}

/** An identifier, `self`, `Self`, `$0`, or an operator. */
export interface NameExpr extends SourceRange, NameReference {
  kind: 'name';
  /** How an operator is applied. Absent for identifiers, and for an operator used as a value. */
  fixity: Fixity | undefined;
}

/** `base.name`; also `base.init`, `base.Type`, and `base.0`, whose name is the digits. */
export interface MemberExpr extends SourceRange, NameReference {
  kind: 'member';
  base: Expr;
}

/** `.name`, looked up in the contextual type. */
export interface ImplicitMemberExpr extends SourceRange, NameReference {
  kind: 'implicitMember';
}

export interface SuperExpr extends SourceRange {
  kind: 'super';
}

/** `_`. */
export interface DiscardExpr extends SourceRange {
  kind: 'discard';
}

/**
 * What can only be a type: `any P`, `Any`, `(Int) -> Int`. Others, such as `[Int]` and `Int?`,
 * parse as expressions; see `exprAsTypeRepr`.
 */
export interface TypeExpr extends SourceRange {
  kind: 'typeExpr';
  type: TypeRepr;
}

export interface Argument {
  label: string | undefined;
  /** Where the label stands, or else where the value starts. */
  location: Location;
  value: Expr;
  /** A closure after the parentheses. The first of them has no label. */
  isTrailing: boolean;
}

export interface CallExpr extends SourceRange {
  kind: 'call';
  callee: Expr;
  args: readonly Argument[];
  /** The closing parenthesis; 0 when there is only a trailing closure. */
  closeLocation: Location;
}

export interface SubscriptExpr extends SourceRange {
  kind: 'subscriptExpr';
  base: Expr;
  args: readonly Argument[];
  /** The opening bracket. */
  location: Location;
}

/** Empty, labeled or of several elements; `(x)` is a `paren`. */
export interface TupleExpr extends SourceRange {
  kind: 'tuple';
  elements: readonly Argument[];
}

/** The forms that wrap one other expression. */
export type WrapperExprKind =
  | 'paren' // (x)
  | 'dotSelf' // x.self
  | 'inout' // &x
  | 'forceUnwrap' // x!
  | 'bindOptional' // x?
  | 'optionalChain' // around a whole postfix expression that has a `bindOptional` in it
  | 'await'
  | 'consume'
  | 'copy'
  | 'borrow'
  | 'packExpansion' // repeat x
  | 'packElement'; // each x

export type WrapperExpr = {
  [Kind in WrapperExprKind]: SourceRange & { kind: Kind; operand: Expr };
}[WrapperExprKind];

/** Like `await`, it covers everything to its right in an operator sequence. */
export interface TryExpr extends SourceRange {
  kind: 'try';
  flavor: 'try' | 'try?' | 'try!';
  operand: Expr;
}

/** A prefix or postfix operator; `operator.fixity` says which. */
export interface UnaryExpr extends SourceRange {
  kind: 'unary';
  operator: NameExpr;
  operand: Expr;
}

export type CastKind = 'is' | 'as' | 'as?' | 'as!';

/** An infix operator with what stands to its right; `location` is the operator's. */
export type SequenceItem =
  | { kind: 'binary'; location: Location; operator: NameExpr; right: Expr }
  | { kind: 'assign'; location: Location; right: Expr }
  | { kind: 'ternary'; location: Location; middle: Expr; right: Expr }
  | { kind: 'cast'; location: Location; castKind: CastKind; type: TypeRepr };

/** Operands and infix operators, flat. Sema folds it into the four kinds below by precedence. */
export interface SequenceExpr extends SourceRange {
  kind: 'sequence';
  first: Expr;
  rest: readonly SequenceItem[];
}

export interface BinaryExpr extends SourceRange {
  kind: 'binary';
  operator: NameExpr;
  left: Expr;
  right: Expr;
}

export interface AssignExpr extends SourceRange {
  kind: 'assign';
  location: Location;
  target: Expr;
  value: Expr;
}

export interface TernaryExpr extends SourceRange {
  kind: 'ternary';
  location: Location;
  condition: Expr;
  whenTrue: Expr;
  whenFalse: Expr;
}

export interface CastExpr extends SourceRange {
  kind: 'cast';
  location: Location;
  castKind: CastKind;
  operand: Expr;
  type: TypeRepr;
}

/**
 * An entry of a capture list: a local binding in the closure's parent, which only the closure sees.
 * `weak` and `unowned` are modifiers of `variable`, and `[x]` has the initializer `x`.
 */
export interface ClosureCapture {
  variable: VarDecl;
  entry: BindingEntry;
  initializer: Expr;
}

export interface ClosureExpr extends SourceRange {
  kind: 'closure';
  readonly id: number;
  parent: DeclContext;
  /** Its position among the closures of `parent`. */
  discriminator: number;
  attributes: readonly Attribute[];
  captures: readonly ClosureCapture[];
  /** Without a written list: `$0` up to the highest that the body mentions. */
  params: readonly ParamDecl[];
  hasParameterList: boolean;
  effects: Effects;
  resultType: TypeRepr | undefined;
  body: Block;
}

/**
 * `if` or `switch` where only an expression can stand. At the start of a statement they parse as
 * statements, even as the sole statement of a body.
 */
export interface StatementExpr extends SourceRange {
  kind: 'statementExpr';
  statement: IfStmt | SwitchStmt;
}

export type KeyPathComponent = SourceRange &
  (
    | { kind: 'property'; name: string }
    | { kind: 'subscript'; args: readonly Argument[] }
    | { kind: 'optionalChain' }
    | { kind: 'forceUnwrap' }
    | { kind: 'identity' }
  );

/** In `\A.B.c` the root is `A`: only Sema can tell that `B` is a nested type. */
export interface KeyPathExpr extends SourceRange {
  kind: 'keyPath';
  root: TypeRepr | undefined;
  components: readonly KeyPathComponent[];
}

/** `#name<...>(...)`, including `#selector` and `#keyPath`. */
export interface MacroExpansionExpr extends SourceRange {
  kind: 'macroExpansion';
  name: string;
  genericArgs: readonly TypeRepr[] | undefined;
  args: readonly Argument[];
}

/** Stands where the parser has already reported an error. */
export interface MissingExpr extends SourceRange {
  kind: 'missing';
}

export type Expr =
  | IntegerLiteralExpr
  | FloatLiteralExpr
  | BooleanLiteralExpr
  | NilLiteralExpr
  | StringLiteralExpr
  | InterpolatedStringExpr
  | RegexLiteralExpr
  | MagicLiteralExpr
  | ArrayLiteralExpr
  | DictionaryLiteralExpr
  | NameExpr
  | MemberExpr
  | ImplicitMemberExpr
  | SuperExpr
  | DiscardExpr
  | TypeExpr
  | CallExpr
  | SubscriptExpr
  | TupleExpr
  | WrapperExpr
  | TryExpr
  | UnaryExpr
  | SequenceExpr
  | BinaryExpr
  | AssignExpr
  | TernaryExpr
  | CastExpr
  | ClosureExpr
  | StatementExpr
  | KeyPathExpr
  | MacroExpansionExpr
  | MissingExpr;

/** `expr` without any parentheses around it. */
export function withoutParentheses(expr: Expr): Expr {
  while (expr.kind === 'paren') expr = expr.operand;
  return expr;
}
