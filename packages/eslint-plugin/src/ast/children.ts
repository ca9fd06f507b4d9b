import type { TSESTree } from '@typescript-eslint/utils';
import type { Tree } from './tree';

/** The nodes directly below a node, in source order. */
export function childrenOf(node: TSESTree.Node, sourceCode: Tree): TSESTree.Node[] {
  const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;
  return (sourceCode.visitorKeys[node.type] ?? []).flatMap((key) => fields[key]).filter((child) => child != null);
}
