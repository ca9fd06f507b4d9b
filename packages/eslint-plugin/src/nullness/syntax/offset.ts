import type { TSESTree } from '@typescript-eslint/utils';
import { unwrap } from '../../ast/wrappers';

/** Reads `i + 1` as `i` and 1, `n - 2` as `n` and -2, and anything else as itself and 0. */
export function readOffset(expression: TSESTree.Node): { base: TSESTree.Node; offset: number } {
  const node = unwrap(expression);
  if (node.type === 'BinaryExpression' && node.right.type === 'Literal' && typeof node.right.value === 'number') {
    if (node.operator === '+') return { base: unwrap(node.left), offset: node.right.value };
    if (node.operator === '-') return { base: unwrap(node.left), offset: -node.right.value };
  }
  return { base: node, offset: 0 };
}
