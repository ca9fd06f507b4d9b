import type { TSESTree } from '@typescript-eslint/utils';
import { isLink as hasLinkType } from '../../../macro/src/usage/syntax';
import { unwrap, withWrappers } from './wrappers';

/** One step of a chain. */
export type Link =
  TSESTree.MemberExpression | TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.TaggedTemplateExpression;

export function isLink(node: TSESTree.Node): node is Link {
  return hasLinkType(node);
}

/** What the link is applied to: `a.b` in `a.b.c`, `a.b()` and `new a.b()`. */
export function subjectOf(link: Link): TSESTree.Expression {
  if (link.type === 'MemberExpression') return link.object;
  return link.type === 'TaggedTemplateExpression' ? link.tag : link.callee;
}

/** The link that is applied to this expression, if there is one. */
export function nextLink(node: TSESTree.Node): Link | undefined {
  const subject = withWrappers(node);
  const { parent } = subject;
  return parent && isLink(parent) && subjectOf(parent) === subject ? parent : undefined;
}

/** What a run of members starts with: `a` for `a.b[c]`, and `a.b()` for `a.b().c`. */
export function rootOfMembers(expression: TSESTree.Node): TSESTree.Node {
  let root = unwrap(expression);
  while (root.type === 'MemberExpression') root = unwrap(root.object);
  return root;
}
