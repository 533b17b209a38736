/**
 * Declarations. These nodes are both syntax and the semantic entities: they are compared by
 * identity, and everything Sema learns about one is a request keyed by it. Only the parser and the
 * factories of `make-decls.ts` write to them.
 *
 * A declaration from a binary module has the same form, except that its locations are 0, its
 * bodies are empty blocks and its initial values are `missing` expressions.
 */
import type { StoredFacts } from '../basic/request';
import type { Location } from '../basic/source';
import type { Attribute, Modifier } from './attributes';
import type { Argument, ClosureExpr, Expr } from './expressions';
import type { SourceFile } from './module';
import type { Identifier, SourceRange } from './node';
import type { Pattern } from './patterns';
import type { Block } from './statements';
import type { Effects, Specifier, TypeRepr } from './type-reprs';

export interface DeclBase extends SourceRange {
  /** Unique among the declarations and contexts of this process. */
  readonly id: number;
  parent: DeclContext;
  /** Where diagnostics point: the name, or else the introducing keyword. */
  location: Location;
  attributes: readonly Attribute[];
  modifiers: readonly Modifier[];
  /** Whether the compiler made it, rather than the user writing it. */
  isImplicit: boolean;
  /** The request values that a binary module keeps for it. */
  stored: StoredFacts | undefined;
}

export interface NamedDeclBase extends DeclBase {
  /** The base name, without backticks or labels; `init`, `deinit` and `subscript` for those. */
  name: string;
  /** Tells apart the local declarations that share a name and a parent; otherwise 0. */
  discriminator: number;
}

/** One clause of a `where`: `subject: constraint` or `subject == constraint`. */
export interface RequirementRepr extends SourceRange {
  kind: 'conformanceRequirement' | 'sameTypeRequirement';
  subject: TypeRepr;
  constraint: TypeRepr;
}

/** The written generic parameters and `where` clause; either may be empty. */
export interface GenericClauses {
  genericParams: readonly GenericParamDecl[];
  whereClause: readonly RequirementRepr[];
}

export interface GenericParamDecl extends NamedDeclBase {
  kind: 'genericParam';
  /** The position among its parent's parameters. */
  index: number;
  inherited: readonly TypeRepr[];
  /** `each T`. */
  isPack: boolean;
  /** `let count: Int`, whose type is the one entry of `inherited`. */
  isValue: boolean;
}

/**
 * `members` is flat and in source order: a `binding` is followed by each of its variables, and
 * `case a, b` gives two `enumCase`s. Reading it loads every member of a library type, so look
 * names up through `module.ts`.
 */
interface NominalBase extends NamedDeclBase, GenericClauses {
  inherited: readonly TypeRepr[];
  members: readonly Decl[];
}

export interface StructDecl extends NominalBase {
  kind: 'struct';
}

export interface EnumDecl extends NominalBase {
  kind: 'enum';
}

export interface ClassDecl extends NominalBase {
  kind: 'class';
  isActor: boolean;
}

/** Its `genericParams` holds the implicit `Self` alone. */
export interface ProtocolDecl extends NominalBase {
  kind: 'protocol';
  primaryAssociatedTypes: readonly Identifier[];
}

export interface ExtensionDecl extends DeclBase {
  kind: 'extension';
  extendedType: TypeRepr;
  /** The extended type, once `bindExtension` has been told of it. */
  boundNominal: NominalDecl | undefined;
  inherited: readonly TypeRepr[];
  whereClause: readonly RequirementRepr[];
  members: readonly Decl[];
}

export interface TypeAliasDecl extends NamedDeclBase, GenericClauses {
  kind: 'typeAlias';
  underlyingType: TypeRepr;
}

export interface AssociatedTypeDecl extends NamedDeclBase {
  kind: 'associatedType';
  inherited: readonly TypeRepr[];
  defaultType: TypeRepr | undefined;
  whereClause: readonly RequirementRepr[];
}

/** One element of a `case` declaration. It shares attributes and modifiers with its siblings. */
export interface EnumCaseDecl extends NamedDeclBase {
  kind: 'enumCase';
  /** The associated values; empty when there are none. */
  params: readonly ParamDecl[];
  rawValue: Expr | undefined;
}

export interface ParamDecl extends NamedDeclBase {
  kind: 'param';
  /** `self` and `accessorValue` (`newValue`, `oldValue`) have no written type. */
  role: 'ordinary' | 'self' | 'accessorValue';
  /** The argument label that callers write; `undefined` for `_`, operators and closures. */
  label: string | undefined;
  /**
   * Without the specifier and the `...`, but with attributes such as `@escaping`. Absent where it
   * is inferred.
   */
  type: TypeRepr | undefined;
  /** `__owned` and `__shared` read as `consuming` and `borrowing`. Never set on `self`. */
  specifier: Specifier | undefined;
  /** Whether that is spelled `borrowing` or `consuming`, which allow no implicit copies. */
  forbidsCopies: boolean;
  isVariadic: boolean;
  defaultValue: Expr | undefined;
  /** The context of `defaultValue`. */
  defaultContext: InitializerContext | undefined;
}

interface FunctionBase extends NamedDeclBase {
  params: readonly ParamDecl[];
  /** Present on every member of a type or extension, static ones too. */
  selfParam: ParamDecl | undefined;
  effects: Effects;
  body: Block | undefined;
}

export interface FuncDecl extends FunctionBase, GenericClauses {
  kind: 'func';
  isOperator: boolean;
  resultType: TypeRepr | undefined;
}

export interface InitDecl extends FunctionBase, GenericClauses {
  kind: 'init';
  failability: 'none' | 'optional' | 'implicitlyUnwrapped';
}

export interface DeinitDecl extends FunctionBase {
  kind: 'deinit';
}

/** Spelled as in source. */
export type AccessorKind =
  | 'get'
  | 'set'
  | 'willSet'
  | 'didSet'
  | '_read'
  | '_modify'
  | 'unsafeAddress'
  | 'unsafeMutableAddress'
  | 'init';

/**
 * A written accessor; `{ 42 }` is a `get`. Its parent is the parent of a variable, or the
 * subscript itself, whose generic parameters it sees. Its `name` is that of its storage, and its
 * `params` are `valueParam`, if any, and then its own copies of the subscript's parameters.
 */
export interface AccessorDecl extends FunctionBase {
  kind: 'accessor';
  accessorKind: AccessorKind;
  storage: StorageDecl;
  /** `newValue` or `oldValue`, written or not, of `set`, `willSet`, `didSet` and `init`. */
  valueParam: ParamDecl | undefined;
}

export interface SubscriptDecl extends NamedDeclBase, GenericClauses {
  kind: 'subscript';
  params: readonly ParamDecl[];
  resultType: TypeRepr;
  accessors: readonly AccessorDecl[];
}

/** A variable that a pattern binds. It shares attributes and modifiers with its `binding`. */
export interface VarDecl extends NamedDeclBase {
  kind: 'var';
  isLet: boolean;
  /** Absent for the variables of conditions, `for`, `case` and `catch`. */
  entry: BindingEntry | undefined;
  accessors: readonly AccessorDecl[];
}

/** `pattern = initializer`. In `var a, b: Int` both patterns are typed. */
export interface BindingEntry extends SourceRange {
  kind: 'bindingEntry';
  readonly id: number;
  binding: BindingDecl;
  pattern: Pattern;
  initializer: Expr | undefined;
  /** Where `initializer` is checked: an `initializer` context for properties and lazy globals. */
  context: DeclContext;
  variables: readonly VarDecl[];
  stored: StoredFacts | undefined;
}

/** `let` or `var`, with its comma-separated entries. */
export interface BindingDecl extends DeclBase {
  kind: 'binding';
  isLet: boolean;
  entries: readonly BindingEntry[];
}

export interface ImportDecl extends DeclBase {
  kind: 'import';
  /** `struct`, `func`, ... in a scoped import. */
  importKind: string | undefined;
  path: readonly Identifier[];
}

export type Fixity = 'prefix' | 'infix' | 'postfix';

export interface OperatorDecl extends NamedDeclBase {
  kind: 'operator';
  fixity: Fixity;
  precedenceGroup: Identifier | undefined;
}

export interface PrecedenceGroupDecl extends NamedDeclBase {
  kind: 'precedenceGroup';
  associativity: 'left' | 'right' | 'none';
  isAssignment: boolean;
  higherThan: readonly Identifier[];
  lowerThan: readonly Identifier[];
}

export interface MacroDecl extends NamedDeclBase, GenericClauses {
  kind: 'macro';
  params: readonly ParamDecl[];
  resultType: TypeRepr | undefined;
  definition: Expr | undefined;
}

/** A freestanding `#name(...)` among the members of a type. */
export interface MacroExpansionDecl extends NamedDeclBase {
  kind: 'macroExpansionDecl';
  genericArgs: readonly TypeRepr[] | undefined;
  args: readonly Argument[];
}

/** Encloses the initial value of a property or lazily initialized global, or a default argument. */
export interface InitializerContext {
  kind: 'initializer';
  readonly id: number;
  parent: DeclContext;
  owner: BindingEntry | ParamDecl;
  /** The `self` that the initial value of a `lazy` instance property sees. */
  selfParam: ParamDecl | undefined;
}

/**
 * Encloses the statements of a script and the initial values of its globals. Whatever has this
 * parent is local, and whatever has the file as parent is global.
 */
export interface TopLevelCode {
  kind: 'topLevelCode';
  readonly id: number;
  parent: SourceFile;
}

export type NominalDecl = StructDecl | EnumDecl | ClassDecl | ProtocolDecl;
export type TypeDecl = NominalDecl | TypeAliasDecl | AssociatedTypeDecl | GenericParamDecl;
export type FunctionDecl = FuncDecl | InitDecl | DeinitDecl | AccessorDecl;
export type StorageDecl = VarDecl | SubscriptDecl;
export type VariableDecl = VarDecl | ParamDecl;

/** Whatever name lookup can find, types included. */
export type ValueDecl =
  TypeDecl | FunctionDecl | StorageDecl | ParamDecl | EnumCaseDecl | MacroDecl;

export type Decl =
  | ValueDecl
  | ExtensionDecl
  | BindingDecl
  | ImportDecl
  | OperatorDecl
  | PrecedenceGroupDecl
  | MacroExpansionDecl;

/** What has members. */
export type TypeContext = NominalDecl | ExtensionDecl;

/** What may have `genericParams`. */
export type GenericDecl =
  NominalDecl | TypeAliasDecl | FuncDecl | InitDecl | SubscriptDecl | MacroDecl;

/** What can enclose a declaration. Every chain of parents ends at a source file. */
export type DeclContext =
  | SourceFile
  | TopLevelCode
  | InitializerContext
  | ClosureExpr
  | TypeContext
  | TypeAliasDecl
  | FunctionDecl
  | SubscriptDecl
  | EnumCaseDecl
  | MacroDecl;
