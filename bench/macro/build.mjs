// One process of the build benchmark: build.mjs <file> <setup> <runs>
import { answer, bestTime } from '../measure.mjs';
import { build, load } from './workload.mjs';

const [name, setup, runs] = process.argv.slice(2);
const code = load(name);
answer({ ms: bestTime(() => build(code, setup), Number(runs)) });
