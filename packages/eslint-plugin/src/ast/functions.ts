import type { TSESTree } from '@typescript-eslint/utils';
import { unwrap } from './wrappers';

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export function isFunction(node: TSESTree.Node): node is FunctionNode {
  // Babel's parser makes an abstract method or an overload a function expression without a body.
  if (node.type === 'FunctionExpression') return Boolean(node.body);
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionDeclaration';
}

/** The function that is written in this place, perhaps under a cast. */
export function inlineFunction(node: TSESTree.Node | undefined): FunctionNode | undefined {
  const inner = node && unwrap(node);
  return inner && isFunction(inner) ? inner : undefined;
}

/** The statement itself, or the only statement in its braces. */
export function soleStatement(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type !== 'BlockStatement') return node;
  return node.body.length === 1 ? node.body[0] : undefined;
}

/** The statement itself, or the last statement in its braces. */
export function lastStatement(node: TSESTree.Node): TSESTree.Node | undefined {
  return node.type === 'BlockStatement' ? node.body.at(-1) : node;
}

/** What a function gives, if it does nothing else: `x` in `() => x` and `() => { return x; }`. */
export function soleResult({ body }: FunctionNode): TSESTree.Expression | undefined {
  if (body.type !== 'BlockStatement') return body;
  const statement = soleStatement(body);
  return statement?.type === 'ReturnStatement' ? (statement.argument ?? undefined) : undefined;
}
