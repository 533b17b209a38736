/**
 * Patterns. `let` and `var` leave no node: they decide which identifiers bind variables, and each
 * variable knows whether it `isLet`.
 */
import type { Location } from '../basic/source';
import type { VarDecl } from './decls';
import type { Expr } from './expressions';
import type { SourceRange } from './node';
import type { TypeRepr } from './type-reprs';

export interface WildcardPattern extends SourceRange {
  kind: 'wildcardPattern';
}

export interface VariablePattern extends SourceRange {
  kind: 'variablePattern';
  variable: VarDecl;
}

export interface TuplePatternElement {
  label: string | undefined;
  pattern: Pattern;
}

/** Parentheses around one unlabeled pattern leave no node, except as an enum case's payload. */
export interface TuplePattern extends SourceRange {
  kind: 'tuplePattern';
  elements: readonly TuplePatternElement[];
}

/** `pattern: Type`. */
export interface TypedPattern extends SourceRange {
  kind: 'typedPattern';
  pattern: Pattern;
  type: TypeRepr;
}

/** `pattern?`. */
export interface OptionalPattern extends SourceRange {
  kind: 'optionalPattern';
  pattern: Pattern;
}

/** `pattern as Type`, or `is Type`, which has no inner pattern. */
export interface CastPattern extends SourceRange {
  kind: 'castPattern';
  pattern: Pattern | undefined;
  type: TypeRepr;
}

/** `.name`, `Type.name`, or either with a payload: whatever has the look of an enum case. */
export interface EnumCasePattern extends SourceRange {
  kind: 'enumCasePattern';
  /** May turn out not to name a type, as in `case point.x`. */
  type: TypeRepr | undefined;
  name: string;
  location: Location;
  payload: TuplePattern | undefined;
  /** The same text as an expression to match with `~=`, if it has no binding, `_` or `is` in it. */
  fallback: Expr | undefined;
}

/** A value matched with `~=`; also `true`, `false` and `nil`. */
export interface ExpressionPattern extends SourceRange {
  kind: 'expressionPattern';
  expr: Expr;
}

export type Pattern =
  | WildcardPattern
  | VariablePattern
  | TuplePattern
  | TypedPattern
  | OptionalPattern
  | CastPattern
  | EnumCasePattern
  | ExpressionPattern;

/** The variables that `pattern` binds, in source order, appended to `variables`. */
export function variablesOf(pattern: Pattern, variables: VarDecl[] = []): VarDecl[] {
  switch (pattern.kind) {
    case 'variablePattern':
      variables.push(pattern.variable);
      break;
    case 'tuplePattern':
      for (const element of pattern.elements) variablesOf(element.pattern, variables);
      break;
    case 'typedPattern':
    case 'optionalPattern':
    case 'castPattern':
      if (pattern.pattern) variablesOf(pattern.pattern, variables);
      break;
    case 'enumCasePattern':
      if (pattern.payload) variablesOf(pattern.payload, variables);
      break;
    case 'wildcardPattern':
    case 'expressionPattern':
      break;
  }
  return variables;
}
