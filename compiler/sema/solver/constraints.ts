/** The constraints that may have to wait for a type variable. Equality never has to. */
import type { AssociatedTypeDecl, DeclContext, ProtocolDecl, ValueDecl } from '../../ast/decls';
import type { GenericEnvironment, Requirement } from '../../ast/generics';
import type { Pattern } from '../../ast/patterns';
import type { FunctionType, Type } from '../../ast/types';
import type { Outline } from './outline';
import type { ArgumentMatch, Purpose } from './solution';
import type { ApplyTerm, ClosureTerm, CompoundLabels, KeyPathTerm, Term } from './terms';

/** The place that a value has in the expression around it. */
export type Role =
  | Purpose
  | 'argument'
  | 'assignment'
  | 'arrayElement'
  | 'dictionaryKey'
  | 'dictionaryValue'
  | 'closureResult'
  | 'closureParameter'
  | 'branch'
  | 'coercion'
  | 'forceUnwrap'
  | 'bindOptional'
  | 'implicitMember'
  | 'keyPathRoot'
  | 'keyPathValue'
  | 'pattern'
  /** What a declaration yields, against what was already inferred for it. */
  | 'result'
  | 'requirement';

/** Where a constraint comes from. The parts of a constraint share its locator. */
export interface Locator {
  readonly role: Role;
  readonly term: Term;
  /** The two types as a whole, whichever of their parts fail to match. */
  readonly actual: Type;
  readonly expected: Type;
  /** The call that the argument or the requirement belongs to. */
  readonly call: ApplyTerm | undefined;
  readonly source: RequirementSource | undefined;
}

/** A requirement of `decl`, as written and with the types of this use. */
export interface RequirementSource {
  readonly decl: ValueDecl;
  readonly requirement: Requirement;
}

export function locate(
  role: Role,
  term: Term,
  actual: Type,
  expected: Type,
  call?: ApplyTerm,
): Locator {
  return { role, term, actual, expected, call, source: undefined };
}

/** Which conversions are allowed. Each from `value` on allows all that `value` does. */
export type ConversionMode =
  /** Inside a function type. */
  | 'subtype'
  /** Inside a collection type, where the same type is better than a subtype. */
  | 'element'
  | 'value'
  /** Also to pointers. */
  | 'argument'
  /** Also from `Never`. */
  | 'branch'
  /** Also from `Never`, and to `Void`. */
  | 'closureResult';

/** Arguments that are waiting for their callee. */
export interface Application {
  readonly term: ApplyTerm;
  readonly args: readonly Type[];
  readonly result: Type;
}

/** One use of a name, which may have several meanings. */
export interface Use {
  /** The term that the choice is recorded for. */
  readonly term: Term;
  readonly name: string;
  readonly labels: CompoundLabels;
  readonly context: DeclContext;
  /** The arguments if it is applied at once, or else the type of its value. */
  readonly target: Application | Type;
}

/** One meaning of a name. */
export interface Candidate {
  readonly decl: ValueDecl;
  /** The type of the instances whose member it is. */
  readonly base: Type | undefined;
  /**
   * `opened`: the base is what an existential has been opened to. `unbound`: an instance method is
   * named on its type.
   */
  readonly access: 'plain' | 'opened' | 'unbound';
  readonly penalty: number;
  /** For an unbound method of a protocol: what `self` is passed as, before it is opened to `base`. */
  readonly existential?: Type;
  /** How the arguments match, where the trailing closure is taken to be for a later parameter. */
  readonly backwardMatch?: ArgumentMatch;
}

export interface ConvertConstraint {
  readonly kind: 'convert';
  readonly from: Type;
  readonly to: Type;
  readonly mode: ConversionMode;
  readonly locator: Locator;
}

/** An argument that is opened if it turns out to be an existential. */
export interface OpenConstraint {
  readonly kind: 'open';
  readonly from: Type;
  readonly to: Type;
  /** What the existential must itself conform to, to be left as it is. Absent if it never is. */
  readonly protocols: readonly ProtocolDecl[] | undefined;
  readonly locator: Locator;
}

export interface MemberConstraint {
  readonly kind: 'member';
  readonly base: Type;
  readonly use: Use;
}

export interface OverloadConstraint {
  readonly kind: 'overload';
  readonly candidates: readonly Candidate[];
  /**
   * When the search may choose. `afterOthers`: no concrete operator has worked, and a generic one is
   * worth trying only once more is known. `afterResult`: it is arithmetic on literals.
   */
  readonly timing: 'now' | 'afterOthers' | 'afterResult';
  readonly use: Use;
}

/** `result` is `optional`, or else its payload. */
export interface UnwrapConstraint {
  readonly kind: 'implicitUnwrap';
  readonly optional: Type;
  readonly result: Type;
  readonly term: Term;
}

/** A closure that waits for its contextual type. */
export interface ClosureConstraint {
  readonly kind: 'closure';
  readonly type: Type;
  readonly term: ClosureTerm;
  /** The types of the variables it uses that are still being inferred. */
  readonly captured: readonly Type[];
}

/** Statements that are looked at only if nothing else determines `type`. */
export interface StatementsConstraint {
  readonly kind: 'statements';
  /** For an `if` or `switch` expression it has no parameters. */
  readonly type: FunctionType;
  readonly outline: Outline;
  /** Whether the results are to be checked even against a type that is known. */
  readonly isVerified: boolean;
  readonly term: Term;
  readonly captured: readonly Type[];
}

export interface KeyPathConstraint {
  readonly kind: 'keyPath';
  readonly type: Type;
  readonly root: Type;
  readonly value: Type;
  readonly term: KeyPathTerm;
  readonly context: DeclContext;
}

export interface PatternConstraint {
  readonly kind: 'pattern';
  readonly subject: Type;
  readonly pattern: Pattern;
  /** The types of the pattern's variables, by the order of `variablesOf`. */
  readonly variables: readonly Type[];
  readonly context: DeclContext;
  readonly term: Term;
}

/** How the packs of an expansion correspond to the elements in its pattern. */
export interface ElementView {
  elementOf(pack: Type): Type;
  /** The expansion of a pattern that has such elements in it. */
  abstract(pattern: Type): Type;
}

export type Constraint =
  /** `pack` is `element` repeated. */
  | {
      readonly kind: 'packOf';
      readonly element: Type;
      readonly pack: Type;
      readonly view: ElementView;
      readonly term: Term;
    }
  | ConvertConstraint
  | OpenConstraint
  | MemberConstraint
  | OverloadConstraint
  | UnwrapConstraint
  | ClosureConstraint
  | StatementsConstraint
  | KeyPathConstraint
  | PatternConstraint
  | { readonly kind: 'literal'; readonly type: Type; readonly literal: number; readonly term: Term }
  | {
      readonly kind: 'conforms';
      readonly type: Type;
      readonly protocol: ProtocolDecl;
      readonly locator: Locator;
    }
  /** Without a `superclass`: any class. */
  | {
      readonly kind: 'class';
      readonly type: Type;
      readonly superclass: Type | undefined;
      readonly locator: Locator;
    }
  | {
      readonly kind: 'associatedType';
      readonly base: Type;
      readonly member: AssociatedTypeDecl;
      readonly result: Type;
      readonly locator: Locator;
    }
  | {
      readonly kind: 'call';
      readonly callee: Type;
      readonly application: Application;
      readonly context: DeclContext;
    }
  | {
      readonly kind: 'dynamicType';
      readonly operand: Type;
      readonly result: Type;
      readonly term: Term;
    }
  /** `result` is `operand` without the archetypes of `openings`. */
  | {
      readonly kind: 'erase';
      readonly operand: Type;
      readonly result: Type;
      readonly openings: readonly GenericEnvironment[];
      readonly term: Term;
    }
  /** What `type` becomes, at the cost of `penalty`, when nothing better works. */
  | {
      readonly kind: 'fallback';
      readonly type: Type;
      readonly fallback: Type;
      readonly penalty: number;
    };

export function isApplication(target: Application | Type): target is Application {
  return 'term' in target;
}

/** The type of the whole use: of the call if it is applied. */
export function resultOfUse({ target }: Use): Type {
  return isApplication(target) ? target.result : target;
}

function typesOfTarget(target: Application | Type): Type[] {
  return isApplication(target) ? [target.result, ...target.args] : [target];
}

/** Every type that `constraint` mentions. */
export function typesOf(constraint: Constraint): readonly Type[] {
  switch (constraint.kind) {
    case 'convert':
    case 'open':
      return [constraint.from, constraint.to];
    case 'member':
      return [constraint.base, ...typesOfTarget(constraint.use.target)];
    case 'overload': {
      const types = typesOfTarget(constraint.use.target);
      const { base } = constraint.candidates[0];
      if (base) types.push(base);
      return types;
    }
    case 'implicitUnwrap':
      return [constraint.optional, constraint.result];
    case 'closure':
    case 'statements':
      return [constraint.type, ...constraint.captured];
    case 'keyPath':
      return [constraint.type, constraint.root, constraint.value];
    case 'pattern':
      return [constraint.subject, ...constraint.variables];
    case 'literal':
    case 'conforms':
    case 'fallback':
      return [constraint.type];
    case 'class':
      return constraint.superclass ? [constraint.type, constraint.superclass] : [constraint.type];
    case 'associatedType':
      return [constraint.base, constraint.result];
    case 'call':
      return [constraint.callee, ...typesOfTarget(constraint.application)];
    case 'packOf':
      return [constraint.element, constraint.pack];
    case 'dynamicType':
    case 'erase':
      return [constraint.operand, constraint.result];
  }
}
