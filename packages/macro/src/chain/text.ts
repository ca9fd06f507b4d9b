import type * as t from '@babel/types';
import { unwrap } from '../usage/syntax';
import { asLink } from './read';

const NEEDS_NO_PARENTHESES = /Literal$|^(Identifier|Super|MetaProperty|Import|(This|Array|Import)Expression)$/;

/**
 * A chain as messages show it: on one line, with no casts and no `?.`. The root, keys and arguments are as written.
 *
 * @param source Gives the text of a node.
 */
export function chainText(written: t.Node, source: (node: t.Node) => string): string {
  const node = unwrap(written);
  const link = asLink(node);
  if (!link) return source(node);

  const inner = unwrap(link.subject);
  const text = chainText(inner, source);
  const subject = asLink(inner) || NEEDS_NO_PARENTHESES.test(inner.type) ? text : `(${text})`;
  const list = (args: t.Node[]): string =>
    args.map((each) => (each.type === 'SequenceExpression' ? `(${source(each)})` : source(each))).join(', ');
  switch (link.kind) {
    case 'member':
      return link.node.computed
        ? `${subject}[${source(link.node.property)}]`
        : `${subject}.${source(link.node.property)}`;
    case 'call':
      return `${subject}(${list(link.node.arguments)})`;
    case 'new':
      return `new ${subject}(${list(link.node.arguments)})`;
    case 'tag':
      return subject + source(link.node.quasi);
  }
}
