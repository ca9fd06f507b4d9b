import type { TSESTree } from '@typescript-eslint/utils';
import { perFile } from '../ast/per-file';
import type { Tree } from '../ast/tree';

const signs = perFile(({ text }: Tree) => ({
  isReact: /['"](?:p?react|next)(?:[-/][^'"\n]*)?['"]|\bclassName=/.test(text) && !text.includes('solid-js'),
}));

/**
 * Whether JSX only describes what to render, as React's does. Solid's calls the component and gives its result, and runs
 * the code in braces again whenever a value that it reads has changed.
 */
export function isJsxInert(tree: Tree): boolean {
  return signs(tree).isReact;
}

/** `<p>`, which is an object in every framework. */
export function isPlainElement(node: TSESTree.JSXElement | TSESTree.JSXFragment): boolean {
  const name = node.type === 'JSXElement' ? node.openingElement.name : undefined;
  return name?.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);
}
