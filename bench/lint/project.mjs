// node project.mjs recommended|strict <count>
// Lints a generated project whose files call each other, and then one file again after each of some changes to it and
// to a file that it imports.
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { answer } from '../measure.mjs';
import { checked, linterFor, timed } from './run.mjs';

const [contender, given] = process.argv.slice(2);
const count = Number(given);
const nameOf = (n) => `part${n % 20}/shelf${n}.js`;

/** One import is of the next file, which makes a cycle of them all. One is from far away, and one of a shared file. */
function textOf(n) {
  const [next, far] = [(n + 1) % count, (n * 37 + 11) % count];
  const functions = Array.from(
    { length: 10 },
    (_, k) => `
export function findBook${n}x${k}(shelf, id) {
  if (id > ${k}) return next.findBook${next}x${k}(shelf, id - 1);
  return shelf.books.find((book) => book.id === id);
}

export function lendBook${n}x${k}(shelf, id, reader) {
  reader.visits++;
  const book = far.findBook${far}x${k}(shelf, id);
  if (!book) return shelf.owner.findBook${(far + 5) % count}x${k}(shelf, id).title;
  for (const loan of reader.loans) if (loan.book === book) return shared.findBook0x${k}(shelf, loan.id).title;
  return next.lendBook${next}x${k}(shelf, id${k === 0 ? '' : ', reader'});
}`,
  );
  const imports = Object.entries({ next, far, shared: 0 }).map(
    ([name, to]) => `import * as ${name} from '../${nameOf(to)}';`,
  );
  return [...imports, ...functions].join('\n');
}

const cwd = mkdtempSync(join(tmpdir(), 'nil-bench-'));
try {
  writeFileSync(join(cwd, 'package.json'), '{}');
  for (let n = 0; n < count; n++) {
    mkdirSync(dirname(join(cwd, nameOf(n))), { recursive: true });
    writeFileSync(join(cwd, nameOf(n)), textOf(n));
  }

  let eslint;
  const cold = await timed(async () => checked(await (eslint = await linterFor(contender, cwd, {})).lintFiles('.')));
  const found = cold.result.filter(({ messages }) => messages.some(({ message }) => / of part\d+\//.test(message)));
  if (found.length < count) throw new Error(`Only ${found.length} of ${count} files have a report from another file.`);

  let again = 0;
  for (let n = 1; n <= 5; n++) {
    for (const changed of [n, n + 1]) appendFileSync(join(cwd, nameOf(changed)), '\n// changed\n');
    again = Math.max(again, (await timed(async () => checked(await eslint.lintFiles(nameOf(n))))).cpu);
  }
  answer({ cpu: cold.cpu, again });
} finally {
  rmSync(cwd, { recursive: true });
}
