import { type ArchetypeType, type Type, errorType } from '../../ast/types';
import { internalError } from '../../basic/errors';
import type { Fix } from './fixes';
import { type Partial, forEachEntry } from './search';
import type { ArgumentMatch, Choice, Solution } from './solution';
import type { System } from './system';
import type { ApplyTerm, Term } from './terms';

/** The decisions of a solution, put back into its system so that types can be resolved. */
export class Decisions implements Solution {
  readonly fixes: Fix[] = [];
  readonly ambiguities: Fix[] = [];
  readonly warnings: (() => void)[] = [];
  readonly type: Type;
  private readonly types = new Map<Term, Type>();
  private readonly choices = new Map<Term, Choice>();
  private readonly matches = new Map<Term, ArgumentMatch>();
  private rewrites: Map<Term, Term> | undefined;
  private forced: Set<Term> | undefined;
  private opened: Map<Term, ArchetypeType> | undefined;

  constructor(
    readonly system: System,
    partial: Partial,
    type: Type,
  ) {
    forEachEntry(partial, (entry) => {
      if (entry.kind === 'binding') system.stateOf(entry.key).binding = entry.value;
      else if (entry.kind === 'type') this.types.set(entry.key, entry.value);
      else if (entry.kind === 'choice') this.choices.set(entry.key, entry.value);
      else if (entry.kind === 'match') this.matches.set(entry.key, entry.value);
      else if (entry.kind === 'rewrite') (this.rewrites ??= new Map()).set(entry.key, entry.value);
      else if (entry.kind === 'forced') (this.forced ??= new Set()).add(entry.key);
      else if (entry.kind === 'opened') (this.opened ??= new Map()).set(entry.key, entry.value);
      else if (entry.kind === 'warning') this.warnings.push(entry.value);
      else (entry.kind === 'fix' ? this.fixes : this.ambiguities).push(entry.value);
    });
    this.type = system.resolve(type);
  }

  /** Takes over what `part` has decided about a term that this solution was given the type of. */
  absorb(part: Decisions): void {
    for (const term of part.types.keys()) this.types.set(term, part.typeOf(term));
    for (const term of part.choices.keys()) this.choices.set(term, part.choiceOf(term)!);
    part.matches.forEach((match, term) => this.matches.set(term, match));
    part.rewrites?.forEach((other, term) => (this.rewrites ??= new Map()).set(term, other));
    part.forced?.forEach((term) => (this.forced ??= new Set()).add(term));
    part.opened?.forEach((type, term) => (this.opened ??= new Map()).set(term, type));
    this.warnings.push(...part.warnings);
  }

  /** The type of `term`, or the error type if the solution has none. */
  typeIfAny(term: Term): Type {
    return this.system.resolve(this.types.get(term) ?? errorType);
  }

  typeOf(term: Term): Type {
    return this.system.resolve(
      this.types.get(term) ?? internalError(`a '${term.kind}' term has no type`),
    );
  }

  choiceOf(term: Term): Choice | undefined {
    const choice = this.choices.get(term);
    if (choice?.kind !== 'decl' || choice.args.length === 0) return choice;
    const { decl, openedBase } = choice;
    return {
      kind: 'decl',
      decl,
      args: choice.args.map((type) => this.system.resolve(type)),
      openedBase,
    };
  }

  matchOf(term: ApplyTerm): ArgumentMatch {
    return this.matches.get(term) ?? internalError('a call has no match of its arguments');
  }

  rewriteOf(term: Term): Term | undefined {
    return this.rewrites?.get(term);
  }

  isForced(term: Term): boolean {
    return this.forced?.has(term) ?? false;
  }

  openedArgumentOf(argument: Term): ArchetypeType | undefined {
    return this.opened?.get(argument);
  }
}
