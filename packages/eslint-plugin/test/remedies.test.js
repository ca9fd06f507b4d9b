// Applies every suggestion of require-safe-navigation, and runs the code with and without the value.
import { expect } from 'chai';
import { inspect } from 'node:util';
import { apply, ruleTester, typeErrors } from './support/lint.js';
import { load, outcome } from './support/run.js';

const { lint } = ruleTester('require-safe-navigation');
const ALL = { options: [{ evidence: 'all' }] };

const moduleOf = (body) => `export function f(s, log) {\n${body}\n}\n`;

/** Texts in which `/\d/` is found, and one in which it is not. */
const [FOUND, MISSING] = [['a 12', '0'], 'none'];

function run(code, text) {
  const logged = [];
  const globals = { useEffect() {}, React: { createElement: (...parts) => parts } };
  return { ...outcome(() => load(code, globals).f(text, (entry) => logged.push(entry))), logged };
}

const HIT = 'const hit = s.match(/\\d/);';
const HITS = 'const hits = s.match(/\\d/g);';

/** A body, and for each suggestion its id and a piece of its result. */
const CASES = [
  [`${HIT} return hit[0].length;`, { guard: 'hit?.[0].length' }],
  [`${HIT} if (hit[0]) return hit.index + 1;`, { guard: 'if (hit?.[0]) return hit.index' }],
  [`${HIT} const first = hit[0]; return first ? first.length : 0;`, { guard: 'hit?.[0]' }],
  [`${HIT} return hit.input.slice(hit.index);`, { guard: 'hit?.input.slice(hit.index)' }],
  ['return s.match(/\\w+$/)[0].match(/\\d/)[0];', { guard: '?.[0].match(/\\d/)?.[0]' }],

  // The result goes into arithmetic, a text or another use.
  ['return 1 + /\\d+/.exec(s)[0].length;', { useDefault: '1 + (/\\d+/.exec(s)?.[0].length ?? 0)' }],
  ['return 1 / s.match(/\\d/g).length;', {}],
  [`${HIT} return hit.index * 2;`, {}],
  [`${HIT} const at = hit.index; return Math.max(at, 1);`, {}],
  [`${HIT} const twice = (n) => n * 2; log(twice(hit.index));`, { skipStatement: ') log(twice' }],
  [`${HIT} const box = { at: hit.index }; log(box.at + 1);`, { exitEarly: ') return; const box' }],
  [`${HIT} log(\`at \${hit.index}\`); log('end');`, { skipStatement: ') log(`at' }],
  ['const at = () => s.match(/\\d/).index; return at() + 1;', {}],
  ['const all = s.match(/\\d/g).map(Number); return all[0];', { useDefault: '(s.match(/\\d/g) ?? []).map' }],
  ['const all = s.match(/\\d/g).map(Number); return all[0] + 1;', {}],
  ['return s.match(/\\d/g).reduce((a, b) => a + b) * 2;', {}],

  // `?.` cannot be written.
  ['for (const digit of s.match(/\\d/g)) log(digit);', { useDefault: 'of s.match(/\\d/g) ?? [])' }],
  ['return [...s.match(/\\d/g)];', { useDefault: '?? []' }],
  ['const [first] = s.match(/\\d/); return first;', { useDefault: '?? []' }],
  ['const [first] = s.match(/\\d/); return first.trim();', {}],
  ['const { index } = s.match(/\\d/); return index;', { useDefault: '?? {}' }],
  [`${HIT} hit.seen = true; return s;`, { skipStatement: ') hit.seen' }],

  // Several uses follow.
  [
    `${HIT} return { digit: hit[0], at: hit.index };`,
    { exitEarly: 'return undefined;', guardAll: 'hit?.[0], at: hit?.index' },
  ],
  [`${HITS} log(hits.length + 1); return hits.map(Number);`, { exitEarly: 'return [];', useDefault: 'g) ?? [];' }],
  [`${HIT} log(hit[0]); return hit.index + 1 > 2;`, { exitEarly: 'return false;' }],
  [`${HIT} log(hit[0]); const copy = hit; log(copy.index);`, { exitEarly: 'return;' }],
  [`${HIT} log(hit, hit[0]);`, { exitEarly: 'return;' }],
  [`${HIT} log(hit[0]); log(hit);`, { exitEarly: 'return;' }],
  [`${HIT} log(hit[0]); useEffect(); log(hit.index);`, { guardAll: 'hit?.index' }],
  [
    `${HIT} if (s.length < 3) log(hit[0]); log(s.length > 3 && hit.index);`,
    { exitEarly: '{ if (', guardAll: 'hit?.index' },
    'x',
  ],
  [`${HIT} log(log.length ? hit[0] + hit.index : 0);`, {}],
  [
    `for (const word of [s, '7']) { const hit = word.match(/\\d/); log(hit[0]); log(hit.index + 1); }`,
    { exitEarly: 'continue;' },
  ],
  [
    `const rest = [s]; while (rest.length) { const hit = rest[0].match(/\\d/); log(hit[0], hit.index + 1); rest.pop(); }`,
    {},
  ],
  [`${HIT} return [1].map(() => ({ at: hit.index + 1, digit: hit[0] }));`, { exitEarly: 'return ({ at' }],
  [`const find = () => { ${HIT} log(hit[0]); return { at: hit.index + 1 }; }; return find().at;`, {}],
  [`const send = (done) => { ${HIT} log(hit[0]); done(hit.index + 1); }; send(log);`, {}],
];

describe('the suggestions for a value that may be nil', () => {
  for (const [body, expected, missing = MISSING] of CASES) {
    it(`${Object.keys(expected).join(' and ') || 'none'} for ${body}`, () => {
      const code = moduleOf(body);
      const { suggestions = [] } = lint(code, ALL)[0];
      expect(run(code, missing).thrown).to.equal('TypeError');
      expect(suggestions.map(({ messageId }) => messageId)).to.eql(Object.keys(expected));

      for (const suggestion of suggestions) {
        const mended = apply(code, suggestion);
        expect(mended).to.include(expected[suggestion.messageId]);
        expect(inspect(run(mended, missing), { depth: null }), mended).not.to.match(/thrown|NaN|'[^']*undefined'/);
        for (const text of FOUND) expect(run(mended, text), mended).to.eql(run(code, text));
      }
    });
  }

  const mend = (code, options) => apply(code, lint(code, { ...ALL, ...options })[0].suggestions[0]);

  it('lets an empty text through an early return', () => {
    const code = moduleOf('const text = s.at(0)?.trim(); log(text.length + 1); log(text.length + 2);');
    expect([' ', ''].map((text) => run(mend(code), text).logged)).to.eql([[1, 2], []]);
  });

  it('gives null from a component', () => {
    expect(mend(moduleOf(`${HIT}\nreturn <b title={hit[0]}>{hit.index + 1}</b>;`))).to.match(
      /\) return null;\nreturn <b/,
    );
  });

  it('follows the layout, and leaves a directive with its line', () => {
    const lines = [
      'function f(s) {',
      '\tconst hit = s.match(/x/)',
      '\t// @ts-ignore',
      '\tlog(hit[0], hit.index + 1)',
      '}',
    ];
    expect(mend(lines.join('\r\n')).replace(/\(.*\) return/, '(…) return')).to.equal(
      lines.toSpliced(2, 0, '\tif (…) return').join('\r\n'),
    );
  });

  it('keeps to a declared return type', () => {
    const typed = (type, result) =>
      `export function f(s: string): ${type} { ${HIT} s += hit[0]; s += hit.index; return ${result}; }`;
    const options = { ...ALL, language: 'untyped' };
    for (const [type, result] of [
      ['string[]', '[s]'],
      ['boolean', 's.includes("a")'],
      ['string | undefined', 's'],
    ]) {
      expect(typeErrors(mend(typed(type, result), options))).to.eql([]);
    }
    expect(lint(typed('string', 's'), options)[0].suggestions).to.equal(undefined);
  });

  it('offers one exit for two thousand uses', () => {
    const code = moduleOf(HIT + 'log(hit.index + 1);\n'.repeat(2000));
    expect(run(mend(code), MISSING)).to.eql({ value: undefined, logged: [] });
  });

  it('offers nothing for a value that is always nil', () => {
    expect(lint('const a = null; a.b;').map(({ suggestions }) => suggestions)).to.eql([undefined]);
  });
});
