import { parentPort, workerData } from 'node:worker_threads';
import type { Job, Settings } from '../common/results';
import { checkFile } from './check-file';

// One file at a time and in order, so that the pool knows which one a thread has died on.
let previous = Promise.resolve();
parentPort?.on('message', (job: Job) => {
  previous = previous.then(async () => parentPort?.postMessage(await checkFile(job, workerData as Settings)));
});
