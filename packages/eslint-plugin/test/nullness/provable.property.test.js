// The engine is asked about a guard only where the syntax leaves room for a proof. That must lose next to no report.
import { expect } from 'chai';
import fc from 'fast-check';
import { analyse } from '../../src/nullness/analyse.ts';
import { NIL } from '../../src/nullness/state/kinds.ts';
import { ruleTester } from '../support/lint.js';
import { programs } from './programs.js';

const SETTINGS = { mayReturnNil: [], assertions: [], otherFiles: false, strongOnly: true };

/** For each value that the program guards: whether the engine proves it, and whether the quick look allows for that. */
function guardsIn(program) {
  const guards = [];
  const create = ({ filename, sourceCode }) => {
    const nullness = analyse(filename, sourceCode, SETTINGS);
    const add = (node) =>
      guards.push({
        where: `${sourceCode.getText(node)} at ${node.range[0]} in ${program}`,
        isProved: !(nullness.valueOf(node).kinds & NIL),
        isAllowed: nullness.mayBeCertain(node),
      });
    return {
      'MemberExpression[optional=true]': ({ object }) => add(object),
      'LogicalExpression[operator="??"], AssignmentExpression[operator="??="]': ({ left }) => add(left),
    };
  };
  ruleTester('guards', { create }).lint(program);
  return guards;
}

describe('the quick look at a guard', () => {
  it('allows for the proofs that the engine finds, and rules out many other guards', () => {
    const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
    const guards = fc.sample(programs, options).flatMap(guardsIn);
    const proved = guards.filter(({ isProved }) => isProved);
    expect(proved.length).to.be.above(100);
    const lost = proved.filter(({ isAllowed }) => !isAllowed);
    expect(lost.length, lost[0]?.where).to.be.at.most(proved.length / 1000);
    expect(guards.filter(({ isAllowed }) => !isAllowed).length).to.be.above(guards.length / 5);
  });
});
