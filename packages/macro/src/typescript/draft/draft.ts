import { contains, type Span } from '../span';

/** Text in a draft. A copy has the length of its origin; new text stands for the whole of it. */
export interface Piece {
  text: string;
  origin: Span;
  isCopy: boolean;
}

/** Replaces a span. Edits may nest but not overlap; of two with the same span, the earlier is the outer. */
export interface Edit extends Span {
  /** @param inside The span's text, with the edits in it applied. Edits run in the order in which their spans end. */
  apply(inside: Piece[]): Piece[];
}

export function inserted(text: string, origin: Span): Piece {
  return { text, origin, isCopy: false };
}

/** An edited text that knows where each part of it came from. It is only ever type-checked, never emitted. */
export class Draft {
  readonly text: string;
  private readonly pieces: Piece[];

  constructor(original: string, edits: Edit[]) {
    // The next edit is the last in the list.
    const pending = edits.toSorted((a, b) => a.start - b.start || b.end - a.end).reverse();
    const copy = (start: number, end: number): Piece => ({
      text: original.slice(start, end),
      origin: { start, end },
      isCopy: true,
    });
    const render = (span: Span): Piece[] => {
      const runs: Piece[][] = [];
      let done = span.start;
      for (let edit = pending.at(-1); edit && contains(span, edit); edit = pending.at(-1)) {
        pending.pop();
        runs.push([copy(done, edit.start)], edit.apply(render(edit)));
        done = edit.end;
      }
      return [...runs.flat(), copy(done, span.end)];
    };
    this.pieces = render({ start: 0, end: original.length });
    this.text = this.pieces.map((piece) => piece.text).join('');
  }

  /** The span in the original text that a span of the draft stands for. */
  originOf(span: Span): Span {
    const { start } = this.originOfCharacter(span.start);
    const { end } = this.originOfCharacter(span.end - 1);
    return { start, end: Math.max(start, end) };
  }

  private originOfCharacter(position: number): Span {
    let offset = position;
    let end = 0;
    for (const { text, origin, isCopy } of this.pieces) {
      if (offset < text.length)
        return isCopy ? { start: origin.start + offset, end: origin.start + offset + 1 } : origin;
      offset -= text.length;
      end = origin.end;
    }
    return { start: end, end };
  }
}

/** An edit that puts text on either side of a span, or of what `content` makes of it. */
export function surround(span: Span, before: string, after: string, content: Edit['apply'] = (inside) => inside): Edit {
  return { ...span, apply: (inside) => [inserted(before, span), ...content(inside), inserted(after, span)] };
}
