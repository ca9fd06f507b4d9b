import { existsSync, readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import path from 'node:path';
import { causeOf, UsageError } from '../common/errors';
import { byPath, isInside } from '../common/paths';
import type { FileResult, Job } from '../common/results';
import { fromPatterns, ignoresIn, type Ignores } from './ignores';

export const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte'];
const NEVER_ENTERED = new Set(['node_modules', '.git']);

const isSource = (name: string): boolean => EXTENSIONS.includes(path.extname(name).slice(1).toLowerCase());

/** `api.d.ts` holds no code that runs. */
const hasCode = (name: string): boolean => isSource(name) && !/\.d\.[cm]?ts$/.test(name);

export interface Found {
  /** `start` is the named folder that led to the file, or the folder of a named file. */
  readonly jobs: readonly (Job & { readonly start: string })[];
  /** What could not be listed, and the links that were not followed. */
  readonly unread: readonly FileResult[];
  readonly starts: readonly string[];
}

/** The source files at and under some paths, each once. A path that is named is taken even if git ignores it. */
export function findFiles(paths: readonly string[], patterns: readonly string[], cwd: string): Found {
  const jobs = new Map<string, Found['jobs'][number]>();
  const unread = new Map<string, FileResult>();
  const fail = (filePath: string, error: unknown): void =>
    void unread.set(filePath, { filePath, reports: [], failure: { cause: causeOf(error) } });

  const starts = paths.map((given) => {
    const { target, stats } = inspect(given, cwd);
    const start = stats.isDirectory() ? target : path.dirname(target);
    const root = isInside(cwd, start) ? cwd : start;
    const unwanted = fromPatterns([{ folder: root, patterns }]);
    const add = (filePath: string, named: boolean): void =>
      void jobs.set(filePath, { filePath, root, start, named, bytes: statSync(filePath).size });

    function visit(entry: Dirent, entryPath: string, ignores: Ignores): void {
      if (NEVER_ENTERED.has(entry.name)) return;
      if ([ignores, unwanted].some((list) => list.has(entryPath, entry.isDirectory()))) return;
      if (entry.isDirectory()) {
        walk(entryPath, existsSync(path.join(entryPath, '.git')) ? ignoresIn(entryPath) : ignores);
      } else if (entry.isSymbolicLink()) {
        if (!hasCode(entry.name) && !existsSync(`${entryPath}/.`)) return;
        unread.set(entryPath, { filePath: entryPath, reports: [], skipped: 'symbolic link' });
      } else if (entry.isFile() && hasCode(entry.name) && !jobs.has(entryPath)) add(entryPath, false);
    }

    function walk(folder: string, outer: Ignores): void {
      const entries = readdirSync(folder, { withFileTypes: true });
      const hasList = entries.some((entry) => entry.name === '.gitignore' && entry.isFile());
      const ignores = hasList ? outer.withFileIn(folder) : outer;
      for (const entry of entries) {
        const entryPath = path.join(folder, entry.name);
        try {
          visit(entry, entryPath, ignores);
        } catch (error) {
          fail(entryPath, error);
        }
      }
    }

    try {
      if (stats.isDirectory()) walk(target, ignoresIn(target));
      else if (!unwanted.has(target, false)) add(target, true);
    } catch (error) {
      fail(target, error);
    }
    return start;
  });

  return { jobs: [...jobs.values()].sort(byPath), unread: [...unread.values()], starts };
}

function inspect(given: string, cwd: string): { target: string; stats: Stats } {
  let target: string;
  let stats: Stats;
  try {
    target = realpathSync(path.resolve(cwd, given));
    stats = statSync(target);
  } catch (error) {
    const hint = given.includes('*') ? ' Name a folder, or let the shell expand the pattern.' : '';
    throw new UsageError(`${given}: ${causeOf(error)}.${hint}`);
  }
  if (stats.isDirectory() || (stats.isFile() && isSource(target))) return { target, stats };
  throw new UsageError(`${given} is neither a folder nor a file that ends in .${EXTENSIONS.join(', .')}.`);
}
