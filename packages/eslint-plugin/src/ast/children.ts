import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** The nodes directly below a node, in source order. */
export function childrenOf(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node[] {
  const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;
  return (sourceCode.visitorKeys[node.type] ?? []).flatMap((key) => fields[key]).filter((child) => child != null);
}
