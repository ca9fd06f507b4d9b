// What the rule says and fixes. What it finds is tested by kind of proof in ../nullness/.
import { expect } from 'chai';
import { apply, ruleTester, typeErrors } from '../support/lint.js';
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
    ['return (String(1) ?? "none").length;', 'return String(1).length;'],
    ['return a && (a + 1 ?? 0) * 2;', 'return a && (a + 1) * 2;'],
    ['return [a] ?? /* why */ [];', 'return /* why */ [a];'],
    ['return a ?? 1 ?? 2;', 'return a ?? 1;'],
    ['let n = 1; n ??= a.b; return n;', 'let n = 1; return n;'],
    ['let n = 1; return (n ??= a.b);', 'let n = 1; return n;'],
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
    'let n = 1; if (a) n ??= 2; else n = 3; return n;',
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
      /TypeScript|type checker/,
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

  describe('a guard that is the sign of a bug', () => {
    for (const [body, input, result] of [
      ['return a?.b * 2 ?? 0;', 'a?.b', 'NaN'],
      ['return a.c + a?.b ?? 0;', 'a?.b', 'NaN'],
      ['const n = Math.round(a?.b / 2); return n ?? 0;', 'a?.b', 'NaN'],
      ['return parseInt(a, 10) ?? 0;', 'a', 'NaN'],
      ['return +a ?? 0;', 'a', 'NaN'],
      ['return `#${a?.b}` ?? "";', 'a?.b', "text with 'undefined' in it"],
      ['return a?.length > 0 ?? true;', 'a?.length', 'true or false'],
      ['return !a?.b ?? false;', 'a?.b', 'true or false'],
      ['return new Date(a?.b) ?? null;', 'a?.b', 'an invalid date'],
    ]) {
      it(`calls ${body} a bug, and keeps the ??`, () => {
        const report = lint(inFunction(body)).at(-1);
        expect([report.messageId, report.fix, report.suggestions]).to.eql(['tooLate', undefined, undefined]);
        expect(report.message).to.include(`probably a bug: if '${input}' is undefined`).and.include(`gives ${result},`);
      });
    }

    it('points to a missing await', () => {
      const reports = lint(
        'async function load() {}\nconst user = load();\nuser?.name; load() ?? []; load()?.then(show);',
      );
      expect(reports.map(({ messageId, fix }) => [messageId, Boolean(fix)])).to.eql([
        ['notAwaited', false],
        ['notAwaited', false],
        ['proved', true],
      ]);
    });
  });

  describe('in TypeScript', () => {
    const typed = (body) =>
      `type T = { b?: T; n: number };\nexport function f(a: T | undefined, c: T | null | undefined, on: any) { ${body} }`;

    for (const body of [
      'if (!a) return; return a?.n;',
      'if (c === null || c === undefined) throw on; return c?.n;',
      'if (c !== null) { if (typeof c !== "undefined") return c?.n; }',
      'return a?.b ? a?.b?.n : 0;',
      'if (a?.n === 1) return a?.b;',
      'while (a) a = a?.b;',
      'if (a) return () => a?.n;',
      'if (!a) a = { n: 1 }; return a?.n;',
      'const d: T | undefined = { n: 1 }; return d?.n;',
      'const d = a ?? { n: 1 }; return () => d?.n;',
    ]) {
      it(`fixes ${body} without types, since the compiler sees it too`, () => {
        const { output, messages } = fix(typed(body), { language: 'untyped' });
        expect(output).not.to.equal(typed(body));
        expect([messages, typeErrors(output)]).to.eql([[], []]);
      });
    }

    for (const body of [
      'if (on) return; if (!a && !on) return; return a?.n;',
      'let d: T | undefined; if (!on) return; if (on) d = { n: 1 }; return d?.n;',
      'const d = { n: 1 } as T | undefined; return d?.n;',
      'const d = "text" as string | void; return d?.length;',
      'const d = a; if (d) return (d as T | undefined)?.n;',
      'if (Boolean(a)) return a?.n;',
      'if (a as unknown) return a?.n;',
      'const make = (): T | undefined => ({ n: 1 }); const d = make(); return d?.n;',
      'const make = (): T | undefined => ({ n: 1 }); if (a) { a = make(); return a?.n; }',
      'const d: T | undefined = { n: 1 }; function g() { return d?.n; } return g;',
    ]) {
      it(`keeps the guard of ${body}, which the compiler needs`, () => {
        for (const language of ['untyped', 'typed'])
          expect(fix(typed(body), { language }).output).to.equal(typed(body));
        expect(typeErrors(typed(body))).to.eql([]);
        expect(typeErrors(typed(body.replace('?.', '.')))).to.have.lengthOf(1);
      });
    }

    it('keeps a fallback that is the last use of a name', () => {
      const { output, messages } = fix(typed('return a && (a ?? c);'), { language: 'untyped' });
      expect(output).to.equal(typed('return a && (a ?? c);'));
      expect(messages[0].suggestions[0].desc).to.equal("Remove the ??. That leaves 'c' unused.");
    });

    it('takes the same care in JavaScript that is checked', () => {
      const code = inFunction('if (Boolean(a)) return a?.b;');
      const isFixed = (header) => fix(header + code).output !== header + code;
      expect(['', '// @ts-check\n', '/**\n * @flow strict\n */\n'].map(isFixed)).to.eql([true, false, false]);
    });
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
