import { expect } from 'chai';
import { apply, ruleTester, typeErrors } from '../support/lint.js';
import { expectSameBehaviour, samples } from '../support/samples.js';

const { lint, fix } = ruleTester('prefer-safe-navigation');

const LIBRARIES = {
  'get(': "import get from 'lodash/get.js';\n",
  'idx(': "import idx from 'idx';\n",
  'oc(': "import { oc } from 'ts-optchain';\n",
};

/** A module whose `f(a, log)` has this body, with the imports that it needs. */
function moduleOf(body, type = '') {
  const imports = Object.entries(LIBRARIES).filter(([call]) => body.includes(call));
  const parameters = type ? `a: ${type}, log: (entry: unknown) => any` : 'a, log';
  return `${imports.map(([, line]) => line).join('')}export function f(${parameters}) {\n${body}\n}\n`;
}

const SAMPLES = samples(['b', 'c', 'd']);

/** For each idiom: a body and what --fix makes of it. */
const FIXED = {
  andChain: [
    ['if (a && a.b && a.b.c) return 1;', 'if (a?.b?.c) return 1;'],
    ["return (a && a['b'] && a.b[0]) || 'none';", "return a?.b?.[0] || 'none';"],
    ['return !!(a && a.b);', 'return !!a?.b;'],
    ['return Boolean(a.b && a.b.c);', 'return Boolean(a.b?.c);'],
    ['if (log(1) && a && a.b && log(2)) return 1;', 'if (log(1) && a?.b && log(2)) return 1;'],
    ['if (a && (a.b && log(1))) return 1;', 'if (a?.b && log(1)) return 1;'],
    ['if ((log(1) && a) && a.b) return 1;', 'if (log(1) && a?.b) return 1;'],
    ['if (log(1) && a && (a.b && log(2))) return 1;', 'if (log(1) && (a?.b && log(2))) return 1;'],
    ['if (log(1) && (a && a.b)) return 1;', 'if (log(1) && a?.b) return 1;'],
    ["if (a && a.b === 'text') return 1;", "if (a?.b === 'text') return 1;"],
    ['if (a && 7 === a.b) return 1;', 'if (7 === a?.b) return 1;'],
    ['const id = {}; if (a && a.b === id) return 1;', 'const id = {}; if (a?.b === id) return 1;'],
    ['if (a && a.length > 0) return 1;', 'if (a?.length > 0) return 1;'],
    ["if (a && typeof a.b === 'function') return 1;", "if (typeof a?.b === 'function') return 1;"],
    ['if (a && a.b && a.b.c !== 7) return 1;', 'if (a?.b && a.b.c !== 7) return 1;'],
    ['if (a?.b && a.b.c) return 1;', 'if (a?.b?.c) return 1;'],
  ],
  negatedChain: [
    ['return !a || !a.b || !a.b.c;', 'return !a?.b?.c;'],
    ['return !a || a.b !== 7;', 'return a?.b !== 7;'],
    ['return !a || a.b == null;', 'return a?.b == null;'],
  ],
  looseComparisons: [
    ['return a != null && a.b != null;', 'return a?.b != null;'],
    ['if (a != null && a.b.c(log(1))) return 1;', 'if (a?.b.c(log(1))) return 1;'],
    ['a.b != null && a.b(log(1));', 'a.b?.(log(1));'],
    ['return a == null || a.b == null || a.b.c === undefined;', 'return a?.b?.c === undefined;'],
  ],
  strictComparisons: [
    ['if (a !== null && a !== undefined && a.b) return 1;', 'if (a?.b) return 1;'],
    ["return typeof a === 'undefined' || a === null || a.b === null || a.b === void 0;", 'return a?.b == null;'],
  ],
  ternary: [
    ['return a == null ? undefined : a.b.c;', 'return a?.b.c;'],
    ['return a !== null && a !== void 0 ? a.b(log(1)) : void 0;', 'return a?.b(log(1));'],
    ['return a && a.b ? a.b.c : undefined;', 'return a?.b?.c;'],
    ['return !(a && a.b) ? undefined : a.b.c;', 'return a?.b?.c;'],
    ['return a != null && a.b != null ? a.b : log(1) || 2;', 'return a?.b ?? (log(1) || 2);'],
    ['return a ? a.b === 7 : false;', 'return a?.b === 7;'],
    ['if (a ? a.b : null) return 1;', 'if (a?.b) return 1;'],
    ['return (a == null ? undefined : a.b).c;', 'return (a?.b).c;'],
  ],
  ifCall: [
    ['if (a != null) a.b(log(1));', 'a?.b(log(1));'],
    ['if (a != null) {\n  if (a.b != null) {\n    a.b(\n      1,\n    );\n  }\n}', 'a?.b?.(\n  1,\n);'],
    ['if (log(0)) {\n} else if (a != null) {\n  a.b();\n}', 'if (log(0)) {\n} else {\n  a?.b();\n}'],
    ['if (a != null) { a.b() } return 1', 'a?.b(); return 1'],
    ['log(1)\nif (a != null) { (a).b() }\n[2].map(log)', 'log(1)\n;(a)?.b();\n[2].map(log)'],
  ],
  nestedIfs: [
    ['if (a) {\n  if (a.b) {\n    if (a.b.c) {\n      return 1;\n    }\n  }\n}', 'if (a?.b?.c) {\n  return 1;\n}'],
    ['if (a) if (a.b && log(1)) return 1;', 'if (a?.b && log(1)) return 1;'],
    ['if (a) {\n  if (a.b) return `x\n  y`;\n}', 'if (a?.b) return `x\n  y`;'],
  ],
  emptyObject: [
    ['return (a || {}).b;', 'return a?.b;'],
    ['return(((a ?? {}).b || {}).c ?? {}).d;', 'return a?.b?.c?.d;'],
    ['return (a.b || log(0) || {}).c;', 'return (a.b || log(0))?.c;'],
    ['return (/(x)/.exec(a) || [])[1];', 'return /(x)/.exec(a)?.[1];'],
    ['return ((log(1) ? a : log) || {}).b;', 'return (log(1) ? a : log)?.b;'],
    ['if ((a || {}).b?.c) return 1;', 'if (a?.b?.c) return 1;'],
  ],
  defaultAssignment: [
    ['if (a == null) a = log(1);\nreturn a;', 'a ??= log(1);\nreturn a;'],
    ['if (a.b === undefined || a.b === null) {\n  a.b = (log(1), 2);\n}', 'a.b ??= (log(1), 2);'],
    ['let v;\nif (a) v = [];\nif (!v) v = {};\nreturn v;', 'let v;\nif (a) v = [];\nv ??= {};\nreturn v;'],
  ],
  defaultTernary: [
    ['return a == null ? log(1) : a;', 'return a ?? log(1);'],
    ['return a.b !== null && a.b !== undefined ? a.b : () => 1;', 'return a.b ?? (() => 1);'],
    ['return log(0) || (a != null ? a : 1);', 'return log(0) || (a ?? 1);'],
    ["for (let v = a == null ? ('b' in log) : a; ; ) return v;", "for (let v = a ?? ('b' in log); ; ) return v;"],
  ],
  lodashGet: [
    ["return get(a, 'b');", 'return a?.b;'],
    ["return get(a.b, 'x-y');", "return a.b?.['x-y'];"],
    ["const k = 'c'; return get(a, ['b', k, 0]);", "const k = 'c'; return a?.b?.[k]?.[0];"],
    ["return get(a, ['b', 'c'], null);", 'return a?.b?.c ?? null;'],
    ["if (get(a, 'b', false)) return 1;", 'if (a?.b) return 1;'],
    ["return get(a || log(1), 'b').c;", 'return ((a || log(1))?.b).c;'],
    ["return [get(a, 'b'), get(a, 'c'), get(get(a, 'b'), 'c')];", 'return [a?.b, a?.c, a?.b?.c];'],
  ],
  idx: [
    ['if (idx(a, (_) => _.b[0].c)) return 1;', 'if (a?.b?.[0]?.c) return 1;'],
    ['return idx(a, (it) => it.b.c) ?? 1;', 'return a?.b?.c ?? 1;'],
  ],
  optchain: [
    ["return oc(a).b.c('none');", "return a?.b?.c ?? 'none';"],
    ['return oc(a).b();', 'return a?.b ?? undefined;'],
    ['return !oc(a).b.c();', 'return !a?.b?.c;'],
  ],
};

/** A body, the new expression, and what would differ. */
const SUGGESTED = [
  ['return a && a.b;', 'a?.b', "if 'a' is null, this code gives null and the rewrite gives undefined"],
  ['return a != null && a.b;', 'a?.b', "if 'a' is null, this code gives false and the rewrite gives undefined"],
  ['if (a !== null && a.b) log();', 'a?.b', "if 'a' is undefined, this code throws and the rewrite gives undefined"],
  [
    'if (a && a.trim) log();',
    'a?.trim',
    "if 'a' is '', this code gives '' and the rewrite may reach a built-in member",
  ],
  ['if (a) a.b();', 'a?.b()', "if 'a' is 0, this code does nothing and the rewrite throws"],
  ['a.b && a.b();', 'a.b?.()', "if 'a.b' is 0, this code does nothing and the rewrite throws"],
  ['if (a.b() && a.b().c) log();', 'a.b()?.c', "the rewrite evaluates 'a.b()' only once"],
  [
    'return a ? a.b : null;',
    'a?.b ?? null',
    "if 'a.b' is undefined, this code gives undefined and the rewrite gives null",
  ],
  ['return a == null ? a : a.b;', 'a?.b', "if 'a' is null, this code gives null and the rewrite gives undefined"],
  ['return a === undefined ? 1 : a;', 'a ?? 1', "if 'a' is null, this code gives null and the rewrite gives 1"],
  ['if (a === undefined) a = 1;', 'a ??= 1', "if 'a' is null, this code does nothing and the rewrite assigns"],
  ['return (a || {}).length;', 'a?.length', "if 'a' is '', this code gives undefined and the rewrite gives 0"],
  ['return (a || {}).b.c;', 'a?.b.c', "if 'a' is null, this code throws and the rewrite gives undefined"],
  ["return get(a, 'b', 1);", 'a?.b ?? 1', "if 'a.b' is null, this code gives null and the rewrite gives 1"],
  ["return get(a, 'b[0].c');", 'a?.b?.[0]?.c', "lodash first looks for one key named 'b[0].c'"],
  ["return get(a, [log('b')]);", "a?.[log('b')]", "the rewrite does not always evaluate 'log('b')'"],
  ['return idx(a, (_) => _.b);', 'a?.b', "if 'a' is null, this code gives null and the rewrite gives undefined"],
  ['return oc(a).b(log(1));', 'a?.b ?? log(1)', "the rewrite does not always evaluate 'log(1)'"],
  ['return oc(a).length(1);', 'a?.length ?? 1', "if 'a' is '', this code gives 1 and the rewrite gives 0"],
  ['return oc(a)[0](1);', 'a?.[0] ?? 1', "if 'a' is a string, oc finds no character in it and the rewrite does"],
  ['if (a && // istanbul ignore next\n  a.b) log();', 'a?.b', 'the rewrite moves a comment that a tool reads'],
];

const SILENT = [
  'return a && log.b;',
  'return a.b && a.c;',
  'return a.b.c && a.b;',
  'return a || a.b;',
  'return a && !a.b;',
  'return a && a.b !== 1;',
  'return a && a.b !== null;',
  'return !a || a.b < 5;',
  'return a && a.b === log;',
  'return a && a.b === a.c;',
  'return a && log(a.b);',
  'return a && new a.B();',
  'return a && a.b`text`;',
  'return (a && a.b)();',
  'return delete (a && a.b);',
  'let i = 0; return a[i++] && a[i++].b;',
  "return typeof window !== 'undefined' && window.b;",
  "return typeof a === 'object' && a.b;",
  "if (typeof a === 'function') a();",
  'return process.env && process.env.MODE;',
  'const o = {}; return o && o.b;',
  'return a ? a : 1;',
  'return a ? a.b + 1 : 0;',
  'return a ? a.run() : log();',
  'if (!a) a = {};',
  'if (a == null) a.b = 1;',
  'if (a) a.b = 1;',
  'if (a) a.b(); else log();',
  'if (a) { a.b(); log(); }',
  'if (a) { if (a.b) log(1); else log(2); }',
  'if (a && log(1)) a.b();',
  '(a || {}).b = 1;',
  'return (a || []).length;',
  'return (a || {}).hasOwnProperty(log);',
  'return (a || { b: 1 }).b;',
  'return get(a, log);',
  "return get(a, 'b..c');",
  "return get(a, 'b')();",
  'return idx(a, (_) => _.b[_.c]);',
  'return oc(a).b;',
];

describe('prefer-safe-navigation', () => {
  for (const [idiom, cases] of Object.entries(FIXED)) {
    for (const [body, expected] of cases) {
      it(`fixes ${idiom}: ${JSON.stringify(body)}`, () => {
        const code = moduleOf(body);
        expect(lint(code)[0].messageId).to.equal(idiom);
        expect(fix(code)).to.eql({ output: moduleOf(expected), messages: [] });
        expectSameBehaviour(code, moduleOf(expected), SAMPLES);
      });
    }
  }

  for (const [body, replacement, difference] of SUGGESTED) {
    it(`only suggests for ${JSON.stringify(body)}`, () => {
      const code = moduleOf(body);
      const [report, ...others] = lint(code);
      expect([report.fix, others]).to.eql([undefined, []]);
      expect(report.message).to.include(`Write '${replacement}' unless this matters: ${difference}.`);
      expect(report.suggestions[0].desc).to.equal(`Write '${replacement}' and accept the difference: ${difference}.`);
      const output = apply(code, report.suggestions[0]);
      expect(output).to.include(replacement);
      expect(lint(output)).to.eql([]);
    });
  }

  for (const body of SILENT) it(`leaves ${body}`, () => expect(lint(moduleOf(body))).to.eql([]));

  it('fixes the start of a chain whose end must stay', () => {
    const { output, messages } = fix(moduleOf('if (a && a.b && a.b.c()) log();'));
    expect(output).to.equal(moduleOf('if (a?.b && a.b.c()) log();'));
    expect(messages.map(({ suggestions }) => suggestions.length)).to.eql([1]);
  });

  it('goes on after a typeof guard of a global', () => {
    const { output } = fix("if (typeof window !== 'undefined' && window.app && window.app.ready) start();");
    expect(output).to.equal("if (typeof window !== 'undefined' && window.app?.ready) start();");
  });

  it('writes no syntax that the parser is not set to read', () => {
    const code = 'function f(a, b) { if (a == null) a = 1; if (b && b.c) return a; }';
    const idioms = (ecmaVersion) => lint(code, { languageOptions: { ecmaVersion } }).map(({ messageId }) => messageId);
    expect([2019, 2020, 2021].map(idioms)).to.eql([[], ['andChain'], ['defaultAssignment', 'andChain']]);
  });

  describe('comments', () => {
    for (const [body, expected] of [
      [
        'if (a /* one */ && a.b /* two */ && a.b./* three */c) return 1;',
        'if (/* one */ /* two */ a?.b?./* three */c) return 1;',
      ],
      ['return a == null // none yet\n  ? undefined\n  : a.b;', 'return (// none yet\na?.b);'],
      ['if (a != null) {\n  // tell it\n  a.b(); // now\n}', '// tell it\n// now\na?.b();'],
      ['return (a /* or */ || {}).b;', 'return /* or */ a?.b;'],
      ["return get(a, /* key */ 'b');", 'return /* key */ a?.b;'],
    ]) {
      it(`keeps those of ${JSON.stringify(body)}`, () => {
        expect(fix(moduleOf(body)).output).to.equal(moduleOf(expected));
        expectSameBehaviour(moduleOf(body), moduleOf(expected), SAMPLES);
      });
    }
  });

  describe('imports', () => {
    const USE = "use(get(a, 'b'));";
    for (const [before, after] of [
      [`import { get } from 'lodash-es';\n${USE}`, ''],
      [`import { get, map } from 'lodash';\n${USE}`, "import { map } from 'lodash';\n"],
      [`import { map, get as get } from 'lodash';\n${USE}`, "import { map } from 'lodash';\n"],
      [`import _, { get } from 'lodash';\n${USE}`, "import _ from 'lodash';\n"],
      [`import * as _ from 'lodash';\nuse(_.get(a, 'b'));`, ''],
      [`import _ from 'lodash';\n_.noop();\nuse(_.get(a, 'b'));`, "import _ from 'lodash';\n_.noop();\n"],
      [`import get from 'lodash.get';\nget(a, path);\n${USE}`, "import get from 'lodash.get';\nget(a, path);\n"],
      [`const get = require('lodash/get'); // paths\n${USE}`, '// paths\n'],
      [`var fs = require('fs'), get = require('lodash').get;\n${USE}`, "var fs = require('fs');\n"],
      [`const { get, set } = require('lodash');\n${USE}`, "const { set } = require('lodash');\n"],
      [`export const get = require('lodash/get');\n${USE}`, "export const get = require('lodash/get');\n"],
    ]) {
      it(JSON.stringify(before), () => expect(fix(before).output).to.equal(`${after}use(a?.b);`));
    }

    it("leaves a get that is not lodash's, and the one of lodash/fp", () => {
      expect(lint(`import { get } from './http.js';\n${USE}`)).to.eql([]);
      expect(lint(`import { get } from 'lodash/fp';\n${USE}`)).to.eql([]);
    });

    it('fixes dotted paths when told that no key has a dot', () => {
      const code = moduleOf('return get(a, \'b["c"].d\');');
      const { output } = fix(code, { options: [{ assumeNoDottedKeys: true }] });
      expect(output).to.equal(moduleOf('return a?.b?.c?.d;'));
      expectSameBehaviour(code, output, SAMPLES);
    });
  });

  describe('in the style of the macro', () => {
    const IMPORT = "import nil from 'nil.macro';\n";
    for (const [body, expected] of [
      ['if (a && a.b && a.b.c) return !a.c || !a.c.d;', 'if (nil(a.b.c)) return !nil(a.c.d);'],
      ['return a != null && a.b != null ? a.b : log(1);', 'return nil(a.b, log(1));'],
      ['return ((a || {}).b || {}).c;', 'return nil(a.b.c);'],
      ["return [get(a, 'b'), get(a, ['b', 0])];", 'return [nil(a.b), nil(a.b[0])];'],
      // The macro would guard `a` and the call too.
      ['return [a.b == null ? undefined : a.b.c(), (log || {}).b];', 'return [a.b?.c(), nil(log.b)];'],
    ]) {
      it(`fixes ${body}`, () => {
        const { output } = fix(moduleOf(body), { settings: { style: 'macro' } });
        expect(output).to.equal(IMPORT + moduleOf(expected));
        expectSameBehaviour(moduleOf(body), output, SAMPLES);
      });
    }

    it('uses the name that the file has given it, and leaves what it guards already', () => {
      const code = "import { nil as safe } from 'nil.macro';\nif (a && a.b) safe(c && c.d);";
      expect(fix(code).output).to.equal("import { nil as safe } from 'nil.macro';\nif (safe(a.b)) safe(c && c.d);");
    });
  });

  describe('with types', () => {
    const language = 'typed';
    const OBJECT = '{ b?: { c: number; m(): void } } | undefined';
    const REPLY = '{ b: { c: number }; next: 1; error: null } | { b: null; error: string }';

    for (const [type, body, expected] of [
      [OBJECT, 'return a && a.b && a.b.c;', 'return a?.b?.c;'],
      [OBJECT, 'if (a && a.b) a.b.m();', 'a?.b?.m();'],
      [OBJECT, 'if (a && a.b && a.b.c === 1) return a.b.c;', 'if (a?.b?.c === 1) return a.b.c;'],
      [OBJECT, 'if (a && a.b && a.b.c > 1) return a.b.c;', 'if (a?.b && a.b.c > 1) return a.b.c;'],
      ['{ b: number } | null', 'return a ? a.b : -1;', 'return a?.b ?? -1;'],
      ['{ b: number } | null', 'if (a !== null && a.b) return a.b;', 'if (a?.b) return a.b;'],
      ['string | undefined', 'return a ? a.length : 0;', 'return a?.length ?? 0;'],
      ['number | undefined', 'return a === undefined ? 1 : a;', 'return a ?? 1;'],
      ['unknown', 'if (a == null) (a as number) = 1;', '(a as number) ??= 1;'],
      ['{ b?: 1 } | null', 'return ((a || {}) as { b?: 1 }).b;', 'return (a as { b?: 1 })?.b;'],
      [OBJECT, 'if (!a || !a!.b || !a!.b!.c) return 0;', 'if (!a?.b?.c) return 0;'],
      ['{ b?: (() => 1)[] }', 'return a.b && a.b![0]();', 'return a.b?.[0]();'],
      [
        '{ b: 1 } | null',
        'const c = { b: 1 }; return a !== null && a.b === c.b;',
        'const c = { b: 1 }; return a?.b === c.b;',
      ],
      [REPLY, 'if (a.b && a.b.c) return a.next;', 'if (a.b?.c) return a.next;'],
      [REPLY, 'if (a.b && a.b.c === 1) return a.b.c;', 'if (a.b?.c === 1) return a.b.c;'],
      ['{ b?: { c: 1 }; d: 2 }', 'return a.b ? a.b.c : a.d;', 'return a.b?.c ?? a.d;'],
      ['(() => void) | null', 'if (a) a();', 'a?.();'],
      ['number[] | undefined', 'if (!a) a = [];\nreturn a.length;', 'a ??= [];\nreturn a.length;'],
    ]) {
      it(`fixes ${JSON.stringify(body)} on ${type}`, () => {
        expect(fix(moduleOf(body, type), { language }).output).to.equal(moduleOf(expected, type));
        expect(typeErrors(moduleOf(expected, type))).to.eql([]);
      });
    }

    for (const [type, body, reports] of [
      ['{ b: number } | null', 'return a && a.b;', 1],
      ['string | undefined', 'return a && a.length;', 1],
      ['{ b: number }[]', 'return a[0] && a[0].b;', 1],
      ['object | null', 'if (a && (a as { b: 1 }).b) return a.toString();', 1],
      ['{ b: number } | false | undefined', 'if (a && a.b) return 1;', 0],
      ['{ b: number } | false | undefined', 'return (a || {}).b;', 0],
      [REPLY, 'if (a.b && a.b.c === 1) return a.next;', 1],
      [REPLY, 'return a.b ? a.b.c : a.error.length;', 1],
      [REPLY, 'const { b, error } = a; return b ? b.c : error.length;', 1],
      ['{ b: 1 } | null', 'const id: any = {}; if (a && a.b === id) return a.b;', 0],
      ['{ b: 1 } | null', 'const c: { b?: 1 } = log(1); return a !== null && a.b === c.b;', 0],
      ['string', 'if (a && a.length) return 1;', 0],
      ['C | undefined', 'class D extends C { #b = 1; static m(d?: D) { return d && d.#b; } }', 0],
    ]) {
      it(`does not fix ${body} on ${type}`, () => {
        const messages = lint(moduleOf(body, type), { language });
        expect(messages.map((message) => message.fix)).to.eql(Array(reports).fill(undefined));
      });
    }

    it('allows both nils in every type without strictNullChecks', () => {
      const [report] = lint(moduleOf('return a && a.b;', '{ b: number }'), { language: 'loose' });
      expect(report.message).to.include("if 'a' is null");
    });

    it('does not risk the types of TypeScript that it has no information on', () => {
      const code = moduleOf('if (a && a.b) return a.c == null ? undefined : a.c.d;', 'Options');
      expect(fix(code, { language: 'untyped' }).output).to.equal(moduleOf('if (a && a.b) return a.c?.d;', 'Options'));
    });

    it('keeps to ?. where later code needs the narrowing that the macro does not give', () => {
      const { output } = fix(moduleOf('if (a && a.b) return a.b.c;', OBJECT), {
        language,
        settings: { style: 'macro' },
      });
      expect(output).to.equal(moduleOf('if (a?.b) return a.b.c;', OBJECT));
    });

    it('fixes a dotted path that the type spells out, and no other', () => {
      const fixed = (type, path) => fix(moduleOf(`if (get(a, '${path}')) log(1);`, type), { language }).output;
      expect(fixed(OBJECT, 'b.c')).to.equal(moduleOf('if (a?.b?.c) log(1);', OBJECT));
      expect(fixed(OBJECT, 'b.typo')).to.include('get(');
      expect(fixed('Record<string, { c: 1 }>', 'b.c')).to.include('get(');
    });
  });
});
