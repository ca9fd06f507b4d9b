import { silent, strong, weak } from './marked.js';

const RATE = 'export function rate(km, zone) { return km * zone.price; }';
const using = (code, b = RATE) => [`import { rate } from './b'; ${code}`, b];

describe('arguments', () => {
  strong('nil where the callee relies on it', [
    'function f(a) { return a.b; } f(«null);',
    'class A { f(a) { a(); } g() { this.f(«undefined); } }',
    'function f({ a }) {} f(«null);',
    'function f(a = {}) { return a.b; } f(«null);',
    using('rate(1, «null);'),
    'const o = { f(a) { a.b(); }, g() { const self = this; later(() => self.f(«null)); } };',
    using('export const f = (id) => rate(1, «zones.find((zone) => zone.id === id));'),
    using('new rate(«null);', 'export class rate { constructor(a) { this.b = a.b; } }'),
    using('rate({ zone: «null });', 'export const rate = (options) => options.zone.price;'),
  ]);

  strong('left out', [
    using('«rate(1);'),
    using('«rate({ km: 1 });', 'export const rate = ({ km, zone }) => km * zone.price;'),
    { 'a.js': "const b = require('./b'); «b.rate(1);", 'b.js': 'exports.rate = (km, zone) => zone.price;' },
  ]);

  strong('however the other file writes the function', [
    ["import rate from './b'; «rate(1);", 'export default function (km, zone) { return zone.price; }'],
    ["import rate from './b'; «rate(1);", 'const f = async (km, zone) => zone.price;\nexport default f;'],
    ["import Rate from './b'; «new Rate(1);", 'export default class Rate { constructor(km, zone) { zone.add(km); } }'],
    using('«rate();', 'export const rate = zone => zone.price;'),
    using('«rate(1);', 'export function rate(km = zero(), zone) { return zone.price; }'),
    using(
      '«rate(1);',
      'const other = { rate(km) {} }; export function rate(\n  km,\n  zone,\n) { return zone.price; }',
    ),
  ]);

  strong('handed down', [
    {
      'a.js': "import { f } from './b'; «f();",
      'b.js': "import { g } from './c'; export const f = (a) => g(1, a);",
      'c.js': 'export function g(_, a) { h(a); } function h(a) { for (const b of a); }',
    },
    using('«rate();', "import { join } from 'node:path'; export const rate = (file) => join('/', file);"),
  ]);

  weak('under a condition, or on weak evidence', [
    using('function f(c) { let zone; if (c) zone = local(); return rate(1, «zone); }'),
    using('«rate(legs);', 'export const rate = (legs, zone) => legs.map((leg) => leg * zone.price);'),
    using('export function f(zone) { if (!zone) rate(1, «zone); }'),
    using('«rate(1);', 'export function rate(km, zone) { if (isOpen()) return zone.price; }'),
    using('const zones = new Map(); export const f = (id) => rate(1, «zones.get(id));'),
  ]);

  silent('not relied on', [
    using('rate(1);', 'export function rate(km, zone) { return zone ? zone.price : km; }'),
    using('rate(1);', 'export function rate(km, zone = {}) { return zone.price; }'),
    using('rate(1);', 'export function rate(km, zone) { zone = zone || {}; return zone.price; }'),
    using('rate(0);', 'export function rate(km, zone) { if (km > 0) return zone.price; }'),
    using('rate(1);', 'export function rate(km, zone) { try { return zone.price; } catch { return 0; } }'),
    using('rate(1);', 'export function rate(km, zone) { if (arguments.length < 2) return 0; return zone.price; }'),
    using('rate(null, 1);', 'export function rate(zone, price = zone.price) {}'),
    using('rate(f);', "export function rate(a, done) { if (typeof a === 'function') done = a; done(); }"),
    using('rate();', 'export function* rate(zone) { yield zone.price; }'),
  ]);

  silent('given, or meant to throw', [
    using('export const f = (a, b) => [a?.id, rate(1, a), rate(1, b?.zone)];'),
    using('class A { constructor() { this.zone = null; } init(z) { this.zone = z; } f() { rate(1, this.zone); } }'),
    using('rate(...all); rate(1, zone);'),
    using('function f(c) { let zone; if (c) zone = local(); if (zone) rate(1, zone); }'),
    using('expect(() => rate(1)).toThrow(); assert.throws(() => rate(1, null));'),
    using('await rate(1);', 'export function rate(km, callback) { callback(null, km); }'),
    using('rate({ ...rest });', 'export const rate = ({ zone }) => zone.price;'),
  ]);
});

describe('props', () => {
  const LIST = 'export default function List({ rows }) { return rows.map(draw); }';
  const rendering = (code, b = LIST) => [`import List from './b'; export const A = (p) => ${code};`, b];

  strong('left out or nil', [
    rendering('<p><«List /></p>'),
    rendering('<List rows={«null} />'),
    rendering('<«List />', 'export default (props) => { useEffect(() => { log(props.rows.length); }); return null; };'),
    rendering('<«List a />', 'export default memo((props) => props.rows.length);'),
    rendering(
      '<«List />',
      'export default class extends C { render() { const { rows } = this.props; return rows[0]; } }',
    ),
    rendering('<«List />', 'const In = ({ all }) => all[0]; export default ({ rows }) => <In all={rows} />;'),
  ]);

  silent('given some other way', [
    rendering('<List rows={p.rows} />'),
    rendering('<List {...p} />'),
    rendering('<List rows={null} {...p} />'),
    rendering('<Chart legend={<List />} />'),
    rendering('<List />', `${LIST} List.defaultProps = { rows: [] };`),
    rendering('<List />', 'export default ({ rows = [] }) => rows.length;'),
    rendering('<List />', 'export default connect(select)(({ rows }) => rows.length);'),
    rendering('<List>a</List>', 'export default ({ children }) => children.length;'),
  ]);
});

describe('built-ins', () => {
  strong('that throw on nil', [
    "import path from 'path'; path.resolve('/', «undefined);",
    "const { readFileSync } = require('node:fs'); readFileSync(«null);",
    'async function f() { return Buffer.from(«await load().catch(() => null)); }',
  ]);

  silent('that take nil, or are not built in', [
    "import path from 'path'; path.basename('a', undefined);",
    "import path from './b'; path.join(null);",
    "new URL(null, 'https://example.org');",
  ]);
});

describe('parameters that are read from the text of another file', () => {
  const element = (mark, props) => `import Row from './b'; export const A = () => <${mark}Row ${props} />;`;
  const ROW = 'const Row = React.memo(({ id, pet }) => <p id={id}>{pet.name}</p>); export default Row;';

  strong('where one is lacking', [
    [element('«', 'id="a"'), ROW],
    using('«rate(1);', 'export function rate(km = Math.max(0, 1), /* where, exactly */ zone) { return zone.price; }'),
    using('«rate({ km: 1 });', 'export const rate = ({ km, zone: place }) => km * place.price;'),
    using('«new rate();', 'class Other { constructor() {} }\nexport class rate { constructor(a) { this.b = a.b; } }'),
    using('«new rate();', 'class Base { constructor(a) { this.b = a.b; } }\nexport class rate extends Base {}'),
  ]);

  silent('where none is', [[element('', 'id="a" pet={pet}'), ROW]]);
  silent('in a minified file', [using('rate(1);', RATE + 'rate.a=1;'.repeat(6000))]);

  silent('a use that another argument spares', [
    `function drop(type, listener, id) { id ??= type + listener.id; log(id); } drop('click', null, 7);`,
  ]);
});
