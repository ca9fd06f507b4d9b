import type { TSESTree } from '@typescript-eslint/utils';
import type { Edit } from '../fix/code';
import { replaceExpression } from '../fix/replace';
import type { Facts } from '../guards/facts';
import type { Break } from './breaks';
import type { GuardedChain } from './guarded-chain';

/** A handler that serves as a nil guard. */
export interface Finding {
  kind: 'tryCatch' | 'typeErrorTest' | 'promiseCatch' | 'helper';
  loc: TSESTree.SourceLocation;
  breaks: Break[];
  /** The guarded expression, and the edits that put it in place. */
  suggestion: { replacement: string; edits: readonly Edit[] } | undefined;
}

export function suggestInPlace(
  node: TSESTree.Node,
  guarded: GuardedChain | undefined,
  { sourceCode }: Facts,
): Finding['suggestion'] {
  return (
    guarded && {
      replacement: guarded.code.text,
      edits: [...guarded.edits, replaceExpression(sourceCode, node, guarded.code)],
    }
  );
}
