import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { filesUnder } from './files.mjs';
import { SOURCE_FILE } from './trees.mjs';

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;
const ALIAS = /^(?:[@~#]|\$lib)\//;

/** `lib/a.js`, `lib/a` and `lib/a/index.js` are one module. */
const moduleOf = (path) => path.replace(SOURCE_FILE, '').replace(/\/(?:index)?$/, '');

/**
 * The files of a tree that import `target`. This does not ask the plugin's resolver, which is under test.
 * An aliased path (`@/utils/a`, `utils/a`) counts if the target's path ends with it.
 */
export function importersOf(root, target) {
  const wanted = moduleOf(target);
  const names = (file, specifier) =>
    specifier.startsWith('.')
      ? moduleOf(posix.join(posix.dirname(file), specifier)) === wanted
      : specifier.includes('/') && `/${wanted}`.endsWith(`/${moduleOf(specifier.replace(ALIAS, ''))}`);

  return filesUnder(root).filter((file) => {
    if (file === target) return false;
    const imports = readFileSync(join(root, file), 'utf8').matchAll(SPECIFIER);
    return [...imports].some(([, specifier]) => names(file, specifier));
  });
}
