import { expect } from 'chai';
import fc from 'fast-check';
import { isWriteTarget } from '../../src/ast/write-target.ts';
import { ANY, kindOf, NIL, withNullness } from '../../src/nullness/index.ts';
import rule from '../../src/rules/no-unnecessary-safe-navigation.ts';
import { ruleTester } from '../support/lint.js';
import { inputs, programs, trace } from './programs.js';

const RUNS = { seed: Number(process.env.SEED ?? 2718), numRuns: Number(process.env.RUNS ?? 300) };
const someInputs = fc.array(inputs, { minLength: 12, maxLength: 12 });

const PROBED = /^(?:Identifier|(?:Member|Chain|Call|Logical|Conditional|Assignment|Binary)Expression)$/;

/** Whether a call can be put around the node without changing what the program does. */
function canProbe(node) {
  const { parent } = node;
  if (!PROBED.test(node.type) || isWriteTarget(node) || parent.operator === 'delete') return false;
  if ([parent.callee, parent.id, parent.key, parent.label].includes(node) || parent.params?.includes(node))
    return false;
  if (parent.type === 'MemberExpression' && parent.property === node) return parent.computed;
  return parent.type !== 'ChainExpression' && !(parent.object === node && isAfterGuard(node));
}

function isAfterGuard(link) {
  const subject = link.object ?? link.callee;
  return subject !== undefined && (link.optional || isAfterGuard(subject));
}

/** The program with `probe((value), kinds)` around each expression of which the analysis proves something. */
function withProbes(program) {
  const opened = new Map();
  const closed = new Map();
  const create = (context) =>
    withNullness(context, (nullness) => ({
      '*'(node) {
        const { kinds } = nullness.valueOf(node);
        if (kinds === ANY || !canProbe(node)) return;
        const [start, end] = node.range;
        opened.set(start, `${opened.get(start) ?? ''}probe((`);
        closed.set(end, `), ${kinds})${closed.get(end) ?? ''}`);
      },
    }));
  ruleTester('probe', { create }).lint(program);
  return [...program].map((character, at) => (closed.get(at) ?? '') + (opened.get(at) ?? '') + character).join('');
}

describe('the analysis on generated functions', () => {
  it('proves nothing that a run contradicts', () => {
    let notNil = 0;
    const property = fc.property(programs, someInputs, (program, runs) => {
      const probed = withProbes(program);
      const wrong = [];
      const probe = (value, kinds) => {
        if (!(kinds & NIL)) notNil++;
        if (!(kindOf(value) & kinds)) wrong.push({ value, kinds });
        return value;
      };
      for (const input of runs) expect(trace(probed, input, { probe }), probed).to.deep.equal(trace(program, input));
      expect(wrong, probed).to.deep.equal([]);
    });
    fc.assert(property, RUNS);
    expect(notNil).to.be.above(RUNS.numRuns * 10);
  });

  it('removes only guards that change no result', () => {
    const { fix } = ruleTester('no-unnecessary-safe-navigation', rule);
    let changed = 0;
    const property = fc.property(programs, someInputs, (program, runs) => {
      const { output } = fix(program);
      if (output !== program) changed++;
      for (const input of runs) expect(trace(output, input), output).to.deep.equal(trace(program, input));
    });
    fc.assert(property, RUNS);
    expect(changed).to.be.above(RUNS.numRuns / 3);
  });
});
