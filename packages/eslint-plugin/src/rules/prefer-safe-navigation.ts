import type { TSESTree } from '@typescript-eslint/utils';
import { shorten } from '../ast/excerpt';
import { isWholeRow } from '../ast/operands';
import { createRule } from '../create-rule';
import { toFix } from '../fix/replace';
import { Facts } from '../guards/facts';
import type { Idiom } from '../guards/guard';
import { planEmptyObject } from '../guards/idioms/empty-object';
import { planIf } from '../guards/idioms/if-statement';
import { mentionsLibrary, planLibrary } from '../guards/idioms/library';
import type { LodashOptions } from '../guards/idioms/lodash-get';
import { planLogical } from '../guards/idioms/logical';
import { planTernary } from '../guards/idioms/ternary';
import { withoutOverlaps } from '../guards/overlaps';
import type { Plan } from '../guards/plan';
import { macroUses } from '../macro';
import { withNullness } from '../nullness';
import { withVueTemplate } from '../sight/vue-template';

const advise = (finding: string): string => `${finding} Write '{{replacement}}'{{proviso}}.`;

export default createRule<[LodashOptions], Idiom | 'rewrite'>({
  name: 'prefer-safe-navigation',
  meta: {
    type: 'suggestion',
    docs: { description: 'Prefer `?.`, `??` or the macro to hand-written guards and path libraries' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          assumeNoDottedKeys: {
            description: "Autofix lodash's get(a, 'b.c') although an object could have a key named 'b.c'",
            type: 'boolean',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ assumeNoDottedKeys: false }],
    messages: {
      andChain: advise('These && guard against null and undefined by hand.'),
      negatedChain: advise('These ! and || guard against null and undefined by hand.'),
      looseComparisons: advise('This compares a value with null only to read from it.'),
      strictComparisons: advise('This compares a value with null or undefined only to read from it.'),
      ternary: advise('This conditional guards against null and undefined by hand.'),
      ifCall: advise('This if only checks that a value is there before a call.'),
      nestedIfs: advise('These ifs check one step of a chain each.'),
      emptyObject: advise('This empty object or array is only there so that a read does not throw.'),
      defaultAssignment: advise('This if only assigns a default to a missing value.'),
      defaultTernary: advise('This conditional only picks a default for a missing value.'),
      lodashGet: advise("Reading this path does not need lodash's get."),
      idx: advise('Reading this path does not need idx.'),
      optchain: advise("Reading this path does not need ts-optchain's oc."),
      rewrite: "Write '{{replacement}}' and accept the difference: {{difference}}.",
    },
  },
  create: (context, [options]) =>
    withNullness(context, (nullness) =>
      withVueTemplate(context, (context) => {
        const facts = new Facts(context, nullness);
        const macro = macroUses(context.sourceCode);
        const plans: Plan[] = [];

        /** Inside the macro, operators and links already mean something else. */
        function collect<Node extends TSESTree.Node>(
          plan: (node: Node) => Plan[] | Plan | undefined,
        ): (node: Node) => void {
          return (node) => {
            if (macro.ruledBy(node)) return;
            for (const found of [plan(node) ?? []].flat()) plans.push(found);
          };
        }

        function report({ idiom, loc, replacement: code, edits, difference }: Plan): void {
          const replacement = shorten(code);
          const fix = toFix(edits);
          if (!difference)
            return context.report({
              loc,
              messageId: idiom,
              data: { replacement, proviso: ', which does the same' },
              fix,
            });
          context.report({
            loc,
            messageId: idiom,
            data: { replacement, proviso: ` unless this matters: ${difference.text}` },
            suggest: [{ messageId: 'rewrite', data: { replacement, difference: difference.text }, fix }],
          });
        }

        return {
          LogicalExpression: collect(
            (node) => planEmptyObject(node, facts) ?? (isWholeRow(node) ? planLogical(node, facts) : []),
          ),
          ConditionalExpression: collect((node) => planTernary(node, facts)),
          IfStatement: collect((node) => planIf(node, facts)),
          ...(mentionsLibrary(context.sourceCode.text) && {
            CallExpression: collect((node) => planLibrary(node, facts, options)),
          }),
          'Program:exit': () => withoutOverlaps(plans).forEach(report),
        };
      }),
    ),
});
