// How a test for nil is written.
import type { TSESTree } from '@typescript-eslint/utils';
import { nextLink } from '../../ast/links';
import { withWrappers } from '../../ast/wrappers';

/** Whether the test is the `a` of `a?.b`, which people also write out of habit. */
export function isOptionalLink(test: TSESTree.Node): boolean {
  return nextLink(test) !== undefined;
}

/** Whether the test holds for nil, as `!a` and `a == null` do. */
export function asksForNil(test: TSESTree.Node): boolean {
  const isEquality = test.type === 'BinaryExpression' && test.operator.startsWith('==');
  return isEquality !== isNegation(withWrappers(test).parent);
}

/** The whole condition that a test is a part of: `!a && b` for `a`. */
export function conditionOf(test: TSESTree.Node): TSESTree.Node {
  let condition = withWrappers(test);
  while (condition.parent?.type === 'LogicalExpression' || isNegation(condition.parent)) condition = condition.parent;
  return condition;
}

export function isNegation(node: TSESTree.Node | undefined): node is TSESTree.UnaryExpression {
  return node?.type === 'UnaryExpression' && node.operator === '!';
}
