// One process of the run-time benchmark: parse.mjs <a build of the parser>
import { pathToFileURL } from 'node:url';
import { answer, cpuTime } from '../measure.mjs';
import { ACORN, pathOf } from './workload.mjs';

const { parse } = await import(pathToFileURL(pathOf(process.argv[2])));
const run = () => parse(ACORN, { ecmaVersion: 'latest', sourceType: 'module' });
answer({ ms: Math.min(...Array.from({ length: 100 }, () => cpuTime(run))) });
