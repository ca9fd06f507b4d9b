import type { TSESTree } from '@typescript-eslint/utils';

/** The operands of `a && b && c` from left to right, whatever the grouping. Any other node is its own one operand. */
export function operandsOf(
  expression: TSESTree.Node,
  operator: TSESTree.LogicalExpression['operator'],
): TSESTree.Node[] {
  const operands: TSESTree.Node[] = [];
  const pending = [expression];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'LogicalExpression' && node.operator === operator) pending.push(node.right, node.left);
    else operands.push(node);
  }
  return operands;
}

/** Whether the node is not itself a part of a longer row of the same operator. */
export function isWholeRow({ parent, operator }: TSESTree.LogicalExpression): boolean {
  return parent.type !== 'LogicalExpression' || parent.operator !== operator;
}
