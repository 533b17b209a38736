/**
 * What the solver decides about a term. Conversions are not recorded: each follows from the type
 * that a term has and the type that its place wants. Mutability, effects and escapes are not
 * checked here.
 */
import type { DeclContext, ValueDecl } from '../../ast/decls';
import type { ArchetypeType, Type } from '../../ast/types';
import type { ApplyTerm, Term } from './terms';

/** Why a term is being checked; decides the wording of errors and a few rules. */
export type Purpose =
  /** Any type will do. */
  | 'none'
  | 'initializer'
  | 'return'
  /** The sole expression of a body or branch: like `return`, but it may also be `Never`. */
  | 'implicitReturn'
  | 'condition'
  | 'throw'
  | 'yield'
  | 'defaultArgument'
  | 'rawValue'
  /** The call of `~=` for an expression pattern. */
  | 'expressionPattern'
  /** `if let`: the term must be optional by itself. `type` describes the *unwrapped* value. */
  | 'optionalBinding'
  /** `for`-`in`: the term must be a `Sequence`. `type` describes its *element*. */
  | 'sequence'
  /** `for await`: likewise an `AsyncSequence`. */
  | 'asyncSequence';

export interface Goal {
  /** The innermost function, closure or other context around the term. */
  readonly context: DeclContext;
  readonly purpose: Purpose;
  /** What the term must convert to. It may hold placeholders, and be a parameter's autoclosure. */
  readonly type: Type | undefined;
  /** Where placeholders in `type` stand for `some P`: the type as declared, with its requirements. */
  readonly opaque?: Type | undefined;
}

/** The declaration that a name stands for. */
export interface DeclChoice {
  readonly kind: 'decl';
  /** A type declaration only where the base of a member is not itself written as a type. */
  readonly decl: ValueDecl;
  /**
   * One for each parameter of `genericSignatureOf(decl)`; the outer parameters of a local function
   * are their own archetypes. Empty for variables that are not members. For an operator that is a
   * static member, they also determine `Self`.
   */
  readonly args: readonly Type[];
  /** Where the base is an existential or its metatype: the `Self` that it is opened to. */
  readonly openedBase: ArchetypeType | undefined;
}

export interface TupleElementChoice {
  readonly kind: 'tupleElement';
  readonly index: number;
}

export type Choice = DeclChoice | TupleElementChoice;

/**
 * For each parameter, the positions of its arguments: none where the default value is used, and any
 * number for a variadic parameter.
 */
export type ArgumentMatch = readonly (readonly number[])[];

export interface Solution {
  /** The goal's type with its placeholders filled in; the term's type if the goal has none. */
  readonly type: Type;
  /**
   * The type of a term's value, after any implicit unwrapping, with opened archetypes erased and
   * with a class's `Self` replaced by the base. A function, initializer or enum case that is called
   * directly has no type: its choice says everything.
   */
  typeOf(term: Term): Type;
  /**
   * Present for each `reference`, `member` and `subscript`. A `call` has one only where the callee
   * is a value of which a member is called: `init` of a metatype, or `callAsFunction`.
   */
  choiceOf(term: Term): Choice | undefined;
  matchOf(term: ApplyTerm): ArgumentMatch;
  /** The term that stands in for a dynamic member or a dynamic call, which has no choice itself. */
  rewriteOf(term: Term): Term | undefined;
  /** Whether `term` yields an implicitly unwrapped optional, and it is to be unwrapped. */
  isForced(term: Term): boolean;
  /** What the existential `argument` (perhaps an `inout` term) is opened to, if it is opened. */
  openedArgumentOf(argument: Term): ArchetypeType | undefined;
}
