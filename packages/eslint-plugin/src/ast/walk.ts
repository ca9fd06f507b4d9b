import type { TSESTree } from '@typescript-eslint/utils';
import { childrenOf } from './children';
import type { Tree } from './tree';

/**
 * Yields the roots and the nodes below them, in source order, without recursion.
 *
 * @param below Chooses the children to go on with. When it gives nothing, that is all of them.
 */
export function* walk(
  roots: readonly TSESTree.Node[],
  sourceCode: Pick<Tree, 'visitorKeys'>,
  below?: (node: TSESTree.Node) => readonly TSESTree.Node[] | undefined,
): Generator<TSESTree.Node> {
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of (below?.(node) ?? childrenOf(node, sourceCode)).toReversed()) pending.push(child);
  }
}

/** Whether any of the roots or of the nodes below them passes the test. */
export function contains(
  roots: readonly TSESTree.Node[],
  sourceCode: Tree,
  test: (node: TSESTree.Node) => boolean,
): boolean {
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    childrenOf(node, sourceCode, pending);
  }
  return false;
}
