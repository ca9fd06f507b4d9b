import { install } from '../scripts/corpus/install.mjs';
import { PACKAGES } from '../scripts/corpus/packages.mjs';
import { SHAPES } from './lint/shapes.mjs';
import { bestOf, inProcess, report } from './measure.mjs';

const script = (name, ...args) => inProcess(new URL(`lint/${name}.mjs`, import.meta.url), ...args);

const UNTYPED = ['webpack', 'eslint', 'npm'];
const TYPED = ['rxjs', 'mongodb'];
for (const entry of PACKAGES) if ([...UNTYPED, ...TYPED].includes(entry.name)) install(entry);

const CONTENDERS = ['baseline', 'recommended', 'one file', 'strict'];
const runs = bestOf(Object.fromEntries(CONTENDERS.map((name) => [name, script('untyped', name, ...UNTYPED)])));
console.log(`${UNTYPED.join(', ')}: ${runs.baseline.lines} lines`);
for (const name of CONTENDERS.slice(1)) {
  const row = (what, figure, unit, target) =>
    report(`With ${name} / @eslint/js alone, ${what}`, {
      ours: runs[name][figure],
      peer: runs.baseline[figure],
      unit,
      target: name === 'recommended' ? target : undefined,
    });
  row('time', 'ms', 'ms', 1.35);
  row('processor time', 'cpu', 'ms', 1.35);
  row('peak memory', 'mb', 'MB', 1.5);
}

const { ours, peer } = bestOf({
  ours: script('applications', 'recommended'),
  peer: script('applications', 'baseline'),
});
report(`With recommended, on ${peer.files} files of applications, time`, {
  ours: ours.ms,
  peer: peer.ms,
  unit: 'ms',
  target: 1.35,
});
report('With recommended, on those files, peak memory', { ours: ours.mb, peer: peer.mb, unit: 'MB', target: 1.5 });

for (const name of ['recommended', 'strict']) {
  const { few, many } = bestOf({ few: script('project', name, 100), many: script('project', name, 1000) });
  report(`Growth, 1,000 / 100 files, ${name}, processor time`, {
    ours: many.cpu,
    peer: few.cpu,
    unit: 'ms',
    target: 12,
  });
  report(`One changed file / a cold run on 100, ${name}`, { ours: few.again, peer: few.cpu, unit: 'ms', target: 0.1 });
  report(`One changed file / a cold run on 1,000, ${name}`, {
    ours: many.again,
    peer: many.cpu,
    unit: 'ms',
    target: 0.1,
  });
}

for (const name of TYPED) {
  const { ours, peer } = bestOf({ ours: script('typed', 'nil', name), peer: script('typed', 'peer', name) });
  report(`Time in rules, strict / typescript-eslint's three, ${name}`, {
    ours: ours.ms,
    peer: peer.ms,
    unit: 'ms',
    target: 1,
  });
}

for (const shape of Object.keys(SHAPES)) {
  const { few, many } = bestOf({ few: script('growth', shape, 150), many: script('growth', shape, 1500) });
  report(`Growth, 1,500 / 150, ${shape}, time`, { ours: many.ms, peer: few.ms, unit: 'ms', target: 15 });
  report(`Growth, 1,500 / 150, ${shape}, peak memory`, { ours: many.mb, peer: few.mb, unit: 'MB', target: 15 });
}
