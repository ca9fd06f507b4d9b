import { expect } from 'chai';
import { inspect } from 'node:util';
import { load, outcome } from './run.js';

export const FALSY = [null, undefined, 0, '', false, NaN];

/**
 * Makers of a value for `a`: objects that have these keys down to some depth, and there a falsy value, a truthy
 * primitive, an empty object or a function. Each run gets new ones, since code may write to them.
 */
export function samples(keys) {
  const ends = [...FALSY, 'text', 7].map((value) => () => value);
  ends.push(
    () => ({}),
    (log) => (argument) => (log.push(['call', argument]), 'called'),
  );
  return Array.from({ length: keys.length + 1 }, (_, depth) =>
    ends.map((end) => (log) => keys.slice(0, depth).reduceRight((inner, key) => ({ [key]: inner }), end(log))),
  ).flat();
}

/** Expects the `f(a, log)` of two modules to give, throw, log and write the same for each sample. */
export function expectSameBehaviour(before, after, makers) {
  const [original, rewritten] = [load(before).f, load(after).f];
  for (const make of makers) {
    const [expected, actual] = [original, rewritten].map((f) => {
      const log = [];
      const input = make(log);
      const result = outcome(() => f(input, (entry) => (log.push(entry), entry)));
      return inspect({ result, log, input }, { depth: null });
    });
    expect(actual, `${before}\n---\n${after}\n---\n`).to.equal(expected);
  }
}
