import type { TSESTree } from '@typescript-eslint/utils';
import { constantOf, type Primitive } from '../ast/constant';
import { copy, type Code, type Edit } from '../fix/code';
import type { Facts } from './facts';
import type { Operand } from './operand';
import type { Step } from './steps';
import { FALLBACK, type Outcome, type UNAFFECTED } from './values';

export type Idiom =
  | 'andChain'
  | 'negatedChain'
  | 'looseComparisons'
  | 'strictComparisons'
  | 'ternary'
  | 'ifCall'
  | 'nestedIfs'
  | 'emptyObject'
  | 'defaultAssignment'
  | 'defaultTernary'
  | 'lodashGet'
  | 'idx'
  | 'optchain';

/**
 * A hand-written guard, in the terms that all idioms share: one chain, what the code does when a value along that
 * chain is falsy, and how to write the chain anew. Depth 0 is the root, depth 1 what the first link gives, and so on.
 */
export interface Guard {
  idiom: Idiom;
  loc: TSESTree.SourceLocation;
  root: TSESTree.Node;
  /** The links, optional where the rewrite needs `?.`. */
  steps: Step[];
  /** The value at each depth, from the root to the end. */
  subjects: Subject[];
  /** What the code comes to when the value at this depth is the first falsy one. */
  original(depth: number, value: Primitive): Outcome | typeof UNAFFECTED;
  /** What the code around the guard can tell of an outcome. */
  observe(outcome: Outcome): unknown;
  /** The chain's text, with the new `?.` or without. */
  print(withOptionalLinks: boolean): Code;
  /** Puts the finished rewrite in the guard's place. */
  place(code: Code): Edit[];
  /** The tests that the rewrite does away with. */
  tests?: TSESTree.Node[];
  /** The operators that stay around the chain. */
  tail?: Operand;
  /** What may follow `??`, or nothing. The first that is exact is used, and failing that the last. */
  fallbacks?: (Fallback | undefined)[];
  /** The rewrite is `??=`. */
  assigns?: boolean;
  /** Up to where in the file TypeScript narrows the root because of this guard. */
  narrowsUntil?: number;
  /** A difference that comparing outcomes does not show. It completes "… unless this matters: …". */
  caveat?: string | undefined;
  /** The code is a guard only if the rewrite is exact. Otherwise it is taken to mean what it says. */
  onlyIfExact?: boolean;
}

export interface Subject {
  text(): string;
  /** The falsy values that it can have. */
  values(): readonly Primitive[];
}

export interface Fallback {
  value: Outcome;
  code: Code;
}

export function fallbackOf(node: TSESTree.Node, { sourceCode }: Facts): Fallback {
  const constant = constantOf(node, sourceCode);
  return { value: constant ? constant.value : FALLBACK, code: copy(sourceCode, node) };
}
