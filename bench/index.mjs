// npm run bench [-- macro lint nil-tsc nil-check]
import { cpus, totalmem } from 'node:os';
import { ROUNDS } from './measure.mjs';

const SUITES = ['macro', 'lint', 'nil-tsc', 'nil-check'];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`Unknown benchmark '${unknown}'. Choose from: ${SUITES.join(', ')}.`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}, ${memory}; best of ${ROUNDS}; ours / peer`,
);

// Each suite measures and prints its rows when it is imported.
for (const suite of asked.length > 0 ? asked : SUITES) {
  console.log(`\n${suite}`);
  await import(`./${suite}.mjs`);
}
