import { expect } from 'chai';
import { macroUses } from '../src/macro/index.ts';
import { ruleTester } from './support/lint.js';

/** The text of each node that matches the selector and for which `ask` holds. */
function select(body, selector, ask) {
  const rule = {
    create: (context) => ({
      [selector](node) {
        if (ask(macroUses(context.sourceCode), node))
          context.report({ node, message: context.sourceCode.getText(node) });
      },
    }),
  };
  const reports = ruleTester('probe', rule).lint(`import nil from 'nil.macro'; async function* f() { ${body} }`);
  return reports.map(({ message }) => message);
}

describe('what the macro guards', () => {
  const LINKS = 'MemberExpression, CallExpression, NewExpression, TaggedTemplateExpression';
  const cases = {
    'nil(a.b(c.d)[e.f], g.h)': ['a.b', 'a.b(c.d)', 'a.b(c.d)[e.f]'],
    'nil(a.b ?? (c.d ? e.f : -g.h))': ['a.b', 'c.d', 'e.f', 'g.h'],
    'nil(`${a.b}` + (await c.d) + (yield e.f))': ['a.b', 'c.d', 'e.f'],
    'nil(a.b = c.d); nil(e.f++); nil(delete g.h)': ['a.b', 'e.f', 'g.h'],
    'nil(new a.B(c.d)); nil(e`${f.g}`)': ['a.B', 'new a.B(c.d)', 'e`${f.g}`'],
    'nil([a.b, { c: c.d }, () => e.f])': [],
    "nil(process.env.A.b); nil(require('c').d)": ['process.env.A.b', "require('c').d"],
    'nil.using(a.b, c.d, e.f)': ['c.d'],
    'nil.let(a.b, c.d, e.f)': ['a.b', 'c.d'],
    'nil.forward(a.b, c.d); nil.probe(e.f); nil.must(g.h, i.j)': ['a.b', 'e.f', 'g.h'],
    'nil.make(a.b().c.d, e.f)': ['a.b().c.d'],
    'nil(nil(a.b, c.d).e)': ['a.b', 'nil(a.b, c.d).e'],
    'nil.scope(() => a(b.c, () => d.e))': ['a(b.c, () => d.e)', 'b.c', 'd.e'],
    'nil.scope(() => nil(a(b.c), d.e))': ['a(b.c)'],
  };
  for (const [code, links] of Object.entries(cases)) {
    it(code, () => {
      expect(select(code, LINKS, (uses, node) => uses.isGuarded(node))).to.have.members(links);
    });
  }

  it('takes nil as empty in nil.scope only', () => {
    const code = 'nil.scope(({ a }) => { for (const b of c) [...d]; nil.must([...e]); }); nil([...f]);';
    const found = select(code, 'ObjectPattern, ForOfStatement, SpreadElement', (uses, node) =>
      uses.takesNilAsEmpty(node),
    );
    expect(found).to.eql(['{ a }', 'for (const b of c) [...d];', '...d']);
  });

  it('finds forms by binding, not by name', () => {
    const code = 'nil.must(a.b); { const nil = g; nil(c.d); }';
    expect(select(code, 'CallExpression', (uses, node) => uses.formOf(node))).to.eql(['nil.must(a.b)']);
  });
});
