// The one place that turns bytes into text.
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';

const MEBIBYTE = 2 ** 20;
export const SIZE_LIMIT = 2 * MEBIBYTE;

export interface Source {
  /** Without its byte-order mark. */
  readonly text: string;
  /** `unknown` is read as Latin-1, which keeps every ASCII character in its place. */
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'unknown';
}

export function readSource(filePath: string): Source {
  const { size } = statSync(filePath);
  if (size > SIZE_LIMIT) {
    const bytes = size.toLocaleString('en-US');
    throw new Error(`too large: it has ${bytes} bytes, and the limit is ${SIZE_LIMIT / MEBIBYTE} MiB`);
  }
  return decode(readFileSync(filePath));
}

export function decode(bytes: Buffer): Source {
  const start = bytes.toString('hex', 0, 4);
  // With no mark, the zero bytes of the first characters tell: source code starts with ASCII.
  if (/^(?:fffe0000|0000feff|(?!00)..000000|000000(?!00))/.test(start)) {
    throw new Error('it is in UTF-32, or not text: save it as UTF-8');
  }
  if (/^(?:fffe|(?!00)..00(?!00)..00)/.test(start)) return decodeAs('utf-16le', bytes);
  if (/^(?:feff|00(?!00)..00(?!00))/.test(start)) return decodeAs('utf-16be', bytes);
  if (isUtf8(bytes)) return decodeAs('utf-8', bytes);
  return { text: bytes.toString('latin1', start.startsWith('efbbbf') ? 3 : 0), encoding: 'unknown' };
}

function decodeAs(encoding: Source['encoding'], bytes: Buffer): Source {
  return { text: new TextDecoder(encoding).decode(bytes), encoding };
}

/** The line end of a text that has only one kind, and not `\n`. */
export function foreignLineEnd(text: string): string | undefined {
  if (!text.includes('\r')) return undefined;
  if (!text.includes('\n')) return '\r';
  return /(?<!\r)\n/.test(text) ? undefined : '\r\n';
}

/** As ESLint counts them. */
export const splitLines = (text: string): string[] => text.split(/\r\n|[\n\r\u2028\u2029]/);
