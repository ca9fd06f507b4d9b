// One process of the build benchmark: build.mjs <file> <setup> <runs>
import { answer, cpuTime } from '../measure.mjs';
import { build, load } from './workload.mjs';

const [name, setup, runs] = process.argv.slice(2);
const code = load(name);
const times = Array.from({ length: Number(runs) }, () => cpuTime(() => build(code, setup)));
answer({ ms: Math.min(...times) });
