import stringWidth from 'string-width';
import type { Place } from '../common/results';
import { paint, type Style } from './colour';
import { visible } from './text';

/** How much of a long line is shown on each side of the mark. */
const REACH = 80;

export interface Mark extends Place {
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly label: string;
  readonly style: Style;
}

const shown = (text: string): string => visible(text.replaceAll('\t', '  '));

/** One line of source without its indent, and under it the mark. `gutter` is the width of the line number. */
export function frame(text: string, mark: Mark, gutter: number): string[] {
  const start = mark.column - 1;
  const end = Math.min(endOf(text, mark), start + REACH);
  const [before, after] = [text.slice(0, start).trimStart(), text.slice(end).trimEnd()];

  const left = shown(before.length > REACH ? `…${before.slice(-REACH)}` : before);
  const marked = shown(text.slice(start, end));
  const right = shown(after.length > REACH ? `${after.slice(0, REACH)}…` : after);
  const carets = '^'.repeat(Math.max(stringWidth(marked), 1));
  const margin = (number: string): string => paint('dim', `  ${number.padStart(gutter)} | `);
  return [
    margin(String(mark.line)) + left + marked + right,
    margin('') + ' '.repeat(stringWidth(left)) + paint(mark.style, `${carets} ${mark.label}`),
  ];
}

/** A place with no end marks the word that starts there. */
function endOf(text: string, { line, column, endLine, endColumn }: Mark): number {
  if (endColumn !== undefined) return endLine === line ? endColumn - 1 : text.length;
  return column - 1 + (/^[\p{ID_Continue}$]+/u.exec(text.slice(column - 1))?.[0].length ?? 1);
}
