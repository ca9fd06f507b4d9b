import { parentPort, workerData } from 'node:worker_threads';
import type { Job, Settings } from '../common/results';
import { checkFile } from './check-file';

parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await checkFile(job, workerData as Settings)));
