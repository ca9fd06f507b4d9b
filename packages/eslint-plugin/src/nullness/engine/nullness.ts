import type { TSESTree } from '@typescript-eslint/utils';
import type { Kinds } from '../state/kinds';
import type { Value } from '../state/value';
import type { Finding } from '../view/view';

/**
 * What the analysis knows about a file. For a link in the middle of an optional chain, each answer is for the case
 * that the chain gets that far.
 */
export interface Nullness {
  /** What the code proves about an expression (`kinds`), and the evidence that it may be nil (`doubt`). */
  valueOf(node: TSESTree.Node): Value;
  /** A quick look. If this is false, neither `valueOf` nor the types rule out nil. */
  mayBeCertain(node: TSESTree.Node): boolean;
  /** The kinds that the expression's type lists. Nothing without types, and for `any`, `unknown` and generics. */
  declaredKinds(node: TSESTree.Node): Kinds | undefined;
  /** The kinds that both the code and the types allow. Nil stays in where types are known to lie about it. */
  claimedKinds(node: TSESTree.Node): Kinds;
  /** Whether TypeScript lets the expression be used without a guard. Nothing without types. */
  compilesUnguarded(node: TSESTree.Node): boolean | undefined;
  /** The uses of values that may be nil, one for each cause, in source order. */
  findings(): readonly Finding[];
  /** Whether the subject of a finding is in a template. It is then a copy, which has no tokens. */
  isInTemplate(node: TSESTree.Node): boolean;
  /** Whether a rule of this run reports that this use may be of nil. */
  isReported(use: TSESTree.Node): boolean;
  /** The expressions that lie deeper than `NESTING_LIMIT`. Nothing is known about the statements that hold them. */
  tooDeep(): readonly TSESTree.Node[];
}
