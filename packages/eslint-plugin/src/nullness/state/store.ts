import type { AccessPath } from './access-path';
import { forEachDifference, lookUp, update, type PersistentMap } from './persistent-map';
import type { Trail } from './trail';
import { sameValue, type Value } from './value';

/** Bounds the cost of a fact. An older proof about a volatile path still keeps reports away, but is not acted on. */
const FRESH_LIMIT = 32;

/**
 * `presumed-dead` follows a call that only its name says will not return. Its values count against every proof, but
 * its doubts are not evidence.
 */
export type Liveness = 'live' | 'presumed-dead' | 'dead';

/** What is known at one place in a function. Immutable. */
export class Store {
  constructor(
    /** A path without a fact is whatever its surroundings and the models say. */
    readonly facts: PersistentMap<AccessPath, Value>,
    /** The volatile paths that no other code can have changed since their fact was made. */
    readonly fresh: readonly AccessPath[],
    readonly trail: Trail | undefined,
    readonly liveness: Liveness,
  ) {}

  get(path: AccessPath): Value | undefined {
    return lookUp(this.facts, path);
  }

  /** Whether the kinds of the path's fact still hold. */
  proves(path: AccessPath): boolean {
    return !path.isVolatile || this.fresh.includes(path);
  }

  /** Replaces a fact without saying that it is fresh. */
  amend(path: AccessPath, value: Value | undefined): Store {
    if (this === DEAD || value === this.get(path)) return this;
    return new Store(update(this.facts, path, value), this.fresh, this.trail, this.liveness);
  }

  set(path: AccessPath, value: Value): Store {
    if (this === DEAD) return this;
    const fresh = this.proves(path) || !path.isRepeatable ? this.fresh : withLatest(this.fresh, path);
    return new Store(update(this.facts, path, value), fresh, this.trail, this.liveness);
  }

  /** Gives up the proofs about volatile paths, except those that `keep` accepts. */
  staled(keep?: (path: AccessPath) => boolean): Store {
    if (this.fresh.length === 0) return this;
    return new Store(this.facts, keep ? this.fresh.filter(keep) : EMPTY.fresh, this.trail, this.liveness);
  }

  withTrail(trail: Trail | undefined): Store {
    return this === DEAD ? this : new Store(this.facts, this.fresh, trail, this.liveness);
  }

  /** The same place with no facts. */
  blank(): Store {
    return this === DEAD ? this : new Store(undefined, [], this.trail, this.liveness);
  }

  presumedDead(): Store {
    return this.liveness === 'live' ? new Store(this.facts, this.fresh, this.trail, 'presumed-dead') : this;
  }

  /** Whether a loop has settled, given that one of the stores was made by merging the other. */
  equals(other: Store): boolean {
    let same = this.liveness === other.liveness && this.fresh.length === other.fresh.length;
    forEachDifference(this.facts, other.facts, (_path, a, b) => (same &&= sameValue(a, b)));
    return same;
  }
}

function withLatest(fresh: readonly AccessPath[], path: AccessPath): AccessPath[] {
  return fresh.length === 0 ? [path] : fresh.slice(1 - FRESH_LIMIT).concat(path);
}

export const EMPTY = new Store(undefined, [], undefined, 'live');
export const DEAD = new Store(undefined, [], undefined, 'dead');
