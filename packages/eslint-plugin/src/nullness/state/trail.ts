import type { TSESTree } from '@typescript-eslint/utils';

/** The conditions that every path to a place has passed, the latest first. */
export interface Trail {
  readonly node: TSESTree.Node;
  /**
   * `mixed` is a condition that was passed in one of several ways, as a true `a || b` is. `vouched` is code that shows
   * its operands to be usable: a loop over them, or a check of them.
   */
  readonly outcome: boolean | 'mixed' | 'vouched';
  readonly time: number;
  readonly length: number;
  readonly before: Trail | undefined;
}

export function extendTrail(
  before: Trail | undefined,
  node: TSESTree.Node,
  outcome: Trail['outcome'],
  time: number,
): Trail {
  return { node, outcome, time, length: lengthOf(before) + 1, before };
}

export function lengthOf(trail: Trail | undefined): number {
  return trail?.length ?? 0;
}

/** The part that two trails share. The conditions after it are added to `parted`. */
export function sharedTrail(
  first: Trail | undefined,
  second: Trail | undefined,
  parted: TSESTree.Node[],
): Trail | undefined {
  let [a, b] = [first, second];
  while (a !== b) {
    if (lengthOf(a) < lengthOf(b)) [a, b] = [b, a];
    // Each round of a loop makes its own copy of the conditions in it.
    if (!a || (a.node === b?.node && a.outcome === b.outcome && a.length === b.length)) break;
    parted.push(a.node);
    a = a.before;
  }
  return a;
}

/** Keeps the cost of a use constant, in a function that has passed thousands of conditions. */
const LOOK_BACK = 64;

export function latestOf(trail: Trail | undefined): Trail[] {
  const latest: Trail[] = [];
  for (let next = trail; next && latest.length < LOOK_BACK; next = next.before) latest.push(next);
  return latest;
}
