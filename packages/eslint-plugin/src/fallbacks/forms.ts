import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readChain } from '../ast/chain';
import { soleStatement } from '../ast/functions';
import { isWholeRow } from '../ast/operands';
import { withWrappers } from '../ast/wrappers';
import { isSameChain } from '../guards/occurrences';
import { isCondition } from '../guards/position';
import { hasCalls, hasWrites } from '../guards/prefix';

/** Code that gives a fallback in place of every falsy value. */
export interface FalsyFallback {
  node:
    TSESTree.AssignmentExpression | TSESTree.ConditionalExpression | TSESTree.IfStatement | TSESTree.LogicalExpression;
  subject: TSESTree.Node;
  fallback: TSESTree.Node;
  /** What the message calls it. */
  spelling: string;
}

/** `a || d`, `a ||= d`, `a ? a : d`, `!a ? d : a` and `if (!a) a = d`, where the value is used for more than its truth. */
export function readFalsyFallback(
  node: FalsyFallback['node'],
  sourceCode: TSESLint.SourceCode,
): FalsyFallback | undefined {
  switch (node.type) {
    case 'AssignmentExpression':
      return node.operator === '||=' ? { node, subject: node.left, fallback: node.right, spelling: '||=' } : undefined;
    case 'LogicalExpression': {
      const { left, operator, right } = node;
      if (operator !== '||' || !isWholeRow(node) || isOnlyTested(node, sourceCode)) return undefined;
      // In `a || b || 1`, it is `b` that the fallback stands in for.
      const subject = left.type === 'LogicalExpression' && left.operator === '||' ? left.right : left;
      return { node, subject, fallback: right, spelling: '||' };
    }
    case 'ConditionalExpression': {
      const negated = negatedIn(node.test);
      const [kept, fallback] = negated ? [node.alternate, node.consequent] : [node.consequent, node.alternate];
      const subject = negated ?? node.test;
      const isFallback = isRepeated(subject, kept, sourceCode) && !isOnlyTested(node, sourceCode);
      return isFallback ? { node, subject, fallback, spelling: 'this conditional' } : undefined;
    }
    case 'IfStatement': {
      const subject = negatedIn(node.test);
      const statement = subject && !node.alternate ? soleStatement(node.consequent) : undefined;
      const action = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
      if (!subject || action?.type !== 'AssignmentExpression' || action.operator !== '=') return undefined;
      const isFallback = isRepeated(subject, action.left, sourceCode);
      return isFallback ? { node, subject, fallback: action.right, spelling: 'this if' } : undefined;
    }
  }
}

function negatedIn(test: TSESTree.Node): TSESTree.Node | undefined {
  return test.type === 'UnaryExpression' && test.operator === '!' ? test.argument : undefined;
}

function isRepeated(first: TSESTree.Node, second: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const chain = readChain(first, sourceCode);
  return (
    isSameChain(chain, readChain(second, sourceCode), sourceCode) &&
    !hasCalls(chain, sourceCode) &&
    !hasWrites(chain, sourceCode)
  );
}

/** A condition, also that of `(a || b) && <Row />`. */
function isOnlyTested(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  for (let inner = withWrappers(node); inner.parent?.type === 'LogicalExpression'; inner = withWrappers(inner.parent)) {
    if (inner.parent.operator === '&&' && inner.parent.left === inner) return true;
  }
  return isCondition(node, sourceCode);
}
