import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SOURCE_FILE } from './trees.mjs';

/** The source files under some folders of a tree, as sorted paths from its root with forward slashes. */
export function filesUnder(root, folders = ['.']) {
  return folders
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && SOURCE_FILE.test(entry.name))
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}
