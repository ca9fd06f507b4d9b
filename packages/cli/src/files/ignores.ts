import ignore from 'ignore';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { relativePath } from '../common/paths';
import { entriesOf, git } from '../git/run';
import { decode } from './source';

export interface Ignores {
  has(entryPath: string, isFolder: boolean): boolean;
  /** What holds in a folder that has a `.gitignore`. */
  withFileIn(folder: string): Ignores;
}

/**
 * Git's own answer, which knows of tracked files and of the user's global list. Where it has none, the `.gitignore`
 * files from this folder down decide: outside a repository, without git, or in a folder that git ignores as a whole.
 */
export function ignoresIn(folder: string): Ignores {
  const answer = git(folder, 'ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory');
  const names = answer.ok ? entriesOf(answer.output) : undefined;
  if (!names || names.includes('./')) return fromPatterns([]);

  const ignored = new Set(names.map((name) => path.resolve(folder, name)));
  const fromGit: Ignores = { has: (entryPath) => ignored.has(entryPath), withFileIn: () => fromGit };
  return fromGit;
}

export interface PatternList {
  readonly folder: string;
  readonly patterns: readonly string[];
}

/** The first list that speaks of a path decides. */
export function fromPatterns(lists: readonly PatternList[]): Ignores {
  const matchers = lists.map(({ folder, patterns }) => ({
    folder,
    matcher: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns),
  }));
  return {
    has(entryPath, isFolder) {
      for (const { folder, matcher } of matchers) {
        const { ignored, unignored } = matcher.test(relativePath(folder, entryPath) + (isFolder ? '/' : ''));
        if (ignored || unignored) return ignored;
      }
      return false;
    },
    withFileIn(folder) {
      const patterns = decode(readFileSync(path.join(folder, '.gitignore'))).text.split(/\r?\n/);
      return fromPatterns([{ folder, patterns }, ...lists]);
    },
  };
}
