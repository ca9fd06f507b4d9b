import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { prefixOf, readChain, type Chain } from '../ast/chain';
import { enclosing } from '../ast/enclosing';
import { isFunction } from '../ast/functions';
import { nextLink } from '../ast/links';
import { variableOf } from '../ast/variables';
import { walk } from '../ast/walk';
import { isDeleted, isWriteTarget } from '../ast/write-target';
import { isPrefix } from './prefix';

/** The places that spell the same chain as the node, itself included, in source order. */
export function occurrencesOf(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node[] {
  const chain = readChain(node, sourceCode);
  return rootsLike(chain.root, sourceCode).flatMap((root) => {
    const end = chain.links.reduce<TSESTree.Node | undefined>((subject) => subject && nextLink(subject), root);
    return end && isSameChain(chain, readChain(end, sourceCode), sourceCode) ? [end] : [];
  });
}

export function isSameChain(a: Chain, b: Chain, sourceCode: TSESLint.SourceCode): boolean {
  return a.links.length === b.links.length && isPrefix(a, b, sourceCode);
}

/** The places that assign or delete the chain, or a start of it: `a = x` and `a.b = y` for `a.b`. */
export function writesTo(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node[] {
  const chain = readChain(node, sourceCode);
  return Array.from({ length: chain.links.length + 1 }, (_, depth) => prefixOf(chain, depth))
    .flatMap((prefix) => occurrencesOf(prefix, sourceCode))
    .filter((place) => isWriteTarget(place) || isDeleted(place) || isDeclared(place));
}

function isDeclared(node: TSESTree.Node): boolean {
  return node.parent?.type === 'VariableDeclarator' && node.parent.id === node;
}

/** The mentions of a variable anywhere, and those of `this` or of a global in the function around. */
function rootsLike(root: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node[] {
  if (root.type !== 'Identifier' && root.type !== 'ThisExpression') return [root];
  const variable = root.type === 'Identifier' ? variableOf(root, sourceCode) : undefined;
  if (variable?.defs.length) {
    const uses = new Set<TSESTree.Node>(variable.references.map(({ identifier }) => identifier));
    return [...uses].sort((a, b) => a.range[0] - b.range[0]);
  }
  const home = enclosing(root, isFunction) ?? sourceCode.ast;
  return mentionsIn(home, sourceCode).get(root.type === 'Identifier' ? root.name : 'this') ?? [];
}

const mentions = new WeakMap<TSESTree.Node, Map<string, TSESTree.Node[]>>();

function mentionsIn(home: TSESTree.Node, sourceCode: TSESLint.SourceCode): Map<string, TSESTree.Node[]> {
  let byName = mentions.get(home);
  if (byName) return byName;
  mentions.set(home, (byName = new Map()));
  for (const node of walk([home], sourceCode)) {
    const name = node.type === 'ThisExpression' ? 'this' : isMention(node) && node.name;
    if (!name) continue;
    const list = byName.get(name) ?? [];
    list.push(node);
    byName.set(name, list);
  }
  return byName;
}

function isMention(node: TSESTree.Node): node is TSESTree.Identifier {
  if (node.type !== 'Identifier') return false;
  const { parent } = node;
  if (parent.type === 'MemberExpression') return parent.computed || parent.object === node;
  return parent.type !== 'Property' || parent.computed || parent.value === node;
}
