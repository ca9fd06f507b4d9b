import { excerpt } from '../ast/excerpt';
import { createRule } from '../create-rule';
import {
  explain,
  nameOfNil,
  NESTING_LIMIT,
  NOT_NIL,
  seekWeakEvidence,
  withNullness,
  type Finding,
  type Nullness,
} from '../nullness';
import { REMEDY_MESSAGES, suggestRemedies, type RemedyId } from '../remedies';

type Options = [{ evidence: 'strong' | 'all' }];
type MessageId = 'mayBeNil' | 'isNil' | 'tooDeep' | RemedyId;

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
      ...REMEDY_MESSAGES,
    },
  },
  defaultOptions: [{ evidence: 'strong' }],
  create(context, [{ evidence }]) {
    const { sourceCode } = context;

    function report({ subject, doubt, kinds, name }: Finding, nullness: Nullness): void {
      context.report({
        node: subject,
        messageId: kinds & NOT_NIL ? 'mayBeNil' : 'isNil',
        data: {
          subject: name ?? excerpt(subject, sourceCode),
          nil: nameOfNil(doubt.nil),
          reason: explain(doubt, sourceCode),
        },
        suggest: name || nullness.isInTemplate(subject) ? [] : suggestRemedies(context, subject, nullness),
      });
    }

    if (evidence === 'all') seekWeakEvidence(context);
    return withNullness(context, (nullness) => ({
      Program(): void {
        for (const finding of nullness.findings()) {
          if (evidence === 'all' || finding.doubt.cause.evidence === 'strong') report(finding, nullness);
        }
        for (const node of nullness.tooDeep()) {
          context.report({ node, messageId: 'tooDeep', data: { limit: NESTING_LIMIT } });
        }
      },
    }));
  },
});
