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

const WHY =
  "covers the case that '{{subject}}' is null or undefined, but it also hides typos and other bugs. Check for the missing value instead.";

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
      typeErrorTest: `Ignoring the TypeError ${WHY}`,
      promiseCatch: `This .catch() ${WHY}`,
      helper: `The catch in this helper ${WHY}`,
      guardChain:
        "Write '{{replacement}}'. Other errors are then thrown, and a result of null or undefined gets the fallback too.",
      testFirst: "Check '{{replacement}}' with an if instead of catching. Other errors are then thrown.",
    },
  },
  create: (context, [{ helpers: listed }]) =>
    withNullness(context, (nullness) => {
      if (listed.length === 0 && !/catch|attempt/.test(context.sourceCode.text)) return {};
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
