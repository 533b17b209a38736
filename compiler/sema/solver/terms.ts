/**
 * Terms are expressions as the solver sees them: operators are folded into calls, names are looked
 * up, `self.` is explicit, whatever spells a type is resolved, and parentheses are gone. `precheck`
 * makes them from syntax, and the functions here make those that nobody wrote.
 */
import type { Fixity, ValueDecl, VariableDecl } from '../../ast/decls';
import {
  type BooleanLiteralExpr,
  type CastKind,
  type ClosureExpr,
  type Expr,
  type FloatLiteralExpr,
  type IntegerLiteralExpr,
  type InterpolatedStringExpr,
  type MagicLiteralExpr,
  type NilLiteralExpr,
  type StatementExpr,
  type StringLiteralExpr,
} from '../../ast/expressions';
import { type Identifier, type SourceRange } from '../../ast/node';
import type { FunctionType, Type } from '../../ast/types';
import type { Location } from '../../basic/source';
import { type ElementScope } from '../packs/openings';

interface TermBase<Kind extends string> extends SourceRange {
  readonly kind: Kind;
  /** Where diagnostics point: the name or the operator, or else the start. */
  readonly location: Location;
}

export type LiteralExpr =
  | IntegerLiteralExpr
  | FloatLiteralExpr
  | BooleanLiteralExpr
  | NilLiteralExpr
  | StringLiteralExpr
  | InterpolatedStringExpr
  | MagicLiteralExpr;

/** The interpolated segments of a string take no part in inference. */
export interface LiteralTerm extends TermBase<'literal'> {
  readonly expr: LiteralExpr;
}

export interface ArrayTerm extends TermBase<'array'> {
  readonly elements: readonly Term[];
}

export interface DictionaryTerm extends TermBase<'dictionary'> {
  readonly entries: readonly { readonly key: Term; readonly value: Term }[];
}

/** The labels of a compound name such as `f(x:_:)`. */
export type CompoundLabels = readonly (string | undefined)[] | undefined;

/** A local or global variable or function, or an operator, which may be a static member. */
export interface ReferenceTerm extends TermBase<'reference'> {
  readonly name: string;
  readonly decls: readonly ValueDecl[];
  /** How an operator is applied; absent for identifiers and for an operator used as a value. */
  readonly fixity: Fixity | undefined;
  /** Whether it is the `self` that the user left out. */
  readonly isImplicit: boolean;
}

/** `base.name`, a bare `name` that means a member, or `.name`, whose base is a `contextualType`. */
export interface MemberTerm extends TermBase<'member'> {
  readonly base: Term;
  readonly name: string;
  readonly labels: CompoundLabels;
  readonly moduleSelector: Identifier | undefined;
}

/** A type used as an expression, with or without `.self`. The term's type is its metatype. */
export interface TypeTerm extends TermBase<'type'> {
  /** Contextual, with a placeholder for whatever is to be inferred. */
  readonly type: Type;
  /** `bare` may only be called or be the base of a member. */
  readonly spelling: 'bare' | 'dotSelf' | 'implicit';
}

/** The unwritten base of `.name`. Its type is a metatype. */
export type ContextualTypeTerm = TermBase<'contextualType'>;

/** A whole chain `.a.b().c`, around the member chain that starts at `root`. */
export interface ImplicitChainTerm extends TermBase<'implicitChain'> {
  readonly root: ContextualTypeTerm;
  readonly operand: Term;
}

/** Its type is the superclass, or the metatype of that in a static member. */
export interface SuperTerm extends TermBase<'super'> {
  readonly self: VariableDecl;
}

export interface TermArgument {
  readonly label: string | undefined;
  /** Where the label stands, or else where the value starts. */
  readonly location: Location;
  readonly value: Term;
  readonly isTrailing: boolean;
  /** Whether an existential is opened even where it would do as it is. */
  readonly isOpened?: true;
}

/** A call or an applied operator. An operand is passed `inout` without being an `inout` term. */
export interface CallTerm extends TermBase<'call'> {
  readonly callee: Term;
  readonly args: readonly TermArgument[];
}

export interface SubscriptTerm extends TermBase<'subscript'> {
  readonly base: Term;
  readonly args: readonly TermArgument[];
}

export interface TupleTerm extends TermBase<'tuple'> {
  readonly elements: readonly TermArgument[];
}

export type WrapperTermKind =
  /** Its type is the `inout` wrapper type. */
  | 'inout'
  | 'forceUnwrap'
  | 'bindOptional'
  /** Also around an assignment to a chain. The operand is to be converted to the term's type. */
  | 'optionalChain'
  | 'try'
  | 'try!'
  /** The operand is to be converted to the term's type. */
  | 'try?'
  | 'await'
  | 'consume'
  | 'copy'
  | 'borrow'
  /** `type(of: operand)`. */
  | 'dynamicType';

interface WrapperTermOf<Kind extends WrapperTermKind> extends TermBase<Kind> {
  readonly operand: Term;
}

export type WrapperTerm = { [Kind in WrapperTermKind]: WrapperTermOf<Kind> }[WrapperTermKind];

/** The value is to be converted to the type of the target, which may hold `discard`s. */
export interface AssignTerm extends TermBase<'assign'> {
  readonly target: Term;
  readonly value: Term;
}

export type DiscardTerm = TermBase<'discard'>;

export interface TernaryTerm extends TermBase<'ternary'> {
  readonly condition: Term;
  readonly whenTrue: Term;
  readonly whenFalse: Term;
}

/** Also `T(literal)` where that means `literal as T`. */
export interface CastTerm extends TermBase<'cast'> {
  readonly castKind: CastKind;
  readonly operand: Term;
  readonly target: TypeTerm;
}

/**
 * The solution has the closure's function type, with one parameter for each that is written, and
 * the types within `body`. It has nothing on the capture list or on a body of statements.
 */
export interface ClosureTerm extends TermBase<'closure'> {
  readonly expr: ClosureExpr;
  /** What is written of its type, with a placeholder for each part that is not. */
  readonly annotation: FunctionType;
  /**
   * The sole expression or sole `return` value, unless that is an `if` or a `switch`. It is to be
   * converted to the result type, except that it may be discarded for `Void`, or be `Never`.
   */
  readonly body: Term | undefined;
}

/** An `if` or `switch` expression. The solution has its type, but nothing on its inside. */
export interface StatementTerm extends TermBase<'statement'> {
  readonly expr: StatementExpr;
}

/** Stands for the value that a key path is applied to. */
export type KeyPathRootTerm = TermBase<'keyPathRoot'>;

/** `\Root.a.b`. `path` is the ordinary member chain `root.a.b`, to be converted to the result. */
export interface KeyPathTerm extends TermBase<'keyPath'> {
  readonly rootType: TypeTerm | undefined;
  readonly root: KeyPathRootTerm;
  readonly path: Term;
}

/** `repeat operand`, in a list of values. Its type is what each element is converted to. */
export interface ExpansionTerm extends TermBase<'expansion'> {
  readonly expr: Expr;
  readonly scope: ElementScope;
  readonly operand: Term;
}

/** An expansion that stands alone, for its effects or as the sequence of a loop. */
export interface RepetitionTerm extends TermBase<'repetition'> {
  readonly operand: ExpansionTerm;
}

/** `each operand`. */
export interface PackElementTerm extends TermBase<'packElement'> {
  readonly scope: ElementScope;
  readonly operand: Term;
}

/** A tuple with an expansion among its elements. */
export interface PackTupleTerm extends TermBase<'packTuple'> {
  readonly elements: readonly Term[];
  /** One for each element; '' where there is none. */
  readonly labels: readonly string[];
}

/** `#isolation`. */
export type IsolationTerm = TermBase<'isolation'>;

/** Stands where an error has been reported. A solution never contains one. */
export type ErrorTerm = TermBase<'error'>;

export type Term =
  | LiteralTerm
  | ArrayTerm
  | DictionaryTerm
  | ReferenceTerm
  | MemberTerm
  | TypeTerm
  | ContextualTypeTerm
  | ImplicitChainTerm
  | SuperTerm
  | CallTerm
  | SubscriptTerm
  | TupleTerm
  | WrapperTerm
  | AssignTerm
  | DiscardTerm
  | TernaryTerm
  | CastTerm
  | ClosureTerm
  | StatementTerm
  | KeyPathRootTerm
  | KeyPathTerm
  | ExpansionTerm
  | RepetitionTerm
  | PackElementTerm
  | PackTupleTerm
  | IsolationTerm
  | ErrorTerm;

/** What has arguments. */
export type ApplyTerm = CallTerm | SubscriptTerm;

/** A reference that nobody wrote, to `decls`, which share a name. */
export function referenceTerm(
  decls: readonly ValueDecl[],
  location: Location,
  fixity?: Fixity,
): ReferenceTerm {
  const name = decls[0]?.name ?? '';
  const [start, end] = [location, location];
  return { kind: 'reference', start, end, location, name, decls, fixity, isImplicit: true };
}

export function memberTerm(base: Term, name: string, location: Location): MemberTerm {
  const end = Math.max(base.end, location);
  return {
    kind: 'member',
    start: base.start,
    end,
    location,
    base,
    name,
    labels: undefined,
    moduleSelector: undefined,
  };
}

export function typeTerm(type: Type, range: SourceRange, spelling: TypeTerm['spelling']): TypeTerm {
  const { start, end } = range;
  return { kind: 'type', start, end, location: start, type, spelling };
}

export function termArgument(value: Term, label?: string): TermArgument {
  return { label, location: value.start, value, isTrailing: false };
}

export function callTerm(
  callee: Term,
  args: readonly TermArgument[],
  range: SourceRange,
): CallTerm {
  const { start, end } = range;
  return { kind: 'call', start, end, location: callee.location, callee, args };
}

export function wrapperTerm(kind: WrapperTermKind, operand: Term, range: SourceRange): WrapperTerm {
  const { start, end } = range;
  const isPostfix = kind === 'forceUnwrap' || kind === 'bindOptional';
  return { kind, start, end, location: isPostfix ? end - 1 : start, operand };
}

export function errorTerm(range: SourceRange): ErrorTerm {
  return { kind: 'error', start: range.start, end: range.end, location: range.start };
}

/** The `a` of an implicit member chain `.a.b()`. */
export function firstMemberName(term: Term): string {
  let name = '';
  const visit = (part: Term): void => {
    if (part.kind === 'member' && part.base.kind === 'contextualType') name ||= part.name;
    forEachSubterm(part, visit);
  };
  visit(term);
  return name;
}

/** Whether `term` applies an operator. */
export function isOperatorCall(term: Term): boolean {
  return term.kind === 'call' && term.callee.kind === 'reference' && !!term.callee.fixity;
}

/** Calls `visit` on each term directly inside `term`, in source order. */
export function forEachSubterm(term: Term, visit: (subterm: Term) => void): void {
  switch (term.kind) {
    case 'array':
    case 'packTuple':
      for (const element of term.elements) visit(element);
      return;
    case 'dictionary':
      for (const { key, value } of term.entries) {
        visit(key);
        visit(value);
      }
      return;
    case 'member':
      return visit(term.base);
    case 'call':
    case 'subscript':
      visit(term.kind === 'call' ? term.callee : term.base);
      for (const argument of term.args) visit(argument.value);
      return;
    case 'tuple':
      for (const element of term.elements) visit(element.value);
      return;
    case 'assign':
      visit(term.target);
      return visit(term.value);
    case 'ternary':
      visit(term.condition);
      visit(term.whenTrue);
      return visit(term.whenFalse);
    case 'closure':
      if (term.body) visit(term.body);
      return;
    case 'keyPath':
      return visit(term.path);
    default:
      if ('operand' in term) visit(term.operand);
  }
}
