import { expect } from 'chai';
import { ESLint } from 'eslint';
import fc from 'fast-check';
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { SIZE_LIMIT } from '../../src/nullness/project/disk.ts';
import { folderWith, write } from './folder.js';
import { lintFile } from './marked.js';

const GIVES_NULL = 'export function find(id) { if (id < 0) return null; return { id }; }';
const GIVES_OBJECT = 'export function find(id) { if (id < 0) return {id}; return { id }; }';
const RELIES = 'export function show(row) { return row.id; }';
const USES = "import { find } from './b'; export const f = (id) => find(id).id;";

const count = (folder, options) => lintFile(folder, 'a.js', options).length;

describe('another file that cannot be read', () => {
  // The second import shows that the rest is still followed.
  const files = { 'a.js': `${USES} import { show } from './c'; show();`, 'c.js': RELIES };
  const nested = (open, close) => `${open.repeat(100_000)}1${close.repeat(100_000)}`;

  it('would count if it could', () => {
    expect(count(folderWith({ ...files, 'b.js': GIVES_NULL }))).to.equal(2);
    expect(
      count(folderWith({ ...files, 'b.js': `\uFEFF#!/usr/bin/env node\n${GIVES_NULL}`.padEnd(SIZE_LIMIT - 2) })),
    ).to.equal(2);
  });

  it('counts in UTF-16 of either order, with or without a mark', () => {
    for (const mark of ['', '\uFEFF']) {
      const bytes = () => Buffer.from(mark + GIVES_NULL, 'utf16le');
      for (const file of [bytes(), bytes().swap16()]) expect(count(folderWith({ ...files, 'b.js': file }))).to.equal(2);
    }
  });

  const FAULTS = {
    missing: () => {},
    empty: (folder) => write(folder, { 'b.js': '' }),
    broken: (folder) => write(folder, { 'b.js': `${GIVES_NULL} }` }),
    binary: (folder) => write(folder, { 'b.js': '\0\u00ff\ufffd'.repeat(1000) }),
    huge: (folder) => write(folder, { 'b.js': GIVES_NULL.padEnd(SIZE_LIMIT + 1) }),
    'too deep to parse': (folder) => write(folder, { 'b.js': `${GIVES_NULL} x = ${nested('[', ']')};` }),
    'too deep for its scopes': (folder) => write(folder, { 'b.js': `${GIVES_NULL} x${'.a'.repeat(100_000)};` }),
    'a folder': (folder) => mkdirSync(path.join(folder, 'b.js')),
    'a link to nothing': (folder) => symlinkSync('gone.js', path.join(folder, 'b.js')),
    'a loop of links': (folder) => {
      symlinkSync('loop.js', path.join(folder, 'b.js'));
      symlinkSync('b.js', path.join(folder, 'loop.js'));
    },
  };
  for (const [fault, make] of Object.entries(FAULTS)) {
    it(`is unknown if it is ${fault}`, () => {
      const folder = folderWith(files);
      make(folder);
      expect(lintFile(folder, 'a.js').map(({ message }) => message.includes('of c.js'))).to.deep.equal([true]);
    });
  }

  it('looks through a package that has a link to itself', () => {
    const folder = folderWith({
      'a.js': 'export const f = (db, id) => db.findRow(id).id;',
      'lib/b.js': 'export const db = { findRow(id) { if (id < 0) return null; return { id }; } };',
    });
    symlinkSync('..', path.join(folder, 'lib/up'));
    expect(count(folder)).to.equal(1);
  });

  it('follows no import in a package whose package.json does not parse', () => {
    expect(count(folderWith({ 'package.json': '{', 'a.js': USES, 'b.js': GIVES_NULL }))).to.equal(0);
  });

  for (const [name, config] of Object.entries({
    'tsconfig.json': { extends: './tsconfig.json' },
    'jsconfig.json': '{ "compilerOptions": ',
    'package.json': { workspaces: [7, null] },
    'pnpm-workspace.yaml': 'packages: 7',
  })) {
    it(`goes on past a faulty ${name}`, () => {
      const folder = folderWith({
        [name]: config,
        'a.js': `${USES} import { g } from 'other'; g().a;`,
        'b.js': GIVES_NULL,
      });
      expect(count(folder)).to.equal(1);
    });
  }
});

describe('an import cycle', () => {
  it('ends, and loses no evidence', () => {
    const folder = folderWith({
      'a.js':
        "import { odd } from './b'; export function even(n, row) { if (n === 0) return null; return odd(n - 1, row); } odd(m).a;",
      'b.js': "import { even } from './a'; export function odd(n, row) { row.count++; return even(n - 1, row); }",
    });
    const messages = lintFile(folder, 'a.js').map(({ message }) => message);
    expect(messages).to.have.length(1);
    expect(messages[0]).to.include("'row'").and.include('line 1 of b.js');
  });

  it('ends where a name leads back to itself', () => {
    expect(count(folderWith({ 'a.js': `${USES} export { find };`, 'b.js': "export { find } from './a';" }))).to.equal(
      0,
    );
    expect(count(folderWith({ 'a.js': USES, 'b.js': "export * from './b';" }))).to.equal(0);
  });
});

describe('a change while the process lives', () => {
  it('is seen in the imported file, even at the same size', () => {
    const folder = folderWith({ 'a.js': USES });
    const counts = [GIVES_NULL, GIVES_OBJECT, GIVES_NULL].map(
      (text) => (write(folder, { 'b.js': text }), count(folder)),
    );
    expect(GIVES_NULL).to.have.length(GIVES_OBJECT.length);
    expect(counts).to.deep.equal([1, 0, 1]);
  });

  it('is seen through a third file, while the linted one is being edited', () => {
    const folder = folderWith({ 'b.js': "import { show } from './c'; export const draw = (row) => show(row);" });
    const counts = [RELIES, 'export function show(row) { return row?.id; }', RELIES].map((text, edits) => {
      write(folder, { 'c.js': text, 'a.js': `import { draw } from './b'; draw();${' '.repeat(edits)}` });
      return count(folder);
    });
    expect(counts).to.deep.equal([1, 0, 1]);
  });

  it('is seen when a file is made, moved or removed', () => {
    const folder = folderWith({ 'a.js': USES });
    expect(count(folder)).to.equal(0);
    write(folder, { 'b.js': GIVES_NULL });
    expect(count(folder)).to.equal(1);
    renameSync(path.join(folder, 'b.js'), path.join(folder, 'b.ts'));
    expect(lintFile(folder, 'a.js')[0].message).to.include('b.ts');
    rmSync(path.join(folder, 'b.ts'));
    expect(count(folder)).to.equal(0);
  });

  it('is seen in the paths of tsconfig.json', () => {
    const folder = folderWith({ 'a.js': USES.replace('./b', 'db'), 'b.js': GIVES_NULL, 'c.js': GIVES_OBJECT });
    const counts = ['./b.js', './c.js'].map((file) => {
      write(folder, { 'tsconfig.json': { compilerOptions: { paths: { db: [file] } } } });
      return count(folder);
    });
    expect(counts).to.deep.equal([1, 0]);
  });

  it('is seen when a second method takes the name', () => {
    const folder = folderWith({
      'a.js': 'export const f = (db, id) => db.findRow(id).id;',
      'b.js': 'db.findRow = (id) => { if (id > 0) return { id }; };',
    });
    expect(count(folder)).to.equal(1);
    write(folder, { 'c.js': 'cache.findRow = (id) => ({ id });' });
    expect(count(folder)).to.equal(0);
  });
});

describe('the order of files', () => {
  const SIZE = 8;
  const NAMES = Array.from({ length: SIZE }, (_, n) => `f${n}.js`);

  /** Each file's functions call those of the file that `next` names, so there are cycles and chains past the limit. */
  const filesOf = (next) =>
    Object.fromEntries(
      next.map((to, n) => [
        NAMES[n],
        `import * as next from './f${to}.js';
        export function findRow${n}(id) { ${n % 4 === 0 ? 'if (id < 0) return null;' : ''} return next.findRow${to}(id); }
        export function show${n}(row) { ${n % 5 === 0 ? 'row.count++;' : ''} next.show${to}(row); }
        export const run = (id) => [next.findRow${to}(id).id, next.show${to}(), next.findRow${to}(other)?.id];`,
      ]),
    );
  const RING = NAMES.map((_, n) => (n + 1) % SIZE);

  it('makes no difference', () => {
    const links = fc.array(fc.nat(SIZE - 1), { minLength: SIZE, maxLength: SIZE });
    const order = fc.shuffledSubarray(NAMES, { minLength: SIZE });
    const reports = (next, names) => {
      const folder = folderWith(filesOf(next));
      return Object.fromEntries(names.map((name) => [name, lintFile(folder, name).map(({ message }) => message)]));
    };
    const property = fc.property(links, order, (next, names) => {
      expect(reports(next, names)).to.deep.equal(reports(next, NAMES));
    });
    fc.assert(property, { seed: 14, numRuns: 12, examples: [[RING, NAMES.toReversed()]] });
    expect(Object.values(reports(RING, NAMES)).flat()).to.have.length.above(SIZE);
  });

  it('makes none with --concurrency', async () => {
    const plugin = pathToFileURL(path.join(import.meta.dirname, '../../dist/index.cjs'));
    const config = `import nil from '${plugin}'; export default [nil.configs.strict];`;
    const cwd = folderWith({ ...filesOf(RING), 'eslint.config.mjs': config });
    const reports = async (concurrency) => {
      const results = await new ESLint({ cwd, concurrency }).lintFiles(NAMES);
      return results.map(({ messages }) => messages.map(({ message }) => message));
    };
    const alone = await reports('off');
    expect(alone.flat()).to.have.length.above(SIZE);
    expect(await reports(3)).to.deep.equal(alone);
  });
});

describe('settings', () => {
  it('otherFiles: false leaves only what the file itself shows', () => {
    const own = 'function draw(row) { return row.id; } draw(); export const g = (db, id) => db.findRow(id).id;';
    const folder = folderWith({ 'a.js': `${USES} ${own}`, 'b.js': `${GIVES_NULL} db.findRow = find;` });
    expect(count(folder)).to.equal(3);
    expect(count(folder, { settings: { otherFiles: false } })).to.equal(1);
  });

  it('hold in the other file, and are not mixed up between configs', () => {
    const folder = folderWith({ 'a.js': USES, 'b.js': 'export const find = (id) => lookup(id);' });
    const counts = [['lookup'], [], ['lookup']].map((mayReturnNil) => count(folder, { settings: { mayReturnNil } }));
    expect(counts).to.deep.equal([1, 0, 1]);
  });
});
