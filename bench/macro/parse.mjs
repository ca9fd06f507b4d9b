// One process of the run-time benchmark: parse.mjs <a build of the parser>
import { pathToFileURL } from 'node:url';
import { answer, bestTime } from '../measure.mjs';
import { ACORN, pathOf } from './workload.mjs';

const { parse } = await import(pathToFileURL(pathOf(process.argv[2])));
answer({ ms: bestTime(() => parse(ACORN, { ecmaVersion: 'latest', sourceType: 'module' }), 100) });
