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

const instead = (idiom: string): string => `Use '{{replacement}}' instead of ${idiom}.{{reason}}`;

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
      andChain: instead('guarding with &&'),
      negatedChain: instead('guarding with ! and ||'),
      looseComparisons: instead('comparing each link with null'),
      strictComparisons: instead('comparing each link with null or undefined'),
      ternary: instead('guarding with a conditional'),
      ifCall: instead('guarding the call with an if'),
      nestedIfs: instead('an if for each link'),
      emptyObject: instead('reading from an empty stand-in'),
      defaultAssignment: instead('testing and then assigning'),
      defaultTernary: instead('choosing the default with a conditional'),
      lodashGet: instead("lodash's get"),
      idx: instead('idx'),
      optchain: instead("ts-optchain's oc"),
      rewrite: "Use '{{replacement}}', although {{difference}}.",
    },
  },
  create: (context, [options]) =>
    withNullness(context, (nullness) => {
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
        if (!difference) return context.report({ loc, messageId: idiom, data: { replacement, reason: '' }, fix });
        context.report({
          loc,
          messageId: idiom,
          data: { replacement, reason: ` No autofix, because ${difference.text}.` },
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
});
