// node growth.mjs <shape> <count>
import { Linter } from 'eslint';
import nil from 'eslint-plugin-nil';
import { answer, cpuTime } from '../measure.mjs';
import { SHAPES } from './shapes.mjs';

const [shape, count] = process.argv.slice(2);
const text = SHAPES[shape](Number(count));
const run = () => cpuTime(() => new Linter().verify(text, nil.configs.strict));
answer({ ms: Math.min(run(), run(), run()) });
