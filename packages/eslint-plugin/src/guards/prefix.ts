import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { prefixOf, type Chain, type ChainLink } from '../ast/chain';
import { staticName } from '../ast/static-name';
import { contains } from '../ast/walk';
import { isBundlerRoot } from '../macro/bundler-roots';

/** Whether `whole` is written as `part` and perhaps more links, casts and `?.` aside. */
export function isPrefix(part: Chain, whole: Chain, sourceCode: TSESLint.SourceCode): boolean {
  return (
    part.links.length <= whole.links.length &&
    isSameRoot(part.root, whole.root, sourceCode) &&
    part.links.every((link, depth) => isSameLink(link, whole.links[depth], sourceCode))
  );
}

/** Whether the chain changes something when it is evaluated, other than by calls: `a[i++]`, `a[await k]`. */
export function hasWrites(chain: Chain, sourceCode: TSESLint.SourceCode): boolean {
  const isWrite = ({ type }: TSESTree.Node): boolean => /^(?:Assignment|Update|Await|Yield)Expression$/.test(type);
  return contains([prefixOf(chain, chain.links.length)], sourceCode, isWrite);
}

/** Whether evaluating the chain calls a function, in a link or in a key. */
export function hasCalls(chain: Chain, sourceCode: TSESLint.SourceCode): boolean {
  const isCall = ({ type }: TSESTree.Node): boolean => /^(?:Call|New|TaggedTemplate)Expression$/.test(type);
  return contains([prefixOf(chain, chain.links.length)], sourceCode, isCall);
}

/** Whether the root is only a name, so that it has no effects and holds no links of its own. */
export function isSimpleRoot(root: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  return /^(?:Identifier|ThisExpression|Super|MetaProperty)$/.test(root.type) || isBundlerRoot(root, sourceCode);
}

function isSameRoot(a: TSESTree.Node, b: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  if (a.type === 'Identifier') return b.type === 'Identifier' && a.name === b.name;
  return a.type === b.type && isSimpleRoot(a, sourceCode) && hasSameTokens(a, b, sourceCode);
}

function isSameLink(a: ChainLink, b: ChainLink | undefined, sourceCode: TSESLint.SourceCode): boolean {
  if (a.type === 'CallExpression') {
    const others = b?.type === 'CallExpression' ? b.arguments : undefined;
    return (
      a.arguments.length === others?.length &&
      a.arguments.every((one, at) => hasSameTokens(one, others[at], sourceCode))
    );
  }
  if (b?.type !== 'MemberExpression') return false;
  const name = staticName(a);
  return name === staticName(b) && (name !== undefined || hasSameTokens(a.property, b.property, sourceCode));
}

function hasSameTokens(a: TSESTree.Node, b: TSESTree.Node | undefined, sourceCode: TSESLint.SourceCode): boolean {
  if (a.type !== b?.type) return false;
  const [left, right] = [sourceCode.getTokens(a), sourceCode.getTokens(b)];
  return left.length === right.length && left.every(({ value }, at) => value === right[at]?.value);
}
