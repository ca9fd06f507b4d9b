import type { TSESTree } from '@typescript-eslint/utils';
import { isWrapper } from '../../../macro/src/usage/syntax';

export { isWrapper, unwrap } from '../../../macro/src/usage/syntax';

/** The expression together with the casts and the `ChainExpression` around it: the inverse of `unwrap`. */
export function withWrappers(node: TSESTree.Node): TSESTree.Node {
  let outer = node;
  while (outer.parent && isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}
