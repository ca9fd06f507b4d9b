import { silent, strong, weak } from '../marked.js';

describe('contradictions', () => {
  strong('a deliberate test of a parameter', [
    `function f(a) { if (a) mark(a); «a.save(); }`,
    `function f(options) { const all = options || {}; return [all.x, «options.y]; }`,
    `function f(a) { const name = a ? a.name : ''; return name + «a.id; }`,
    `function f(a, verbose) { if (a) mark(a); if (verbose) log(«a.id); }`,
    `function f(a) { console.assert(a != null); return «a.b; }`,
    `function Form({ data, error }) { if (!data && !error) return <Wait />; return «data.on; }`,
    `function f(oven) { if (oven.fan && oven.fan.busy) oven.fan.after(() => go()); else «oven.fan.start(); }`,
    `function f(o, far) { if ((o && o.fly) !== true && !far.ok()) return; return «o.speed; }`,
  ]);

  strong('an exit that comes after the use', [
    `function f(a) { const { id } = «a; if (!a) return; use(id); }`,
    `function Bio({ user }) { const [name] = useState(«user.name); if (!user) return null; return name; }`,
  ]);

  weak('a stray ?., a late test or a pair', [
    `function f(a) { log(a?.b); return «a.c; }`,
    `function f(a) { const c = «a.c; return a?.b + c; }`,
    `function f(a) { const size = «a.b.length; if (a.b == null) return 0; return size; }`,
    `function f(onDone) { «onDone(); onDone?.(); }`,
    `function Bio({ user }) { return <p title={user?.name}>{«user.email}</p>; }`,
    `function f(a) { if (a?.b) mark(); list.forEach(() => «a.c); }`,
    `function f(a) { if (a?.size !== 0) return «a.first; }`,
    `function f(a) { log(a?.b?.c); return «a.b.d; }`,
    `function f(s) { try { a(); } finally { «s.flush(); if (s) s.close(); } }`,
    `function f(low, high) { if (!low && !high) return; return «low.x + high.x; }`,
    `try { run(); } catch (e) { if (e) log(e); show(«e.message); }`,
  ]);

  silent('a value that the file shows to be there', [
    `import table from './table.js'; export const f = (k) => [table?.[k], wait(), table.size];`,
    `class A { f() { this.props?.onOpen(); return this.props.id; } }`,
    `function f(options = {}) { log(options?.a); return options.b; }`,
  ]);

  silent('a value that an earlier test has proved', [
    `function f(rows, k) { const row = rows[k]; const day = row?.day; if (!day) return; if (row?.late) warn(); return () => row.stops; }`,
    `async function f(desk) { if (desk.clerk?.isIn() && desk.clerk?.id) { await wait(); return desk.clerk.id; } }`,
  ]);

  silent('a test with another purpose', [
    `function f(o) { let word; if (o.all) word = ''; else word = o.text.toLowerCase(); if (word) mark(); return word.length; }`,
    `const marks = DEBUG && new Map(); export function mark(k) { marks.set(k, 1); }`,
    `export const f = () => (typeof screen === undefined ? 0 : screen.width);`,
    `function f(shop, id) { const item = shop.item(id); if (!item.tags) shop.load(id); return item.tags.length; }`,
  ]);

  weak('a test that has a purpose of its own', [
    `function f(problem) { return «problem.message || problem || 'failed'; }`,
    `function f(item) { if (!item?.script) «item.script = {}; }`,
    `function f() { const page = load(); if (!«page.slug || (page && page.isOff)) leave(); }`,
    `function f() { const all = chosen(); const isNone = !all || all.isEmpty; return [isNone, «all.nodes]; }`,
  ]);

  silent('a condition that fails for nil', [
    `const f = (options) => ((options || {}).port ? options.port : 80);`,
    `function f(rows) { for (let i = 0; i < (rows || []).length; i++) log(rows[i]); }`,
  ]);

  strong('a condition that holds for nil', [
    `function f(o) { if ((o || {}).x === undefined) «o.y; }`,
    `function f(o) { if ((o || {}).x !== 'done') «o.y; }`,
    `function f(rows) { if ((rows || []).length < 1) «rows.push(1); }`,
  ]);

  silent('a comparison that fails for nil', [
    `function f(o) { if ((o || {}).x === 'done') o.y; }`,
    `function f(o) { if ((o || {}).x !== undefined) o.y; }`,
  ]);

  strong('a loop that can end in nil', [
    `function f(list) { let link = list.first; while (link && link.isSpare) link = link.next; return «link.value; }`,
  ]);
});
