import type * as t from '@babel/types';
import type MagicString from 'magic-string';
import { endOf, startOf, type Part } from './output';

interface Range {
  start: number;
  end: number;
}

/** Edits the file so that it reads as the parts do. No comment and no line break is lost. */
export function apply(edited: MagicString, comments: t.Comment[], parts: Part[]): void {
  const code = edited.original;
  const claims = claimText(parts, code.length);
  const ranges = [...claims.values()].sort(byStart);
  const kept = [...claims].flatMap(([{ kind }, range]) => (kind === 'kept' ? range : []));
  const trivia = shareTrivia(code, comments, between(kept.sort(byStart), code.length), parts);

  for (const { start, end } of between(ranges, code.length)) edited.remove(start, end);

  let cursor = 0;
  let previous: Range | undefined;
  for (const part of parts) {
    const range = claims.get(part);
    if (!range) {
      const text =
        part.kind === 'kept' ? code.slice(part.start, part.end) : part.kind === 'gap' ? trivia.get(part) : part.text;
      if (text) edited.appendLeft(previous?.end ?? 0, text);
      continue;
    }
    if (part.kind === 'added') edited.update(range.start, range.end, part.text);
    if (range.start >= cursor) cursor = range.end;
    else if (range.end !== cursor) edited.move(range.start, range.end, cursor);
    previous = range;
  }
}

function byStart(a: Range, b: Range): number {
  return a.start - b.start;
}

/**
 * The characters of the file that each part stands on, and so maps to. No character can serve two parts: a second
 * copy of the user's text is plain text, and our text gets its origin only if that character is dropped.
 */
function claimText(parts: Part[], length: number): Map<Part, Range> {
  const claims = new Map<Part, Range>();
  const taken = new Uint8Array(length);
  const claim = (part: Part, start: number, end: number): void => {
    if (taken.subarray(start, end).includes(1)) return;
    taken.fill(1, start, end);
    claims.set(part, { start, end });
  };
  for (const part of parts) if (part.kind === 'kept') claim(part, part.start, part.end);
  // The inner one wins: a call of a helper over the parenthesis that opens its use.
  for (const part of parts.toReversed()) {
    if (part.kind === 'added' && part.origin !== undefined) claim(part, part.origin, part.origin + 1);
  }
  return claims;
}

function between(sorted: Range[], length: number): Range[] {
  const starts = [0, ...sorted.map(({ end }) => end)];
  return starts
    .map((start, index) => ({ start, end: sorted[index]?.start ?? length }))
    .filter(({ start, end }) => start < end);
}

const LINE_BREAK = /(?:\r\n?|[\n\u2028\u2029])[ \t]*/g;

/** Gives each comment and line break in the dropped text to the first gap at or after it. */
function shareTrivia(code: string, comments: t.Comment[], dropped: Range[], parts: Part[]): Map<Part, string> {
  const gaps = parts.filter((part) => part.kind === 'gap').sort((a, b) => a.position - b.position);
  const shares = new Map<Part, string>();
  let gapIndex = 0;
  const give = (position: number, text: string): void => {
    while ((gaps[gapIndex]?.position ?? Infinity) <= position && gapIndex < gaps.length - 1) gapIndex += 1;
    const gap = gaps[gapIndex] as Part;
    shares.set(gap, (shares.get(gap) ?? '') + text);
  };
  const giveLineBreaks = (start: number, end: number): void => {
    for (const { 0: text, index } of code.slice(start, end).matchAll(LINE_BREAK)) give(start + index, text);
  };

  let commentIndex = 0;
  for (const { start, end } of dropped) {
    let cursor = start;
    for (let comment; (comment = comments[commentIndex]) && startOf(comment) < end; commentIndex++) {
      if (startOf(comment) < start) continue;
      giveLineBreaks(cursor, startOf(comment));
      // The space keeps a comment from joining a `/` before it.
      give(startOf(comment), ` ${code.slice(startOf(comment), endOf(comment))}`);
      cursor = endOf(comment);
    }
    giveLineBreaks(cursor, end);
  }
  return shares;
}
