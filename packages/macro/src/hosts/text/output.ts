import type * as t from '@babel/types';

/** One part of the edited file. */
export type Part =
  /** A stretch of the file as written. */
  | { kind: 'kept'; start: number; end: number }
  /** Our text. The source map points it at `origin`, or else at what comes before it. */
  | { kind: 'added'; text: string; origin?: number }
  /** A spot where a line may end. It takes the comments and line breaks of the text dropped just before `position`. */
  | { kind: 'gap'; position: number };

/** The edited file, part by part. */
export class Output {
  readonly parts: Part[] = [];

  keep(start: number, end: number): void {
    if (start < end) this.parts.push({ kind: 'kept', start, end });
  }

  add(text: string, origin?: number): void {
    if (text) this.parts.push({ kind: 'added', text, origin });
  }

  gap(position: number): void {
    this.parts.push({ kind: 'gap', position });
  }
}

export function startOf(node: t.Node | t.Comment): number {
  return node.start as number;
}

export function endOf(node: t.Node | t.Comment): number {
  return node.end as number;
}

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The position of the next token. */
export function skipTrivia(code: string, position: number): number {
  TRIVIA.lastIndex = position;
  TRIVIA.test(code);
  return TRIVIA.lastIndex;
}
