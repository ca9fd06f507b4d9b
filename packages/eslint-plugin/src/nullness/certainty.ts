import type { TSESTree } from '@typescript-eslint/utils';
import { unwrap } from '../ast/wrappers';
import type { Nullness } from './engine/nullness';
import { NIL } from './state/kinds';
import type { Proof } from './state/value';

/** Why an expression is not nil. */
export interface Certainty {
  readonly node: TSESTree.Node;
  /** What proves it. Nothing if only the types claim it. */
  readonly reason: string | undefined;
  /** Why a guard on it should not be removed unread. */
  readonly risk: string | undefined;
}

const RISKS = {
  types: 'The result differs if a value does not match its type.',
  contradiction: 'If the value can be missing, guard its earlier use instead.',
  compiler: 'TypeScript may not follow the proof.',
};

/** Nothing if the expression may be nil, or if the compiler would reject it without a guard. */
export function certaintyOf(nullness: Nullness, node: TSESTree.Node, isTypeScript: boolean): Certainty | undefined {
  const { kinds, doubt, proof } = nullness.valueOf(node);
  if (kinds & NIL) {
    // Evidence that is more than a guess outweighs a type.
    const isClaimed = (!doubt || doubt.cause.inferred) && !(nullness.claimedKinds(node) & NIL);
    return isClaimed ? { node, reason: undefined, risk: RISKS.types } : undefined;
  }

  const compiles = isTypeScript ? nullness.compilesUnguarded(node) : true;
  if (compiles === false) return undefined;
  if (proof?.by === 'use') return { node, reason: describe(proof, node), risk: RISKS.contradiction };
  return {
    node,
    reason: describe(proof, node),
    risk: (compiles ?? isNarrowedAlike(node, proof)) ? undefined : RISKS.compiler,
  };
}

/** TypeScript follows tests and assignments to variables, but takes a member or a result to be as it is declared. */
function isNarrowedAlike(node: TSESTree.Node, proof: Proof | undefined): boolean {
  return proof?.by === 'test' || !/^(?:Member|Call)Expression$/.test(unwrap(node).type);
}

function describe(proof: Proof | undefined, node: TSESTree.Node): string {
  if (!proof) return 'every path to here gives it a value or tests it';
  const { line } = proof.node.loc.start;
  if (proof.by === 'test') return `the test on line ${line} rules that out`;
  if (proof.by === 'use') return `its use on line ${line} would have thrown`;
  return proof.node === unwrap(node) ? 'such an expression always has a value' : `it gets its value on line ${line}`;
}
