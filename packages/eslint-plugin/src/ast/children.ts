import type { TSESTree } from '@typescript-eslint/utils';
import type { Tree } from './tree';

/** The nodes directly below a node, in source order. They are added to `children`. */
export function childrenOf(
  node: TSESTree.Node,
  sourceCode: Pick<Tree, 'visitorKeys'>,
  children: TSESTree.Node[] = [],
): TSESTree.Node[] {
  const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;
  for (const key of sourceCode.visitorKeys[node.type] ?? []) {
    const child = fields[key];
    if (!Array.isArray(child)) {
      if (child) children.push(child);
    } else {
      for (const element of child) if (element) children.push(element);
    }
  }
  return children;
}
