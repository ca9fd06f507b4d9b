import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { selfAndAncestors } from '../ast/ancestors';
import { parenthesesAround } from '../ast/parentheses';
import type { Code, Edit } from './code';
import { commentsLeftOut, leadingText } from './comments';
import { layoutOf } from './layout';
import { fitsPlace, Precedence } from './precedence';

/** Text that would continue the line above it, if that has no semicolon. */
const CONTINUES_LINE = /^[([`+\-/<]/;

/** Text that means something else at the start of a statement or of an arrow function's body. */
const OPENS_DECLARATION = /^(?:\{|(?:function|class|async\s+function)(?![\w$])|let\s*\[)/;

const WORD = /^[\p{ID_Continue}$\\]/u;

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
  const leading = leadingText(sourceCode, commentsLeftOut(sourceCode, range, code), node);
  const before = tokenBefore(sourceCode, pair?.[0].range ?? range);
  const needsParentheses =
    !(part || fitsPlace(code.precedence, node)) ||
    (OPENS_DECLARATION.test(code.text) && opensBody(before)) ||
    (/[\r\n]/.test(leading) && /^(?:return|throw|yield)$/.test(before?.value ?? ''));

  if (!pair)
    return separate(sourceCode, node, range, needsParentheses ? `(${leading}${code.text})` : leading + code.text);
  if (needsParentheses || code.precedence < Precedence.unary || leading || !isBare(sourceCode, node, pair)) {
    return { range, text: leading + code.text };
  }
  return separate(sourceCode, node, [pair[0].range[0], pair[1].range[1]], code.text);
}

/** Puts code in place of a statement. `semicolon` is what ends it, unless what follows needs one anyway. */
export function replaceStatement(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  code: Code,
  semicolon = layoutOf(sourceCode).semicolon,
): Edit {
  const next = sourceCode.getTokenAfter(node);
  const sameLine = next?.loc.start.line === node.loc.end.line && next.value !== '}';
  const isExpression = code.precedence > Precedence.sequence;
  const text = isExpression && OPENS_DECLARATION.test(code.text) ? `(${code.text})` : code.text;
  const end = sameLine || CONTINUES_LINE.test(next?.value ?? '') ? ';' : semicolon;
  const leading = leadingText(sourceCode, commentsLeftOut(sourceCode, node.range, code), node);
  return separate(sourceCode, node, node.range, leading + text + end, text);
}

/** The `;` that ends a statement, or nothing. */
export function semicolonOf(sourceCode: TSESLint.SourceCode, statement: TSESTree.Node): string {
  return sourceCode.getLastToken(statement)?.value === ';' ? ';' : '';
}

export function toFix(edits: readonly Edit[]): TSESLint.ReportFixFunction {
  return (fixer) => edits.map(({ range, text }) => fixer.replaceTextRange(range, text));
}

function tokenBefore(sourceCode: TSESLint.SourceCode, range: Readonly<TSESTree.Range>): TSESTree.Token | null {
  return sourceCode.getTokenBefore({ range } as TSESTree.Node);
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

/** Keeps new text from merging with a word beside it, or with a statement above it that has no semicolon. */
function separate(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  range: Readonly<TSESTree.Range>,
  text: string,
  firstCode = text.replace(/^(?:\s+|\/\/.*|\/\*[^]*?\*\/)+/, ''),
): Edit {
  const [start, end] = range;
  const before = sourceCode.text[start - 1] ?? '';
  const merges = (WORD.test(before) && WORD.test(text)) || (/[/+-]/.test(before) && before === text[0]);
  const needsSemicolon = CONTINUES_LINE.test(firstCode) && followsOpenStatement(sourceCode, node, start);
  const prefix = needsSemicolon ? ';' : merges ? ' ' : '';
  const suffix = WORD.test(sourceCode.text[end] ?? '') && WORD.test(text.at(-1) ?? '') ? ' ' : '';
  return { range, text: prefix + text + suffix };
}

function followsOpenStatement(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, start: number): boolean {
  for (const statement of selfAndAncestors(node)) {
    if (statement.range[0] < start) return false;
    if (!statement.type.endsWith('Statement')) continue;
    const inList = /^(?:Program|BlockStatement|StaticBlock|SwitchCase|TSModuleBlock)$/.test(
      statement.parent?.type ?? '',
    );
    return inList && !/^[;{:]$/.test(sourceCode.getTokenBefore(statement)?.value ?? ';');
  }
  return false;
}
