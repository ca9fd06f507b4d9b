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
  return { passes: 6, repeats: 1, run: (file) => transformSync(file[style], options) };
};

const SETTINGS = { output: 'ternary', followsInputMap: false };
const CONTENDERS = {
  macros: underPresets('macro', ['babel-plugin-macros']),
  plugin: underPresets('macro', ['nil.macro/babel']),
  babel: underPresets('native', []),
  'babel+macros': underPresets('native', ['babel-plugin-macros']),
  bundler: { passes: 40, repeats: 4, run: (file) => transform(file.macro, { filename, extension: 'jsx' }, SETTINGS) },
  parser: { run: (file) => parse(file.macro, { sourceType: 'module', plugins: ['jsx'] }) },
};

const files = JSON.parse(load('ordinary.json'));
const [ours, peer] = process.argv.slice(2).map((name) => CONTENDERS[name]);
const totals = new Map([ours, peer].map((contender) => [contender, 0]));

// The first half of the passes warms the engine up.
for (let pass = 0; pass < ours.passes; pass++) {
  files.forEach((file, index) => {
    for (const contender of (pass + index) % 2 === 0 ? [ours, peer] : [peer, ours]) {
      const ms = cpuTime(() => Array.from({ length: ours.repeats }, () => void contender.run(file)));
      if (pass >= ours.passes / 2) totals.set(contender, totals.get(contender) + ms);
    }
  });
}

const runs = (files.length * ours.repeats * ours.passes) / 2;
answer({ ours: totals.get(ours) / runs, peer: totals.get(peer) / runs });
