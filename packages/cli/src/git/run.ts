import { spawnSync } from 'node:child_process';
import { causeOf } from '../common/errors';

export type GitAnswer = { readonly ok: true; readonly output: string } | { readonly ok: false; readonly cause: string };

// core.fsmonitor names a program, which a repository's config must not get us to run.
const SETTINGS = ['--no-optional-locks', '-c', 'core.fsmonitor=false', '-c', 'core.quotePath=false'];

export function git(folder: string, ...args: string[]): GitAnswer {
  // In a hook these are set, and may be relative to another folder. Git finds the same repository without them.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const { error, status, stdout, stderr } = spawnSync('git', [...SETTINGS, ...args], {
    cwd: folder,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) return { ok: false, cause: `git did not start: ${causeOf(error)}` };
  return status === 0 ? { ok: true, output: stdout } : { ok: false, cause: stderr.trim().replace(/^fatal: /, '') };
}

/** The entries of a listing made with `-z`. */
export const entriesOf = (output: string): string[] => output.split('\0').filter(Boolean);
