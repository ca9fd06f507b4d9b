import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { selfAndAncestors } from '../ast/ancestors';
import type { Edit } from './code';

/** Text that would continue the line above it, if that has no semicolon. */
export const CONTINUES_LINE = /^[([`+\-/<]/;

const STATEMENT_LISTS: ReadonlySet<string> = new Set([
  'BlockStatement',
  'Program',
  'StaticBlock',
  'SvelteScriptElement',
  'SwitchCase',
  'TSModuleBlock',
]);

const WORD = /^[\p{ID_Continue}$\\]/u;

const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)+/;

/** Keeps new text from merging with a word beside it, or with a statement above it that has no semicolon. */
export function separate(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  range: Readonly<TSESTree.Range>,
  text: string,
): Edit {
  const firstCode = text.replace(LEADING_COMMENTS, '');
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
    return isInStatementList(statement) && !isFirstOrClosed(sourceCode, statement);
  }
  return false;
}

/** The token before the first statement of a component's script is its `<script>` tag. */
function isFirstOrClosed(sourceCode: TSESLint.SourceCode, statement: TSESTree.Node): boolean {
  const { body } = statement.parent as { body?: TSESTree.Node[] };
  return body?.[0] === statement || /^[;{:]$/.test(sourceCode.getTokenBefore(statement)?.value ?? ';');
}

/** Whether the statement is one of a list, rather than the body of an `if`, an `else` or a loop. */
export function isInStatementList({ parent }: TSESTree.Node): boolean {
  return STATEMENT_LISTS.has(parent?.type ?? '');
}
