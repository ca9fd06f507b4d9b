import { gzipSync } from 'node:zlib';
import { minify } from 'terser';
import { wrapChains } from '../packages/macro/test/support/wrap-chains.mjs';
import { ordinaryFiles } from './macro/ordinary-files.mjs';
import { ACORN, build, save } from './macro/workload.mjs';
import { bestOf, inProcess, report, ROUNDS } from './measure.mjs';

const script = (name, ...args) => inProcess(new URL(`macro/${name}.mjs`, import.meta.url), ...args);

const ordinary = ordinaryFiles();
save('ordinary.json', JSON.stringify(ordinary));
const lines = ordinary.reduce((sum, { macro }) => sum + macro.split('\n').length, 0) / ordinary.length;
console.log(`${ordinary.length} ordinary files, ${Math.round(lines)} lines on average, three uses in each`);

for (const [label, ours, peer, target] of [
  ['Under presets, nil.macro/babel / ?.', 'plugin', 'babel', 1.05],
  ['Under presets, babel-plugin-macros / ?.', 'macros', 'babel', 1.05],
  ["A bundler plugin's transform and map / a bare parse", 'bundler', 'parser', 4],
]) {
  const rounds = Array.from({ length: ROUNDS }, script('ordinary', ours, peer));
  const median = rounds.sort((a, b) => a.ours / a.peer - b.ours / b.peer)[ROUNDS >> 1];
  report(label, { ...median, unit: 'ms', target });
}

const guarded = wrapChains(ACORN, 'macro');
const native = wrapChains(ACORN, 'native').code;
save('macro.mjs', guarded.code);
save('native.mjs', native);
console.log(`acorn, ${Math.round(ACORN.length / 1024)} KB, ${guarded.chains} chains`);

for (const [suffix, label, target] of [
  ['', 'alone', 0.75],
  ['+', 'beside another plugin', 1],
]) {
  const { macros, plugin, babel } = bestOf({
    macros: script('build', 'macro.mjs', `macros${suffix}`, 6),
    plugin: script('build', 'macro.mjs', `plugin${suffix}`, 6),
    babel: script('build', 'native.mjs', `babel${suffix}`, 6),
  });
  report(`Build, babel-plugin-macros / Babel's ?., ${label}`, { ours: macros.ms, peer: babel.ms, unit: 'ms', target });
  report(`Build, nil.macro/babel / Babel's ?., ${label}`, { ours: plugin.ms, peer: babel.ms, unit: 'ms' });
}

const ternary = build(guarded.code, 'macros');
// An import could be part of a cycle, so with one the call helper is a hoisted function and not a constant.
const hoisted = build(`import 'node:os';\n${guarded.code}`, 'macros');
const parsing = bestOf({
  ours: script('parse', save('ternary.mjs', ternary)),
  hoisted: script('parse', save('hoisted.mjs', hoisted)),
  peer: script('parse', 'native.mjs'),
});
const runTime = (ours) => ({ ours: ours.ms, peer: parsing.peer.ms, unit: 'ms', target: 1.05 });
report('Run time, ternary output / native ?.', runTime(parsing.ours));
report('Run time, the same in a module with imports', runTime(parsing.hoisted));

const shipped = async (code) => gzipSync((await minify(code, { module: true })).code, { level: 9 }).length;
const sizes = { ours: await shipped(ternary), peer: await shipped(build(native, 'babel')) };
report("Minified and gzipped, ternary output / Babel's ?.", { ...sizes, unit: 'B', target: 0.9 });

for (const outcome of ['hit', 'miss']) {
  const names = ['nil', 'native', 'lodash', 'idx', 'ts-optchain'];
  const { nil, ...peers } = bestOf(Object.fromEntries(names.map((name) => [name, script('one-chain', name, outcome)])));
  for (const [name, { ns }] of Object.entries(peers)) {
    report(`One chain, ${outcome}, nil / ${name}`, { ours: nil.ns, peer: ns, unit: 'ns' });
  }
}

function manyUses(count) {
  const uses = Array.from({ length: count }, (_, index) => `  out.push(nil(a.b${index}.c(k).d, ${index}));`);
  return save(
    `uses-${count}.mjs`,
    `import nil from 'nil.macro';\nexport function f(a, k, out) {\n${uses.join('\n')}\n}`,
  );
}

const { few, many } = bestOf({
  few: script('build', manyUses(1000), 'macros+', 3),
  many: script('build', manyUses(10000), 'macros+', 3),
});
report('Growth, 10,000 / 1,000 uses in one function, time', { ours: many.ms, peer: few.ms, unit: 'ms', target: 15 });
report('Growth, 10,000 / 1,000 uses in one function, peak memory', {
  ours: many.mb,
  peer: few.mb,
  unit: 'MB',
  target: 15,
});
