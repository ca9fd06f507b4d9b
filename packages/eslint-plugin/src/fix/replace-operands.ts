import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { parenthesesAround, rangeWithParentheses } from '../ast/parentheses';
import { copyRange, join, type Code, type Edit } from './code';
import { precedenceOf } from './precedence';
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
  const [isFirst, isLast] = [edge(group, first, 'left'), edge(group, last, 'right')];
  if (isFirst && isLast) return replaceExpression(sourceCode, group, code);

  const range: TSESTree.Range = [rangeWithParentheses(first, sourceCode)[0], rangeWithParentheses(last, sourceCode)[1]];
  let open = 0;
  for (const { type, value } of sourceCode.getTokens({ range } as TSESTree.Node)) {
    if (type === 'Punctuator') open += Number(value === '(') - Number(value === ')');
  }

  // In `a && (a.b && c)` and `(c && a) && a.b`, the parentheses would be left around the whole row.
  if (group.type === 'LogicalExpression' && Math.abs(open) === 1 && (open > 0 ? isFirst : isLast)) {
    const side = open > 0 ? group.right : group.left;
    const rest = (from: number, to: number): Code => copyRange(sourceCode, [from, to], code.precedence);
    const whole = open > 0 ? [code, rest(range[1], side.range[1])] : [rest(side.range[0], range[0]), code];
    if ((open > 0 ? last : first).parent === side && parenthesesAround(side, sourceCode).length === 1) {
      return replaceExpression(sourceCode, group, join(precedenceOf(group), ...whole));
    }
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
