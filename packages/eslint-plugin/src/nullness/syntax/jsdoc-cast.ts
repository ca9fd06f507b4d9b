import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** Whether a JSDoc `@type` comment casts the expression to a type without nil: JavaScript's way to write `a!`. */
export function isCastToNotNil(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const open = sourceCode.getTokenBefore(node);
  if (open?.value !== '(' || sourceCode.getTokenAfter(node)?.value !== ')') return false;
  const type = /^\*\s*@type\s*\{([^]*)\}/.exec(sourceCode.getCommentsBefore(open).at(-1)?.value ?? '')?.[1];
  return type !== undefined && !/\b(?:null|undefined)\b/.test(type);
}
