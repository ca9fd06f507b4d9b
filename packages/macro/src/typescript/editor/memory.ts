import { identify, type Finding } from '../finding';
import type { Source } from '../source';

/**
 * What was hidden in each file when it last parsed. Half-typed code has no guarded places, and without this every
 * guarded link in the file would light up between two keystrokes.
 */
export class Memory {
  private readonly files = new Map<string, { text: string; hidden: Finding[] }>();

  note({ fileName, text }: Source, found: Finding[], shown: Finding[]): void {
    const visible = new Set(shown.map(identify));
    const hidden = found.filter((finding) => !visible.has(identify(finding)));
    if (hidden.length > 0) this.files.set(fileName, { text, hidden });
    else this.files.delete(fileName);
  }

  /** A test for findings that were hidden, and that lie outside the text that has changed since. */
  recall({ fileName, text }: Source): (finding: Finding) => boolean {
    const { text: before, hidden } = this.files.get(fileName) ?? { text, hidden: [] };
    const shorter = Math.min(before.length, text.length);
    let head = 0;
    while (head < shorter && before[head] === text[head]) head++;
    let tail = 0;
    while (tail < shorter - head && before.at(-1 - tail) === text.at(-1 - tail)) tail++;

    const shift = text.length - before.length;
    const moved = hidden.flatMap(({ code, start, end }) => {
      if (end <= head) return { code, start, end };
      return start >= before.length - tail ? { code, start: start + shift, end: end + shift } : [];
    });
    const known = new Set(moved.map(identify));
    return (finding) => known.has(identify(finding));
  }
}
