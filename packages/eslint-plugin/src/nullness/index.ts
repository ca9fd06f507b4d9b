// The data-flow analysis that the rules share. docs/analysis.md describes it.
import type { TSESLint } from '@typescript-eslint/utils';
import type { Context } from '../create-rule';
import { readSettings, type Settings } from '../settings';
import { analyse } from './analyse';
import type { Nullness } from './engine/nullness';
import { parseAsLinterDoes } from './project/parse';

export type { Nullness };
export type { Doubt } from './state/doubt';
export type { Proof, Value } from './state/value';
export type { Finding } from './view/view';
export { certaintyOf, type Certainty } from './certainty';
export { effectOf, explain } from './explain';
export { NESTING_LIMIT } from './view/source-file';
export * from './state/kinds';

interface Shared {
  readonly nullness: Nullness;
  readonly settings: Settings & { strongOnly: boolean; isReporting: boolean };
}

const files = new WeakMap<TSESLint.SourceCode, Shared>();

function sharedIn(context: Context): Shared {
  const { sourceCode, filename } = context;
  let shared = files.get(sourceCode);
  if (!shared) {
    parseAsLinterDoes(context.languageOptions?.parserOptions?.ecmaFeatures?.jsx === true);
    const settings = { ...readSettings(context), strongOnly: true, isReporting: false, cwd: context.cwd };
    files.set(sourceCode, (shared = { nullness: analyse(filename, sourceCode, settings), settings }));
  }
  return shared;
}

/** Tells the analysis which findings will be reported. Call it while the rule is being created. */
export function willReport(context: Context, evidence: 'strong' | 'all'): void {
  const { settings } = sharedIn(context);
  settings.isReporting = true;
  settings.strongOnly &&= evidence === 'strong';
}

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
  const { sourceCode } = context;
  const handlers = createHandlers(sharedIn(context).nullness);
  return {
    ...handlers,
    Program(node): void {
      // Every rule has asked by now. Left in the map, the file would only be freed by a full collection.
      files.delete(sourceCode);
      handlers.Program?.(node);
    },
  };
}
