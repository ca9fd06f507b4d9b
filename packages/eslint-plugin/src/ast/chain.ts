import type { TSESTree } from '@typescript-eslint/utils';
import { macroUses } from '../macro';
import { isBundlerRoot } from '../macro/bundler-roots';
import { subjectOf } from './links';
import type { Tree } from './tree';
import { unwrap } from './wrappers';

/** The links that `?.` can guard. */
export type ChainLink = TSESTree.MemberExpression | TSESTree.CallExpression;

/** An expression read as a root and the members and calls after it. Any expression is a chain, perhaps of no links. */
export interface Chain {
  node: TSESTree.Node;
  root: TSESTree.Node;
  links: ChainLink[];
}

/** Casts do not end a chain. A call of the macro, and text that must stay whole, is a root. */
export function readChain(node: TSESTree.Node, sourceCode: Tree): Chain {
  const macro = macroUses(sourceCode);
  const links: ChainLink[] = [];
  let root = unwrap(node);
  while (root.type === 'MemberExpression' || root.type === 'CallExpression') {
    if (macro.formOf(root) || isBundlerRoot(root, sourceCode)) break;
    links.push(root);
    root = unwrap(subjectOf(root));
  }
  return { node, root, links: links.reverse() };
}

/** The part of the chain that has `depth` links. */
export function prefixOf({ root, links }: Chain, depth: number): TSESTree.Node {
  return links[depth - 1] ?? root;
}
