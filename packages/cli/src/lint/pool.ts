import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker, type ResourceLimits } from 'node:worker_threads';
import { causeOf } from '../common/errors';
import type { FileResult, Job, Settings } from '../common/results';
import { SIZE_LIMIT } from '../files/source';

/** A thread loads and warms up its own parsers, which less source than this does not repay. */
const BYTES_PER_THREAD = 500_000;
const MOST_THREADS = 8;

/** How many files a thread is given ahead, so that it never waits for the next. */
const AHEAD = 4;

/**
 * A thread keeps little alive and makes much garbage. Left alone, V8 lets each heap grow to four times its contents.
 * Each thread also compiles ESLint anew, on cores that the others need, and inlining adds much to that cost.
 */
function tuneEngine(threads: number): ResourceLimits {
  setFlagsFromString(`--heap-growing-percent=${threads > 1 ? 50 : 100}`);
  if (threads > 1) setFlagsFromString('--no-turbo-inlining');
  return threads > 1 ? { maxYoungGenerationSizeMb: 24 } : {};
}

/** Checks the files on as many threads as pay off. The results are in no particular order. */
export async function checkFiles(
  jobs: readonly Job[],
  { preset, fix }: Settings,
  onProgress: (done: number, total: number) => void,
): Promise<FileResult[]> {
  const bytes = jobs.reduce((sum, job) => sum + (job.bytes > SIZE_LIMIT ? 0 : job.bytes), 0);
  const threads = Math.min(availableParallelism(), MOST_THREADS, Math.floor(bytes / BYTES_PER_THREAD));
  const resourceLimits = tuneEngine(threads);
  const results: FileResult[] = [];
  const queue = jobs.toReversed();

  function finish(result: FileResult): void {
    results.push(result);
    onProgress(results.length, jobs.length);
  }

  /** Keeps one thread busy, until no file is left or the thread is gone. */
  async function runThread(): Promise<void> {
    const worker = new Worker(new URL('worker.js', import.meta.url), { workerData: { preset, fix }, resourceLimits });
    const given: Job[] = [];
    function give(): void {
      for (let job; given.length < AHEAD && (job = queue.pop()); given.push(job)) worker.postMessage(job);
    }
    try {
      give();
      for await (const [result] of on(worker, 'message')) {
        given.shift();
        finish(result);
        give();
        if (given.length === 0) break;
      }
    } catch (error) {
      // As when it runs out of memory. The files after the one that it was on get a new thread.
      const [job, ...waiting] = given;
      if (job) finish({ filePath: job.filePath, reports: [], failure: { cause: causeOf(error) } });
      queue.push(...waiting.reverse());
    }
    await worker.terminate();
  }

  async function work(): Promise<void> {
    while (queue.length > 0) await runThread();
  }

  await Promise.all(Array.from({ length: Math.max(threads, 1) }, work));
  return results;
}
