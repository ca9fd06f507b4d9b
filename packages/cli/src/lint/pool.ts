import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker, type ResourceLimits } from 'node:worker_threads';
import { causeOf } from '../common/errors';
import type { FileResult, Job, Settings } from '../common/results';
import { SIZE_LIMIT } from '../files/source';

/** A thread loads and warms up its own parsers, which less source than this does not repay. */
const BYTES_PER_THREAD = 500_000;
const MOST_THREADS = 8;

/** A thread keeps little alive and makes much garbage. Left alone, V8 lets each heap grow to four times its contents. */
function shareMemory(threads: number): ResourceLimits {
  setFlagsFromString(`--heap-growing-percent=${threads > 1 ? 60 : 100}`);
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
  const resourceLimits = shareMemory(threads);
  const results: FileResult[] = [];
  const queue = jobs.values();

  async function work(): Promise<void> {
    let worker: Worker | undefined;
    for (const job of queue) {
      worker ??= new Worker(new URL('worker.js', import.meta.url), { workerData: { preset, fix }, resourceLimits });
      worker.postMessage(job);
      try {
        const [result] = await once(worker, 'message');
        results.push(result);
      } catch (error) {
        // The thread is gone, as when it runs out of memory. The next file gets a new one.
        results.push({ filePath: job.filePath, reports: [], failure: { cause: causeOf(error) } });
        worker = undefined;
      }
      onProgress(results.length, jobs.length);
    }
    await worker?.terminate();
  }

  await Promise.all(Array.from({ length: Math.max(threads, 1) }, work));
  return results;
}
