import { existsSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../common/errors';
import { relativePath } from '../common/paths';
import type { LineRange } from '../common/results';
import { entriesOf, git } from './run';

const WHOLE_FILE: readonly LineRange[] = [[1, Infinity]];

// Each flag overrules a git setting that would change the output, or run a program.
const DIFF = `diff --unified=0 --inter-hunk-context=0 --text --find-renames --ignore-cr-at-eol --ignore-submodules
  --no-color --no-ext-diff --no-textconv --no-relative --no-prefix`.split(/\s+/);

/** The lines that differ in the working tree from where it parted with a ref. Each repository is asked once. */
export class Changes {
  readonly #byRepository = new Map<string, (name: string) => readonly LineRange[]>();

  constructor(
    private readonly ref: string,
    private readonly extensions: readonly string[],
  ) {}

  /** `folder` is where the search for files began. A repository inside it, such as a submodule, has no changes. */
  linesOf(filePath: string, folder: string): readonly LineRange[] {
    const repository = repositoryOf(folder);
    if (repositoryOf(path.dirname(filePath)) !== repository) return [];
    return this.of(folder)(relativePath(repository, filePath));
  }

  /** Throws if the folder is in no repository, or that lacks the ref. */
  of(folder: string): (name: string) => readonly LineRange[] {
    const repository = repositoryOf(folder);
    const changes = this.#byRepository.get(repository) ?? this.#read(repository);
    this.#byRepository.set(repository, changes);
    return changes;
  }

  #read(repository: string): (name: string) => readonly LineRange[] {
    const ask = (...args: string[]): string => {
      const answer = git(repository, ...args);
      if (answer.ok) return answer.output;
      throw new UsageError(`--since ${this.ref}: ${answer.cause || `${repository} has no such commit`}.`);
    };
    const commit = ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${this.ref}^{commit}`).trim();
    // What the ref has gained since is not our change. A shallow clone may lack the common commit.
    const common = git(repository, 'merge-base', commit, 'HEAD');
    const base = common.ok ? common.output.trim() : commit;

    const patterns = this.extensions.map((extension) => `*.${extension}`);
    const tracked = new Set(entriesOf(ask('ls-files', '-z', '--', ...patterns)));
    const changed = readDiff(ask(...DIFF, base, '--', ...patterns));
    return (name) => (tracked.has(name) ? (changed.get(name) ?? []) : WHOLE_FILE);
  }
}

function repositoryOf(folder: string): string {
  for (let at = folder; ; at = path.dirname(at)) {
    if (existsSync(path.join(at, '.git'))) return at;
    if (at === path.dirname(at)) throw new UsageError(`--since needs a git repository, and ${folder} is in none.`);
  }
}

/** By file name, the new lines. A line of content starts with `+` or `-`, so it is never taken for a heading. */
function readDiff(diff: string): Map<string, LineRange[]> {
  const changed = new Map<string, LineRange[]>();
  for (const section of diff.split('\ndiff --git ')) {
    const [heading = '', ...hunks] = section.split('\n@@ ');
    const name = /\n\+\+\+ ([^\t\n]+)/.exec(heading)?.[1];
    if (name !== undefined) changed.set(unquote(name), hunks.flatMap(newLines));
  }
  return changed;
}

/** `-3,2 +4,5 @@`: five lines from line 4. */
function newLines(hunk: string): LineRange[] {
  const [, first = '0', count = '1'] = /^\S+ \+(\d+)(?:,(\d+))?/.exec(hunk) ?? [];
  return count === '0' ? [] : [[Number(first), Number(first) + Number(count) - 1]];
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };

/** Git writes a name that has a quote, a backslash or a control character as a C string. */
function unquote(name: string): string {
  if (!name.startsWith('"')) return name;
  return name
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}
