import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { copyRange, type Code, type Edit } from './code';
import { commentsLeftOut, isDirective, leadingText } from './comments';
import { indentationAt } from './layout';
import { Precedence } from './precedence';
import { CONTINUES_LINE, separate } from './separate';

interface LiftOptions {
  /** The last statement to replace, if those after the outer one go as well. */
  last?: TSESTree.Node | undefined;
  /** What the edit's text has taken from outside the inner statement. */
  copied?: Code['copied'];
}

/**
 * Puts an inner statement, with one edit to it, in place of an outer one, as in `if (a) { a.m(); }` to `a?.m();`.
 * The comments of the outer one move in front.
 */
export function liftStatement(
  sourceCode: TSESLint.SourceCode,
  outer: TSESTree.Node,
  inner: TSESTree.Node,
  edit: Edit,
  { last = outer, copied = [] }: LiftOptions = {},
): Edit {
  const range: TSESTree.Range = [outer.range[0], last.range[1]];
  const code = { ...copyRange(sourceCode, inner.range, Precedence.sequence, [edit]), copied: [inner.range, ...copied] };
  const comments = commentsLeftOut(sourceCode, range, code);
  const text =
    leadingText(sourceCode, comments, outer) +
    outdent(code.text, sourceCode, outer, inner) +
    (needsSemicolon(sourceCode, inner, last) ? ';' : '');
  return {
    ...separate(sourceCode, outer, range, text),
    movesDirective: edit.movesDirective || comments.some(isDirective),
  };
}

function outdent(text: string, sourceCode: TSESLint.SourceCode, outer: TSESTree.Node, inner: TSESTree.Node): string {
  // White space in a template or a string is data.
  if (sourceCode.getTokens(inner).some(({ loc }) => loc.start.line !== loc.end.line)) return text;
  return text.replaceAll(`\n${indentationAt(sourceCode, inner)}`, `\n${indentationAt(sourceCode, outer)}`);
}

/** Whether the inner statement was ended only by the brace after it, and what follows now would not end it. */
function needsSemicolon(sourceCode: TSESLint.SourceCode, inner: TSESTree.Node, last: TSESTree.Node): boolean {
  let final = inner;
  while (final.type === 'IfStatement') final = final.alternate ?? final.consequent;
  const next = sourceCode.getTokenAfter(last);
  if (!next || final.type === 'BlockStatement' || sourceCode.getLastToken(final)?.value === ';') return false;
  return (next.loc.start.line === last.loc.end.line && next.value !== '}') || CONTINUES_LINE.test(next.value);
}
