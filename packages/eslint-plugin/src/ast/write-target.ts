import type { TSESTree } from '@typescript-eslint/utils';
import { withWrappers } from './wrappers';

/** Whether the expression is assigned to, in any way, rather than only read. */
export function isWriteTarget(node: TSESTree.Node): boolean {
  const target = withWrappers(node);
  const { parent } = target;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === target;
    case 'Property':
      return parent.value === target && parent.parent.type === 'ObjectPattern';
    case 'ArrayPattern':
    case 'RestElement':
    case 'UpdateExpression':
      return true;
    default:
      return false;
  }
}

/** Whether the expression is the operand of `delete`. */
export function isDeleted(node: TSESTree.Node): boolean {
  const { parent } = withWrappers(node);
  return parent?.type === 'UnaryExpression' && parent.operator === 'delete';
}
