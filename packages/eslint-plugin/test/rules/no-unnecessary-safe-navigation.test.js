// What the rule says and fixes. What it finds is tested by kind of proof in ../nullness/.
import { expect } from 'chai';
import { apply, ruleTester } from '../support/lint.js';
import { load, outcome } from '../support/run.js';

const { lint, fix } = ruleTester('no-unnecessary-safe-navigation');

const INPUTS = [() => null, () => undefined, () => 0, () => ({}), () => ({ b: { c: 1 }, m: Number })];

function expectSameResults(before, after) {
  const results = (code) => {
    const { f } = load(code);
    return INPUTS.map((input) => outcome(() => f(input())));
  };
  expect(results(after)).to.deep.equal(results(before));
}

const inFunction = (body) => `export function f(a) { ${body} }`;

describe('no-unnecessary-safe-navigation', () => {
  for (const [before, after] of [
    ['return a && a?.b;', 'return a && a.b;'],
    ['return a && a?.["b"]?.c;', 'return a && a["b"]?.c;'],
    ['return a?.m && a?.m?.();', 'return a?.m && a.m();'],
    ['return a && a /* one */ ?. /* two */ b;', 'return a && a /* one */ . /* two */ b;'],
    ['return 1?.toFixed(1);', 'return 1 .toFixed(1);'],
    ['return (String(a) ?? "none").length;', 'return String(a).length;'],
    ['return (a + 1 ?? 0) * 2;', 'return (a + 1) * 2;'],
    ['return [a] ?? /* why */ [];', 'return /* why */ [a];'],
    ['return a ?? 1 ?? 2;', 'return a ?? 1;'],
    ['let n = 1; n ??= a.b; return n;', 'let n = 1; return n;'],
    ['let n = 1; return (n ??= a.b);', 'let n = 1; return n;'],
    ['let n = 1; if (a) n ??= 2; else n = 3; return n;', 'let n = 1; if (a) n; else n = 3; return n;'],
  ]) {
    it(`fixes ${before}`, () => {
      expect(fix(inFunction(before)).output).to.equal(inFunction(after));
      expectSameResults(inFunction(before), inFunction(after));
    });
  }

  const IMPORT = "import nil from 'nil.macro';\n";
  for (const [before, after] of [
    [IMPORT + inFunction('return nil(a?.b?.c);'), IMPORT + inFunction('return nil(a.b.c);')],
    [IMPORT + inFunction('return a && nil(a.b);'), inFunction('return a && a.b;')],
    [IMPORT + inFunction('return a ? nil(a.b) : nil(a.c);'), IMPORT + inFunction('return a ? a.b : nil(a.c);')],
  ]) {
    it(`fixes ${before.replace(IMPORT, '')}`, () => {
      expect(fix(before).output).to.equal(after);
      expectSameResults(before, after);
    });
  }

  for (const body of [
    'if (a.m) return (a.m ?? g)();',
    'if (a.b) return delete (a.b ?? a.c);',
    'if (eval) eval?.(a);',
  ]) {
    it(`reports but leaves ${body}`, () => {
      const { output, messages } = fix(inFunction(body));
      expect(output).to.equal(inFunction(body));
      expect(messages).to.have.lengthOf(1);
    });
  }

  for (const [why, language, before, after, risk] of [
    ['types claim', 'typed', 'export const f = (a: string) => a?.length;', 'a.length', /does not match its type/],
    ['an earlier use proves', 'js', inFunction('a.b; return a?.m;'), 'a.m', /guard its earlier use/],
    [
      'TypeScript may reject',
      'untyped',
      inFunction('const o: O = { b: [] }; return o.b?.length;'),
      'o.b.length',
      /TypeScript/,
    ],
  ]) {
    it(`only suggests what ${why}`, () => {
      const { output, messages } = fix(before, { language });
      const [suggestion] = messages[0].suggestions;
      expect(output).to.equal(before);
      expect(suggestion.desc).to.match(risk);
      expect(apply(before, suggestion)).to.include(after);
      expect(load(apply(before, suggestion)).f('ab')).to.equal(load(before).f('ab'));
    });
  }

  it('fixes what the code proves in TypeScript too', () => {
    const code = (link) => `export const f = (a?: string) => a && a${link}length;`;
    for (const language of ['typed', 'loose', 'untyped'])
      expect(fix(code('?.'), { language }).output).to.equal(code('.'));
  });

  it('says why', () => {
    const reasons = lint('function f(a, on) {\nconst b = [];\nif (a) a?.x;\nb?.x;\n[]?.x;\n(on ? 1 : 2) ?? 3;\n}');
    expect(reasons.map(({ message }) => message.split(', since ')[1])).to.deep.equal([
      'the test on line 3 rules that out.',
      'it gets its value on line 2.',
      'such an expression always has a value.',
      'every path to here gives it a value or tests it.',
    ]);
  });
});
