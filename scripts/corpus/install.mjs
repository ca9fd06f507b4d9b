import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const CACHE = join(import.meta.dirname, '../../.cache/corpus');
const SOURCE_FILE = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;

/** Unpacks a package into the cache, without its dependencies and without running it. Returns its folder. */
export function install({ name, version }) {
  const home = join(CACHE, `${name}@${version}`);
  if (existsSync(home)) return home;
  const staging = `${home}.partial`;
  mkdirSync(staging, { recursive: true });
  const tarball = execFileSync('npm', ['pack', '--silent', `${name}@${version}`], { cwd: staging, encoding: 'utf8' });
  execFileSync('tar', ['-xzf', tarball.trim()], { cwd: staging });
  renameSync(join(staging, 'package'), home);
  rmSync(staging, { recursive: true });
  return home;
}

/** The source files of a package, as `{ name, path }`. The name is the same on every machine. */
export function sourceFiles(entry) {
  const home = install(entry);
  return entry.folders.flatMap((folder) =>
    readdirSync(join(home, folder), { recursive: true })
      .filter((file) => SOURCE_FILE.test(file))
      .sort()
      .map((file) => ({
        name: `${entry.name}/${folder}/${file.replaceAll('\\', '/')}`,
        path: join(home, folder, file),
      })),
  );
}
