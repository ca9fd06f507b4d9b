import { silent, unnecessary } from './marked.js';

describe('proofs that a value is not nil', () => {
  unnecessary('an expression that always has a value', [
    `'a'«?.length; \`a\${b}\`«?.length; /a/«?.test(b); ({})«?.a; (() => {})«?.(); (class {})«?.name; (<a />)«?.key;`,
    `new Date()«?.getTime(); new Thing() «?? other; import('a')«?.then(show);`,
    `a + b «?? 0; a * b «?? 0; -a «?? 0; a++ «?? 0; typeof a «?? ''; !a «?? true; a === b «?? false; (a += 1) «?? 0;`,
    `Number(a) «?? 0; String(a)«?.trim(); parseInt(a, 10) «?? 0; Boolean(a) «?? false; Math.max(a, b) «?? 0;`,
    `Object.keys(a)«?.length; Array.from(a)«?.map(f)«?.length; [a].concat(b)«?.[0]; [a].length «?? 0;`,
    `(a || [])«?.length; (a ?? {})«?.b; (a ? 1 : 2) «?? 3; (f(), 1) «?? 2; a ?? 1 «?? 2;`,
    `JSON«?.parse(a); Math«?.PI;`,
  ]);

  unnecessary('a binding', [
    `const list = []; list«?.push(1);`,
    `const table = { a: 1 }; export function f() { return table«?.a; }`,
    `export function f() { return LATER«?.size; } const LATER = new Set();`,
    `function run() {} run«?.(); class A {} A«?.name;`,
    `import * as all from 'all'; all«?.a;`,
    `function f(...rest) { const { a, ...others } = rest«?.[0]; return others«?.b; }`,
    `function f(a) { let n = 0; if (a) n = 1; return n «?? 2; }`,
    `function f(a) { a = a || {}; work(); return a«?.b; }`,
    `function f(a) { a ??= []; return a«?.length; }`,
    `function f(o) { for (const k in o) k«?.trim(); }`,
    `function f() { const o = { list: [] }; return o.list«?.length; }`,
    `const make = () => ({}); async function load() {} make()«?.a; load()«?.then(show);`,
    `class A { constructor() { this.a = []; this.b = 1; this.a«?.push(this«?.b); } }`,
  ]);

  unnecessary('a path that has been tested or used', [
    `function f(a) { if (!a) return; work(); return a«?.b; }`,
    `const f = (a) => a && a«?.b;`,
    `const f = (a) => (a != null ? a«?.b : 0);`,
    `const f = (a) => a?.b && a«?.b«?.c;`,
    `const f = (a) => typeof a === 'function' && a«?.();`,
    `const f = (a) => a instanceof Date && a«?.getTime();`,
    `const f = (a) => Array.isArray(a.b) && a.b«?.length;`,
    `const f = (a) => a?.kind === 'x' && a«?.b;`,
    `function f(a) { if (a.b) { console.log(a); return a.b«?.c; } }`,
    `function f(a, k) { if (a[k]) return a[k]«?.c; }`,
    `function f(a) { if (a.b) { const { b } = a; return b«?.c; } }`,
    `function f(a) { if (a === null || a === undefined) throw new Error(); return a «?? 1; }`,
    `function f(a) { while (a) a = a«?.next; }`,
    `function f(a) { if (a) setTimeout(() => a«?.b); }`,
    `async function f(a) { if (a) { await idle(); return a«?.b; } }`,
    `function f(a) { a.start(); a«?.stop(); }`,
    `const List = ({ rows }) => <ul>{rows && rows«?.map(show)}</ul>;`,
    `import assert from 'node:assert'; function f(a) { assert(a); return a«?.b; }`,
  ]);

  silent('what may be nil after all', [
    `function f(a) { if (a !== undefined) return a?.b; }`,
    `function f(a) { if (a !== null) return a?.b; }`,
    `function f(a) { if (typeof a === 'object') return a?.b; }`,
    `function f(a, b) { if (a || b) return a?.b; }`,
    `function f(a, b) { if (a === b) return a?.b; }`,
    `function f(a = {}) { return a?.b; }`,
    `function f({ a = [] }) { return a?.length; }`,
    `function f(a) { if (a.b) { work(); return a.b?.c; } }`,
    `async function f(a) { if (a.b) { await 0; return a.b?.c; } }`,
    `function* f(a) { if (a.b) { yield; return a.b?.c; } }`,
    `function f(a, other) { if (a.b) { other.b = g; return a.b?.c; } }`,
    `function f(a, k) { if (a.b) { delete a[k]; return a.b?.c; } }`,
    `function f(a, k) { if (a[k]) { k++; return a[k]?.c; } }`,
    `function f(a) { if (a.b) { a = a.next; return a.b?.c; } }`,
    `function f(el) { if (el.firstChild) { el.innerHTML = ''; return el.firstChild?.id; } }`,
    `function f(a) { if (a.b) return () => a.b?.c; }`,
    `function f(a) { if (a.get(1)) return a.get(1)?.c; }`,
    `function f(a) { if (a) { const read = () => a?.b; a = next(); return read; } }`,
    `function f() { let a = {}; const drop = () => (a = other); drop(); return a?.b; }`,
    `function f() { let a = {}; while (more()) { use(a?.b); a = next(); } }`,
    `function f() { let a = {}; try { a = next(); work(); a = {}; } catch { return a?.b; } }`,
    `function f() { let a; for (;;) { try { a = {}; break; } finally { a = next(); } } return a?.b; }`,
    `function f() { g(); var a = {}; function g() { return a?.b; } }`,
    `function f() { run(() => a?.b); var a = {}; }`,
    `function f() { let a = {}; eval(code); return a?.b; }`,
    `function f() { let a; switch (true) { case 'truthy': a = {}; } return a?.b; }`,
    `function f(Number) { return Number(1) ?? 0; }`,
    `function f(a) { return [a.trim() ?? '', a.length ?? 0, a.map(g)?.length, [a].find(g)?.b, [a][1]?.b]; }`,
    `import { live } from 'live'; if (live) { work(); live?.b; }`,
    `window?.a; globalThis.process?.env; this?.a; import.meta?.env;`,
    `try { work(); } catch (error) { log(error?.message); }`,
    `const a = (b && c) ?? 1; const d = (await {}) ?? 1; const e = tag\`x\` ?? 1;`,
  ]);

  unnecessary('by way of another value, or of an assignment in a test', [
    `function f(data, error) { if (error) return; if (!data && !error) return; return data«?.id; }`,
    `function f() { let row; if ((row = next())) return row«?.id; }`,
    `function f(row) { return row?.find(row«?.id); }`,
  ]);
});
