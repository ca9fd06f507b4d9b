import { silent, strong, unnecessary } from './marked.js';

const withMacro = (cases) => cases.map((code) => `import nil from 'nil.macro';\n${code}`);

describe('the analysis and the macro', () => {
  strong(
    'what the macro leaves unguarded',
    withMacro([
      `const f = (a) => «nil(a.b).c;`,
      `function f(a) { const b = nil(a.b); return «b.c; }`,
      `function f(a) { const b = nil.strict(a.b, null); return «b.c; }`,
      `function f(a) { const b = nil.let(a.b, (b) => b); return «b.c; }`,
      `const f = (a, s) => nil(a.m(«s.match(/x/)[0]));`,
      `const f = (a, s) => nil(a.b, «s.match(/x/)[0]);`,
    ]),
  );

  silent(
    'what the macro guards',
    withMacro([
      `const f = (s) => nil(s.match(/x/)[0].length);`,
      `function f(a) { if (!a) log(); return nil(a.b.c); }`,
      `function f(a) { if (!a) log(); nil(a.b.c = 1); nil(a.n++); nil(delete a.b); nil(new a.B()); }`,
      `const f = (a) => nil(a.b, {}).c;`,
      `const f = (s) => nil.must(s.match(/x/))[0];`,
      `function f(s) { const m = s.match(/x/); nil.must(m); return m[0]; }`,
      `function f(a) { const b = nil.make(a.b.c, []); b.push(nil.probe(a.d).found); }`,
      `function f(a) { if (nil(a.b.c)) return a.b.c.d; }`,
      `function f(a) { log(nil(a.b.c)); return a.d; }`,
      `const f = nil.scope((a) => { if (!a) log(); for (const x of a.list) use(x.id); return (a.n + 1) ?? 0; });`,
      `const f = (a) => [nil(a.n + 1) ?? 0, nil(a.n * 2 ?? 0), nil(\`\${a.b}\`) ?? '', nil(a.n > 1) ?? false];`,
      `function f(a) { let n; nil(a.b.c = (n = 1)); return n ?? 0; }`,
      `function f(a) { if (a) return nil(a.b.c); }`,
      `function f(a) { if (a) return nil(a.b, 1); }`,
    ]),
  );

  unnecessary(
    'guards with nothing to do',
    withMacro([
      `const f = (a) => nil(a«?.b.c«?.());`,
      `const f = nil.scope((a) => g(a«?.b));`,
      `function f(a) { if (a) return «nil(a.b); }`,
      `const f = () => «nil('text', '');`,
      `const f = (a) => nil(a.b, 0) «?? 1;`,
      `const f = (a) => nil.must(a.b)«?.c;`,
      `function f(a) { if (nil(a.b)) return a«?.c; }`,
    ]),
  );

  unnecessary('by types', withMacro([`export const f = (a: { b: { c: number } }) => «nil(a.b.c, 0);`]), {
    language: 'typed',
  });
  silent('by types', withMacro([`export const f = (a?: { n: number }) => [nil(a.n), nil(a.n ?? 1)];`]), {
    language: 'typed',
  });
});
