import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { excerpt } from '../ast/excerpt';
import { nextLink } from '../ast/links';
import { createRule } from '../create-rule';
import { guardLink } from '../fix/guard-link';
import { explain, nameOfNil, NESTING_LIMIT, NOT_NIL, withNullness, type Finding } from '../nullness';

type Options = [{ evidence: 'strong' | 'all' }];
type MessageId = 'mayBeNil' | 'isNil' | 'tooDeep' | 'guard';

export default createRule<Options, MessageId>({
  name: 'require-safe-navigation',
  meta: {
    type: 'problem',
    docs: { description: 'Require a guard on a value that may be null or undefined' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          evidence: {
            description: 'Whether to report on strong evidence only, or on all evidence.',
            type: 'string',
            enum: ['strong', 'all'],
          },
        },
        additionalProperties: false,
      },
    ],
    messages: {
      mayBeNil: "'{{subject}}' may be {{nil}}: {{reason}}.",
      isNil: "'{{subject}}' is {{nil}} here: {{reason}}.",
      tooDeep: 'This statement is not checked for nil: its expressions nest more than {{limit}} deep. Split it up.',
      guard: 'Guard it with {{spelling}}, which gives undefined instead of throwing.',
    },
  },
  defaultOptions: [{ evidence: 'strong' }],
  create(context, [{ evidence }]) {
    const { sourceCode } = context;

    function report({ subject, doubt, kinds }: Finding): void {
      context.report({
        node: subject,
        messageId: kinds & NOT_NIL ? 'mayBeNil' : 'isNil',
        data: { subject: excerpt(subject, sourceCode), nil: nameOfNil(doubt.nil), reason: explain(doubt, sourceCode) },
        suggest: suggestGuard(subject),
      });
    }

    // Never an autofix: the guard turns a crash into `undefined`, and only the author knows whether that is right.
    function suggestGuard(subject: TSESTree.Node): TSESLint.ReportSuggestionArray<MessageId> {
      const link = nextLink(subject);
      const guard = link && guardLink(context, link);
      return guard ? [{ messageId: 'guard', data: { spelling: guard.spelling }, fix: guard.fix }] : [];
    }

    return withNullness(context, (nullness) => ({
      Program(): void {
        for (const finding of nullness.findings()) {
          if (evidence === 'all' || finding.doubt.cause.evidence === 'strong') report(finding);
        }
        for (const node of nullness.tooDeep()) {
          context.report({ node, messageId: 'tooDeep', data: { limit: NESTING_LIMIT } });
        }
      },
    }));
  },
});
