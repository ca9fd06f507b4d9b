import { expect } from 'chai';
import { apply, ruleTester } from '../support/lint.js';
import { load } from '../support/run.js';

const { lint } = ruleTester('no-falsy-fallback');

const moduleOf = (body, type) =>
  `${body.includes('nil') ? "import nil from 'nil.macro';\n" : ''}export function f(a${type ? `: ${type}` : ''}) { ${body} }`;

const NAMES = ['b', 'count', 'opacity', 'retryDelayMs', 'separator', 'visible', 'x'];

/** A body, that body after the suggestion, the value that it keeps, and the type of `a` if there is one. */
const REPORTED = [
  ['return a?.b || 1;', 'return a?.b ?? 1;', 0],
  ['return a?.b || -1;', 'return a?.b ?? -1;', 0],
  ['return a?.b || true;', 'return a?.b ?? true;', false],
  ["return a?.separator || ', ';", "return a?.separator ?? ', ';", ''],
  ['const LIMIT = 10; return a?.b || LIMIT;', 'const LIMIT = 10; return a?.b ?? LIMIT;', 0],
  ['const b = a?.b; return b || 5;', 'const b = a?.b; return b ?? 5;', 0],
  ['return a.c || a?.b || 5;', 'return a.c || (a?.b ?? 5);', 0],
  ['return a.opacity || 1;', 'return a.opacity ?? 1;', 0],
  ['return a.retryDelayMs || a.defaults.delay;', 'return a.retryDelayMs ?? a.defaults.delay;', 0],
  ["return a.count || 'n/a';", "return a.count ?? 'n/a';", 0],
  ['return a?.x || a.defaults.delay;', 'return a?.x ?? a.defaults.delay;', 0],
  ['return a.x || a.defaults.delay / 2;', 'return a.x ?? a.defaults.delay / 2;', 0],
  ['return a?.count || 1;', 'return a?.count ?? 1;', 0],
  [
    'const options = a; return (options.visible = options.visible || true);',
    'const options = a; return (options.visible = options.visible ?? true);',
    false,
  ],
  ['return a.visible || true;', 'return a.visible ?? true;', false],
  ['return a.opacity ? a.opacity : 1;', 'return a.opacity ?? 1;', 0],
  ['return !a?.b ? 1 : a.b;', 'return a?.b ?? 1;', 0],
  ['if (!a.opacity) a.opacity = 1; return a.opacity;', 'if (a.opacity == null) a.opacity = 1; return a.opacity;', 0],
  ['return { ...a, b: a?.b || 4 }.b;', 'return { ...a, b: a?.b ?? 4 }.b;', 0],
  ['return a.count ? a.count : 1;', 'return a.count ?? 1;', 0, '{ count?: number }'],
  ['return nil(a.b) || true;', 'return nil(a.b, true);', false],
  ['return nil(a.b || 3);', 'return nil(a.b ?? 3);', 0],
  ['return a.b || 3;', 'return a.b ?? 3;', 0, '{ b?: number }'],
  ["return a.b || 'none';", "return a.b ?? 'none';", '', '{ b: string | null }'],
  ['return a.b || true;', 'return a.b ?? true;', false, '{ b?: boolean }'],
  ['return a.b || Math.PI;', 'return a.b ?? Math.PI;', 0, '{ b?: number }'],
  ['return (a.b ||= 3);', 'return (a.b ??= 3);', 0, '{ b?: number }'],
];

const SILENT = [
  ['return a.b || 1;'],
  ['return a?.b || 0;'],
  ["return a?.label || '';"],
  ['return a?.b || false;'],
  ['return a?.b || null;'],
  ['return a?.b || [];'],
  ['return a?.b || a.c;'],
  ['if (a?.b || true) return 1;'],
  ['return !(a?.b || 1) ? 1 : 2;'],
  ["return a?.name || 'anonymous';"],
  ["return a?.error.message || 'Failed';"],
  ["return a?.text.trim() || 'empty';"],
  ['return a?.statusCode || 500;'],
  ['return a?.rows.length || 1;'],
  ['return 100 / (a?.b || 1);'],
  ['return a.match(/\\d+/)?.[0] || 1;'],
  ['return a?.width || 100;'],
  ['return a?.wheel.multiplier || 1;'],
  ["return a?.title || 'Untitled';"],
  ["return a?.position || 'top left';"],
  ['return a.count || 1;'],
  ['return a.select(a.columns || true);'],
  ['a.seen = a.seen || true;'],
  ['return Number(a.delay || 25);'],
  ['const req = a; return req.params.index || 1;'],
  ["return a.value || '?';"],
  ["return a?.[1] || '1';"],
  ['return a?.date || a?.x || a;'],
  ['if (!a.seen) a.seen = true;'],
  ['return a.offset || a.scrollTop;'],
  ['return a.query.offset || 10;'],
  ['const n = a?.count || 1; return 100 / n;'],
  ['return <meter max={a?.count || 1} />;'],
  ['return { depth: a?.depth || 4, ...a };'],
  ['return a.opacity ? a.color : 1;'],
  ['return a.size || 12;', '{ size?: number }'],
  ["return a.name || 'anonymous';", '{ name?: string }'],
  ['return (a.x || a.y) && 1;', '{ x?: number; y?: number }'],
  ['return nil(a.b, 0) || 1;'],
  ['return a.b || 1;', '{ b: number }'],
  ['return a.b || 1;', '{ b?: 1 | 2 }'],
  ['return a.b || 0;', '{ b?: number }'],
  ['return a.b || 1;', '{ b: any }'],
  ['return a.b || a.c;', '{ b?: boolean; c: boolean }'],
  ["return a?.label || 'x';", "{ label: 'x' | 'y' } | null"],
  ['return a.b || [];', '{ b?: number[] }'],
  ["return a.b || a.c || '';", '{ b?: string; c?: string }'],
];

describe('no-falsy-fallback', () => {
  for (const [body, expected, kept, type] of REPORTED) {
    it(`reports ${body} ${type ?? ''}`, () => {
      const code = moduleOf(body, type);
      const [report, ...others] = lint(code, { language: type ? 'typed' : 'js' });
      expect([report.fix, others]).to.eql([undefined, []]);
      const output = apply(code, report.suggestions[0]);
      expect(output).to.equal(moduleOf(expected, type));

      const [before, after] = [load(code).f, load(output).f];
      const given = (value) => ({ ...Object.fromEntries(NAMES.map((name) => [name, value])), defaults: { delay: 9 } });
      expect(before(given(kept))).not.to.equal(kept);
      expect(after(given(kept))).to.equal(kept);
      expect(after(given(undefined))).to.equal(before(given(undefined)));
    });
  }

  for (const [body, type] of SILENT) {
    it(`leaves ${body} ${type ?? ''}`, () => {
      expect(lint(moduleOf(body, type), { language: type ? 'typed' : 'js' })).to.eql([]);
    });
  }

  it('says which values are lost', () => {
    const [report] = lint(moduleOf("return a || 'none';", 'string | number | null'), { language: 'typed' });
    expect(report.message).to.equal(
      "If 'a' is 0 or '', || takes it for missing and uses 'none' instead. Use ?? to replace only null and undefined.",
    );
  });

  it('goes by the declaration without strictNullChecks', () => {
    const reports = (type) => lint(moduleOf('return a.b || 1;', type), { language: 'loose' }).length;
    expect(['{ b?: number }', '{ b: number }'].map(reports)).to.eql([1, 0]);
  });
});
