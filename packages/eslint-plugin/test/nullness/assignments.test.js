import { silent, strong, weak } from './marked.js';

describe('evidence from assignments', () => {
  strong('unassigned or null on some path', [
    `function f(on) { let s; if (on) s = open(); «s.close(); }`,
    `function f(on) { if (on) { var s = open(); } «s.close(); }`,
    `function f() { let best = null; for (const r of rows) if (r.ok) best = r; return «best.id; }`,
    `function f() { let hit; for (let i = 0; i < n; i++) { if (rows[i].ok) { hit = rows[i]; break; } } return «hit.id; }`,
    `function f() { let list; «list.push(1); }`,
    `function f(on) { const s = on ? open() : undefined; return «s.id; }`,
    `function f(options = null) { return «options.port; }`,
    `async function f() { let c; try { c = await connect(); await c.query(); } finally { «c.release(); } }`,
    `function f(text) { let data; try { data = JSON.parse(text); } catch (e) { log(e); } return «data.id; }`,
    `async function f() { let reply = null; try { reply = await get(); } catch { log(«reply.status); } }`,
    `class A { stop() { this.timer = null; «this.timer.unref(); } }`,
    `class A { stop() { this.socket = null; log('closed'); «this.socket.end(); } }`,
    `function f(k) { let s; switch (k) { case 1: s = a(); break; default: log(k); } «s.run(); }`,
    `function f() { let previous = null; for (const row of rows) { use(«previous.id); previous = row; } }`,
    `function f() { let data; fetchIt().then((r) => { data = r; }); return «data.id; }`,
    `function f() { let data; setTimeout(() => { data = load(); }); return «data.id; }`,
  ]);

  weak('the case that a list of cases leaves over', [
    `function f(k) { let s; switch (k) { case 1: s = a(); break; case 2: s = b(); } «s.run(); }`,
    `function f(k) { let s = null; if (k === 'a') s = a(); else if (k === 'b') s = b(); «s.run(); }`,
    `function f(k) { let s; if (typeof k === 'number') s = a(); else if (typeof k === 'string') s = b(); «s.run(); }`,
    `function f(k) { let s; switch (k) { case 1: s = a(); break; default: break; } «s.run(); }`,
    `function pick(k) { switch (k) { case 1: return a; case 2: return b; } } «pick(n).run();`,
  ]);

  weak('a variable that is likely to be assigned by design', [
    `function f() { let group, key; for (const r of rows) { if (r.key !== key) { key = r.key; group = []; } «group.push(r); } }`,
    `it('throws', () => { let caught; try { run(); } catch (error) { caught = error; } expect(«caught.code).toBe(1); });`,
  ]);

  silent('assigned on every path', [
    `function f(on) { let s; if (on) s = a(); else s = b(); s.run(); }`,
    `async function f(o) { let s; if (o.on) s = await a(); await wait(); if (!o.on) s = await b(); s.run(); }`,
    `function f(k) { let s; switch (k) { case 1: s = a(); break; default: throw new Error(); } s.run(); }`,
    `function f() { let s; try { s = a(); } catch { return; } s.run(); }`,
    `function f() { let s; try { s = a(); } catch { s = b(); } s.run(); }`,
    `function f() { let s; try { s = a(); } finally { done(); } s.run(); }`,
    `function f() { let s; try { s = a(); } finally { s?.close(); } }`,
    `async function f() { let c; try { c = await open(); await c.query(); } finally { if (c) c.close(); } }`,
    `async function f() { let c; try { c = await open(); await c.query(); } catch (e) { log(e); } finally { await c?.close(); } }`,
    `function f() { let s; try { s = a(); } finally { s?.flush(); } return s.size; }`,
    `function f() { let s; try { s = []; fill(s); } finally { log(s.length); } }`,
    `function f() { let s; while (true) { s = a(); if (s.ok) break; } s.run(); }`,
    `function f() { let s; do { s = a(); } while (!s.ok); s.run(); }`,
    `function f() { let s; while (!s) s = a(); s.run(); }`,
    `function f() { let s; for (const k of [1, 2]) s = a(k); s.run(); }`,
    `async function f() { let r; for (let n = 0; n < 3; n++) { r = await get(); if (r.ok) break; } return r.body; }`,
    `function f(rows) { if (rows.length === 0) return; let best; for (const r of rows) if (!best || r.n > best.n) best = r; return best.id; }`,
    `function f() { let s; ({ s } = a()); s.run(); }`,
    `function f() { let s; [s] = a(); s.run(); }`,
    `function f() { let s; rows.forEach((r) => { s = r; }); s.run(); }`,
    `function f() { let go; const p = new Promise((r) => { go = r; }); go(); return p; }`,
    `async function f() { let s; start().then((r) => { s = r; }); await idle(); s.run(); }`,
    `let server; beforeEach(() => { server = start(); }); it('runs', () => server.ping());`,
    `function f() { function run() { s.go(); } var s = a(); run(); }`,
    `function f() { on('x', () => s.go()); var s = a(); }`,
    `function f() { let s; for (;;) { try { s = a(); break; } finally { done(); } } s.run(); }`,
    `function f(s) { var s; s.run(); }`,
    `function f(on) { let s; if (on) s = a(); return /** @type {Task} */ (s).id; }`,
    `function f(a) { const b = /** @type {B} */ (a?.b); return b.c; }`,
  ]);

  strong('the result of an error-first callback', [
    `fs.readFile(path, (err, data) => use(«data.toString()));`,
    `db.query(sql, function (error, rows) { if (error) console.log(error); use(«rows[0]); });`,
    `db.query(sql, (err, rows) => { if (err) done(err); done(null, «rows.length); });`,
    `request(url, (err, res, body) => { if (err) { log(«res.statusCode); return; } use(body.id); });`,
    `request(url, (err, res) => { if («res.statusCode !== 200 || err) return; });`,
    `query.exec((err, doc) => «doc.save());`,
    `stat(path, (err, info) => { if (err && err.code !== 'ENOENT') throw err; use(«info.size); });`,
    `function onList(err, names) { «names.forEach(show); } readdir(path, onList);`,
    `load(function (err, page) { this.page = «page.body; }.bind(this));`,
    `load((_err, «[first]) => use(first));`,
    `load((e, page) => { if (e) console.error(e); use(«page.body); });`,
    `load((err, page) => { log(err); use(«page.body); });`,
  ]);

  silent('an error that is ruled out', [
    `load((err, page) => { if (err) return done(err); use(page.body); });`,
    `load((err, page) => { if (err) throw err; rows.forEach(() => page.body); });`,
    `load((err, page) => { if (!err && page.ok) use(page.body); });`,
    `load((err, page) => { if (err !== null) return; use(page.body); });`,
    `load((err, page) => { if (err != null) log(err); else use(page.body); });`,
    `load((err, page) => (err ? reject(err) : resolve(page.body)));`,
    `load((err, page) => done(err, page && page.body));`,
    `load((err, page) => { if (err) page = EMPTY; use(page.body); });`,
    `load((err, page) => { if (handled(err)) return; use(page.body); });`,
    `load((err, page) => { if (err instanceof Error) return; use(page.body); });`,
    `load((err, page) => { assert.ifError(err); use(page.body); });`,
    `load((err, page) => { expect(err).to.be.null; use(page.body); });`,
    `load((err, page) => setImmediate(() => { if (err) return done(err); use(page.body); }));`,
    `load((err, page) => { assert(!err); use(page.body); });`,
    `load((err, page) => { if (err || !page) return; use(page.body); });`,
  ]);

  silent('callbacks that are not error-first', [
    `app.use((err, req, res, next) => res.status(500).send(req.url));`,
    `proxy.on('error', (err, source) => source.end());`,
    `errors.forEach((error, position) => position.toFixed());`,
    `exec('ls', (error, stdout) => stdout.trim());`,
    `function describeError(error, place) { return place.line; }`,
    `class Boundary { componentDidCatch(error, info) { log(info.componentStack); } }`,
    `chart.click((e, point) => point.select());`,
    `app.setErrorHandler((error, reply) => reply.send(error));`,
  ]);

  strong('a function of the file that may return nothing', [
    `function byId(id) { for (const r of rows) if (r.id === id) return r; } «byId(1).name;`,
    `const parse = (s) => { try { return JSON.parse(s); } catch { return null; } }; const c = parse(text); «c.port;`,
    `function build() { make(); } «build().run();`,
    `function last() { let hit = null; for (const r of rows) hit = r; return hit; } «last().id;`,
    `async function get() { try { return await load(); } catch (e) { log(e); } } async function f() { const r = await get(); «r.id; }`,
    `class A { current() { return this.open ? this.page : null; } f() { return «this.current().id; } }`,
    `const api = { one() { if (ready) return page; }, f() { return «this.one().id; } };`,
    `function A() {} A.prototype.one = function () { if (ready) return page; }; A.prototype.f = function () { return «this.one().id; };`,
    `function load() { if (cached) return; return fetch(url); } «load().then(show);`,
  ]);

  weak('a function of the file that passes nil through, or wraps a search', [
    `const byId = (id) => rows.find((r) => r.id === id); «byId(1).name;`,
    `function pick(on) { if (!on) return; return make(); } const { id } = «pick(flag);`,
  ]);

  silent('a function of the file that returns something', [
    `function byId(id) { for (const r of rows) if (r.id === id) return r; throw new Error(); } byId(1).name;`,
    `function byId(id) { if (id) return rows[id]; fail('no id'); } byId(1).name;`,
    `function next() { while (true) { const r = read(); if (r) return r; } } next().id;`,
    `async function save() { if (clean) return; return write(); } save().then(show);`,
    `function* all() { if (none) return; yield 1; } [...all()];`,
    `function Point(x) { if (!(this instanceof Point)) return new Point(x); this.x = x; } Point(1).x;`,
    `class Base { make() {} f() { return this.make().id; } }`,
    `function pick(on) { if (on) return make(); } if (pick(flag)) pick(flag).run();`,
    `function up(n) { return n.root ? n : up(n.parent); } up(node).id;`,
    `function size(a) { if (!a) return null; return { n: a.length }; } size([1, 2]).n;`,
    `function size(a) { if (!a) return null; return { n: a.length }; } function f(b) { if (b) return size(b).n; }`,
  ]);

  strong('settings.nil.mayReturnNil', [`«lookup(1).id;`, `«this.db.first(1).id;`], {
    settings: { mayReturnNil: ['lookup', 'db.first'] },
  });

  weak('state that is nil for a part of its life', [
    `class A { close() { this.s = undefined; } f() { const { s } = this; «s.write(); } }`,
    `class A { close() { this.socket = null; } send(x) { «this.socket.write(x); this.socket.flush(); } }`,
    `let player = null; export const start = () => { player = make(); }; export const stop = () => «player.stop();`,
    `class A { close() { this.s = null; } async f() { if (!this.s) return; await idle(); «this.s.write(); } }`,
    `class A { close() { this.s = null; } f() { if (this.s) load().then(() => «this.s.write()); } }`,
    `class A { f() { if (this.chart) setTimeout(() => «this.chart.draw()); } }`,
    `function Box({ box }) { useEffect(() => { if (box.current) requestAnimationFrame(() => «box.current.focus()); }); }`,
  ]);

  silent('state that is checked or set', [
    `class A { #map = null; open() { this.#map = make(); } zoom() { this.#map.zoom(); } }`,
    `function A() { this.el = null; } A.prototype.show = function () { this.el.focus(); };`,
    `class A { close() { this.s = null; } f() { if (this.s) { log(); this.s.write(); } } }`,
    `class A { close() { this.s = null; } f() { this.s = open(); this.s.write(); } }`,
    `class A { close() { this.s = null; } f() { if (this.s) rows.forEach((r) => this.s.write(r)); } }`,
    `class A { close() { this.s = null; } f() { const { s } = this; if (s) setTimeout(() => s.write()); } }`,
    `class A { close() { this.s = null; } } class B { f() { this.s.write(); } }`,
    `function Me() { const [user] = useState(null); if (!user) return null; return user.name; }`,
    `function Me() { const [rows] = useState([]); return rows.map((r, i) => rows[i].id); }`,
    `function Me() { const [rows] = useState([]); return rows.length > 0 && rows[0].id; }`,
  ]);
});
