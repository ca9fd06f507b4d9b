// Reads the project's files. Whatever cannot be read is unknown, and no error.
import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import path from 'node:path';

/** In bytes. A larger file is generated, and its syntax tree would take over 50 MB. */
export const SIZE_LIMIT = 1_000_000;

/** Changes whenever the file does. Nothing unless it is a regular file within the size limit. */
export function stampOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > SIZE_LIMIT) return undefined;
    return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return undefined;
  }
}

/** The text of a file that has a stamp. */
export function readText(file: string): string | undefined {
  try {
    const bytes = readFileSync(file);
    const encoding = encodingOf(bytes);
    // The decoder drops a byte-order mark, but is slow to make.
    return encoding === 'utf-8' && bytes[0] !== 0xef ? bytes.toString() : new TextDecoder(encoding).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16 shows in its byte-order mark, or else in the zero byte of its first character. */
function encodingOf({ 0: first, 1: second }: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

export function readManifest(folder: string): Record<string, unknown> | undefined {
  const file = path.join(folder, 'package.json');
  try {
    const manifest: unknown = stampOf(file) && JSON.parse(readText(file) ?? '');
    return manifest && typeof manifest === 'object' ? (manifest as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

/** What a folder holds, less `node_modules` and hidden names. A symbolic link is neither a file nor a folder here. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(
      ({ name }) => name !== 'node_modules' && name[0] !== '.',
    );
  } catch {
    return [];
  }
}

/** Makes a search for what the nearest folder has, going up. It remembers its answers. */
export function nearest<Found>(look: (folder: string) => Found | undefined): (folder: string) => Found | undefined {
  const answers = new Map<string, Found | undefined>();
  return function search(folder): Found | undefined {
    if (!answers.has(folder)) {
      const parent = path.dirname(folder);
      answers.set(folder, look(folder) ?? (parent === folder ? undefined : search(parent)));
    }
    return answers.get(folder);
  };
}
