import { excerpt } from '../ast/excerpt';
import { createRule } from '../create-rule';
import { readFalsyFallback, type FalsyFallback } from '../fallbacks/forms';
import { lostValues } from '../fallbacks/lost-values';
import { fallBackOnNil } from '../fallbacks/rewrite';
import { toFix } from '../fix/replace';
import { show } from '../guards/values';
import { withNullness } from '../nullness';
import { withVueTemplate } from '../sight/vue-template';

export default createRule<[], 'falsyFallback' | 'keepValue'>({
  name: 'no-falsy-fallback',
  meta: {
    type: 'problem',
    docs: { description: "Disallow `||` where a fallback for nil would also replace a valid `0`, `''` or `false`" },
    hasSuggestions: true,
    schema: [],
    messages: {
      falsyFallback:
        "If '{{subject}}' is {{values}}, {{operator}} takes it for missing and uses {{fallback}} instead. Use ?? to replace only null and undefined.",
      keepValue: 'Keep {{values}}: use the fallback only for null and undefined.',
    },
  },
  create: (context) =>
    withNullness(context, (nullness) =>
      withVueTemplate(context, (context) => {
        const { sourceCode } = context;

        function check(node: FalsyFallback['node']): void {
          const form = readFalsyFallback(node, sourceCode);
          const lost = form ? lostValues(form, nullness, sourceCode) : [];
          if (!form || lost.length === 0) return;

          const { subject, fallback, spelling } = form;
          const values = lost.map(show).join(' or ');
          const edits = fallBackOnNil(form, context);
          context.report({
            loc: { start: subject.loc.start, end: (node.type === 'IfStatement' ? fallback : node).loc.end },
            messageId: 'falsyFallback',
            data: {
              subject: excerpt(subject, sourceCode),
              values,
              operator: spelling,
              fallback: excerpt(fallback, sourceCode),
            },
            suggest: edits && [{ messageId: 'keepValue', data: { values }, fix: toFix(edits) }],
          });
        }

        return {
          AssignmentExpression: check,
          ConditionalExpression: check,
          IfStatement: check,
          LogicalExpression: check,
        };
      }),
    ),
});
