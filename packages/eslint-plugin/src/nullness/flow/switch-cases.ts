import type { TSESTree } from '@typescript-eslint/utils';

const starts = new WeakMap<TSESTree.SwitchCase, TSESTree.Statement | undefined>();

/**
 * The first statement that runs when a case matches. Nothing if there is none, or if `default` leads there too: the
 * code path may then have one edge for both a match and a miss.
 */
export function startOfCase(clause: TSESTree.SwitchCase): TSESTree.Statement | undefined {
  if (!starts.has(clause)) {
    let sharing: TSESTree.SwitchCase[] = [];
    for (const one of clause.parent.cases) {
      sharing.push(one);
      starts.set(one, undefined);
      const [first] = one.consequent;
      if (!first) continue;
      if (sharing.every(({ test }) => test)) for (const other of sharing) starts.set(other, first);
      sharing = [];
    }
  }
  return starts.get(clause);
}
