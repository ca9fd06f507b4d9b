// node growth.mjs <shape> <count>
import nil from 'eslint-plugin-nil';
import { lintText } from '../../scripts/corpus/lint.mjs';
import { answer, bestTime } from '../measure.mjs';
import { SHAPES } from './shapes.mjs';

const [shape, count] = process.argv.slice(2);
const text = SHAPES[shape](Number(count));
answer({ ms: bestTime(() => lintText(text, 'large.js', nil.configs.strict), 3) });
