import { install } from '../scripts/corpus/install.mjs';
import { PACKAGES } from '../scripts/corpus/packages.mjs';
import { SHAPES } from './lint/shapes.mjs';
import { bestOf, inProcess, report } from './measure.mjs';

const script = (name, ...args) => inProcess(new URL(`lint/${name}.mjs`, import.meta.url), ...args);

const UNTYPED = ['webpack', 'eslint', 'npm'];
const TYPED = ['rxjs', 'mongodb'];
for (const entry of PACKAGES) if ([...UNTYPED, ...TYPED].includes(entry.name)) install(entry);

const { recommended, idle, none } = bestOf({
  idle: script('untyped', 'idle', ...UNTYPED),
  recommended: script('untyped', 'recommended', ...UNTYPED),
  none: script('untyped', 'none', ...UNTYPED),
});
console.log(`${UNTYPED.join(', ')}: ${none.lines} lines`);
report('recommended / no rules, time', { ours: recommended.ms, peer: none.ms, unit: 'ms', target: 1.3 });
report('recommended / no rules, peak memory', { ours: recommended.mb, peer: none.mb, unit: 'MB', target: 1.3 });
report('One rule that does nothing / no rules, time', { ours: idle.ms, peer: none.ms, unit: 'ms' });
report('One rule that does nothing / no rules, peak memory', { ours: idle.mb, peer: none.mb, unit: 'MB' });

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
