import type { TSESTree } from '@typescript-eslint/utils';
import type { Kinds } from './kinds';

/** One way in which a value comes to be nil. */
export interface Cause {
  /** The kind of evidence, by which precision is measured. */
  readonly kind: string;
  /** Ends the sentence "'x' may be null: …". `{line}` and `{code}` stand for the place of the doubt. */
  readonly reason: string;
  readonly evidence: 'strong' | 'weak';
  /** The code may mean only one of `null` and `undefined`, so a test for either settles it. */
  readonly eitherNil?: boolean;
  /** It says nothing about code that is also reached without it. */
  readonly local?: boolean;
  /** It rests on a guess at what the author expects, which a declared type overrules. */
  readonly inferred?: boolean;
  /** A test has just found the value to be nil. A cast does not answer for that, and it is no news to a caller. */
  readonly isTest?: boolean;
  /** A sentence on what to do, where a guard is not the only reading. It has the slots of `reason`. */
  readonly advice?: string;
  /** Each function that it reaches gets a report, and not only the first. */
  readonly perFunction?: boolean;
  /**
   * It is a guess that a lookup may miss. A file that relies on several lookups of this sort shows that its author knows
   * what is there, and none of them is reported unless it has become strong evidence.
   */
  readonly lookup?: string;
  /** It is not looked for where only strong evidence is reported, so nothing may make it strong. */
  readonly staysWeak?: boolean;
  /** `strictNullChecks` does not find it. */
  readonly escapesTypes?: boolean;
  /** A condition that looks at the doubt's inputs with one of these names settles it. `*` is any condition. */
  readonly settledBy?: readonly string[];
  /** The members that the value would have if the cause is what it looks like. */
  readonly members?: RegExp;
}

/** A place in any file. Both numbers count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Evidence that a value may be nil. */
export interface Doubt {
  readonly cause: Cause;
  /** Where the nil comes from. */
  readonly node: TSESTree.Node;
  /** Where it comes from in the end, if `node` is a call that only brings it here. */
  readonly origin?: Place;
  readonly nil: Kinds;
  /** The expressions that decide whether the value is nil: the string and the pattern of a match. */
  readonly inputs?: readonly TSESTree.Node[];
  /** The signatures of paths that decide it out of sight, in a callee. A condition on one of them settles it. */
  readonly decidingPaths?: readonly string[];
  /** The signature of an object that decides it. A condition that calls a method of that object settles it. */
  readonly receiver?: string;
  /** A doubt that the value had before this one took its place. */
  readonly basis?: Doubt;
  /** It ends where this variable is found to be falsy, or is checked, and leaves the doubt `then`. */
  readonly unless?: { readonly variable: TSESTree.Identifier; readonly then: Doubt | undefined };
  /** The places where paths with this doubt met paths without it. */
  readonly forks?: Forks;
}

/** What tells apart the paths that met at one place. */
export interface Fork {
  readonly conditions: TSESTree.Node[];
  readonly changed: { readonly signature: string }[];
  /** The time of the last condition before the paths met. */
  time: number;
}

export interface Forks {
  readonly last: Fork;
  readonly earlier: readonly (Forks | undefined)[];
}

/** Keeps the cost of a use constant, where a doubt has been handed on through a long function. */
const FORK_LIMIT = 16;

/** The latest forks of a doubt. */
export function forksOf({ forks: latest }: Doubt): Fork[] {
  const seen = new Set(latest && [latest]);
  for (const { earlier } of seen) {
    for (const forks of earlier) if (forks && seen.size < FORK_LIMIT) seen.add(forks);
  }
  return [...seen].map(({ last }) => last);
}

export function weakened(doubt: Doubt): Doubt {
  return { ...doubt, cause: { ...doubt.cause, evidence: 'weak' } };
}

/** The doubt, such that any condition on the path after that time may settle it. */
export function decidedBy(doubt: Doubt, path: Fork['changed'][number] | undefined, time: number): Doubt {
  return path
    ? { ...doubt, forks: { last: { conditions: [], changed: [path], time }, earlier: [doubt.forks] } }
    : doubt;
}

export function newFork(): Fork {
  return { conditions: [], changed: [], time: 0 };
}
