// What a function does, whoever calls it. Plain data with no syntax nodes, so that it can outlive its file's tree.
import type { Kinds } from '../state/kinds';

export interface Summary {
  /** Every kind that it can return. */
  readonly kinds: Kinds;
  /** The best evidence that it returns nil. */
  readonly nilExit?: NilExit;
}

export interface NilExit {
  readonly nil: Kinds;
  readonly line: number;
  /** It returns no value there. */
  readonly isBare: boolean;
  readonly evidence: 'strong' | 'weak';
  /** The position of the parameter that is nil there, if the function just passes nil through. */
  readonly parameter?: number;
}
