/**
 * Expressions after type checking. Every overload is chosen, every conversion is a node, and all
 * sugar is gone, so that lowering infers nothing. Types are contextual: they hold archetypes.
 *
 * There are no lvalue types and no load nodes. A *storage expression* (`TypedStorageExpr`) is read,
 * unless it is the target of `assign` or the operand of `inout`. When it is written, its base is
 * modified in turn if the storage is part of the base's value or has a mutating accessor, and is
 * only read otherwise.
 *
 * Functions are never values here: a reference to one that is not called, a partial application, an
 * autoclosure and a conversion between function types are all `closure` nodes.
 */
import type { Location } from '../../basic/source';
import type { EnumCaseDecl, FuncDecl, InitDecl, ParamDecl, SubscriptDecl, VarDecl } from '../decls';
import type { Isolation } from '../isolation';
import type { Type } from '../types';
import type { TypedBlock, TypedStmt } from './stmts';

/** A declaration with one argument for each parameter of its generic signature, outermost first. */
export interface DeclRef<Decl> {
  readonly decl: Decl;
  readonly args: readonly Type[];
}

/** A named value: a local, global or member variable, a parameter, `self`, or a temporary. */
export type Variable = VarDecl | ParamDecl;

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly type: Type;
  readonly location: Location;
}

interface Unary<Kind extends string> extends Node<Kind> {
  readonly operand: TypedExpr;
}

/**
 * How a member is found. `normal` follows the declaration: a witness for a protocol requirement, the
 * class's table for an overridable member, and a direct use otherwise. `super` uses exactly the
 * declaration that is named.
 */
export type Dispatch = 'normal' | 'super';

/** A constant of an integer scalar type, which it is known to fit. */
export interface TypedIntegerLiteral extends Node<'integerLiteral'> {
  readonly value: bigint;
}

/** A constant of a floating-point scalar type. */
export interface TypedFloatLiteral extends Node<'floatLiteral'> {
  readonly value: number;
}

export interface TypedBooleanLiteral extends Node<'booleanLiteral'> {
  readonly value: boolean;
}

/** An `UnsafeRawPointer` to the immortal, NUL-terminated UTF-8 bytes of `value`. */
export interface TypedStringData extends Node<'stringData'> {
  readonly value: string;
}

/** The metatype value `T.self`; `type` is the metatype. */
export type TypedMetatype = Node<'metatype'>;

/** `type(of: operand)`; `type` is an existential metatype when the operand is an existential. */
export type TypedDynamicType = Unary<'dynamicType'>;

/** A tuple of any number of elements but one. With none it is the `Void` value. */
export interface TypedTuple extends Node<'tuple'> {
  readonly elements: readonly TypedExpr[];
}

/** An `Array` or an `InlineArray` of these elements, which have its element type. */
export interface TypedArray extends Node<'array'> {
  readonly elements: readonly TypedExpr[];
}

/**
 * A variable that is not a member of a type, stored or computed. `type` is the type of the value,
 * so that of a `weak` variable is an optional and that of a variadic parameter is an array.
 */
export interface TypedVariable extends Node<'variable'> {
  readonly decl: Variable;
}

/**
 * A member variable. `base` has exactly the type that declares it (for a protocol's member, a
 * conforming type that is not an existential), or is a metatype value of that type if it is static.
 */
export interface TypedProperty extends Node<'property'> {
  readonly base: TypedExpr;
  readonly member: DeclRef<VarDecl>;
  readonly dispatch: Dispatch;
}

/** A subscript; `base` is as for a property, and `indices` are as the arguments of a call. */
export interface TypedSubscript extends Node<'subscript'> {
  readonly base: TypedExpr;
  readonly member: DeclRef<SubscriptDecl>;
  readonly indices: readonly TypedExpr[];
  readonly dispatch: Dispatch;
}

export interface TypedTupleElement extends Unary<'tupleElement'> {
  readonly index: number;
}

/** The payload of an optional, or a trap. `isImplicit` tells an implicitly unwrapped one from `!`. */
export interface TypedForceUnwrap extends Unary<'forceUnwrap'> {
  readonly isImplicit: boolean;
}

/** Ties each `bindOptional` to its `optionalChain`, by identity. */
export interface ChainLabel {
  readonly location: Location;
}

/** `operand?`: the payload of an optional; if there is none, the enclosing `chain` yields `nil`. */
export interface TypedBindOptional extends Unary<'bindOptional'> {
  readonly chain: ChainLabel;
}

/**
 * The value inside an existential, in place. `type` is a fresh opened archetype, which evaluating
 * this node binds for the rest of the enclosing expression. An existential metatype opens to the
 * metatype of such an archetype.
 */
export type TypedOpenExistential = Unary<'openExistential'>;

export type TypedStorageExpr =
  | TypedVariable
  | TypedProperty
  | TypedSubscript
  | TypedTupleElement
  | TypedForceUnwrap
  | TypedBindOptional
  | TypedOpenExistential;

/** `_` as the target of an assignment, or as an element of a tuple that is one. */
export type TypedDiscard = Node<'discard'>;

/**
 * Stores `value` in `target`: a storage expression, a `discard`, or a `tuple` of targets. Both have
 * one type, and the node's own is `Void`. In `a?.b = c`, `c` is not evaluated if `a` is `nil`.
 */
export interface TypedAssign extends Node<'assign'> {
  readonly target: TypedExpr;
  readonly value: TypedExpr;
}

/**
 * Storage passed for modification, with the type of its value. Appears only as an argument, as the
 * `self` of a mutating method, as the operand of `toPointer`, and as what `_modify` yields.
 */
export type TypedInout = Unary<'inout'>;

/** The default value of `parameter`; `args` are the generic arguments of the call it is in. */
export interface TypedDefaultArgument extends Node<'defaultArgument'> {
  readonly parameter: ParamDecl;
  readonly args: readonly Type[];
}

/**
 * A call of a function, method or initializer, with one argument for each parameter, of exactly its
 * type. `type` is the declared result with the generic arguments substituted; for an initializer it
 * is the type of `self`'s instances, optional if it is failable.
 *
 * `self` is absent for global and local functions. It is an `inout` node for a mutating method, and
 * a metatype value for a static method or an initializer; otherwise it is as the base of a property.
 * A method that returns `Self` in a class has the declaring class as its result here.
 */
export interface TypedCall extends Node<'call'> {
  readonly callee: DeclRef<FuncDecl | InitDecl>;
  readonly self: TypedExpr | undefined;
  readonly arguments: readonly TypedExpr[];
  readonly dispatch: Dispatch;
}

/** A call of a function value. */
export interface TypedCallValue extends Node<'callValue'> {
  readonly callee: TypedExpr;
  readonly arguments: readonly TypedExpr[];
}

/** A value of the enum `type`, with one element of `payload` for each associated value. */
export interface TypedEnumCase extends Node<'enumCase'> {
  readonly decl: EnumCaseDecl;
  readonly payload: readonly TypedExpr[];
}

/**
 * `self.init(...)` (dispatch `normal`) or `super.init(...)` (dispatch `super`), written or implied.
 * It initializes `self`, and its type is `Void`. If `callee` is failable and gives `nil`, the
 * current initializer fails too or traps, as `onFailure` says.
 */
export interface TypedDelegateInit extends Node<'delegateInit'> {
  readonly callee: DeclRef<InitDecl>;
  readonly self: ParamDecl;
  readonly arguments: readonly TypedExpr[];
  readonly dispatch: Dispatch;
  readonly onFailure: 'impossible' | 'propagate' | 'trap';
}

/**
 * A function value, written or made by the checker; `type` is its function type, and `parameters`
 * match that type's one for one. Every `return` of the body has a value of the result type.
 */
export interface TypedClosure extends Node<'closure'> {
  readonly parameters: readonly ParamDecl[];
  readonly body: TypedBlock;
  readonly origin: 'written' | 'autoclosure' | 'thunk';
  readonly isolation: Isolation;
  /** Whether `throws` is written, so that it counts as throwing whatever its body does. */
  readonly isDeclaredThrowing: boolean;
  /** False when it is passed straight to a non-escaping parameter, or called at once. */
  readonly isEscaping: boolean;
}

/**
 * Initializes a local `variable` with `value`, and then yields `body`, where it is in scope and may
 * be captured. The variable is a temporary or an entry of a capture list, so it may be a `var`,
 * `weak` or `unowned`.
 */
export interface TypedLet extends Node<'let'> {
  readonly variable: VarDecl;
  readonly value: TypedExpr;
  readonly body: TypedExpr;
}

/** Evaluates `effects` in order, dropping their values, and then yields `result`. */
export interface TypedSequence extends Node<'sequence'> {
  readonly effects: readonly TypedExpr[];
  readonly result: TypedExpr;
}

/** `condition ? whenTrue : whenFalse`. */
export interface TypedTernary extends Node<'ternary'> {
  readonly condition: TypedExpr;
  readonly whenTrue: TypedExpr;
  readonly whenFalse: TypedExpr;
}

/** An `if` or `switch` expression. Each branch ends in a `then` statement, or does not end. */
export interface TypedStatementExpr extends Node<'statement'> {
  readonly statement: TypedStmt;
}

/** Yields `operand`, which has this node's optional type, or `nil` if a `bindOptional` fails. */
export interface TypedOptionalChain extends Unary<'optionalChain'> {
  readonly label: ChainLabel;
}

/**
 * `try` covers the calls in its operand and does nothing; `try!` traps on an error; `try?` yields
 * `nil` on an error. The operand has the node's type in each case. Wherever an error is thrown, it
 * has the type that its handler expects, or else the handler expects `any Error` and it is erased.
 */
export interface TypedTry extends Unary<'try'> {
  readonly mode: 'propagate' | 'optional' | 'forced';
}

/** `await` covers the suspensions in its operand, and does nothing. */
export type TypedAwait = Unary<'await'>;

/** `copy x`: the value of `x`, where an implicit copy is not allowed. */
export type TypedCopy = Unary<'copy'>;

/** `consume x`: takes the value out of a variable, or out of a stored part of one. */
export type TypedConsume = Unary<'consume'>;

/** `.some(operand)`. */
export type TypedInjectOptional = Unary<'injectOptional'>;

/**
 * Wraps a value in the existential `type`, or a metatype in an existential metatype. The operand is
 * never an existential that has to be opened first: that is an `openExistential` node below. It is
 * an existential only if it is to be wrapped whole.
 */
export type TypedErase = Unary<'erase'>;

/** From a class, a class-bound archetype or a metatype of one, to a superclass or its metatype. */
export type TypedUpcast = Unary<'upcast'>;

/**
 * Changes the static type and nothing else: between function types that are called alike (adding
 * `throws`, dropping `@escaping`), between tuples that differ in labels, from a class to the
 * subclass or `Self` that it is known to be, and from an underlying type to its opaque type.
 */
export type TypedReinterpret = Unary<'reinterpret'>;

/** An operand of an uninhabited type, where a value of `type` is wanted. */
export type TypedUnreachable = Unary<'unreachable'>;

/** `as!` yields a `target`, `as?` an optional of it, and `is` a `Bool`. */
export interface TypedDynamicCast extends Unary<'dynamicCast'> {
  readonly mode: 'forced' | 'conditional' | 'test';
  readonly target: Type;
}

/**
 * A pointer of `type` that is valid during the call it is an argument of. It points to the storage
 * of an `inout` operand, to the elements of an array (an `inout` operand if they may be written),
 * or to the NUL-terminated UTF-8 of a string. From another `pointer`, only the type changes.
 */
export interface TypedToPointer extends Unary<'toPointer'> {
  readonly source: 'inout' | 'array' | 'string' | 'pointer';
}

/**
 * Whether the variable or `self` that `operand` names has all of its value on every path to here.
 * It is the condition of a `ternary`, and definite initialization makes it a constant.
 */
export type TypedIsInitialized = Unary<'isInitialized'>;

/** Stands for an expression whose error was reported. Never reaches lowering. */
export type TypedErrorExpr = Node<'error'>;

export type TypedExpr =
  | TypedIntegerLiteral
  | TypedFloatLiteral
  | TypedBooleanLiteral
  | TypedStringData
  | TypedMetatype
  | TypedDynamicType
  | TypedTuple
  | TypedArray
  | TypedStorageExpr
  | TypedDiscard
  | TypedAssign
  | TypedInout
  | TypedDefaultArgument
  | TypedCall
  | TypedCallValue
  | TypedEnumCase
  | TypedDelegateInit
  | TypedClosure
  | TypedLet
  | TypedSequence
  | TypedTernary
  | TypedStatementExpr
  | TypedOptionalChain
  | TypedTry
  | TypedAwait
  | TypedConsume
  | TypedCopy
  | TypedInjectOptional
  | TypedErase
  | TypedUpcast
  | TypedReinterpret
  | TypedUnreachable
  | TypedDynamicCast
  | TypedToPointer
  | TypedIsInitialized
  | TypedErrorExpr;
