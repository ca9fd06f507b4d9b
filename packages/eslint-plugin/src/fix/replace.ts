import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { parenthesesAround } from '../ast/parentheses';
import type { Code, Edit } from './code';
import { commentsLeftOut, isDirective, leadingText } from './comments';
import { fitsPlace, Precedence } from './precedence';
import { separate } from './separate';

/** Text that means something else at the start of a statement or of an arrow function's body. */
const OPENS_DECLARATION = /^(?:\{|(?:function|class|async\s+function)(?![\w$])|let\s*\[)/;

/**
 * Puts code in place of an expression, or of a range that stands for a part of it. Adds or drops parentheses as the
 * place needs, keeps the code apart from its neighbours, and moves the comments that it lacks in front of it.
 */
export function replaceExpression(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  code: Code,
  part?: Readonly<TSESTree.Range>,
): Edit {
  const pair = part ? undefined : parenthesesAround(node, sourceCode)[0];
  const range = part ?? node.range;
  const comments = commentsLeftOut(sourceCode, range, code);
  const leading = leadingText(sourceCode, comments, node);
  const before = sourceCode.getTokenBefore({ range: pair?.[0].range ?? range } as TSESTree.Node);
  const needsParentheses =
    !(part || fitsPlace(code.precedence, node)) ||
    (OPENS_DECLARATION.test(code.text) && opensBody(before)) ||
    (/[\r\n]/.test(leading) && /^(?:return|throw|yield)$/.test(before?.value ?? ''));

  if (pair && !needsParentheses && !leading && code.precedence >= Precedence.unary && isBare(sourceCode, node, pair)) {
    return separate(sourceCode, node, [pair[0].range[0], pair[1].range[1]], code.text);
  }
  const text = needsParentheses && !pair ? `(${leading}${code.text})` : leading + code.text;
  return { ...separate(sourceCode, node, range, text), movesDirective: comments.some(isDirective) };
}

export function toFix(edits: readonly Edit[]): TSESLint.ReportFixFunction {
  return (fixer) => edits.map(({ range, text }) => fixer.replaceTextRange(range, text));
}

/** Errs towards yes, which costs only a pair of parentheses. */
function opensBody(before: TSESTree.Token | null): boolean {
  return !before || !/^(?:[=(,[?]|return)$/.test(before.value);
}

/** Whether the parentheses hold nothing but the node, and are not a JSDoc cast. */
function isBare(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  [open, close]: [TSESTree.Token, TSESTree.Token],
): boolean {
  const padding =
    sourceCode.text.slice(open.range[1], node.range[0]) + sourceCode.text.slice(node.range[1], close.range[0]);
  return /^ *$/.test(padding) && !sourceCode.getCommentsBefore(open).some(({ value }) => value.startsWith('*'));
}
