import type { Primitive } from '../ast/constant';
import type { Fallback, Guard } from './guard';
import { GOES_ON } from './position';
import { follow, type Step } from './steps';
import { FALLBACK, FALSY_VALUES, NIL_VALUES, show, THROWS, UNAFFECTED, UNKNOWN, type Outcome } from './values';

/** Why a rewrite is not exact. */
export interface Difference {
  /** Completes "… unless this matters: …". */
  text: string;
  /** Where in the chain a value tells the two apart, if that is the reason. */
  depth?: number;
}

/**
 * Runs the guard and its rewrite on every falsy value that can turn up at each depth of the chain, and compares what the
 * code around them can tell. Truthy values need no check, since both let them through.
 */
export function findDifference(guard: Guard, steps: readonly Step[], fallback?: Fallback): Difference | undefined {
  for (const [depth, subject] of guard.subjects.entries()) {
    const differences = new Map<Primitive, [Outcome, Outcome]>();
    // Where nothing is guarded, `0` and its kin just go on to the next depth.
    for (const value of guard.steps[depth]?.optional === false ? NIL_VALUES : FALSY_VALUES) {
      const before = guard.original(depth, value);
      if (before === UNAFFECTED) continue;
      const after = runRewrite(guard, follow(steps, depth, value), fallback);
      if (!looksSame(guard, before, after)) differences.set(value, [before, after]);
    }
    // The analysis is asked last, and only where its answer matters.
    for (const value of differences.size > 0 ? subject.values() : []) {
      const [before, after] = differences.get(value)?.map((outcome) => describe(guard, outcome)) ?? [];
      if (!before) continue;
      return { depth, text: `if '${subject.text()}' is ${show(value)}, this code ${before} and the rewrite ${after}` };
    }
  }
  return undefined;
}

function runRewrite({ tail }: Guard, end: Outcome, fallback: Fallback | undefined): Outcome {
  const value = fallback && end == null ? fallback.value : end;
  return tail ? tail.apply(value) : value;
}

function looksSame(guard: Guard, before: Outcome, after: Outcome): boolean {
  if (before === UNKNOWN || after === UNKNOWN) return false;
  return Object.is(before, after) || Object.is(guard.observe(before), guard.observe(after));
}

function describe(guard: Guard, outcome: Outcome): string {
  if (outcome === THROWS) return 'throws';
  if (outcome === FALLBACK) return guard.assigns ? 'assigns' : 'gives the fallback';
  if (typeof outcome === 'symbol') return 'may reach a built-in member';
  return guard.observe(outcome) === GOES_ON ? 'does nothing' : `gives ${show(outcome)}`;
}
