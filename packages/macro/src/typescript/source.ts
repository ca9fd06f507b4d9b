import { extname } from 'node:path';
import type { Text } from '../hosts/text/host';

/** A file as TypeScript sees it: decoded, and without a byte-order mark. */
export interface Source {
  fileName: string;
  text: string;
}

export function asText({ fileName, text }: Source): Text {
  return { code: text, filename: fileName, extension: extname(fileName).slice(1) };
}
