// Puts the source of a commit on disk. Nothing in it is installed, built or run.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, linkSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const CONFIG_FILE = /(?:^|\/)(?:package\.json|[jt]sconfig[^/]*\.json|pnpm-workspace\.yaml|\.flowconfig)$/;

const git = (repository, args, input) =>
  execFileSync('git', ['-C', repository, ...args], { input, maxBuffer: Infinity, stdio: 'pipe' });

/**
 * The folder that holds the source and config files of a commit: `<cache>/trees/<owner>/<name>/<commit>`.
 * Its files are hard links into `<cache>/blobs`, so the many commits of one repository cost little. Do not edit them.
 */
export function treeOf(repo, commit, options) {
  const home = join(options.cache, 'trees', repo, commit);
  if (existsSync(home)) return home;

  const repository = repositoryWith(repo, commit, options);
  const files = listFiles(repository, commit);
  const blobs = join(options.cache, 'blobs');
  storeBlobs(repository, files, blobs);

  mkdirSync(dirname(home), { recursive: true });
  const staging = mkdtempSync(`${home}.partial-`);
  for (const { hash, name } of files) {
    if (!existsSync(join(blobs, hash))) {
      console.error(`${repo}: the clone lacks the contents of ${name}, which is left out.`);
      continue;
    }
    mkdirSync(dirname(join(staging, name)), { recursive: true });
    linkSync(join(blobs, hash), join(staging, name));
  }
  try {
    renameSync(staging, home);
  } catch (error) {
    // Another run that shares the cache was faster.
    if (!existsSync(home)) throw error;
    rmSync(staging, { recursive: true });
  }
  return home;
}

/** A git repository that has the commit: the given clone, or one in the cache that fetches just that commit. */
function repositoryWith(repo, commit, { cache, clones, remote }) {
  const repository = join(clones ?? join(cache, 'clones'), repo);
  const has = () => spawnSync('git', ['-C', repository, 'cat-file', '-e', `${commit}^{commit}`]).status === 0;
  if (has()) return repository;
  if (clones) throw new Error(`${repository} is not a clone of ${repo} with commit ${commit}.`);

  mkdirSync(repository, { recursive: true });
  git(repository, ['init', '--quiet', '--bare']);
  git(repository, ['fetch', '--quiet', '--depth', '1', `${remote}/${repo}`, `${commit}:refs/corpus/${commit}`]);
  return repository;
}

function listFiles(repository, commit) {
  return git(repository, ['ls-tree', '-r', '-z', '--full-tree', commit])
    .toString()
    .split('\0')
    .map((entry) => /^100\d{3} blob (?<hash>\w+)\t(?<name>.+)$/s.exec(entry)?.groups)
    .filter((file) => file && (SOURCE_FILE.test(file.name) || CONFIG_FILE.test(file.name)));
}

function storeBlobs(repository, files, blobs) {
  const wanted = new Set(files.map(({ hash }) => hash).filter((hash) => !existsSync(join(blobs, hash))));
  if (wanted.size === 0) return;
  mkdirSync(blobs, { recursive: true });

  // Each answer is `<hash> blob <size>\n<contents>\n`, or `<hash> missing\n`.
  const output = git(repository, ['cat-file', '--batch'], [...wanted].join('\n'));
  for (let at = 0; at < output.length;) {
    const start = output.indexOf('\n', at) + 1;
    const [hash, type, size] = output.toString('latin1', at, start - 1).split(' ');
    at = start;
    if (type !== 'blob') continue;
    const draft = join(blobs, `${hash}.${process.pid}`);
    writeFileSync(draft, output.subarray(start, start + Number(size)), { mode: 0o444 });
    renameSync(draft, join(blobs, hash));
    at += Number(size) + 1;
  }
}
