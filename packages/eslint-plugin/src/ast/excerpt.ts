import type { TSESTree } from '@typescript-eslint/utils';
import type { Tree } from './tree';

const LIMIT = 60;

/** An expression's text for a message. */
export function excerpt(node: TSESTree.Node, sourceCode: Tree): string {
  return shorten(sourceCode.getText(node));
}

/** Code on one line, and cut short if it is long. */
export function shorten(code: string): string {
  const text = code.replace(/\s+/g, ' ').replace(/ (?=\??\.[^.\d])/g, '');
  return text.length > LIMIT ? `${text.slice(0, LIMIT - 1)}…` : text;
}
