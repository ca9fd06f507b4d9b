import { closeSync, openSync, readSync } from 'node:fs';

const SAMPLE_BYTES = 64 * 1024;
const LONG_LINE = 400;

/** By its name, as `chart.min.js`, or by its start: mostly long lines of code. A long string of data is not code. */
export function isMinified(filePath: string): boolean {
  if (!/\.[cm]?js$/i.test(filePath)) return false;
  if (/[.-]min\.[cm]?js$/i.test(filePath)) return true;

  const sample = readStart(filePath);
  const packed = sample
    .split(/[\n\r]/)
    .filter((line) => line.length > LONG_LINE)
    .join('');
  if (packed.length < Math.max(sample.length / 2, 2 * LONG_LINE)) return false;
  // A minifier writes `a(),b;c={d}`, where people put a space after the comma or the semicolon.
  const tight = packed.match(/[;)}][\w$,;.]/g)?.length ?? 0;
  return tight > packed.length / 100;
}

function readStart(filePath: string): string {
  const buffer = Buffer.allocUnsafe(SAMPLE_BYTES);
  const file = openSync(filePath, 'r');
  try {
    return buffer.toString('latin1', 0, readSync(file, buffer));
  } finally {
    closeSync(file);
  }
}
