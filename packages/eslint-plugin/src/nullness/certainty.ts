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
};

/** Nothing if the expression may be nil, or if the compiler would reject it without a guard. */
export function certaintyOf(nullness: Nullness, node: TSESTree.Node, isTypeChecked: boolean): Certainty | undefined {
  if (!nullness.mayBeCertain(node)) return undefined;
  const { kinds, doubt, proof } = nullness.valueOf(node);
  if (kinds & NIL) {
    // Evidence that is more than a guess outweighs a type.
    const isClaimed = (!doubt || doubt.cause.inferred) && !(nullness.claimedKinds(node) & NIL);
    return isClaimed ? { node, reason: undefined, risk: RISKS.types } : undefined;
  }

  if (isTypeChecked && nullness.compilesUnguarded(node) === false) return undefined;
  // A contradiction gets one report, and the one at the use gives both readings.
  if (proof?.by === 'use' && nullness.isReported(proof.node)) return undefined;
  if (proof?.by === 'use') return { node, reason: describe(proof, node), risk: RISKS.contradiction };
  return { node, reason: describe(proof, node), risk: undefined };
}

function describe(proof: Proof | undefined, node: TSESTree.Node): string {
  if (!proof) return 'every path to here gives it a value or tests it';
  const { line } = proof.node.loc.start;
  if (proof.by === 'test') return `the test on line ${line} rules that out`;
  if (proof.by === 'use')
    return `line ${line} already relies on it. If it can be missing, that line throws and needs the guard`;
  return proof.node === unwrap(node) ? 'such an expression always has a value' : `it gets its value on line ${line}`;
}
