import type * as t from '@babel/types';

/** A stretch of a file's text, in UTF-16 code units, as both Babel and TypeScript count. */
export interface Span {
  start: number;
  end: number;
}

export function spanOf(node: t.Node): Span {
  return { start: node.start as number, end: node.end as number };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The same for equal spans, for use in a `Map` or a `Set`. */
export function keyOf({ start, end }: Span): string {
  return `${start}-${end}`;
}
