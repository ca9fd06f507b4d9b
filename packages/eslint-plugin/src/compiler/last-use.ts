import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { encloses } from '../ast/node-types';
import { variableOf } from '../ast/variables';
import { walk } from '../ast/walk';

/** A name that only this code reads. Without the code, `noUnusedLocals` and `noUnusedParameters` reject it. */
export function lastUseIn(code: TSESTree.Node, sourceCode: TSESLint.SourceCode): string | undefined {
  for (const node of walk([code], sourceCode)) {
    const variable = node.type === 'Identifier' ? variableOf(node, sourceCode) : undefined;
    if (!variable?.identifiers.length || variable.identifiers.some((name) => encloses(code, name))) continue;
    const reads = variable.references.filter((reference) => reference.isRead());
    if (reads.length > 0 && reads.every(({ identifier }) => encloses(code, identifier))) return variable.name;
  }
  return undefined;
}
