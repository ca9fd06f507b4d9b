// The data-flow analysis that the rules share. docs/analysis.md describes it.
import type { TSESLint } from '@typescript-eslint/utils';
import type { Context } from '../create-rule';
import { readSettings } from '../settings';
import { analyse } from './analyse';
import type { Nullness } from './engine/nullness';

export type { Nullness };
export type { Doubt } from './state/doubt';
export type { Proof, Value } from './state/value';
export type { Finding } from './view/view';
export { certaintyOf, type Certainty } from './certainty';
export { explain } from './explain';
export { NESTING_LIMIT } from './view/source-file';
export * from './state/kinds';

const files = new WeakMap<TSESLint.SourceCode, Nullness>();

/**
 * Gives a rule the analysis of its file, which all rules share. It is made when a handler first asks it something.
 *
 *     create: (context) => withNullness(context, (nullness) => ({
 *       LogicalExpression({ left }) { if (nullness.valueOf(left).kinds & NIL) … },
 *     }))
 */
export function withNullness(
  context: Context,
  createHandlers: (nullness: Nullness) => TSESLint.RuleListener,
): TSESLint.RuleListener {
  const { sourceCode, filename } = context;
  const nullness = files.get(sourceCode) ?? analyse(filename, sourceCode, readSettings(context));
  files.set(sourceCode, nullness);
  const handlers = createHandlers(nullness);
  return {
    ...handlers,
    Program(node): void {
      // Every rule has asked by now. Left in the map, the file would only be freed by a full collection.
      files.delete(sourceCode);
      handlers.Program?.(node);
    },
  };
}
