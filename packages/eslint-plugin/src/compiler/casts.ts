import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { dottedName } from '../ast/names';
import { parenthesesAround } from '../ast/parentheses';

const CASTS: ReadonlySet<string> = new Set(['TSAsExpression', 'TSTypeAssertion', 'TypeCastExpression', 'AsExpression']);

/** Whether the node gives its operand another type. `as const` does not. */
export function isCast(node: TSESTree.Node): boolean {
  if (!CASTS.has(node.type)) return false;
  const { typeAnnotation } = node as TSESTree.TSAsExpression;
  return typeAnnotation.type !== 'TSTypeReference' || dottedName(typeAnnotation.typeName) !== 'const';
}

/** Whether a JSDoc `@type` stands before the declaration, or before the parentheses around the expression. */
export function hasTypeComment(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const starts = [node, ...parenthesesAround(node, sourceCode).map(([open]) => open)];
  return starts.some((start) => sourceCode.getCommentsBefore(start).some(({ value }) => /@type\b/.test(value)));
}
