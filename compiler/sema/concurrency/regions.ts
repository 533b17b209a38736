/**
 * Regions (SE-0414): sets of non-sendable values that may reach one another, and so can only change
 * hands together. A region never changes; joining or sending one puts another in its place.
 */
import type { Isolation } from '../../ast/isolation';
import type { Variable } from '../../ast/typed/exprs';
import type { Location } from '../../basic/source';

export interface Region {
  /** Who else can reach it: the caller's task (`none`), an actor, or, if it is absent, nobody. */
  readonly owner: Isolation | undefined;
  /** Where it was sent away, if it was. */
  readonly sentAt: Location | undefined;
}

export function freshRegion(owner?: Isolation): Region {
  return { owner, sentAt: undefined };
}

/** The region of each variable, at one point of one path through a function. */
export class Regions {
  constructor(private readonly regions = new Map<Variable, Region>()) {}

  copy(): Regions {
    return new Regions(new Map(this.regions));
  }

  of(variable: Variable): Region | undefined {
    return this.regions.get(variable);
  }

  assign(variable: Variable, region: Region): void {
    this.regions.set(variable, region);
  }

  /** Makes one region of `parts`. With none, it is a new and disconnected one. */
  merge(parts: readonly Region[]): Region {
    if (parts.length === 1) return parts[0];
    const owners = parts.flatMap(({ owner }) => owner ?? []);
    const owner = owners.find(({ kind }) => kind !== 'none') ?? owners.at(0);
    const sentAt = parts.find((part) => part.sentAt !== undefined)?.sentAt;
    return this.replace(parts, { owner, sentAt });
  }

  markSent(region: Region, sentAt: Location): void {
    this.replace([region], { owner: region.owner, sentAt });
  }

  /** Adds what has been sent on the path of `other`, which meets this one. */
  join(other: Regions): void {
    for (const [variable, { sentAt }] of other.regions) {
      const own = this.regions.get(variable);
      if (own && own.sentAt === undefined && sentAt !== undefined) this.markSent(own, sentAt);
    }
  }

  private replace(old: readonly Region[], region: Region): Region {
    for (const [variable, current] of this.regions) {
      if (old.includes(current)) this.regions.set(variable, region);
    }
    return region;
  }
}
