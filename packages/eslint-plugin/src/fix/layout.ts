import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { perFile } from '../ast/per-file';

/** The habits of a file, which new text follows. */
export interface Layout {
  newline: string;
  quote: string;
  /** `;`, or nothing in a file that leaves semicolons out. */
  semicolon: string;
}

export const layoutOf = perFile((sourceCode): Layout => {
  const { tokens } = sourceCode.ast;
  const endsLine = (token: TSESTree.Token, index: number): boolean =>
    token.value === ';' && tokens[index + 1]?.loc.start.line !== token.loc.end.line;
  return {
    newline: /\r?\n/.exec(sourceCode.text)?.[0] ?? '\n',
    quote: tokens.find((token) => token.type === 'String')?.value[0] ?? "'",
    semicolon: tokens.some(endsLine) ? ';' : '',
  };
});

/** The white space that opens the line on which the node starts. */
export function indentationAt(sourceCode: TSESLint.SourceCode, node: TSESTree.Node | TSESTree.Token): string {
  return /^[ \t]*/.exec(sourceCode.lines[node.loc.start.line - 1] ?? '')?.[0] ?? '';
}

/** A string literal in the file's quotes. */
export function quoted(sourceCode: TSESLint.SourceCode, text: string): string {
  const json = JSON.stringify(text);
  if (layoutOf(sourceCode).quote === '"') return json;
  return `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
