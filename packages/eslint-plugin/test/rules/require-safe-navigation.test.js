// What the rule says and offers. What it finds is tested by kind of evidence in ../nullness/.
import { expect } from 'chai';
import { apply, ruleTester } from '../support/lint.js';
import { load, outcome } from '../support/run.js';

const { lint, fix } = ruleTester('require-safe-navigation');
const ALL = { options: [{ evidence: 'all' }] };

describe('require-safe-navigation', () => {
  for (const [code, message] of [
    [
      'let hit;\nhit = s.match(/x/);\nhit[0];',
      "'hit' may be null: String#match on line 2 returns null when nothing matches.",
    ],
    ['function f(a) {\nif (!a) log();\na.b;\n}', "'a' may be null or undefined: line 2 tests for that."],
    ['function f(a) {\na.b;\nif (a === null) return;\n}', "'a' may be null: line 3 tests for that, after this use."],
    ['const a = null;\na.b;', "'a' is null here: it gets null on line 1."],
    ['const b = a?.b;\nb.c;', "'b' may be undefined: a?.b on line 1 gives undefined when the chain breaks."],
    ['function get() {\nif (on) return x;\n}\nget().a;', "'get()' may be undefined: get returns nothing on line 3."],
    [
      'function F() {\nconst [a] = useState(null);\nreturn a.b;\n}',
      "'a' may be null: useState(null) on line 2 starts without it.",
    ],
  ]) {
    it(`says why: ${message}`, () => {
      expect(lint(code, ALL).map((one) => one.message)).to.deep.equal([message]);
    });
  }

  for (const [style, settings] of [
    ['?.', undefined],
    ['nil(…)', { style: 'macro' }],
  ]) {
    it(`suggests ${style}, which stops the crash and keeps other results`, () => {
      const code = 'export const f = (s) => s.match(/\\d+/)[0].length;';
      const [{ suggestions }] = lint(code, { settings });
      expect(suggestions[0].desc).to.include(style);
      const guarded = apply(code, suggestions[0]);
      expect(outcome(() => load(code).f('none'))).to.deep.equal({ thrown: 'TypeError' });
      expect(['none', 'a 12'].map(load(guarded).f)).to.deep.equal([undefined, 2]);
      expect(lint(guarded)).to.deep.equal([]);
    });
  }

  it('suggests nothing where ?. cannot be written', () => {
    for (const code of ['s.match(/x/).index = 1;', 'new (s.match(/x/).A)();']) {
      expect(
        lint(code).map(({ suggestions }) => suggestions),
        code,
      ).to.deep.equal([undefined]);
    }
  });

  it('never autofixes', () => {
    const code = 's.match(/x/)[0];';
    expect(fix(code)).to.include({ output: code }).and.have.property('messages').with.lengthOf(1);
  });

  it('rejects an unknown level of evidence', () => {
    expect(() => lint('', { options: [{ evidence: 'some' }] })).to.throw(/allowed values/);
  });
});
