/**
 * Decides which type parameters of a signature are the same, and what is required of each.
 *
 * The machine is a congruence closure. Each class holds type parameters that are known to be equal,
 * and has an edge for each member type; merging two classes merges their members of the same name.
 * *Expanding* a class adds the requirements of its protocols, which may name new members. Recursive
 * conformances make that infinite, so it is done on demand: a query expands the classes along its
 * path and their nearest members, which are the ones whose requirements can point back at the path.
 * A class's *anchor* is its shortest, and then alphabetically first, path.
 */
import { moduleOf } from '../../ast/decl-queries';
import type { AssociatedTypeDecl, ClassDecl, ProtocolDecl } from '../../ast/decls';
import type { Requirement } from '../../ast/generics';
import {
  type GenericParamType,
  type Type,
  type TypeParameter,
  TypeFlags,
  compareProtocols,
  errorType,
  isTypeParameter,
  memberType,
} from '../../ast/types';
import { request } from '../../basic/request';
import { lookupConformance } from '../conformance/lookup';
import { isSubclassOf, upcastTo } from '../decls/classes';
import { findAssociatedType, writtenRequirementsOf } from '../decls/protocols';
import { libraryName } from '../lookup/imports';
import { desugarRequirements, matchParts } from './desugar';
import { memberTypeOf, transformType } from './substitute';

export class EquivalenceClass {
  /** The class that this one was merged into. */
  merged: EquivalenceClass | undefined = undefined;
  readonly members = new Map<string, EquivalenceClass>();
  readonly protocols: ProtocolDecl[] = [];
  concrete: Type | undefined = undefined;
  superclass: Type | undefined = undefined;
  isClassBound = false;
  isExpanded = false;
  /** Whether a protocol outside the library, whose own need no deeper search, equates its members. */
  hasUserEquations = false;
  /** Whether another class was merged into this one. */
  hasAbsorbed = false;

  constructor(
    /** Some type parameter in the class, with its members unresolved. */
    readonly path: TypeParameter,
    /** The class of the base of `path`. */
    readonly owner?: EquivalenceClass,
  ) {}

  get current(): EquivalenceClass {
    return this.merged ? (this.merged = this.merged.current) : this;
  }

  associatedTypeNamed(name: string): AssociatedTypeDecl | undefined {
    let best: AssociatedTypeDecl | undefined;
    for (const protocol of this.protocols) {
      const found = findAssociatedType(protocol, name);
      if (
        found &&
        (!best || compareProtocols(found.parent as ProtocolDecl, best.parent as ProtocolDecl) < 0)
      ) {
        best = found;
      }
    }
    return best;
  }
}

interface ProtocolRules {
  /** What holds of `Self` itself; added as soon as the conformance is. */
  readonly ofSelf: readonly Requirement[];
  readonly ofMembers: readonly Requirement[];
}

const rulesOf = request(
  'protocol rules',
  (protocol: ProtocolDecl): ProtocolRules => {
    const all = desugarRequirements(writtenRequirementsOf(protocol));
    const isOfSelf = (rule: Requirement): boolean =>
      rule.subject.kind === 'genericParam' && rule.kind !== 'sameType';
    return { ofSelf: all.filter(isOfSelf), ofMembers: all.filter((rule) => !isOfSelf(rule)) };
  },
  () => ({ ofSelf: [], ofMembers: [] }),
);

/** Bounds `T == [T]` and the like, which describe no finite type. */
const maximumNesting = 64;

/** How many members deep a query looks for rules that bear on its answer. */
const lookAhead = 2;

export type ConflictHandler = (a: Type, b: Type) => void;

export class Machine {
  private readonly roots = new Map<Type, EquivalenceClass>();
  /** By the number of leading parameters whose paths are preferred. */
  private readonly anchors = new Map<number, Map<EquivalenceClass, TypeParameter>>();
  private nesting = 0;

  constructor(
    readonly params: readonly GenericParamType[],
    private readonly onConflict?: ConflictHandler,
  ) {
    for (const param of params) this.roots.set(param, new EquivalenceClass(param));
  }

  /** Adds desugared requirements. */
  assume(requirements: readonly Requirement[]): void {
    for (const requirement of requirements) this.add(requirement, undefined);
    for (const requirement of requirements) {
      this.classOf(requirement.subject as TypeParameter);
      if (requirement.kind === 'sameType' && isTypeParameter(requirement.other))
        this.classOf(requirement.other);
    }
  }

  /** The class of `type`, with everything that bears on it worked out. */
  classOf(type: TypeParameter): EquivalenceClass {
    const found =
      type.kind === 'member'
        ? this.member(this.classOf(type.base as TypeParameter), type.name)
        : this.root(type);
    this.expand(found);
    this.expandMembers(found, lookAhead);
    return found.current;
  }

  /** The canonical form of an interface type. Paths from the first `preferred` parameters win. */
  reduce(type: Type, preferred = 0): Type {
    return transformType(type, TypeFlags.Parameter, (part) =>
      isTypeParameter(part) ? this.reduceParameter(part, preferred) : undefined,
    );
  }

  private reduceParameter(type: TypeParameter, preferred: number): Type {
    if (type.kind === 'genericParam') {
      return this.roots.has(type) ? this.reduceClass(this.classOf(type), preferred) : type;
    }
    const base = this.reduceParameter(type.base as TypeParameter, preferred);
    const owner = this.classOf(type.base as TypeParameter);
    const declared = owner.associatedTypeNamed(type.name);
    if (declared && isTypeParameter(base)) return this.reduceClass(this.classOf(type), preferred);
    const member = declared ?? type.associatedType;
    const provider = isTypeParameter(base) ? owner.superclass : base;
    if (!member || !provider) return errorType;
    return this.nested(() => this.reduce(memberTypeOf(provider, member), preferred));
  }

  private reduceClass(found: EquivalenceClass, preferred: number): Type {
    const { concrete } = found;
    if (concrete) return this.nested(() => this.reduce(concrete, preferred));
    return anchorOf(found, this.anchorsOf(preferred)) ?? errorType;
  }

  private nested(work: () => Type): Type {
    if (this.nesting >= maximumNesting) return errorType;
    this.nesting++;
    const result = work();
    this.nesting--;
    return result;
  }

  private anchorsOf(preferred: number): Map<EquivalenceClass, TypeParameter> {
    let anchors = this.anchors.get(preferred);
    if (!anchors) {
      anchors = new Map();
      this.nameBreadthFirst(this.params.slice(0, preferred), anchors);
      this.nameBreadthFirst(this.params.slice(preferred), anchors);
      this.anchors.set(preferred, anchors);
    }
    return anchors;
  }

  private nameBreadthFirst(
    params: readonly GenericParamType[],
    anchors: Map<EquivalenceClass, TypeParameter>,
  ): void {
    const queue: EquivalenceClass[] = [];
    const visit = (found: EquivalenceClass, anchor: TypeParameter): void => {
      anchors.set(found, anchor);
      if (!found.concrete) queue.push(found);
    };
    for (const param of params) if (!anchors.has(this.root(param))) visit(this.root(param), param);
    for (const owner of queue) {
      for (const name of [...owner.members.keys()].sort()) {
        const member = owner.members.get(name)!.current;
        const declared = anchors.has(member) ? undefined : owner.associatedTypeNamed(name);
        if (declared) visit(member, memberType(anchors.get(owner)!, declared));
      }
    }
  }

  private root(param: GenericParamType): EquivalenceClass {
    return this.roots.get(param)?.current ?? new EquivalenceClass(param);
  }

  private member(owner: EquivalenceClass, name: string): EquivalenceClass {
    let member = owner.members.get(name);
    if (!member) {
      member = new EquivalenceClass(memberType(owner.path, name), owner);
      owner.members.set(name, member);
      this.bindMember(owner, name);
    }
    return member.current;
  }

  /** The class at `type`, expanding nothing. In a protocol's rule, `self` stands for `Self`. */
  private walk(type: TypeParameter, self: EquivalenceClass | undefined): EquivalenceClass {
    if (type.kind === 'genericParam') return self ? self.current : this.root(type);
    return this.member(this.walk(type.base as TypeParameter, self), type.name);
  }

  private add(requirement: Requirement, self: EquivalenceClass | undefined): void {
    const subject = this.walk(requirement.subject as TypeParameter, self);
    switch (requirement.kind) {
      case 'conformance':
        return this.addProtocol(subject, requirement.protocol);
      case 'class':
        subject.isClassBound = true;
        return;
      case 'superclass':
        return this.addSuperclass(subject, rebase(requirement.other, self));
      case 'sameType':
        if (isTypeParameter(requirement.other))
          return this.merge(subject, this.walk(requirement.other, self));
        return this.addConcrete(subject, rebase(requirement.other, self));
    }
  }

  private addProtocol(target: EquivalenceClass, protocol: ProtocolDecl): void {
    const subject = target.current;
    if (subject.protocols.includes(protocol)) return;
    subject.protocols.push(protocol);
    // A protocol may declare the members anew.
    if (subject.members.size > 0) this.anchors.clear();
    const rules = rulesOf(protocol);
    subject.hasUserEquations ||=
      moduleOf(protocol).name !== libraryName &&
      rules.ofMembers.some(({ kind }) => kind === 'sameType');
    for (const rule of rules.ofSelf) this.add(rule, subject);
    if (subject.current.isExpanded) for (const rule of rules.ofMembers) this.add(rule, subject);
    this.bindMembers(subject.current);
  }

  private expand(subject: EquivalenceClass): void {
    // The members of a concrete type come from its conformances.
    if (subject.isExpanded || subject.concrete) return;
    subject.isExpanded = true;
    for (const protocol of [...subject.protocols]) {
      for (const rule of rulesOf(protocol).ofMembers) this.add(rule, subject);
    }
  }

  /** Expands the members of `owner`, and goes on through those whose protocols may point further back. */
  private expandMembers(owner: EquivalenceClass, depth: number): void {
    for (const member of [...owner.current.members.values()]) {
      this.expand(member.current);
      if (depth > 1 && member.current.hasUserEquations) this.expandMembers(member, depth - 1);
    }
  }

  private addSuperclass(target: EquivalenceClass, superclass: Type): void {
    const subject = target.current;
    const known = subject.superclass;
    subject.isClassBound = true;
    if (known?.kind === 'nominal' && superclass.kind === 'nominal') {
      if (known.decl === superclass.decl) return this.unify(known, superclass);
      if (known.decl.kind !== 'class' || superclass.decl.kind !== 'class') return;
      const [derived, base] = isSubclassOf(known.decl, superclass.decl)
        ? [known, superclass]
        : [superclass, known];
      const inherited = upcastTo(derived, base.decl as ClassDecl);
      if (!inherited) return this.onConflict?.(known, superclass);
      subject.superclass = derived;
      this.unify(inherited, base);
      return this.bindMembers(subject.current);
    }
    subject.superclass = superclass;
    this.bindMembers(subject);
  }

  private addConcrete(target: EquivalenceClass, concrete: Type): void {
    const subject = target.current;
    if (concrete.flags & TypeFlags.Error) return;
    if (subject.concrete) return this.unify(subject.concrete, concrete);
    subject.concrete = concrete;
    this.anchors.clear();
    this.bindMembers(subject);
  }

  private bindMembers(owner: EquivalenceClass): void {
    if (!owner.concrete && !owner.superclass) return;
    for (const name of [...owner.members.keys()]) this.bindMember(owner.current, name);
  }

  /** Equates a member with the type witness of its owner's concrete type or superclass. */
  private bindMember(owner: EquivalenceClass, name: string): void {
    const provider = owner.concrete ?? owner.superclass;
    const declared = provider && owner.associatedTypeNamed(name);
    if (!provider || !declared || !lookupConformance(provider, declared.parent as ProtocolDecl))
      return;
    this.unify(owner.members.get(name)!.path, memberTypeOf(provider, declared));
  }

  private unify(a: Type, b: Type): void {
    if (a === b || (a.flags | b.flags) & TypeFlags.Error || this.nesting >= maximumNesting) return;
    this.nesting++;
    if (isTypeParameter(a)) {
      const left = this.walk(a, undefined);
      if (isTypeParameter(b)) this.merge(left, this.walk(b, undefined));
      else this.addConcrete(left, b);
    } else if (isTypeParameter(b)) {
      this.addConcrete(this.walk(b, undefined), a);
    } else if (!matchParts(a, b, (left, right) => (this.unify(left, right), true))) {
      this.onConflict?.(a, b);
    }
    this.nesting--;
  }

  private merge(first: EquivalenceClass, second: EquivalenceClass): void {
    const kept = first.current;
    const dropped = second.current;
    if (kept === dropped) return;
    dropped.merged = kept;
    kept.hasAbsorbed = true;
    this.anchors.clear();
    kept.isClassBound ||= dropped.isClassBound;
    const shared: [EquivalenceClass, EquivalenceClass][] = [];
    for (const [name, member] of dropped.members) {
      const other = kept.members.get(name);
      if (other) shared.push([other, member]);
      else kept.members.set(name, member);
    }
    for (const [other, member] of shared) this.merge(other, member);
    if (dropped.concrete) this.addConcrete(kept, dropped.concrete);
    if (dropped.superclass) this.addSuperclass(kept, dropped.superclass);
    for (const protocol of dropped.protocols) this.addProtocol(kept, protocol);
    if (dropped.isExpanded) this.expand(kept.current);
    this.bindMembers(kept.current);
  }
}

/** A class that is newer than `anchors` has not been merged, so its only path is through its owner. */
function anchorOf(
  found: EquivalenceClass,
  anchors: Map<EquivalenceClass, TypeParameter>,
): TypeParameter | undefined {
  let anchor = anchors.get(found);
  const owner = found.owner?.current;
  if (anchor || !owner || found.hasAbsorbed || owner.concrete || found.path.kind !== 'member')
    return anchor;
  const declared = owner.associatedTypeNamed(found.path.name);
  const base = declared && anchorOf(owner, anchors);
  if (base) anchors.set(found, (anchor = memberType(base, declared)));
  return anchor;
}

/** A type from a protocol's rule, with a path of `self` in place of `Self`. */
function rebase(type: Type, self: EquivalenceClass | undefined): Type {
  if (!self) return type;
  return transformType(type, TypeFlags.Parameter, (part) =>
    part.kind === 'genericParam' ? self.path : undefined,
  );
}
