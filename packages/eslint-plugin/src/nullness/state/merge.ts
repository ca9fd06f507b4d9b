import type { AccessPath } from './access-path';
import { newFork, type Fork } from './doubt';
import { ANY } from './kinds';
import { forEachDifference, union, update } from './persistent-map';
import { DEAD, Store } from './store';
import { lengthOf, sharedTrail } from './trail';
import { joinValues, sameValue, UNKNOWN, withKinds, type Value } from './value';

/** Joins the stores of the paths that meet at one place. */
export class Merge {
  readonly fork = newFork();
  private readonly live = new Sum(this.fork);
  private presumedDead: Sum | undefined;

  add(store: Store): this {
    if (store.liveness === 'live') this.live.add(store);
    else if (store !== DEAD) (this.presumedDead ??= new Sum(newFork())).add(store);
    return this;
  }

  result(): Store {
    const live = this.live.total;
    const other = this.presumedDead?.total;
    if (!other || live === DEAD) return other ?? live;
    let { facts } = live;
    forEachDifference(live.facts, other.facts, (path, value, unlikely) => {
      if (value) facts = update(facts, path, withKinds(value, value.kinds | (unlikely?.kinds ?? ANY)));
    });
    return new Store(facts, freshInBoth(live, other), live.trail, 'live');
  }
}

export function merge(a: Store, b: Store): Store {
  return a === b ? a : new Merge().add(a).add(b).result();
}

/**
 * One more merge in a long run of them, where `carried` holds all that the run has gathered. A fact that the merge
 * leaves as it was does not learn what tells the two paths apart, so the cost does not grow with the run.
 */
export function mergeInRun(carried: Store, joining: Store): Store {
  if (carried.liveness !== 'live' || joining.liveness !== 'live') return merge(carried, joining);
  const fork = newFork();
  fork.time = Math.max(carried.trail?.time ?? 0, joining.trail?.time ?? 0);
  const facts = union(carried.facts, joining.facts, (path, before, value) => {
    const joined = joinFacts(before, value, fork);
    if (sameValue(joined, before) && (!before?.doubt || before.doubt.forks)) return before;
    if (tellsApart(before) || tellsApart(value)) fork.changed.push(path);
    return joined;
  });
  const trail = sharedTrail(carried.trail, joining.trail, fork.conditions);
  return new Store(facts, freshInBoth(carried, joining), trail, 'live');
}

/** Joins a store with the facts in which `after` differs from `before`: what a loop did, for its next entry. */
export function carryOver(store: Store, before: Store, after: Store): Store {
  if (store === DEAD || before === DEAD) return store;
  const fork = newFork();
  let { facts } = store;
  forEachDifference(before.facts, after.facts, (path, _old, value) => {
    facts = update(facts, path, joinFacts(store.get(path), value, fork));
  });
  return new Store(facts, freshInBoth(store, after), store.trail, store.liveness);
}

/** Each store is compared with the one before it and not with the total, so that a thousand exits cost linear time. */
class Sum {
  total = DEAD;
  private last = DEAD;

  constructor(private readonly fork: Fork) {}

  add(store: Store): void {
    const { total, last, fork } = this;
    if (store === last) return;
    this.last = store;
    fork.time = Math.max(fork.time, store.trail?.time ?? 0);
    if (total === DEAD) {
      this.total = store;
      return;
    }

    let { facts } = total;
    forEachDifference(last.facts, store.facts, (path, before, value) => {
      if (tellsApart(before) || tellsApart(value)) fork.changed.push(path);
      const known = total.get(path);
      const joined = joinFacts(known, value, fork);
      if (joined !== known) facts = update(facts, path, joined);
    });
    const shared = sharedTrail(last.trail, store.trail, fork.conditions);
    const trail = lengthOf(shared) < lengthOf(total.trail) ? shared : total.trail;
    this.total = new Store(facts, freshInBoth(total, store), trail, store.liveness);
  }
}

function tellsApart(fact: Value | undefined): boolean {
  return fact !== undefined && fact.proof?.by !== 'use';
}

/** A fact that only one path has is dropped, unless it holds a doubt. */
function joinFacts(a: Value | undefined, b: Value | undefined, fork: Fork): Value | undefined {
  if (a && b) return joinValues(a, b, fork);
  const only = a ?? b;
  const joined = only?.doubt && joinValues(only, UNKNOWN, fork);
  return joined?.doubt && joined;
}

function freshInBoth(a: Store, b: Store): readonly AccessPath[] {
  return a.fresh === b.fresh ? a.fresh : a.fresh.filter((path) => b.fresh.includes(path));
}
