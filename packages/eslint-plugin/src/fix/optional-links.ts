import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { subjectOf, type Link } from '../ast/links';
import { rangeWithParentheses } from '../ast/parentheses';
import type { Edit } from './code';

/** The links that `?.` can guard. */
export type OptionalLink = TSESTree.MemberExpression | TSESTree.CallExpression;

export function canBeOptional(link: Link): link is OptionalLink {
  return (link.type === 'MemberExpression' || link.type === 'CallExpression') && subjectOf(link).type !== 'Super';
}

/** Turns `.b` into `?.b`, `[k]` into `?.[k]` and `(x)` into `?.(x)`. */
export function makeOptional(sourceCode: TSESLint.SourceCode, link: OptionalLink): Edit {
  const range = rangeWithParentheses(subjectOf(link), sourceCode);
  const start = sourceCode.getTokenAfter({ range } as TSESTree.Node)?.range[0] ?? range[1];
  return { range: [start, start], text: link.type === 'MemberExpression' && !link.computed ? '?' : '?.' };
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
