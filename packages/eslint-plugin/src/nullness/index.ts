// The data-flow analysis that the rules share. docs/analysis.md describes it.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Context } from '../create-rule';
import { readSettings } from '../settings';
import { FileAnalysis } from './file-analysis';
import { record, type Recording } from './flow/recorder';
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

const files = new WeakMap<TSESLint.SourceCode, Nullness>();

/**
 * Gives a rule the analysis of its file. The code paths are only complete at the end of the file, so the rule's
 * handlers are called then, in the order in which ESLint met their nodes. Handlers of code path events are not allowed.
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
  let nullness = files.get(context.sourceCode);
  if (!nullness) {
    const recorder = record();
    Object.assign(listeners, recorder.listeners);
    files.set(context.sourceCode, (nullness = analyse(context, recorder.recording)));
  }

  const calls: [Handler, TSESTree.Node][] = [];
  for (const [selector, handler] of Object.entries(createHandlers(nullness)) as [string, Handler][]) {
    listeners[selector] = (node) => calls.push([handler, node]);
  }
  const last = listeners['Program:exit'];
  listeners['Program:exit'] = (program) => {
    last?.(program);
    for (const [handler, node] of calls) handler(node);
  };
  return listeners;
}

function analyse(context: Context, recording: Recording): Nullness {
  return new FileAnalysis(new SourceFile(context.sourceCode, readSettings(context), recording));
}
