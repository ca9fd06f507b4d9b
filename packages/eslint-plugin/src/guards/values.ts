import type { Primitive } from '../ast/constant';

/** Stands for every truthy value. Guards let all of those through, so one is enough. */
export const TRUTHY = Symbol('a truthy value');

/** The code throws a TypeError. */
export const THROWS = Symbol('throws');

/** The code runs the fallback, which is not a constant. */
export const FALLBACK = Symbol('the fallback');

/** The code reads or calls something whose value cannot be told. */
export const UNKNOWN = Symbol('unknown');

/** The guard has no part in what happens to the value, so the rewrite does the same with it. */
export const UNAFFECTED = Symbol('unaffected');

/** What evaluating a guard, or a part of it, comes to. */
export type Outcome = Primitive | typeof TRUTHY | typeof THROWS | typeof FALLBACK | typeof UNKNOWN;

export const NIL_VALUES: readonly Primitive[] = [null, undefined];

/** Every value at which a hand-written guard can stop. */
export const FALSY_VALUES: readonly Primitive[] = [...NIL_VALUES, 0, '', false, NaN, 0n];

/** Whether it is known how the outcome tests and compares. */
export function isValue(outcome: Outcome): outcome is Primitive | typeof TRUTHY {
  return typeof outcome !== 'symbol' || outcome === TRUTHY;
}

/** The value as a message spells it. */
export function show(value: Primitive): string {
  if (typeof value === 'string') return `'${value}'`;
  return typeof value === 'bigint' ? `${value}n` : String(value);
}
