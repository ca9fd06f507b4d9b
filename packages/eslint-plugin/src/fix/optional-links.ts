import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { ChainLink } from '../ast/chain';
import { subjectOf, type Link } from '../ast/links';
import { rangeWithParentheses } from '../ast/parentheses';
import { copyRange, type Code, type Edit } from './code';
import { Precedence, precedenceOf } from './precedence';

export function canBeOptional(link: Link): link is ChainLink {
  return (link.type === 'MemberExpression' || link.type === 'CallExpression') && subjectOf(link).type !== 'Super';
}

/** Turns `.b` into `?.b`, `[k]` into `?.[k]` and `(x)` into `?.(x)`. The `?.` takes the place of a `!`. */
export function makeOptional(sourceCode: TSESLint.SourceCode, link: ChainLink): Edit {
  const subject = subjectOf(link);
  const range = rangeWithParentheses(subject, sourceCode);
  const start = sourceCode.getTokenAfter({ range } as TSESTree.Node)?.range[0] ?? range[1];
  const text = link.type === 'MemberExpression' && !link.computed ? '?' : '?.';
  if (subject.type !== 'TSNonNullExpression' || range !== subject.range) return { range: [start, start], text };
  return { range: [range[1] - 1, start], text: sourceCode.text.slice(range[1], start) + text };
}

/** Whether parentheses or a cast close off the link's subject, so that a `?.` before it does not skip the link. */
export function startsNewChain(sourceCode: TSESLint.SourceCode, link: Link): boolean {
  let subject = subjectOf(link);
  while (rangeWithParentheses(subject, sourceCode) === subject.range) {
    if (subject.type !== 'TSNonNullExpression') return false;
    subject = subject.expression;
  }
  return true;
}

/** TypeScript allows no private name in an optional chain. */
export function isPrivate(link: TSESTree.Node): boolean {
  return link.type === 'MemberExpression' && link.property.type === 'PrivateIdentifier';
}

/** The text of a chain, with `?.` added to these links of it. */
export function withOptionalLinks(
  sourceCode: TSESLint.SourceCode,
  chain: TSESTree.Node,
  links: ChainLink[],
  edits: Edit[] = [],
): Code {
  const added = links.filter((link) => !link.optional).map((link) => makeOptional(sourceCode, link));
  const precedence = Math.min(precedenceOf(chain), added.length > 0 ? Precedence.optionalChain : Infinity);
  return copyRange(sourceCode, chain.range, precedence, [...edits, ...added]);
}
