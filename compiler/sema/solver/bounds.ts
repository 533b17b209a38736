/** What the suspended constraints of a component say about each of its type variables. */
import type { ProtocolDecl } from '../../ast/decls';
import { type Type, type TypeVariable, isNever, optionalPayload, voidType } from '../../ast/types';
import {
  type Application,
  type ConvertConstraint,
  type OpenConstraint,
  type StatementsConstraint,
  isApplication,
} from './constraints';
import { Literal } from './literals';
import { isCovariantCollection, isMetatype, withoutOptionals } from './shapes';
import { type Suspended, type System, type Variable, isGround, needsContext } from './system';

/** A type to try for a variable. It may hold placeholders. */
export interface Option {
  readonly type: Type;
  readonly penalty: number;
}

export class Bounds {
  /** The distinct types that convert to it, and that it converts to. */
  readonly lower = new Set<Type>();
  readonly upper = new Set<Type>();
  /** Those bounds that it had better be the same as. */
  readonly exact: Type[] = [];
  readonly fallbacks: Option[] = [];
  readonly protocols: ProtocolDecl[] = [];
  /** The variables that it converts to, perhaps by way of an optional. */
  readonly above: Bounds[] = [];
  /** The variables that may get a lower bound from it. */
  readonly feeds: Bounds[] = [];
  /** The kinds of the literals that are it or convert to it. */
  literals = 0;
  /** A suspended constraint will say what it is. */
  isPending = false;
  /** It may get more lower bounds than it has. */
  expectsMore = false;
  /** It is an argument of something that is not chosen yet. */
  isArgument = false;
  /** It is a part of a type that may yet have to be the same as another. */
  isHeld = false;
  /** Nothing can be said about a member of it, or a call of it, before it is known. */
  isBlocking = false;

  constructor(
    readonly variable: TypeVariable,
    readonly state: Variable,
  ) {}
}

export class BoundsTable {
  readonly all = new Map<TypeVariable, Bounds>();

  constructor(
    private readonly system: System,
    constraints: readonly Suspended[],
  ) {
    for (const suspended of constraints) {
      for (const variable of suspended.variables) this.of(variable);
      this.add(suspended);
    }
    this.spread();
  }

  of(variable: TypeVariable): Bounds {
    let bounds = this.all.get(variable);
    if (!bounds)
      this.all.set(variable, (bounds = new Bounds(variable, this.system.stateOf(variable))));
    return bounds;
  }

  /** The bounds of `type`, if it is a variable. */
  at(type: Type): Bounds | undefined {
    const head = this.system.head(type);
    return head.kind === 'typeVariable' ? this.of(head) : undefined;
  }

  within(type: Type): Bounds[] {
    return isGround(type)
      ? []
      : this.system.freeVariables(type).map((variable) => this.of(variable));
  }

  private add({ constraint }: Suspended): void {
    switch (constraint.kind) {
      case 'convert':
      case 'open':
        return this.addConversion(constraint);
      case 'literal':
        this.at(constraint.type)!.literals |= constraint.literal;
        return;
      case 'conforms':
        this.at(constraint.type)!.protocols.push(constraint.protocol);
        return;
      case 'class':
        if (constraint.superclass)
          this.at(constraint.type)!.fallbacks.push({ type: constraint.superclass, penalty: 0 });
        return;
      case 'fallback':
        this.at(constraint.type)?.fallbacks.push({
          type: constraint.fallback,
          penalty: constraint.penalty,
        });
        return;
      case 'member':
        this.block(constraint.base);
        return this.addTarget(constraint.use.target);
      case 'overload':
        if (constraint.timing !== 'afterResult') this.addTarget(constraint.use.target);
        return;
      case 'call':
        this.block(constraint.callee);
        return this.addTarget(constraint.application);
      case 'dynamicType':
        this.block(constraint.operand);
        return this.addTarget(constraint.result);
      case 'associatedType':
        // `T.Magnitude == T` waits for `T`, and so cannot be what says what `T` is.
        if (this.system.head(constraint.base) === this.system.head(constraint.result)) return;
        return this.addTarget(constraint.result);
      case 'implicitUnwrap':
      case 'erase':
        return this.addTarget(constraint.result);
      case 'pattern':
        this.block(constraint.subject);
        return constraint.variables.forEach((type) => this.addTarget(type));
      case 'statements':
        return this.addStatements(constraint);
      case 'packOf':
        return this.addTarget(constraint.pack);
      case 'closure':
        return;
      case 'keyPath':
        for (const bounds of this.within(constraint.root)) bounds.isPending = true;
    }
  }

  private addConversion(constraint: ConvertConstraint | OpenConstraint): void {
    const from = this.system.resolve(constraint.from);
    const to = this.system.resolve(constraint.to);
    const mode = constraint.kind === 'convert' ? constraint.mode : 'argument';
    const [source, target] = [this.at(from), this.at(to)];
    // A closure may drop its value. That never says what one of its parameters is.
    const mayBeVoid =
      to === voidType ? source : source?.state.role === 'literal' || !source ? target : undefined;
    if (mode === 'closureResult' && mayBeVoid?.state.role !== 'closureParameter')
      mayBeVoid?.fallbacks.push({ type: voidType, penalty: 0 });
    if (source) {
      const above = target ?? this.at(withoutOptionals(to));
      if (above) source.above.push(above);
      source.feeds.push(...this.within(to));
      if (!target && !(mode === 'closureResult' && to === voidType)) source.upper.add(to);
      if (mode === 'element' && isGround(to)) source.exact.push(to);
    } else if (target) {
      if (isNever(from) && (mode === 'branch' || mode === 'closureResult'))
        target.fallbacks.unshift({ type: from, penalty: 0 });
      else target.lower.add(from);
      // In `optional ?? (0, 0)` and `array + [(0, 0)]` the labels are those inside the container.
      const given = from.kind === 'tuple' && this.system.resolve(constraint.locator.actual);
      if (given && (optionalPayload(given) === from || (mode === 'element' && isGround(from))))
        target.exact.push(from);
      else if (isCovariantCollection(from) && optionalPayload(constraint.locator.actual) === from)
        target.exact.push(from);
      for (const part of this.within(from)) part.isHeld = true;
    }
  }

  private block(type: Type): void {
    const base = this.system.resolve(type);
    const instance = withoutOptionals(isMetatype(base) ? base.instance : base);
    if (instance.kind !== 'typeVariable' && instance.kind !== 'existential') return;
    for (const bounds of this.within(instance)) bounds.isBlocking = true;
  }

  private addTarget(target: Application | Type): void {
    for (const bounds of this.within(isApplication(target) ? target.result : target))
      bounds.isPending = true;
    if (!isApplication(target)) return;
    for (const argument of target.args) {
      const type = this.system.resolve(argument);
      if (type.kind === 'typeVariable') this.of(type).isArgument = true;
      else if (!isCovariantCollection(type) && withoutOptionals(type) === type) {
        for (const bounds of this.within(type)) bounds.isHeld = true;
      }
    }
  }

  private addStatements({ type, term }: StatementsConstraint): void {
    const builder = this.system.builders.get(term);
    if (builder) for (const bounds of this.within(builder)) bounds.isBlocking = true;
    const inferred = this.within(type.result);
    for (const param of type.params)
      if (param.ownership === 'inout') inferred.push(...this.within(param.type));
    for (const bounds of inferred) bounds.expectsMore = true;
    for (const param of type.params) {
      for (const bounds of this.within(param.type))
        bounds.isBlocking ||= !inferred.includes(bounds);
    }
  }

  /** Passes literals, and the prospect of more lower bounds, up along conversions. */
  private spread(): void {
    const work = [...this.all.values()];
    for (const bounds of work) bounds.expectsMore ||= bounds.isPending;
    for (let next = work.pop(); next; next = work.pop()) {
      const isSource = !needsContext(next.state) && (next.expectsMore || next.lower.size > 0);
      for (const fed of isSource ? next.feeds : []) {
        if (fed.expectsMore) continue;
        fed.expectsMore = true;
        work.push(fed);
      }
      const literals = next.upper.size > 0 ? next.literals & ~Literal.Nil : next.literals;
      for (const above of next.above) {
        if ((above.literals | literals) === above.literals) continue;
        above.literals |= literals;
        work.push(above);
      }
    }
  }
}
