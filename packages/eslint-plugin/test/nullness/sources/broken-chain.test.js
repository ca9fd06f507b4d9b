import { strong, weak } from '../marked.js';

describe('the result of ?.', () => {
  strong('used in place', [`const f = (a) => («a?.b).c;`, `const f = (a) => («a?.m)();`]);

  weak('kept, spread or taken apart', [
    `function f(a) { const b = a?.b; return «b.c; }`,
    `function f(a) { const { c } = «a?.b; return c; }`,
    `function f(a) { for (const c of «a?.list) use(c); }`,
    `const f = (a) => [...«a?.list];`,
    `async function f(a) { const b = await a?.load(); return «b.c; }`,
    `function f(a) { const b = a?.b; if (b !== null) return «b.c; }`,
    `function f(a) { const b = a && a.b; return «b.c; }`,
  ]);

  strong('with a fallback that is nil', [`function f(a) { const { b } = «a?.c ?? null; return b; }`]);
});
