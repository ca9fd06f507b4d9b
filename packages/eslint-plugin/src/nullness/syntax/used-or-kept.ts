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

/**
 * The outermost expression that may have the same value: `a || value`, `a ? value : b`.
 *
 * @param isThorough Also goes through `value && a`, `await value` and `(a, value)`.
 */
export function handedOn(node: TSESTree.Node, isThorough = false): TSESTree.Node {
  for (let value = withWrappers(node); ; value = withWrappers(value.parent as TSESTree.Node)) {
    const { parent } = value;
    if (parent?.type === 'ConditionalExpression') {
      if (parent.test === value) return value;
    } else if (parent?.type === 'LogicalExpression') {
      if (parent.left === value && !(isThorough && parent.operator === '&&')) return value;
    } else if (!isThorough || (parent?.type !== 'AwaitExpression' && parent?.type !== 'SequenceExpression')) {
      return value;
    }
  }
}
