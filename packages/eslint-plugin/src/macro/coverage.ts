import type { TSESTree } from '@typescript-eslint/utils';
import type { FormName } from '../../../macro/src/usage/signatures';
import { childrenOf } from '../ast/children';
import { isLink, subjectOf, type Link } from '../ast/links';
import type { Tree } from '../ast/tree';
import { isWrapper, unwrap } from '../ast/wrappers';
import { isBundlerRoot } from './bundler-roots';

/** The code whose meaning the macro changes. */
export interface Coverage {
  /** Every node that is not plain code, with the innermost form that rules it. */
  nodes: Map<TSESTree.Node, FormName>;
  /** The links whose subject is tested. */
  guarded: Set<TSESTree.Node>;
  /** Each chain that is lowered, as its last link, with the number of links after its root. */
  chains: Map<Link, number>;
}

/** @param calls Every correct call of a form in the file. */
export function readCoverage(calls: ReadonlyMap<TSESTree.Node, FormName>, sourceCode: Tree): Coverage {
  const coverage: Coverage = { nodes: new Map(), guarded: new Set(), chains: new Map() };

  /** The links after the root, from the last to the first. */
  function linksOf(end: TSESTree.Node, form: FormName): Link[] {
    const links: Link[] = [];
    for (let node = end; isLink(node); node = unwrap(subjectOf(node))) {
      if (calls.has(node) || isBundlerRoot(node, sourceCode)) break;
      if (form === 'make' && node.type !== 'MemberExpression') break;
      links.push(node);
    }
    return links;
  }

  /** Records the node, or the whole chain that ends in it, and gives what is left to cover below. */
  function cover(node: TSESTree.Node, form: FormName): TSESTree.Node[] {
    coverage.nodes.set(node, form);
    if (calls.has(node)) return [];
    if (!isLink(node)) return form === 'scope' ? childrenOf(node, sourceCode) : guardedOperands(node);

    const links = linksOf(node, form);
    const first = links.at(-1);
    if (!first) return form === 'scope' ? plainParts(node, sourceCode) : [];
    coverage.chains.set(node, links.length);
    for (const link of links) {
      coverage.nodes.set(link, form);
      const needsRoot = link === first && (form === 'make' || subjectOf(link).type === 'Super');
      if (!needsRoot) coverage.guarded.add(link);
    }
    if (form === 'make') return [];
    return [subjectOf(first), ...(form === 'scope' ? links.flatMap((link) => plainParts(link, sourceCode)) : [])];
  }

  for (const [call, form] of calls) {
    const pending = chainArguments(call as TSESTree.CallExpression, form);
    for (let node = pending.pop(); node; node = pending.pop()) {
      for (const below of cover(node, form)) pending.push(below);
    }
  }
  return coverage;
}

/** The arguments that a form guards. The others are plain code. */
export function chainArguments(call: TSESTree.CallExpression, form: FormName): TSESTree.Node[] {
  if (form === 'let') return call.arguments.slice(0, -1);
  return form === 'using' ? call.arguments.slice(1, 2) : call.arguments.slice(0, 1);
}

/** A link's key or arguments. */
function plainParts(link: Link, sourceCode: Tree): TSESTree.Node[] {
  if (link.type === 'TaggedTemplateExpression') return link.quasi.expressions;
  return childrenOf(link, sourceCode).filter((child) => child !== subjectOf(link));
}

function guardedOperands(node: TSESTree.Node): TSESTree.Node[] {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate];
    case 'SequenceExpression':
    case 'TemplateLiteral':
      return node.expressions;
    case 'AssignmentExpression':
      return [node.left];
    case 'AwaitExpression':
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'YieldExpression':
      return node.argument ? [node.argument] : [];
    default:
      return isWrapper(node) ? [unwrap(node)] : [];
  }
}
