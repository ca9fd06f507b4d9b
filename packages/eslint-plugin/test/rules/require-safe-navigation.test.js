// What the rule says and offers. What it finds is tested by kind of evidence in ../nullness/.
import { expect } from 'chai';
import { apply, ruleTester } from '../support/lint.js';
import { load, outcome } from '../support/run.js';

const { lint, fix } = ruleTester('require-safe-navigation');
const ALL = { options: [{ evidence: 'all' }] };

describe('require-safe-navigation', () => {
  const BOTH_READINGS = 'Guard this use or, if the value is always there, remove the check on line';
  for (const [code, message] of [
    [
      'let hit;\nhit = s.match(/x/);\nhit[0];',
      "'hit' may be null: String#match on line 2 returns null when nothing matches. Reading [0] then throws a TypeError.",
    ],
    [
      'function f(a) {\nif (!a) log();\na();\n}',
      `'a' may be null or undefined: the check on line 2 expects that case, and does not stop it from reaching this use. Calling it then throws a TypeError. ${BOTH_READINGS} 2.`,
    ],
    [
      'function f(a) {\na.b = 1;\nif (a === null) return;\n}',
      `'a' may be null: the check on line 3 expects that case, but comes after this use. Setting .b then throws a TypeError. ${BOTH_READINGS} 3.`,
    ],
    [
      'const a = null;\n[...a];',
      "'a' is null here: line 1 sets it to null. Iterating over it then throws a TypeError.",
    ],
    [
      'function get() {\nif (on) return x;\n}\nconst { a } = get();',
      "'get()' may be undefined: get returns nothing on line 3. Destructuring it then throws a TypeError.",
    ],
    [
      'function F() {\nconst [a] = useState(null);\nreturn a.b;\n}',
      "'a' may be null: the state starts as null on line 2, and the first render comes before it is set. Reading .b then throws a TypeError.",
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
