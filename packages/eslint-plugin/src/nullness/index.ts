// The data-flow analysis that the rules share. docs/analysis.md describes it.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Context } from '../create-rule';
import { readSettings } from '../settings';
import { FileAnalysis } from './file-analysis';
import { record } from './flow/recorder';
import type { Nullness } from './nullness';
import { SourceFile } from './source-file';

export type { Nullness };
export type { Doubt } from './state/doubt';
export type { Proof, Value } from './state/value';
export type { Finding } from './transfer/frame';
export { certaintyOf, type Certainty } from './certainty';
export { explain } from './evidence/explain';
export { NESTING_LIMIT } from './source-file';
export * from './state/kinds';

type Handler = (node: TSESTree.Node) => void;

/** The first rule that asks about a file takes the listeners, and records it for all. */
const files = new WeakMap<TSESLint.SourceCode, Nullness>();

/**
 * Gives a rule the analysis of its file. The code paths are only complete at the end of the file, so the rule's
 * handlers are called then, in the order in which ESLint met their nodes. Code path events cannot be handled.
 *
 *     create: (context) => withNullness(context, (nullness) => ({
 *       LogicalExpression({ left }) { if (nullness.valueOf(left).kinds & NIL) … },
 *     }))
 */
export function withNullness(
  context: Context,
  createHandlers: (nullness: Nullness) => TSESLint.RuleListener,
): TSESLint.RuleListener {
  const listeners: Record<string, Handler> = {};
  const listen = (selector: string, handler: Handler): void => {
    const earlier = listeners[selector];
    listeners[selector] = earlier ? (node) => [earlier, handler].forEach((one) => one(node)) : handler;
  };

  let nullness = files.get(context.sourceCode);
  if (!nullness) {
    const { recording, listeners: recorders } = record(context.sourceCode);
    Object.assign(listeners, recorders);
    nullness = new FileAnalysis(new SourceFile(context.sourceCode, readSettings(context), recording));
    files.set(context.sourceCode, nullness);
    // Every rule has asked by then. Left in the map, the file would only be freed by a full collection.
    listen('Program', () => files.delete(context.sourceCode));
  }

  const calls: [Handler, TSESTree.Node][] = [];
  for (const [selector, handler] of Object.entries(createHandlers(nullness)) as [string, Handler][]) {
    listen(selector, (node) => calls.push([handler, node]));
  }
  listen('Program:exit', () => calls.forEach(([handler, node]) => handler(node)));
  return listeners;
}
