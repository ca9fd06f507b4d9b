import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Code } from './code';
import { indentationAt, layoutOf } from './layout';

/** The comments in the range that the code does not contain. */
export function commentsLeftOut(
  sourceCode: TSESLint.SourceCode,
  range: Readonly<TSESTree.Range>,
  code: Code,
): TSESTree.Comment[] {
  const isCopied = (comment: TSESTree.Comment): boolean =>
    code.copied.some(([start, end]) => start <= comment.range[0] && comment.range[1] <= end);
  return sourceCode.getCommentsInside({ range } as TSESTree.Node).filter((comment) => !isCopied(comment));
}

/** The comments as text to put before code that takes the node's place. */
export function leadingText(
  sourceCode: TSESLint.SourceCode,
  comments: readonly TSESTree.Comment[],
  node: TSESTree.Node,
): string {
  const lineBreak = (): string => layoutOf(sourceCode).newline + indentationAt(sourceCode, node);
  return comments
    .map((comment) => sourceCode.text.slice(...comment.range) + (comment.type === 'Line' ? lineBreak() : ' '))
    .join('');
}

/** Whether a tool reads the comment, so that it would mean something else in another place. */
export function isDirective(comment: TSESTree.Comment): boolean {
  return /^[\s*]*(?:[@#$:]|(?:eslint|flowlint|svelte|prettier|biome|oxlint|istanbul|[cv]8|jshint|webpack)(?![a-z]))/.test(
    comment.value,
  );
}
