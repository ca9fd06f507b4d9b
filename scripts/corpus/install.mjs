import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder } from './files.mjs';

export const CACHE = join(import.meta.dirname, '../../.cache/corpus');
const WRITTEN_BY_HAND = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;

/** Unpacks a package into the cache, without its dependencies and without running it. Returns its folder. */
export function install({ name, version }, cache = CACHE) {
  const home = join(cache, `${name}@${version}`);
  if (existsSync(home)) return home;
  const staging = `${home}.partial-${process.pid}`;
  mkdirSync(staging, { recursive: true });
  const tarball = execFileSync('npm', ['pack', '--silent', `${name}@${version}`], { cwd: staging, encoding: 'utf8' });
  execFileSync('tar', ['-xzf', tarball.trim()], { cwd: staging });
  renameSync(join(staging, 'package'), home);
  rmSync(staging, { recursive: true });
  return home;
}

/** The source files of a package, as `lintFiles` takes them. */
export function packageFiles(entry, cache) {
  const root = install(entry, cache);
  const files = filesUnder(root, entry.folders).filter((file) => WRITTEN_BY_HAND.test(file));
  return { root, prefix: entry.name, files };
}

/** The same files as `{ name, path }`. The name is the same on every machine. */
export function sourceFiles(entry) {
  const { root, prefix, files } = packageFiles(entry);
  return files.map((file) => ({ name: `${prefix}/${file}`, path: join(root, file) }));
}
