/** Patterns after type checking. A pattern's `type` is exactly that of the value it is matched with. */
import type { Location } from '../../basic/source';
import type { EnumCaseDecl, VarDecl } from '../decls';
import type { Type } from '../types';
import type { TypedExpr } from './exprs';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly type: Type;
  readonly location: Location;
}

export type TypedWildcardPattern = Node<'wildcardPattern'>;

/** Initializes `variable` with the value. */
export interface TypedBindPattern extends Node<'bindPattern'> {
  readonly variable: VarDecl;
}

/** One pattern for each element of the tuple, in the tuple's order. */
export interface TypedTuplePattern extends Node<'tuplePattern'> {
  readonly elements: readonly TypedPattern[];
}

/**
 * A case of an enum, `Optional` included. `payload` matches the associated value if there is one,
 * and the tuple of them if there are several. It is absent if there are none or they are ignored.
 */
export interface TypedCasePattern extends Node<'casePattern'> {
  readonly decl: EnumCaseDecl;
  readonly payload: TypedPattern | undefined;
}

export interface TypedBooleanPattern extends Node<'booleanPattern'> {
  readonly value: boolean;
}

/** Matches if the value casts, as by `as?`, to the type of `pattern`, and the result matches that. */
export interface TypedCastPattern extends Node<'castPattern'> {
  readonly pattern: TypedPattern;
}

/** Matches if `test`, a `Bool`, is true while the temporary `variable` holds the value. */
export interface TypedTestPattern extends Node<'testPattern'> {
  readonly variable: VarDecl;
  readonly test: TypedExpr;
}

export type TypedPattern =
  | TypedWildcardPattern
  | TypedBindPattern
  | TypedTuplePattern
  | TypedCasePattern
  | TypedBooleanPattern
  | TypedCastPattern
  | TypedTestPattern;
