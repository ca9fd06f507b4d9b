import { readFileSync } from 'node:fs';
import type { Source } from '../../source';
import type { Position } from './output';

/** A source file from the disk, decoded and split into lines as TypeScript does it. */
export class TextFile implements Source {
  readonly text: string;
  private readonly lineStarts: number[];

  constructor(readonly fileName: string) {
    const bytes = readFileSync(fileName);
    const mark = bytes.subarray(0, 2).toString('hex');
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
    this.text = new TextDecoder(encoding).decode(bytes);
    const lineEnds = [...this.text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)];
    this.lineStarts = [0, ...lineEnds.map((end) => end.index + end[0].length)];
  }

  offsetOf({ line, character }: Position): number {
    return (this.lineStarts[line] ?? this.text.length) + character;
  }

  positionOf(offset: number): Position {
    const line = this.lineStarts.findLastIndex((start) => start <= offset);
    return { line, character: offset - this.offsetOf({ line, character: 0 }) };
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStarts[line], this.lineStarts[line + 1]);
  }
}
