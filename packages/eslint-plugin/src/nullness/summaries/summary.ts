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
  readonly by: 'value' | 'no value' | 'promise' | 'callback' | 'lookup';
  readonly evidence: 'strong' | 'weak';
  /** It runs off its end there, which its author may never have meant to happen. */
  readonly isImplicit?: boolean;
  /** It only hands on what a function of yet another file gives. */
  readonly isFromAfar?: boolean;
  /** It is read off a call of the callback or of `resolve`, with no regard to the conditions before that. */
  readonly isDeferred?: boolean;
  /** The position of the parameter that is nil there, if the function just passes nil through. */
  readonly parameter?: number;
  /** The positions of the parameters that decide whether it comes to this. */
  readonly deciders?: readonly number[];
  /** The signatures of the other paths that decide it. They mean something in the function's own file only. */
  readonly paths?: readonly string[];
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
  /** No condition lies before the use, and the function is known by more than its name. */
  readonly isCertain: boolean;
}
