import { expect } from 'chai';
import fc from 'fast-check';
import { fix } from './support/lint.js';
import { expectSameBehaviour, samples } from './support/samples.js';

const RUNS = Number(process.env.RUNS ?? 300);
const SEED = Number(process.env.SEED ?? 2020);

/** `length` and `0` mean something on a string, `trim` and `valueOf` are inherited, and `key` holds 'trim'. */
const link = fc.constantFrom(
  ...['b', 'b', 'c', 'c', 'length', 'trim', 'valueOf'].map((key) => ({ key, text: `.${key}` })),
  { key: 'b', text: '?.b' },
  { key: 'c', text: "['c']" },
  { key: '0', text: '[0]' },
  { key: 'trim', text: '[key]' },
);

/** Each test as it is written to go on, and as it is written to stop. */
const test = fc.constantFrom(
  [(x) => x, (x) => `!${x}`],
  [(x) => x, (x) => `!${x}`],
  [(x) => `!!${x}`, (x) => `!(${x})`],
  [(x) => `${x} != null`, (x) => `${x} == null`],
  [(x) => `null != ${x}`, (x) => `${x} == undefined`],
  [(x) => `${x} !== null && ${x} !== undefined`, (x) => `${x} === void 0 || ${x} === null`],
  [(x) => `(typeof ${x} !== 'undefined' && ${x} !== null)`, (x) => `(${x} === null || typeof ${x} === 'undefined')`],
  [(x) => `${x} !== null`, (x) => `${x} === null`],
  [(x) => `${x} !== undefined`, (x) => `${x} === undefined`],
);

const tail = fc.constantFrom(
  ...[
    '#',
    '#',
    '#',
    '#',
    '!#',
    '!!#',
    '# != null',
    '# == null',
    '# !== undefined',
    '# === 0',
    '# !== 7',
    '# > 0',
    '# < 1',
  ],
  ...["# == ''", "typeof # === 'function'", "typeof # !== 'string'", '# === key', '# === log(0)'],
);

const fallback = fc.constantFrom('undefined', 'undefined', 'void 0', 'null', '0', 'false', "'d'", 'a', "log('d')");

const position = fc.constantFrom(
  ...['return #;', 'return #;', 'if (#) return 1;', 'return !(#);', 'return (#) ? 1 : 2;', '#;', 'return Boolean(#);'],
  ...['return (#) || log(1);', 'return (#) ?? log(1);', 'return (#) && log(1);', 'return log(1) && (#);'],
  ...[
    'return (#) == null;',
    'return (#) === undefined;',
    "return (#) === 'd';",
    'return typeof (#);',
    'return (#).length;',
  ],
  ...['return `${#}`;', 'if ((#) ?? true) return 1;', 'return (#)();'],
);

/** Each idiom gives an expression, or a whole function body. */
const IDIOMS = {
  and: (g) => [...g.goOn, g.use].join(' && '),
  andMore: (g) => ['log(1)', ...g.goOn, g.use, 'log(2)'].join(' && '),
  or: (g) => [...g.stop, g.use].join(' || '),
  ternary: (g) => `${g.goOn.join(' && ')} ? ${g.use} : ${g.fallback}`,
  negatedTernary: (g) => `${g.stop.join(' || ')} ? ${g.fallback} : ${g.chain}`,
  defaultTernary: (g) => `${g.links[0].test[1](g.path)} ? ${g.fallback} : ${g.path}`,
  standIn: (g) => g.links.reduce((x, { text, test }) => `(${x} ${test[0]('') ? '??' : '||'} {})${text}`, 'a'),
  get: (g) => `get(a, ${JSON.stringify(g.keys)}, ${g.fallback})`,
  idx: (g) => `idx(a, (_) => _${g.path.slice(1)})`,
  ifCall: (g) => ({ body: `${g.goOn.map((one) => `if (${one})`).join(' ')} { ${g.path}(log(1)); }` }),
  nestedIfs: (g) => ({
    body: `${[...g.goOn, g.use].map((one) => `if (${one}) {`).join(' ')} return 1; ${'}'.repeat(g.goOn.length + 1)}`,
  }),
  assignment: (g) => ({
    body: `if (${g.links[0].test[1](g.path)}) ${g.path.replaceAll('?.', '.')} = ${g.fallback}; return a;`,
  }),
};

const guard = fc
  .record({
    idiom: fc.constantFrom(...Object.keys(IDIOMS)),
    links: fc.array(fc.record({ link, test, isTested: fc.constantFrom(true, true, true, false) }), {
      minLength: 1,
      maxLength: 3,
    }),
    call: fc.constantFrom('', '', '', '(log(3))'),
    tail,
    fallback,
    position,
  })
  .map(({ idiom, call, tail, fallback, position, ...drawn }) => {
    const links = drawn.links.map(({ link, ...rest }) => ({ ...link, ...rest }));
    const pathTo = (depth) =>
      `a${links
        .slice(0, depth)
        .map(({ text }) => text)
        .join('')}`;
    const tests = (side) =>
      links.flatMap(({ test, isTested }, depth) =>
        isTested || depth === links.length - 1 ? test[side](pathTo(depth)) : [],
      );
    const path = pathTo(links.length);
    const keys = links.map(({ key }) => key);
    const chain = path + call;
    const made = IDIOMS[idiom]({
      links,
      keys,
      path,
      chain,
      fallback,
      use: tail.replace('#', chain),
      goOn: tests(0),
      stop: tests(1),
    });
    const imports = { get: "import get from 'lodash/get.js';\n", idx: "import idx from 'idx';\n" }[idiom] ?? '';
    const body = made.body ?? position.replace('#', () => made);
    return { idiom, keys, code: `${imports}const key = 'trim';\nexport function f(a, log) { ${body} }\n` };
  });

describe('--fix on generated guards', () => {
  for (const style of ['native', 'macro']) {
    it(`changes no result, error or effect in the ${style} style`, () => {
      const fixedIdioms = new Set();
      const property = fc.property(guard, ({ idiom, keys, code }) => {
        const { output, messages } = fix(code, { settings: { style } });
        expect(
          messages.filter((message) => message.fix),
          output,
        ).to.eql([]);
        if (output === code) return;
        fixedIdioms.add(idiom);
        expectSameBehaviour(code, output, samples(keys));
      });
      fc.assert(property, { numRuns: RUNS, seed: SEED });
      expect([...fixedIdioms]).to.have.members(Object.keys(IDIOMS));
    });
  }
});
