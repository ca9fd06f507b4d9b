import type { TSESTree } from '@typescript-eslint/utils';
import type { Tree } from '../../ast/tree';

/** How far before the expression the comment may start. */
const REACH = 2000;

/** Whether a JSDoc `@type` comment casts the expression to a type without nil: JavaScript's way to write `a!`. */
export function isCastToNotNil({ range: [start, end] }: TSESTree.Node, { text }: Tree): boolean {
  if (
    !text
      .slice(end, end + REACH)
      .trimStart()
      .startsWith(')')
  )
    return false;
  const before = text.slice(Math.max(start - REACH, 0), start);
  const type = /^\/\*\*\s*@type\s*\{((?:(?!\*\/)[^])*)\}[^}*]*\*\/\s*\(\s*$/.exec(
    before.slice(before.lastIndexOf('/**')),
  )?.[1];
  return type !== undefined && !/\b(?:null|undefined)\b/.test(type);
}
