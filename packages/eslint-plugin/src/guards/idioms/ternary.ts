import type { TSESTree } from '@typescript-eslint/utils';
import { readChain } from '../../ast/chain';
import { replaceExpression } from '../../fix/replace';
import { readCondition } from '../condition';
import type { Facts } from '../facts';
import { fallbackOf, type Guard } from '../guard';
import { lostNarrowing } from '../lost-narrowing';
import { readOperand, takesUndefined } from '../operand';
import { planRewrite, type Plan } from '../plan';
import { needsPlainValue, observe } from '../position';
import { hasCalls, isPrefix } from '../prefix';
import { testedChain } from '../tested-chain';
import { testsTruthiness } from '../tests';

/** `a ? a.b : undefined`, `a == null ? d : a.b`, `x == null ? d : x` */
export function planTernary(node: TSESTree.ConditionalExpression, facts: Facts): Plan | undefined {
  const guard = needsPlainValue(node) ? undefined : (readTernary(node, true, facts) ?? readTernary(node, false, facts));
  return guard && planRewrite(guard, facts);
}

function readTernary(node: TSESTree.ConditionalExpression, when: boolean, facts: Facts): Guard | undefined {
  const { sourceCode } = facts;
  const [branch, other] = when ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
  const use = readOperand(branch, facts);
  const condition = takesUndefined(use, facts) ? readCondition(node.test, when, use, facts) : undefined;
  if (!condition) return undefined;

  const { tests, connective } = condition;
  const otherChain = readChain(other, sourceCode);
  const givesSubject = tests.every(
    ({ chain }) => chain.links.length === otherChain.links.length && isPrefix(chain, otherChain, sourceCode),
  );
  const fallback = fallbackOf(other, facts);
  const chain = testedChain(tests, connective, use, facts, (_, subject) => (givesSubject ? subject : fallback.value));
  if (!chain) return undefined;

  const hasLinks = tests.some(({ steps }) => steps.length < use.steps.length);
  const endTests = tests.filter(({ steps }) => steps.length === use.steps.length);
  const hasTail = use.operators.length > 0;
  const needsFallback = !hasTail && !givesSubject && (fallback.value !== undefined || endTests.length > 0);
  const choosesAction = use.steps.at(-1)?.isCall === true && hasCalls(otherChain, sourceCode);
  if (!hasLinks && !needsFallback) return undefined;
  return {
    ...chain,
    idiom: hasLinks ? 'ternary' : 'defaultTernary',
    loc: node.loc,
    tail: use,
    fallbacks: [...(hasLinks ? [undefined] : []), ...(needsFallback ? [fallback] : [])],
    onlyIfExact: hasTail || choosesAction || endTests.some((test) => testsTruthiness(test, connective)),
    narrowsUntil: node.range[1],
    caveat:
      chain.caveat ??
      (hasLinks
        ? lostNarrowing(
            tests.map((test) => test.chain.node),
            other.range,
            facts,
          )
        : undefined),
    observe: (outcome) => observe(outcome, node, sourceCode),
    place: (code) => [replaceExpression(sourceCode, node, code)],
  };
}
