import type { TSESTree } from '@typescript-eslint/utils';

/** The nearest node around this one that passes the test. */
export function enclosing(node: TSESTree.Node, test: (outer: TSESTree.Node) => boolean): TSESTree.Node | undefined {
  let outer = node.parent;
  while (outer && !test(outer)) outer = outer.parent;
  return outer ?? undefined;
}
