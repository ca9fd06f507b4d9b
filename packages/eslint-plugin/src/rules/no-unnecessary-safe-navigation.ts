import type { TSESTree } from '@typescript-eslint/utils';
import { readChain, type ChainLink } from '../ast/chain';
import { excerpt } from '../ast/excerpt';
import { isLink, subjectOf } from '../ast/links';
import { variableOf } from '../ast/variables';
import { unwrap } from '../ast/wrappers';
import { isTypeChecked } from '../compiler/checked-file';
import { compilerFollows } from '../compiler/follows-proof';
import { lastUseIn } from '../compiler/last-use';
import { createRule } from '../create-rule';
import { conversionIn, lacksAwait } from '../fallbacks/too-late';
import type { Edit } from '../fix/code';
import { releaseImport } from '../fix/release-import';
import { toFix } from '../fix/replace';
import { keepOnly, makePlain, optionalToken } from '../fix/unguard';
import { macroUses } from '../macro';
import { certaintyOf, withNullness, type Certainty } from '../nullness';

type MessageId = 'proved' | 'claimed' | 'insideMacro' | 'tooLate' | 'notAwaited' | 'remove';

interface Guard {
  spelling: string;
  loc: TSESTree.SourceLocation;
  /** The expressions that it tests for nil. */
  tested: readonly TSESTree.Node[];
  /** The code that goes with it. */
  fallback?: TSESTree.Node | undefined;
  removal(): Edit[] | undefined;
}

const SIMPLE_ROOTS: ReadonlySet<string> = new Set([
  'ArrayExpression',
  'Identifier',
  'Literal',
  'ObjectExpression',
  'ThisExpression',
]);

export default createRule<[], MessageId>({
  name: 'no-unnecessary-safe-navigation',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow a guard on a value that cannot be null or undefined' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      proved: "This {{guard}} has no effect: '{{subject}}' cannot be null or undefined here, since {{reason}}.",
      claimed:
        "The type of '{{subject}}' says that it is never null or undefined. Remove this {{guard}}, or correct the type if the value can be missing.",
      insideMacro: 'This ?. has no effect: the nil macro around it already checks each step for null and undefined.',
      tooLate:
        "This fallback is never used, which is probably a bug: if '{{input}}' is undefined, '{{subject}}' gives {{result}}, and {{guard}} replaces only null and undefined. Check '{{input}}' before computing with it.",
      notAwaited:
        "'{{subject}}' is a promise, so this {{guard}} checks the promise and not its result. An await is probably missing.",
      remove: 'Remove the {{guard}}. {{risk}}',
    },
  },
  defaultOptions: [],
  create(context) {
    const { sourceCode } = context;
    const macro = macroUses(sourceCode);

    return withNullness(context, (nullness) => {
      function check(guard: Guard): void {
        const { spelling, loc, tested, removal } = guard;
        const certainties: Certainty[] = [];
        for (const node of tested) {
          const certainty = certaintyOf(nullness, node, isTypeChecked(context));
          if (!certainty) return;
          certainties.push(certainty);
        }
        const weakest = certainties.find(({ risk }) => risk) ?? certainties.at(-1);
        if (!weakest) return;
        const { node, reason } = weakest;
        const data = { guard: spelling, subject: excerpt(node, sourceCode) };

        // Removing these guards would erase the only sign of what was meant.
        const conversion = reason && guard.fallback && conversionIn(node, nullness, sourceCode);
        if (conversion) {
          const input = excerpt(conversion.input, sourceCode);
          return context.report({ loc, messageId: 'tooLate', data: { ...data, input, result: conversion.result } });
        }
        if (lacksAwait(node, sourceCode)) return context.report({ loc, messageId: 'notAwaited', data });

        const risk = weakest.risk ?? riskToTypes(guard);
        const edits = removal();
        const fix = edits && toFix(edits);
        context.report({
          loc,
          messageId: reason ? 'proved' : 'claimed',
          data: { ...data, reason },
          fix: risk ? undefined : fix,
          suggest: risk && fix ? [{ messageId: 'remove', data: { guard: spelling, risk }, fix }] : [],
        });
      }

      function riskToTypes({ tested, fallback }: Guard): string | undefined {
        if (!isTypeChecked(context)) return undefined;
        if (!tested.every((node) => compilerFollows(node, nullness, sourceCode))) {
          return 'The type checker may not see that the value is there, and then rejects the code.';
        }
        const name = fallback && lastUseIn(fallback, sourceCode);
        return name && `That leaves '${name}' unused.`;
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
        const { operator, left, right } = node;
        if (operator !== '??' && operator !== '??=') return;
        const { loc } = sourceCode.getTokenAfter(left, ({ value }) => value === operator) ?? node;
        check({
          spelling: operator,
          loc,
          tested: [left],
          fallback: right,
          removal: () => keepOnly(sourceCode, node, left),
        });
      }

      // nil(a.b.c) tests a and a.b. With a fallback, or with no links, it tests the end as well.
      function checkMacro(call: TSESTree.CallExpression): void {
        if (macro.formOf(call) !== 'nil') return;
        const [chain, fallback] = call.arguments;
        const callee = unwrap(call.callee);
        const variable = callee.type === 'Identifier' ? variableOf(callee, sourceCode) : undefined;
        if (!chain || !variable) return;
        const { root, links } = readChain(chain, sourceCode);
        if (!SIMPLE_ROOTS.has(root.type)) return;
        check({
          spelling: `${variable.name}(…)`,
          loc: callee.loc,
          tested: [...links.map(subjectOf), ...(fallback || links.length === 0 ? [chain] : [])],
          fallback,
          removal: () => keepOnly(sourceCode, call, chain)?.concat(releaseImport(context, variable, callee)),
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
