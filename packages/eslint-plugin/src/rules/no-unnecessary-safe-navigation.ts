import type { TSESTree } from '@typescript-eslint/utils';
import { readChain, type ChainLink } from '../ast/chain';
import { excerpt } from '../ast/excerpt';
import { isLink, subjectOf } from '../ast/links';
import { isTypeScript } from '../ast/typescript-file';
import { variableOf } from '../ast/variables';
import { unwrap } from '../ast/wrappers';
import { createRule } from '../create-rule';
import type { Edit } from '../fix/code';
import { releaseImport } from '../fix/release-import';
import { toFix } from '../fix/replace';
import { keepOnly, makePlain, optionalToken } from '../fix/unguard';
import { macroUses } from '../macro';
import { certaintyOf, withNullness, type Certainty } from '../nullness';

type MessageId = 'proved' | 'claimed' | 'insideMacro' | 'remove';

interface Guard {
  spelling: string;
  loc: TSESTree.SourceLocation;
  /** The expressions that it tests for nil. */
  tested: readonly TSESTree.Node[];
  removal(): Edit[] | undefined;
}

export default createRule<[], MessageId>({
  name: 'no-unnecessary-safe-navigation',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow a guard on a value that cannot be null or undefined' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      proved: "{{guard}} is unnecessary: '{{subject}}' cannot be null or undefined, since {{reason}}.",
      claimed: "{{guard}} is unnecessary if the types are right: that of '{{subject}}' excludes null and undefined.",
      insideMacro: '?. is unnecessary: the macro guards this link already.',
      remove: 'Remove {{guard}}. {{risk}}',
    },
  },
  defaultOptions: [],
  create(context) {
    const { sourceCode } = context;
    const macro = macroUses(sourceCode);

    return withNullness(context, (nullness) => {
      function check({ spelling, loc, tested, removal }: Guard): void {
        const certainties: Certainty[] = [];
        for (const node of tested) {
          const certainty = certaintyOf(nullness, node, isTypeScript(context));
          if (!certainty) return;
          certainties.push(certainty);
        }
        const weakest = certainties.find(({ risk }) => risk) ?? certainties.at(-1);
        if (!weakest) return;
        const { node, reason, risk } = weakest;
        const edits = removal();
        const fix = edits && toFix(edits);
        context.report({
          loc,
          messageId: reason ? 'proved' : 'claimed',
          data: { guard: spelling, subject: excerpt(node, sourceCode), reason },
          fix: risk ? undefined : fix,
          suggest: risk && fix ? [{ messageId: 'remove', data: { guard: spelling, risk }, fix }] : [],
        });
      }

      function checkChain({ expression }: TSESTree.ChainExpression): void {
        for (let link: TSESTree.Node = expression; isLink(link) || link.type === 'TSNonNullExpression';) {
          if ('optional' in link && link.optional) checkLink(link);
          link = isLink(link) ? subjectOf(link) : link.expression;
        }
      }

      function checkLink(link: ChainLink): void {
        const { loc } = optionalToken(sourceCode, link) ?? link;
        const removal = (): Edit[] | undefined => makePlain(sourceCode, link);
        if (!macro.isGuarded(link)) return check({ spelling: '?.', loc, tested: [subjectOf(link)], removal });
        context.report({ loc, messageId: 'insideMacro', fix: toFix(removal() ?? []) });
      }

      function checkFallback(node: TSESTree.LogicalExpression | TSESTree.AssignmentExpression): void {
        const { operator, left } = node;
        if (operator !== '??' && operator !== '??=') return;
        const { loc } = sourceCode.getTokenAfter(left, ({ value }) => value === operator) ?? node;
        check({ spelling: operator, loc, tested: [left], removal: () => keepOnly(sourceCode, node, left) });
      }

      // nil(a.b.c) tests a and a.b. With a fallback, or with no links, it tests the end as well.
      function checkMacro(call: TSESTree.CallExpression): void {
        if (macro.formOf(call) !== 'nil') return;
        const [chain, fallback] = call.arguments;
        const callee = unwrap(call.callee);
        const variable = callee.type === 'Identifier' ? variableOf(callee, sourceCode) : undefined;
        if (!chain || !variable) return;
        const { root, links } = readChain(chain, sourceCode);
        if (!/^(?:Identifier|ThisExpression|Literal|ArrayExpression|ObjectExpression)$/.test(root.type)) return;
        check({
          spelling: `${variable.name}(…)`,
          loc: callee.loc,
          tested: [...links.map(subjectOf), ...(fallback || links.length === 0 ? [chain] : [])],
          removal: () => keepOnly(sourceCode, call, chain)?.concat(releaseImport(sourceCode, variable, callee)),
        });
      }

      return {
        ChainExpression: checkChain,
        ...(sourceCode.text.includes('??') && {
          LogicalExpression: checkFallback,
          AssignmentExpression: checkFallback,
        }),
        ...(macro.bindings.length > 0 && { CallExpression: checkMacro }),
      };
    });
  },
});
