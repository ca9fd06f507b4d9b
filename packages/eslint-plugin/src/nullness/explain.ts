import { excerpt } from '../ast/excerpt';
import type { Tree } from '../ast/tree';
import type { Doubt } from './state/doubt';

/** Ends the sentence "'x' may be null: …". */
export function explain({ cause, node }: Doubt, sourceCode: Tree): string {
  return cause.reason.replace(/\{(?:line|code)\}/g, (slot) =>
    slot === '{line}' ? String(node.loc.start.line) : excerpt(node, sourceCode),
  );
}
