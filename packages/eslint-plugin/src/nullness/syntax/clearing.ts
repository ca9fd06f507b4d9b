import type { TSESTree } from '@typescript-eslint/utils';
import { unwrap } from '../../ast/wrappers';
import { NULL, UNDEFINED, type Kinds } from '../state/kinds';
import type { Binding } from './bindings';
import type { FileSyntax } from './file-syntax';
import { memoized } from './memo';

/** The last `null` or `undefined` that the file gives a variable. A template may replace its first value: `ref="input"`. */
export const clearingOf = memoized(
  ({ origins }: FileSyntax, { writes, exposure }: Binding): TSESTree.Node | undefined =>
    writes.findLast(({ writeExpr, init }) => writeExpr && !(init && exposure) && origins.isNilLiteral(writeExpr))
      ?.writeExpr ?? undefined,
);

/** The kind of `null`, `undefined` or `void 0`. */
export function nilOf(literal: TSESTree.Node): Kinds {
  return unwrap(literal).type === 'Literal' ? NULL : UNDEFINED;
}
