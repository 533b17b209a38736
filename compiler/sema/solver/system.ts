/**
 * The state of one constraint system. Constraints are simplified as they are added; one that cannot
 * be decided yet is suspended, and runs again when any of its type variables is bound. Every change
 * goes on a trail, so that the search can return to a checkpoint.
 */
import type { DeclContext, ValueDecl, VariableDecl } from '../../ast/decls';
import { someChild } from '../../ast/type-transform';
import {
  type ArchetypeType,
  type Type,
  TypeFlags,
  type TypeVariable,
  errorType,
  typeVariable,
} from '../../ast/types';
import { transformType } from '../generics/substitute';
import { type Constraint, typesOf } from './constraints';
import type { Fix } from './fixes';
import type { ArgumentMatch, Choice } from './solution';
import type { Term } from './terms';

/**
 * What a type variable stands for. The first four take their type from the context, and the others
 * mostly from within.
 */
export type VariableRole =
  | 'literal'
  | 'closure'
  | 'keyPath'
  | 'contextualType'
  | 'genericArgument'
  | 'placeholder'
  | 'closureParameter'
  | 'closureResult'
  | 'value';

export interface Variable {
  readonly role: VariableRole;
  readonly term: Term;
  /** For a literal: its bit of `Literal`. */
  literal: number;
  /** For messages: the parameter that it stands for, and whose that is. */
  name: string;
  owner: ValueDecl | undefined;
  binding: Type | undefined;
  /** The suspended constraints that mention it, retired ones too. */
  readonly watchers: Suspended[];
  /** Scratch space for graph walks. */
  mark: number;
}

export interface Suspended {
  readonly constraint: Constraint;
  readonly variables: readonly TypeVariable[];
  isActive: boolean;
  mark: number;
}

/** A decision. The decisions on the path to a solution are that solution. */
export type Entry =
  | { readonly kind: 'binding'; readonly key: TypeVariable; readonly value: Type }
  | { readonly kind: 'type'; readonly key: Term; readonly value: Type }
  | { readonly kind: 'choice'; readonly key: Term; readonly value: Choice }
  | { readonly kind: 'match'; readonly key: Term; readonly value: ArgumentMatch }
  | { readonly kind: 'rewrite'; readonly key: Term; readonly value: Term }
  | { readonly kind: 'forced'; readonly key: Term; readonly value: true }
  | { readonly kind: 'opened'; readonly key: Term; readonly value: ArchetypeType }
  | { readonly kind: 'warning'; readonly key: Term; readonly value: () => void }
  | { readonly kind: 'fix' | 'ambiguity'; readonly key: Term; readonly value: Fix };

export interface Checkpoint {
  readonly log: number;
  readonly suspended: number;
  readonly retired: number;
  readonly variables: number;
  readonly score: number;
}

export class System {
  /** By index. Never rolled back, so that no index means two things. */
  readonly variables: Variable[] = [];
  readonly log: Entry[] = [];
  readonly suspended: Suspended[] = [];
  readonly retired: Suspended[] = [];
  /** The constraints that have been woken. */
  readonly queue: Constraint[] = [];
  /** The parameters and local variables of the closures that are being inferred. */
  readonly variableTypes = new Map<VariableDecl, Type>();
  /** The result builder of each closure, as of the overload that is being tried. */
  readonly builders = new Map<Term, Type>();
  /** The types that implicit member chains and key paths start from. */
  readonly rootTypes = new Map<Term, Type>();
  /** For an implicit member that is an element of a literal: the type of an element that is none. */
  siblings: Map<Term, { readonly type: Type; readonly context: DeclContext }> | undefined;
  /** The terms that are assigned to. */
  assigned: Set<Term> | undefined;
  /** The types of terms that are solved already, or that a rewritten term takes over. */
  givenTypes: ReadonlyMap<Term, Type> | undefined;
  /** Whether a closure's statements may be what tells the overloads that are being tried apart. */
  verifiesStatements = false;
  score = 0;
  hasFailed = false;
  /** Whether a constraint that does not hold yields a fix, instead of failing. */
  allowsFixes = false;
  /** Whether it has met something whose error is reported already, so that nothing is to add. */
  isPoisoned = false;
  private marks = 0;

  private readonly resolvePart = (part: Type): Type | undefined => {
    if (part.kind !== 'typeVariable') return undefined;
    const { binding } = this.variables[part.index];
    return binding ? this.resolve(binding) : part;
  };

  fresh(role: VariableRole, term: Term): TypeVariable {
    const variable = {
      role,
      term,
      literal: 0,
      name: '',
      owner: undefined,
      binding: undefined,
      watchers: [],
      mark: 0,
    };
    return typeVariable(this.variables.push(variable) - 1);
  }

  stateOf(variable: TypeVariable): Variable {
    return this.variables[variable.index];
  }

  /** A value that no `mark` has yet. */
  freshMark(): number {
    return ++this.marks;
  }

  /** `type`, or what it is bound to; the parts of the answer may still be bound variables. */
  head(type: Type): Type {
    while (type.kind === 'typeVariable') {
      const { binding } = this.variables[type.index];
      if (!binding) break;
      type = binding;
    }
    return type;
  }

  /** `type` without bound variables. */
  resolve(type: Type): Type {
    type = this.head(type);
    if (type.kind === 'typeVariable') return type;
    return transformType(type, TypeFlags.TypeVariable, this.resolvePart);
  }

  /** Appends the unbound variables of `type` that are not yet in `found`. */
  freeVariables(type: Type, found: TypeVariable[] = []): TypeVariable[] {
    type = this.head(type);
    if (type.kind === 'typeVariable') {
      if (!found.includes(type)) found.push(type);
    } else if (type.flags & TypeFlags.TypeVariable) {
      someChild(type, (child) => (this.freeVariables(child, found), false));
    }
    return found;
  }

  bind(variable: TypeVariable, type: Type): void {
    const state = this.variables[variable.index];
    state.binding = type;
    this.log.push({ kind: 'binding', key: variable, value: type });
    for (const watcher of state.watchers) {
      if (!watcher.isActive) continue;
      this.retire(watcher);
      this.queue.push(watcher.constraint);
    }
  }

  /** Gives up on what is unknown in `type`, because an error has been found that explains it. */
  abandon(type: Type): void {
    for (const variable of this.freeVariables(type)) this.bind(variable, errorType);
  }

  suspend(constraint: Constraint): void {
    const variables: TypeVariable[] = [];
    for (const type of typesOf(constraint)) this.freeVariables(type, variables);
    const suspended = { constraint, variables, isActive: true, mark: 0 };
    this.suspended.push(suspended);
    for (const variable of variables) this.variables[variable.index].watchers.push(suspended);
  }

  retire(suspended: Suspended): void {
    suspended.isActive = false;
    this.retired.push(suspended);
  }

  checkpoint(): Checkpoint {
    return {
      log: this.log.length,
      suspended: this.suspended.length,
      retired: this.retired.length,
      variables: this.variables.length,
      score: this.score,
    };
  }

  rollBack(checkpoint: Checkpoint): void {
    const { log, suspended, retired, variables } = this;
    while (log.length > checkpoint.log) {
      const entry = log.pop()!;
      if (entry.kind === 'binding') variables[entry.key.index].binding = undefined;
    }
    while (retired.length > checkpoint.retired) retired.pop()!.isActive = true;
    while (suspended.length > checkpoint.suspended) {
      for (const variable of suspended.pop()!.variables) variables[variable.index].watchers.pop();
    }
    this.queue.length = 0;
    this.score = checkpoint.score;
    this.hasFailed = false;
  }
}

/** Whether a resolved type has no type variables. */
export function isGround(type: Type): boolean {
  return (type.flags & TypeFlags.TypeVariable) === 0;
}

export function hasError(type: Type): boolean {
  return (type.flags & TypeFlags.Error) !== 0;
}

/** Whether the variable can only get its type from the context. */
export function needsContext({ role }: Variable): boolean {
  return (
    role === 'literal' || role === 'closure' || role === 'keyPath' || role === 'contextualType'
  );
}
