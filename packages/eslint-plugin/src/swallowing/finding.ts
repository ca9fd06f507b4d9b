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
  suggestion: Suggestion | undefined;
}

export interface Suggestion {
  kind: 'guardChain' | 'testFirst';
  /** The guarded expression, or the test. */
  replacement: string;
  edits: readonly Edit[];
}

export function suggestInPlace(
  node: TSESTree.Node,
  guarded: GuardedChain | undefined,
  { sourceCode }: Facts,
): Suggestion | undefined {
  return (
    guarded && {
      kind: 'guardChain',
      replacement: guarded.code.text,
      edits: [...guarded.edits, replaceExpression(sourceCode, node, guarded.code)],
    }
  );
}
