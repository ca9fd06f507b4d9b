// What a function does, whoever calls it. Plain data with no syntax nodes, so that it can outlive its file's tree.
import type { Place } from '../state/doubt';
import type { Kinds } from '../state/kinds';

/** What it gives. */
export interface Outcome {
  /** Every kind that it can return. */
  readonly kinds: Kinds;
  /** The best evidence that it returns nil. */
  readonly returned?: NilExit;
  /** The same for what its promise or its callback gets when all goes well. */
  readonly resolved?: NilExit;
  /** By name, the members that are nil in an object that it returns or resolves to, and not in another. */
  readonly members?: ReadonlyMap<string, NilExit>;
  /** The members of `this` that it looks at. */
  readonly fields: readonly string[];
}

export interface NilExit {
  readonly nil: Kinds;
  readonly place: Place;
  readonly by: 'value' | 'no value' | 'promise' | 'callback';
  readonly evidence: 'strong' | 'weak';
  /** The position of the parameter that is nil there, if the function just passes nil through. */
  readonly parameter?: number;
  /** The positions of the parameters that decide whether it comes to this. */
  readonly deciders?: readonly number[];
}

/** A parameter, or a member of one, that it uses before any test in a way that throws on nil. */
export interface Need {
  readonly parameter: number;
  /** For a member: its name, which for a component is that of a prop. */
  readonly member: string | undefined;
  /** What the function calls it. */
  readonly name: string;
  /** Which of `null` and `undefined` get as far as the use. */
  readonly nil: Kinds;
  /** Where it throws, which may be in a function further down. */
  readonly place: Place;
  /** The member that is read from it there, `()` for a call, or `[]` for anything else. */
  readonly link: string;
  readonly reached: Reach;
  /** The function is known by its name alone. */
  readonly isGuess?: boolean;
}

/** Whether every call gets to the use, or conditions lie before it, or even conditions on other arguments. */
export const ALWAYS = 0;
export const BY_STATE = 1;
export const BY_ARGUMENTS = 2;
export type Reach = typeof ALWAYS | typeof BY_STATE | typeof BY_ARGUMENTS;
