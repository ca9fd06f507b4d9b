import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { rangeWithParentheses } from '../ast/parentheses';
import { join, type Code, type Edit } from './code';
import { replaceExpression } from './replace';

/** Puts code in place of neighbouring operands of `a && b && c`, however parentheses group them. */
export function replaceOperands(
  sourceCode: TSESLint.SourceCode,
  first: TSESTree.Node,
  last: TSESTree.Node,
  code: Code,
): Edit {
  let group = first;
  while (group.parent && group.range[1] < last.range[1]) group = group.parent;
  if (edge(group, first, 'left') && edge(group, last, 'right')) return replaceExpression(sourceCode, group, code);

  const range: TSESTree.Range = [rangeWithParentheses(first, sourceCode)[0], rangeWithParentheses(last, sourceCode)[1]];
  let open = 0;
  for (const { type, value } of sourceCode.getTokens({ range } as TSESTree.Node)) {
    if (type === 'Punctuator') open += Number(value === '(') - Number(value === ')');
  }
  const balanced = join(code.precedence, '('.repeat(Math.max(open, 0)), code, ')'.repeat(Math.max(-open, 0)));
  return replaceExpression(sourceCode, first, balanced, range);
}

/** Whether the operand is the group's first or last. */
function edge(group: TSESTree.Node, operand: TSESTree.Node, side: 'left' | 'right'): boolean {
  let node = operand;
  while (node !== group && node.parent?.type === 'LogicalExpression' && node.parent[side] === node) node = node.parent;
  return node === group;
}
