import type { TSESTree } from '@typescript-eslint/utils';
import { withWrappers } from '../../ast/wrappers';

/**
 * Whether the code uses the value in a way that throws on nil, or keeps it for later. Many values are only
 * operands, and nothing is gained by looking for evidence about those.
 */
export function isUsedOrKept(node: TSESTree.Node): boolean {
  const whole = withWrappers(node);
  const { parent } = whole;
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === whole;
    case 'CallExpression':
      return parent.callee === whole;
    case 'AssignmentExpression':
    case 'BinaryExpression':
      return parent.right === whole && (parent.operator === '=' || parent.operator === 'in');
    case 'VariableDeclarator':
    case 'SpreadElement':
    case 'ForOfStatement':
      return true;
    default:
      return false;
  }
}

/** Whether the value is an argument or a prop. */
export function isHandedOver(node: TSESTree.Node): boolean {
  const whole = withWrappers(node);
  const { parent } = whole;
  if (parent?.type === 'JSXExpressionContainer') return parent.parent.type === 'JSXAttribute';
  return (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') && parent.callee !== whole;
}
