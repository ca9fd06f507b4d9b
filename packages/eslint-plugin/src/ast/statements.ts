import type { TSESTree } from '@typescript-eslint/utils';

const LOOPS: ReadonlySet<string> = new Set([
  'DoWhileStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'WhileStatement',
]);

const JUMPS: ReadonlySet<string> = new Set([
  'BreakStatement',
  'ContinueStatement',
  'ReturnStatement',
  'ThrowStatement',
]);

export function isLoop(node: TSESTree.Node): boolean {
  return LOOPS.has(node.type);
}

/** Whether the statement never runs on into the next. */
export function isJump(node: TSESTree.Node): boolean {
  return JUMPS.has(node.type);
}
