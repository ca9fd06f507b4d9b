import type { TSESTree } from '@typescript-eslint/utils';
import { excerpt } from '../ast/excerpt';
import { createRule } from '../create-rule';
import {
  effectOf,
  explain,
  nameOfNil,
  NESTING_LIMIT,
  NOT_NIL,
  willReport,
  withNullness,
  type Finding,
  type Nullness,
} from '../nullness';
import { noteOrigin } from '../origins';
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
      mayBeNil: "'{{subject}}' may be {{nil}}: {{reason}}. {{effect}}",
      isNil: "'{{subject}}' is {{nil}} here: {{reason}}. {{effect}}",
      tooDeep: 'This statement is not checked for nil: its expressions nest more than {{limit}} deep. Split it up.',
      ...REMEDY_MESSAGES,
    },
  },
  defaultOptions: [{ evidence: 'strong' }],
  create(context, [{ evidence }]) {
    const { sourceCode } = context;

    function report(finding: Finding, nullness: Nullness): void {
      const { subject, doubt, kinds, name } = finding;
      const {
        file: filePath = context.filename,
        line,
        column,
      } = doubt.origin ?? { ...startOf(doubt.node), file: undefined };
      noteOrigin(
        { filePath: context.filename, ...startOf(subject) },
        { filePath, line, column, kind: doubt.cause.kind },
      );
      context.report({
        node: subject,
        messageId: kinds & NOT_NIL ? 'mayBeNil' : 'isNil',
        data: {
          subject: name ?? excerpt(subject, sourceCode),
          nil: nameOfNil(doubt.nil),
          reason: explain(doubt, sourceCode),
          effect: effectOf(finding, sourceCode),
        },
        suggest: name || nullness.isInTemplate(subject) ? [] : suggestRemedies(context, subject, nullness),
      });
    }

    willReport(context, evidence);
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

function startOf({ loc: { start } }: TSESTree.Node): { line: number; column: number } {
  return { line: start.line, column: start.column + 1 };
}
