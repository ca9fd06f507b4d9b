import { expect } from 'chai';
import fc from 'fast-check';
import { expand, toFunction } from './compile.mjs';
import { createWorld } from './world.mjs';

const WORLDS = 12;

/** Checks a property with a fixed seed. Set SEED, and RUNS as a multiplier, to search further; RUNS turns shrinking off. */
export function check(property, runs) {
  return fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: runs * Number(process.env.RUNS ?? 1),
    endOnFailure: 'RUNS' in process.env,
  });
}

/** A function body as a function of a world's variables. */
export function asProgram(body, prelude = '') {
  const names = Object.keys(createWorld(0).variables);
  const program = toFunction(`${prelude}\n${body}`, names);
  return (variables) => program(...names.map((name) => variables[name]));
}

export function compileProgram(body, options) {
  return asProgram('return main();', expand(`function main() {${body}}`, options));
}

/** Expects two programs to have the same effects and outcome in several worlds. */
export function expectAgreement(actual, expected, source) {
  for (let seed = 0; seed < WORLDS; seed++) {
    const [ours, theirs] = [actual, expected].map((program) => {
      const world = createWorld(seed + source.length * WORLDS);
      return world.observe(() => program(world.variables));
    });
    expect(ours, source).to.deep.equal(theirs);
  }
}
