import type { TSESTree } from '@typescript-eslint/utils';

/** Whether the node is the outer one, or a part of it. */
export function isInside(node: TSESTree.Node, outer: TSESTree.Node): boolean {
  return outer.range[0] <= node.range[0] && node.range[1] <= outer.range[1];
}
