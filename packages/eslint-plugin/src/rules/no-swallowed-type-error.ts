import type { TSESTree } from '@typescript-eslint/utils';
import { excerpt, shorten } from '../ast/excerpt';
import { inlineFunction } from '../ast/functions';
import { createRule } from '../create-rule';
import { toFix } from '../fix/replace';
import { Facts } from '../guards/facts';
import { withNullness } from '../nullness';
import type { Finding, Suggestion } from '../swallowing/finding';
import { checkHelperCall } from '../swallowing/helper-call';
import { Helpers } from '../swallowing/helpers';
import { checkPromiseCatch } from '../swallowing/promise-catch';
import { checkTry } from '../swallowing/try-statement';

const WHY = "serves as a nil guard for '{{subject}}', so it also hides typos and real bugs.";

export default createRule<[{ helpers: string[] }], Finding['kind'] | Suggestion['kind']>({
  name: 'no-swallowed-type-error',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow catching the TypeError of a nil value in place of testing for it' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          helpers: {
            description: 'Functions from other files that call their first argument and drop its error',
            type: 'array',
            items: { type: 'string' },
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ helpers: [] }],
    messages: {
      tryCatch: `This catch ${WHY}`,
      typeErrorTest: `Dropping the TypeError ${WHY}`,
      promiseCatch: `This .catch() ${WHY}`,
      helper: `The catch in this helper ${WHY}`,
      guardChain: "Use '{{replacement}}'. A nil end gives the fallback too, and other errors come out.",
      testFirst: "Test '{{replacement}}' instead of catching. Other errors come out.",
    },
  },
  create: (context, [{ helpers: listed }]) =>
    withNullness(context, (nullness) => {
      const facts = new Facts(context, nullness);
      const tries: TSESTree.TryStatement[] = [];
      const callsWithCallback: TSESTree.CallExpression[] = [];

      function report(finding: Finding | undefined): void {
        const first = finding?.breaks[0];
        if (!finding || !first) return;
        const { kind, loc, suggestion } = finding;
        context.report({
          loc,
          messageId: kind,
          data: { subject: excerpt(first.subject, context.sourceCode) },
          suggest: suggestion && [
            {
              messageId: suggestion.kind,
              data: { replacement: shorten(suggestion.replacement) },
              fix: toFix(suggestion.edits),
            },
          ],
        });
      }

      return {
        TryStatement(node): void {
          tries.push(node);
          report(checkTry(node, facts));
        },
        CallExpression(node): void {
          if (node.arguments.some(inlineFunction)) callsWithCallback.push(node);
          report(checkPromiseCatch(node, facts));
        },
        'Program:exit'(): void {
          const helpers = new Helpers(tries, listed, facts);
          for (const call of callsWithCallback) report(checkHelperCall(call, helpers, facts));
        },
      };
    }),
});
