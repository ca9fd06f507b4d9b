import type { TSESTree } from '@typescript-eslint/utils';
import { replaceOperands } from '../fix/replace-operands';
import type { Facts } from './facts';
import type { Guard } from './guard';
import { takesUndefined, type Operand } from './operand';
import { testedChain } from './tested-chain';
import { passes, protects, type Connective } from './tests';

/** The operands from `start` on of which each protects the next. */
export function runFrom(row: readonly Operand[], start: number, connective: Connective, facts: Facts): Operand[] {
  const run = row.slice(start, start + 1);
  for (let index = start + 1; index < row.length; index++) {
    const [test, next] = [row[index - 1], row[index]];
    if (!test || !next || !protects(test, next, connective, facts)) break;
    run.push(next);
  }
  return run;
}

/**
 * The longest start of a run that one chain can replace, at most `depth` links long. It ends in an operand that goes
 * deeper than the one before it, and that still stops the row when its chain breaks: `a && a.b > 0`, not `a && !a.b`.
 */
export function replaceable(
  run: readonly Operand[],
  connective: Connective,
  facts: Facts,
  depth = Infinity,
): Operand[] {
  const end = run.findLastIndex(
    (operand, index) =>
      operand.steps.length <= depth &&
      operand.steps.length > (run[index - 1]?.steps.length ?? Infinity) &&
      passes(operand, undefined, connective) === false &&
      takesUndefined(operand, facts),
  );
  return run.slice(0, end + 1);
}

/** A run as a guard, whose last operand stays as the tail. It replaces the operands from `first` on. */
export function runGuard(
  run: readonly Operand[],
  first: TSESTree.Node,
  connective: Connective,
  facts: Facts,
): Omit<Guard, 'idiom' | 'observe'> | undefined {
  const tail = run.at(-1);
  const chain = tail && testedChain(run.slice(0, -1), connective, tail, facts, (result) => result);
  if (!chain) return undefined;
  return {
    ...chain,
    loc: { start: first.loc.start, end: tail.last.loc.end },
    tail,
    narrowsUntil: Infinity,
    place: (code) => [replaceOperands(facts.sourceCode, first, tail.last, code)],
  };
}
