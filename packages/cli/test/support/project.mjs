// The tests run the built command on projects in a temporary folder. Each run costs a start-up, so it takes many files.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const BIN = path.join(import.meta.dirname, '../../bin/nil-check.js');

/** One line each: an error, a warning that `--fix` mends, and what it makes of that. */
export const CRASH = 'function size(a) { let v = null; if (a) v = a; return v.length; }\n';
export const SPARE = 'use(new Set()?.size);\n';
export const MENDED = 'use(new Set().size);\n';

const HOME = realpathSync(mkdtempSync(path.join(tmpdir(), 'nil-check-')));
process.on('exit', () => rmSync(HOME, { recursive: true, force: true }));

export class Project {
  folder = mkdtempSync(HOME + path.sep);

  /** @param files Text or bytes by file name. */
  constructor(files = {}) {
    this.write(files);
  }

  path(file) {
    return path.join(this.folder, file);
  }

  write(files) {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), content);
    }
  }

  read(file, encoding = 'utf8') {
    return readFileSync(this.path(file), encoding);
  }

  git(...args) {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgSign=false'];
    execFileSync('git', [...identity, ...args], { cwd: this.folder, stdio: 'pipe' });
  }

  commit() {
    this.git('init', '--quiet', '--initial-branch=main');
    this.git('add', '--all');
    this.git('commit', '--quiet', '--message', 'Change');
  }

  run(args = [], { env, cwd = '.' } = {}) {
    return spawnSync(process.execPath, [BIN, ...args], {
      cwd: this.path(cwd),
      env: { ...process.env, NO_COLOR: '', FORCE_COLOR: '', ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
  }

  /** A run in the JSON format, with the `files` that it read and the `places` of its reports, as `file:line`. */
  check(args = [], options = {}) {
    const run = this.run(['--format', 'json', ...args], options);
    if (!run.stdout) throw new Error(run.stderr);
    const results = JSON.parse(run.stdout);
    const nameOf = ({ filePath }) => path.relative(this.folder, filePath);
    const places = results.flatMap((result) =>
      result.messages.filter(({ fatal }) => !fatal).map(({ line }) => `${nameOf(result)}:${line}`),
    );
    return { ...run, results, files: results.map(nameOf), places };
  }
}
