// One process of the single-chain benchmark: one-chain.mjs <contender> <hit|miss>
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { answer, bestTime } from '../measure.mjs';
import { build } from './workload.mjs';

const require = createRequire(import.meta.url);

const CONTENDERS = {
  nil: () =>
    new Function(
      `${build("import nil from 'nil.macro'; const read = (o) => nil(o.user.address.city);", 'macros')} return read;`,
    )(),
  native: () => (o) => o?.user?.address?.city,
  lodash(get = require('lodash/get')) {
    return (o) => get(o, 'user.address.city');
  },
  idx(idx = require('idx').default ?? require('idx')) {
    return (o) => idx(o, (_) => _.user.address.city);
  },
  'ts-optchain'(oc = require('ts-optchain/dist/proxy').oc) {
    return (o) => oc(o).user.address.city();
  },
};

const [name, outcome] = process.argv.slice(2);
const read = CONTENDERS[name]();
const inputs = Array.from({ length: 1000 }, (_, id) => ({
  user: outcome === 'hit' ? { address: { city: `c${id}` } } : undefined,
}));

// The count is checked, so that the engine cannot drop the reads.
function readAll() {
  let found = 0;
  for (let pass = 0; pass < 20; pass++) for (const input of inputs) if (read(input) !== undefined) found += 1;
  assert.equal(found, outcome === 'hit' ? 20 * inputs.length : 0);
}

answer({ ns: (bestTime(readAll, 15) * 1e6) / (20 * inputs.length) });
