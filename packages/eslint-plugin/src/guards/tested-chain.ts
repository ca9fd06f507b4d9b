import type { TSESTree } from '@typescript-eslint/utils';
import { prefixOf, type ChainLink } from '../ast/chain';
import { excerpt } from '../ast/excerpt';
import { subjectOf } from '../ast/links';
import { isCast } from '../compiler/casts';
import { withOptionalLinks } from '../fix/optional-links';
import type { Facts } from './facts';
import type { Guard } from './guard';
import { lostNarrowing, regionAfter } from './lost-narrowing';
import type { Operand } from './operand';
import { hasCalls } from './prefix';
import { follow, guardSteps } from './steps';
import { firstStop, testsTruthiness, type Connective } from './tests';
import { isRefused, unknownTypeCaveat } from './type-obstacle';
import { UNAFFECTED, UNKNOWN, type Outcome } from './values';

export type TestedChain = Pick<Guard, 'root' | 'tests' | 'steps' | 'subjects' | 'original' | 'print' | 'caveat'>;

/**
 * The part of a guard that all idioms made of tests share: `tests` in order, each protecting the next, then `use`.
 *
 * @param atStop What the code comes to when a test stops it, given that test's result and the value that it tested.
 * @returns Nothing where the tests are not about nil, or TypeScript would refuse the `?.`.
 */
export function testedChain(
  tests: readonly Operand[],
  connective: Connective,
  use: Operand,
  facts: Facts,
  atStop: (result: Outcome, subject: Outcome) => Outcome,
): TestedChain | undefined {
  const { sourceCode } = facts;
  const { chain } = use;
  const operands = [...tests, use];
  // The first operand that reaches a depth meets every value there. Later ones meet only what got past the tests.
  const firstAt = (depth: number): Operand => operands.find(({ steps }) => steps.length >= depth) ?? use;
  const nodeAt = (depth: number): TSESTree.Node => prefixOf(firstAt(depth).chain, depth);
  if (!tests.some(({ steps }) => facts.canBeNil(nodeAt(steps.length)))) return undefined;

  const tested = new Set(tests.map(({ steps }) => steps.length));
  const steps = guardSteps(
    use.steps,
    (depth) => tested.has(depth) || firstAt(depth + 1).steps[depth]?.optional === true,
  );
  const links = chain.links.filter((_, depth) => steps[depth]?.optional);
  const truthinessGuards = tests
    .filter((test) => testsTruthiness(test, connective) && test.steps.length < steps.length)
    .map(({ steps: { length } }) => ({ subject: nodeAt(length), step: steps[length] }));
  if (isRefused(chain.links, steps, truthinessGuards, facts)) return undefined;

  const isCompared = use.operators.some(({ type }) => type === 'BinaryExpression');
  return {
    root: chain.root,
    tests: tests.map(({ first }) => first),
    steps,
    subjects: Array.from({ length: steps.length + 1 }, (_, depth) => facts.subject(nodeAt(depth))),
    original(depth, value) {
      const stop = firstStop(tests, connective, depth, value);
      const outcome = stop ? stop.subject : follow(use.steps, depth, value);
      if (outcome === UNKNOWN) return UNAFFECTED;
      if (stop) return typeof outcome === 'symbol' ? outcome : atStop(stop.result, outcome);
      const result = use.apply(outcome);
      return result === UNKNOWN ? UNAFFECTED : result;
    },
    print: (optional) => withOptionalLinks(sourceCode, chain.node, optional ? links : []),
    caveat:
      repeatedCall(tests, facts) ??
      guardedCast(links) ??
      unknownTypeCaveat(truthinessGuards, facts) ??
      (isCompared
        ? lostNarrowing(
            tests.map(({ chain }) => chain.node),
            regionAfter(use.last),
            facts,
          )
        : undefined),
  };
}

function repeatedCall(tests: readonly Operand[], { sourceCode }: Facts): string | undefined {
  const test = tests.find(({ chain }) => hasCalls(chain, sourceCode));
  return test && `the rewrite evaluates '${excerpt(test.chain.node, sourceCode)}' only once`;
}

function guardedCast(links: readonly ChainLink[]): string | undefined {
  const hasCast = links.map(subjectOf).some((subject) => isCast(subject) || subject.type === 'TSSatisfiesExpression');
  return hasCast ? 'the type checker does not narrow through the cast' : undefined;
}
