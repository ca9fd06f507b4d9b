import { excerpt } from '../ast/excerpt';
import { isWholeRow } from '../ast/operands';
import { createRule } from '../create-rule';
import { lostValues, type OrFallback } from '../fallbacks/lost-values';
import { fallBackOnNil } from '../fallbacks/rewrite';
import { toFix } from '../fix/replace';
import { isCondition } from '../guards/position';
import { show } from '../guards/values';
import { withNullness } from '../nullness';

export default createRule<[], 'falsyFallback' | 'keepValue'>({
  name: 'no-falsy-fallback',
  meta: {
    type: 'problem',
    docs: { description: "Disallow `||` where a fallback for nil would also replace a valid `0`, `''` or `false`" },
    hasSuggestions: true,
    schema: [],
    messages: {
      falsyFallback:
        "'{{subject}}' may be {{values}}, which {{operator}} replaces with {{fallback}} as if it were missing.",
      keepValue: 'Fall back on null and undefined only, and keep {{values}}.',
    },
  },
  create: (context) =>
    withNullness(context, (nullness) => {
      const { sourceCode } = context;

      function check(node: OrFallback): void {
        const { left, operator, right } = node;
        if (operator !== '||=' && operator !== '||') return;
        // In `a || b || 1`, it is `b` that the fallback stands in for.
        const subject = left.type === 'LogicalExpression' && left.operator === '||' ? left.right : left;
        if (node.type === 'LogicalExpression' && (!isWholeRow(node) || isCondition(node, sourceCode))) return;
        const lost = lostValues(subject, node, nullness, sourceCode);
        if (lost.length === 0) return;

        const values = lost.map(show).join(' or ');
        const edits = fallBackOnNil(node, subject, context);
        context.report({
          loc: { start: subject.loc.start, end: node.loc.end },
          messageId: 'falsyFallback',
          data: { subject: excerpt(subject, sourceCode), values, operator, fallback: excerpt(right, sourceCode) },
          suggest: edits && [{ messageId: 'keepValue', data: { values }, fix: toFix(edits) }],
        });
      }

      return { AssignmentExpression: check, LogicalExpression: check };
    }),
});
