import type { TSESTree } from '@typescript-eslint/utils';

/** The node, then its parent, and so on up to the program. */
export function* selfAndAncestors(node: TSESTree.Node): Generator<TSESTree.Node> {
  for (let current: TSESTree.Node | undefined = node; current; current = current.parent) yield current;
}
