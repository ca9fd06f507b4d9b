import type { TSESTree } from '@typescript-eslint/utils';

/**
 * The first statement that runs when a case matches. Nothing if there is none, or if `default` leads there too: the
 * code path may then have one edge for both a match and a miss.
 */
export function startOfCase(clause: TSESTree.SwitchCase): TSESTree.Statement | undefined {
  const { cases } = clause.parent;
  let first = cases.indexOf(clause);
  let last = first;
  while (cases[first - 1]?.consequent.length === 0) first--;
  while (cases[last]?.consequent.length === 0) last++;
  return cases.slice(first, last + 1).every(({ test }) => test) ? cases[last]?.consequent[0] : undefined;
}
