import { causeOf, UsageError } from './common/errors';
import { byPath, commonFolder, isInside } from './common/paths';
import { isOn, type FileResult, type Job } from './common/results';
import { EXTENSIONS, findFiles, type Found } from './files/find';
import { rewrite } from './files/write';
import type { Run } from './formats/run';
import { Changes } from './git/changes';
import { checkFiles } from './lint/pool';
import type { Options } from './options';

type Progress = Parameters<typeof checkFiles>[2];

/** Finds the files, checks them, and fixes them if asked to. */
export async function check(options: Options, cwd: string, onProgress: Progress): Promise<Run> {
  const found = findFiles(options.paths, options.ignore, cwd);
  const select = (): readonly Job[] => (options.since === undefined ? found.jobs : changedJobs(found, options.since));
  if (found.jobs.length === 0 && options.since === undefined && !found.unread.some(({ failure }) => failure)) {
    throw new UsageError(`Found no file to check in ${options.paths.join(', ')}.`);
  }

  let jobs = select();
  let results = await checkFiles(jobs, options, onProgress);

  // Files are written only now, so that no thread has read one that another was fixing.
  results = results.map(applyChange);
  const fixed = new Set(results.filter(({ change }) => change).map(({ filePath }) => filePath));
  if (fixed.size > 0) {
    const isStale = ({ filePath, reports }: FileResult): boolean =>
      fixed.has(filePath) || reports.some(({ origin }) => origin && fixed.has(origin.filePath));
    const stale = new Set(results.filter(isStale).map(({ filePath }) => filePath));
    jobs = select();
    const again = jobs.filter(({ filePath }) => stale.has(filePath));
    results = results.filter((result) => !isStale(result));
    results.push(...(await checkFiles(again, { ...options, fix: false }, onProgress)));
  }

  const linesOf = new Map(jobs.map(({ filePath, lines }) => [filePath, lines]));
  const kept = results.map((result) => {
    const lines = linesOf.get(result.filePath);
    return lines ? { ...result, reports: result.reports.filter((report) => isOn(lines, report)) } : result;
  });
  const [first = cwd] = found.starts;
  return {
    results: [...kept, ...found.unread].sort(byPath),
    fixed: options.fix ? fixed.size : undefined,
    cwd,
    root: found.starts.every((start) => isInside(cwd, start)) ? cwd : commonFolder(found.starts, first),
  };
}

function changedJobs({ jobs, starts }: Found, ref: string): Job[] {
  const changes = new Changes(ref, EXTENSIONS);
  // A wrong ref is a wrong call even where there is no file.
  for (const start of starts) changes.of(start);
  return jobs
    .map((job) => ({ ...job, lines: changes.linesOf(job.filePath, job.start) }))
    .filter(({ lines }) => lines.length > 0);
}

function applyChange(result: FileResult): FileResult {
  try {
    if (result.change) rewrite(result.filePath, result.change);
    return result;
  } catch (error) {
    return { ...result, change: undefined, failure: { cause: `not fixed: ${causeOf(error)}` } };
  }
}
