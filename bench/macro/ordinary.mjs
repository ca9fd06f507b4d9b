// One process of the benchmark on ordinary files: ordinary.mjs <ours> <peer>
// The two take turns on each file, in this one process, because they differ by less than two processes do.
import { createRequire } from 'node:module';
import { transformSync } from '@babel/core';
import { parse } from '@babel/parser';
import { answer, cpuTime } from '../measure.mjs';
import { load, pathOf } from './workload.mjs';

const { transform } = createRequire(import.meta.url)('../../packages/macro/dist/bundlers/transform.js');

const filename = pathOf('input.jsx');
const presets = ['@babel/preset-env', '@babel/preset-react'];
const underPresets = (style, plugins) => {
  const options = { filename, babelrc: false, configFile: false, browserslistConfigFile: false, presets, plugins };
  return { passes: 14, repeats: 1, run: (file) => transformSync(file[style], options) };
};

const SETTINGS = { output: 'ternary', followsInputMap: false };
const CONTENDERS = {
  macros: underPresets('macro', ['babel-plugin-macros']),
  plugin: underPresets('macro', ['nil.macro/babel']),
  babel: underPresets('native', []),
  bundler: { passes: 30, repeats: 4, run: (file) => transform(file.macro, { filename, extension: 'jsx' }, SETTINGS) },
  parser: { run: (file) => parse(file.macro, { sourceType: 'module', plugins: ['jsx'] }) },
};

const files = JSON.parse(load('ordinary.json'));
const [ours, peer] = process.argv.slice(2).map((name) => CONTENDERS[name]);
const best = new Map([ours, peer].map((contender) => [contender, files.map(() => Infinity)]));

for (let pass = 0; pass < ours.passes; pass++) {
  files.forEach((file, index) => {
    for (const contender of (pass + index) % 2 === 0 ? [ours, peer] : [peer, ours]) {
      const ms = cpuTime(() => Array.from({ length: ours.repeats }, () => void contender.run(file)));
      best.get(contender)[index] = Math.min(best.get(contender)[index], ms / ours.repeats);
    }
  });
}

const mean = (contender) => best.get(contender).reduce((sum, ms) => sum + ms) / files.length;
answer({ ours: mean(ours), peer: mean(peer) });
