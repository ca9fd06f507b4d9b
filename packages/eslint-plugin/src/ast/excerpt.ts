import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

const LIMIT = 60;

/** An expression's text for a message: on one line, and cut short if it is long. */
export function excerpt(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): string {
  const text = sourceCode
    .getText(node)
    .replace(/\s*\n\s*(?=\??\.)/g, '')
    .replace(/\s+/g, ' ');
  return text.length > LIMIT ? `${text.slice(0, LIMIT - 1)}…` : text;
}
