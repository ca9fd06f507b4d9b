import type { TSESTree } from '@typescript-eslint/utils';
import type { Facts } from '../facts';
import type { Guard, Idiom } from '../guard';
import type { Operand } from '../operand';
import { GOES_ON, goesOn, needsPlainValue, observe } from '../position';
import { planRewrite, type Plan } from '../plan';
import { replaceable, runFrom, runGuard } from '../run';
import { readRow, testsTruthiness, type Connective } from '../tests';
import { isValue } from '../values';

/** `a && a.b && a.b.c`, `!a || !a.b`, `a != null && a.b === 1`, anywhere in a row of operands. */
export function planLogical(node: TSESTree.LogicalExpression, facts: Facts): Plan[] {
  const { operator } = node;
  if (operator === '??' || needsPlainValue(node)) return [];
  const row = readRow(node, operator, facts);

  const plan = (run: Operand[]): Plan | undefined => {
    const guard = run[0] && runGuard(run, run[0].first, operator, facts);
    const isFollowed = run.at(-1) !== row.at(-1);
    const observer: Guard['observe'] = (outcome) =>
      isFollowed && isValue(outcome) && goesOn(operator, outcome) ? GOES_ON : observe(outcome, node, facts.sourceCode);
    return guard && planRewrite({ ...guard, idiom: idiomOf(run, operator), observe: observer }, facts);
  };

  const plans: Plan[] = [];
  for (let start = 0; start < row.length;) {
    const run = runFrom(row, start, operator, facts);
    start += run.length;
    const whole = plan(replaceable(run, operator, facts));
    // In `a && a.b && a.b.m()`, only the test of `a.b` keeps `0` from the call. The part before it can still be fixed.
    const depth = whole?.difference?.depth;
    const part = depth ? plan(replaceable(run, operator, facts, depth)) : undefined;
    const best = part && !part.difference ? part : whole;
    if (best) plans.push(best);
  }
  return plans;
}

function idiomOf([test]: Operand[], connective: Connective): Idiom {
  if (!test || testsTruthiness(test, connective)) return connective === '&&' ? 'andChain' : 'negatedChain';
  const isLoose = test.operators.some((node) => 'operator' in node && /^[=!]=$/.test(node.operator));
  return isLoose ? 'looseComparisons' : 'strictComparisons';
}
