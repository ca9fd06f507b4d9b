import { expect } from 'chai';
import { folderWith } from './folder.js';
import { lintFile, silent, strong, weak } from './marked.js';

const OWNER = 'export function owner(pet) {\n  if (pet.isStray) return null;\n  return pet.home;\n}';
const using = (code, b = OWNER) => [`import { owner } from './b'; export async function f(pet) { ${code} }`, b];

describe('results of functions in other files', () => {
  weak('that may be nil', [
    using('return «owner(pet).name;'),
    using('const { name } = «owner(pet);', 'export function owner(pet) { if (pet.home) return pet.home; }'),
    using('return «new owner().of(pet).name;', 'export class owner { of(pet) { return pet.tame ? pet.home : null; } }'),
    [
      "import { B } from './b'; class A extends B { f(a) { «this.of(a).b; } }",
      'export class B { of(a) { if (a.b) return a; } }',
    ],
    {
      'a.js': "const { keeper } = require('./b'); exports.f = (pet) => «keeper(pet).name;",
      'b.ts': "import { owner } from './c'; export const keeper = (pet: Pet) => owner(pet);",
      'c.js': OWNER,
      'd.js': 'if (keeper(pet)) feed();',
    },
  ]);

  silent('that a module keeps from its start', [
    ["import { owner } from './b'; const one = owner(PET); export const f = () => one.name;", OWNER],
  ]);

  weak('through a promise or a callback', [
    using('const a = await owner(pet); «a.name;', OWNER.replace('function', 'async function')),
    using('owner(pet).then((a) => «a.name);', OWNER.replace('function', 'async function')),
    using(
      'const a = await owner(pet); «a.name;',
      'export const owner = (pet) => new Promise((r) => ask(pet, (a) => (a ? r(a) : r())));',
    ),
    using(
      'owner(pet, (error, a) => { if (error) return; «a.name; });',
      'export function owner(pet, done) { ask(pet, (e, a) => { if (!a) return done(null, null); done(null, a); }); }',
    ),
  ]);

  const RANGE = 'export function owner(a) { if (a.b) return { error: a.b, home: null }; return { home: a }; }';
  weak('with a nil member', [using('const { home } = owner(pet); «home.name;', RANGE)]);

  strong('that this file tests elsewhere', [using('if (!owner(pet.mate)) log(); return «owner(other).name;')]);

  const ROUTE = "import { owner } from './b'; app.get('/', (req) => «owner(req.params.id).name);";
  strong('whose key the client chooses', [
    [ROUTE, OWNER],
    [ROUTE, 'export const owner = (id) => owners[id];'],
    ["app.get('/', (req) => «req.db.findOwner(req.params.id).name);", 'db.findOwner = (id) => owners[id];'],
  ]);
  weak('whose key the client chooses, by way of a third file', [
    { 'a.js': ROUTE, 'b.js': "import * as c from './c'; export const owner = (id) => c.owner(id);", 'c.js': OWNER },
  ]);

  const ENTRY = 'export const owner = (id) => owners[id];';
  const CALLER = { 'a.js': "import { owner } from './b'; export const f = (id) => «owner(id).name;" };
  weak('that look an entry up, where other callers test it', [
    { ...CALLER, 'b.js': ENTRY, 'c.js': 'const found = await owner(id);\nif (!found) return;' },
    {
      ...CALLER,
      'b.js': "import { find } from 'lodash'; export const owner = (id) => find(all, { id });",
      'c.js': 'owner(a)?.b',
    },
  ]);

  silent('that the callers rely on', [
    { ...CALLER, 'b.js': ENTRY },
    { ...CALLER, 'b.js': OWNER, 'c.js': 'owner(a).b; const { c } = owner(a); const d = owner(a); d.e();' },
  ]);

  silent('that are not nil there', [
    using('const a = owner(pet); return a && a.name;'),
    using(
      'return (await owner(pet)).name;',
      'export async function owner(a) { const b = await load(a); return b ? b[0] : null; }',
    ),
    using('if (!pet.isStray) return owner(pet).name;'),
    using('return owner(pet).then(f);', OWNER.replace('function', 'async function')),
    using(
      "return owner('cat').name;",
      'export function owner(kind) { if (!(kind in KINDS)) return null; return KINDS[kind]; }',
    ),
    using('const { error, home } = owner(pet); if (error) return; home.name;', RANGE),
    ["import { B } from './b'; class A extends B { f() { this.of().b; } }", 'export class B { of() { return null; } }'],
  ]);

  it('names the other file', () => {
    const folder = folderWith({ 'app/a.js': "import { owner } from '../lib/b'; owner(pet).name;", 'lib/b.js': OWNER });
    expect(lintFile(folder, 'app/a.js')[0].message).to.include('line 2 of lib/b.js');
  });

  it('takes no proof from another file', () => {
    const rules = { 'nil/no-unnecessary-safe-navigation': 'error' };
    const make = 'export function make() { return {}; }';
    const folder = folderWith({ 'a.js': "import { make } from './b'; make()?.a;", 'b.js': `${make} make()?.a;` });
    expect(lintFile(folder, 'a.js', { rules })).to.have.length(0);
    expect(lintFile(folder, 'b.js', { rules })).to.have.length(1);
  });
});

describe('methods known by name only', () => {
  const SHELF = 'export class Shelf {\n  bookById(id) {\n    return this.books.find((book) => book.id === id);\n  }\n}';
  const USE = 'export const f = (shelf, id) => «shelf.bookById(id).title;';

  weak('where each method of that name gives nil', [
    [USE, SHELF],
    [USE, 'Shelf.prototype.bookById = function (id) { if (id in this.books) return this.books[id]; };'],
    [USE, 'app.shelf = (() => { function bookById(id) { if (id > 0) return all[id]; } return { bookById }; })();'],
    ['export const f = (shelf) => shelf.addBook(«null);', 'class Shelf {\n  addBook(book) { book.shelf = this; }\n}'],
  ]);

  silent('where the name does not tell', [
    { 'a.js': USE, 'b.js': SHELF, 'c.js': 'export const stock = { bookById: (id) => ({ id }) };' },
    { 'a.js': USE, 'test/b.js': SHELF },
    ['export const f = (shelf, id) => shelf.book(id).title;', SHELF.replace('bookById', 'book')],
    ["import shelf from 'a-package'; export const f = (id) => shelf.bookById(id).title;", SHELF],
  ]);
});

describe('a function of the same file that can run off its end', () => {
  const SLOT = 'function slot(a) { if (a.isFree) return a.slot; }';
  strong('with one call', [`${SLOT} «slot(a).fill();`]);
  weak('with several that rely on it', [`${SLOT} «slot(a).fill(); «slot(b).fill();`]);
});

describe('methods of the same object', () => {
  const oven = (test) =>
    `class Oven { tray() { if (this.trays.length === 0) return null; return this.trays[0]; } f() { if (${test}) `;
  strong('under a test of something else', [`${oven('this.isHot')}«this.tray().pull(); } }`]);
  silent('under a test of what decides', [
    `${oven('this.trays.length > 0')}this.tray().pull(); } }`,
    'function g(mode) { const f = () => { if (mode !== 1) return null; return a; }; if (mode === 1) f().b; }',
    `${oven('this.hasTray()')}this.tray().pull(); } }`,
  ]);
});

describe('a helper of another file in the branch for nil', () => {
  const uses = (mark) =>
    `import need from './b'; export function f(app) { if (!app || !app.use) need('an app'); ${mark}app.use(1); }`;
  silent('that always throws', [[uses(''), 'export default (message) => { throw message; };']]);
  strong('that may return', [
    [uses('«'), 'export default (message) => { if (isStrict) throw message; };'],
    [uses('«'), 'export default async (message) => { throw message; };'],
  ]);

  const LIST =
    "import { useCrew } from './b'; export function List() { const { data, error } = useCrew(); return «data.rows; }";

  strong('that pass on the data of a query', [
    [LIST, 'export const useCrew = () => useQuery({ queryFn });'],
    [LIST, 'export function useCrew() { const { data, error } = useSWR(url); return { data, error }; }'],
  ]);

  weak('that may give a query its first data', [
    [LIST, 'export const useCrew = () => useQuery({ queryFn, initialData });'],
    [LIST, 'export function useCrew() { const { data, error } = useSWR(url); return { data: data ?? NONE, error }; }'],
  ]);
});
