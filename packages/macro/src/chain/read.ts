import type * as t from '@babel/types';
import { isWrapper } from '../usage/syntax';
import { moveComments } from './comments';

export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression;

/** One step of a chain. `subject` is all that stands to its left, as written. */
export type Link = { subject: t.Expression } & (
  | { kind: 'member'; node: Member }
  | { kind: 'call'; node: Call }
  | { kind: 'new'; node: t.NewExpression }
  | { kind: 'tag'; node: t.TaggedTemplateExpression }
);

export type MemberLink = Extract<Link, { kind: 'member' }>;

export interface Chain {
  root: t.Expression;
  /** In the order that they run. */
  links: Link[];
}

/** Decides that a link belongs to the root. `next` is the link that follows it, if any. */
export type RootTest = (link: Link, next: Link | undefined) => boolean;

/** `(a.b as B)[k](x)` has the root `a` and the links `.b`, `[k]` and `(x)`. */
export function readChain(expression: t.Expression, isRoot: RootTest): Chain {
  const links: Link[] = [];
  let root = peel(expression);
  for (let link = asLink(root); link && !isRoot(link, links.at(-1)); link = asLink(root)) {
    links.push(link);
    root = peel(link.subject);
  }
  return { root, links: links.reverse() };
}

/** A call or a tag: a member just before it is a method, and the member's subject is the receiver. */
export function takesReceiver(link: Link | undefined): boolean {
  return link?.kind === 'call' || link?.kind === 'tag';
}

/** The expression inside any parentheses and casts. It takes over their comments. */
export function peel(expression: t.Expression): t.Expression {
  let node = expression;
  while (isWrapper(node)) {
    const inner = (node as t.ParenthesizedExpression).expression;
    moveComments(node, inner);
    node = inner;
  }
  return node;
}

export function asLink(node: t.Node): Link | undefined {
  switch (node.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return { kind: 'member', node, subject: node.object };
    case 'CallExpression':
    case 'OptionalCallExpression':
      return { kind: 'call', node, subject: node.callee as t.Expression };
    case 'NewExpression':
      return { kind: 'new', node, subject: node.callee as t.Expression };
    case 'TaggedTemplateExpression':
      return { kind: 'tag', node, subject: node.tag };
    default:
      return undefined;
  }
}
