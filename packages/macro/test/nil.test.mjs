import { expect } from 'chai';
import { forEachOutput, run, toFunction, transform } from './support/compile.mjs';

const fail = () => expect.fail('this should not run');

forEachOutput('nil', ({ output, run, value, expand }) => {
  it('gives undefined for a break, and keeps a final null', () => {
    expect(value('[nil(a.x.y), nil(a.z.y), nil(a.x)]', { a: { x: null } })).to.deep.equal([undefined, undefined, null]);
  });

  it('runs the fallback only for nil', () => {
    for (const x of [0, '', false, NaN]) expect(value('nil(a.x, fail())', { a: { x }, fail })).to.deep.equal(x);
    for (const a of [null, {}, { x: null }]) expect(value('nil(a.x, 7)', { a })).to.equal(7);
  });

  it('leaves arguments, keys, literals, functions and the fallback as plain code', () => {
    for (const code of ['a.m(c.d)', 'a[c.d]', '[c.d]', '{ k: c.d }', '(() => c.d)()', 'c.x, c.d', 'a.y = c.d']) {
      expect(() => value(`nil(${code})`, { a: { m() {} }, c: null }), code).to.throw(TypeError);
    }
  });

  it('never catches', () => {
    const a = {
      get x() {
        throw new TypeError('Cannot read properties of null');
      },
    };
    expect(() => value('nil(a.x.y, 0)', { a })).to.throw(TypeError);
    expect(() => value('nil(a.m())', { a: { m: 1 } })).to.throw(TypeError);
    expect(() => value('nil(undeclared.x)')).to.throw(ReferenceError);
  });

  it('writes only where the owner is reached', () => {
    const a = { b: { n: 1 } };
    const writes = 'nil(a.b.x = 5), nil(a.b.n += 2), nil(a.b.n++), nil(a.b.y ??= 9), nil(delete a.b.x)';
    expect(value(`[${writes}]`, { a })).to.deep.equal([5, 3, 3, 9, true]);
    expect(a).to.deep.equal({ b: { n: 4, y: 9 } });
    const skipped =
      'nil(a.b.x = fail()), nil(a.b.n += fail()), nil(--a.b.n), nil(a.b.x = fail(), 0), nil(delete a.b.x)';
    expect(value(`[${skipped}]`, { a: {}, fail })).to.deep.equal([undefined, undefined, undefined, 0, true]);
  });

  it('guards the operand of await and yield', async () => {
    const load = (a) => run('return (async () => nil((await a.load()).x))();', { a });
    expect(
      await Promise.all([load(null), load({ load: async () => null }), load({ load: async () => ({ x: 1 }) })]),
    ).to.deep.equal([undefined, undefined, 1]);
    expect(run('return [...(function* () { nil((yield a.b.c).x); })()];', { a: {} })).to.deep.equal([undefined]);
  });

  it('guards new and tags, and gives a tag its receiver and one strings object', () => {
    const a = {
      B: Map,
      tag(strings, ...values) {
        return { self: this, strings, values };
      },
    };
    expect(
      value('[nil(new a.B([[1, 2]]).get(1)), nil(new a.C(fail())), nil(a.no`${fail()}`)]', { a, fail }),
    ).to.deep.equal([2, undefined, undefined]);
    const [first, second] = value('[1, 2].map((n) => nil(a.tag`x\\n${n}`))', { a });
    expect(first.self).to.equal(a);
    expect(first.strings).to.equal(second.strings);
    expect([first.strings.raw, second.values]).to.deep.equal([['x\\n', ''], [2]]);
  });

  it('calls a method without reading anything from it', () => {
    function self() {
      return this;
    }
    const a = {
      own: Object.assign(
        function () {
          return this;
        },
        { call: fail, apply: fail },
      ),
      bare: Object.setPrototypeOf(self, null),
    };
    const body = 'let Reflect, Function, Object, undefined = 1; return [nil(a.own()), nil(a.bare(...[])), nil(a.x.y)];';
    expect(run(body, { a })).to.deep.equal([a, a, undefined]);
  });

  it('calls methods alike through the helper that is hoisted', () => {
    const a = {
      m: Object.setPrototypeOf(function (n) {
        return [this, n];
      }, null),
    };
    const { code } = transform(
      "const early = f(); const nil = require('nil.macro'); function f() { return [nil(a.m(1)), nil(a.m(2))]; }",
      { output, sourceType: 'script' },
    );
    expect(code).not.to.include('const _call');
    expect(toFunction(`${code} return early;`, ['a', 'Function'])(a)).to.deep.equal([
      [a, 1],
      [a, 2],
    ]);
  });

  it('keeps a primitive receiver, and the receiver that an argument reassigns', () => {
    expect(value("nil('ab'.toUpperCase().repeat(2))")).to.equal('ABAB');
    const first = {
      m() {
        return this;
      },
    };
    expect(run('let a = first; return nil(a.m((a = null)));', { first })).to.equal(first);
  });

  it('gives a value, never a reference', () => {
    const a = {
      x: 1,
      m() {
        return this;
      },
    };
    expect(
      value('[nil(a.m)(), nil(a.m)`t`, nil(nil(a.m)()), nil.let(1, nil(a.m)), delete nil(a.x), a.x]', { a }),
    ).to.deep.equal([undefined, undefined, undefined, undefined, true, 1]);
    expect(() => value('typeof nil(undeclared)')).to.throw(ReferenceError);
    expect(() => value('nil(a.no.b).c', { a })).to.throw(TypeError);
    expect(run('const local = 1; return nil(eval)("typeof local");')).to.equal('undefined');
  });

  it('takes another use for a root, whatever link follows it', () => {
    const code =
      '[nil(nil.must(a).x.y), nil(nil(a.no)()), nil(nil(a.no)`t`), nil(new (nil(a.no))()), new (nil(a.B))(1)]';
    expect(value(code, { a: { B: Array } })).to.deep.equal([undefined, undefined, undefined, undefined, Array(1)]);
  });

  it('reads private names and super', () => {
    const body = `
      class Base { name() { return this.tag; } }
      class Derived extends Base {
        tag = 't';
        #inner = null;
        #self() { return this; }
        constructor() { nil(super().x.y); }
        all(other) { return [nil(super.name()), nil(super.no.x), nil(this.#inner.x), nil(other.#inner), nil(this.#self().tag), nil(#inner in other)]; }
      }
      return new Derived().all(null);`;
    expect(run(body)).to.deep.equal(['t', undefined, undefined, undefined, 't', undefined]);
  });

  it('gives a re-entered class field and default parameter their own temporaries', () => {
    const setUp = `
      let depth = 0;
      const make = (name) => ({ name, get m() { if (depth++ === 0) (new K(), f()); return function () { return this.name; }; } });
      class K { p = nil(make('field' + depth).m()); }
      function f(p = nil(make('parameter' + depth).m())) { return p; }`;
    expect(run(`${setUp} return new K().p;`)).to.equal('field0');
    expect(run(`${setUp} return f();`)).to.equal('parameter0');
  });

  it("never takes the user's names", () => {
    const body = 'const _nil = 1, _call = 2; return ((_nil2) => nil(a.m(_nil, _nil2, _call, _nil3)))(3);';
    expect(run(body, { a: { m: (...args) => args }, _nil3: 4 })).to.deep.equal([1, 3, 2, 4]);
  });

  it('keeps a direct eval direct', () => {
    expect(run('const local = { x: 1 }; return nil(eval("local").x);')).to.equal(1);
  });

  it('keeps whole the text that bundlers look for', () => {
    const roots = [
      'process.env.MODE',
      'import.meta.env.MODE',
      "require('x')",
      "require.resolve('x')",
      "import('x')",
      "import.meta.glob('*.md')",
      "new Worker(new URL('w.js', import.meta.url))",
    ];
    for (const root of roots) {
      expect(expand(`nil(${root}.a.b());`)).to.include(root);
      expect(expand(`nil.scope(() => ${root}.a);`)).to.include(root);
    }
  });

  it('guards a local process or require, and keeps the receiver of process.env', () => {
    expect(run('const process = null, require = null; return [nil(process.env.X), nil(require("x"))];')).to.deep.equal([
      undefined,
      undefined,
    ]);
    expect(value('nil.scope((process) => process.env.X)(null)')).to.equal(undefined);
    expect(value('nil(process.env.hasOwnProperty("X"))', { process: { env: { X: '' } } })).to.equal(true);
  });

  it('does not test a root that cannot be nil', () => {
    expect(expand("import * as ns from 'x'; nil(ns.a); nil([].length); nil('s'.length);")).not.to.match(/null|\?/);
  });

  it('emits no try and no import, and each helper once', () => {
    const code = expand('nil(a.b()); function f() { nil(c.d()); nil.must(a.b); nil.must(c.d); }');
    expect(code).not.to.match(/\b(try|import|require|Proxy)\b/);
    expect(code.match(/function _missing/g)).to.have.length(1);
  });

  it(`writes ${output === 'native' ? '' : 'no '}?. and ??`, () => {
    const code = expand('nil(a?.b[k].c(), d);');
    if (output === 'native') expect(code).to.equal('a?.b?.[k]?.c?.() ?? d;');
    else expect(code).not.to.match(/\?[.?]/);
  });

  it('takes 256 links, and long runs of operators', () => {
    const a = { n: 1, m: () => a };
    a.a = a;
    for (const form of ['nil', 'nil.must', 'nil.strict', 'nil.make']) {
      expect(value(`${form}(a${'.a'.repeat(255)}.n)`, { a })).to.equal(1);
    }
    expect(value(`nil.forward(a${'.m()'.repeat(128)}, fail)`, { a, fail })).to.equal(a);
    for (const form of ['nil', 'nil.must']) {
      expect(value(`${form}(${Array(300).fill('a.a.a.a.n').join(' + ')})`, { a })).to.equal(300);
    }
  });

  it('is right with thousands of uses in one function', () => {
    const uses = Array.from({ length: 1500 }, (_, index) => `sum += nil(a.m(nil(a.x.y, ${index})) * a.one);`);
    expect(
      run(`let sum = 0; ${uses.join('\n')} return sum;`, {
        a: {
          one: 1,
          m(n) {
            return n * this.one;
          },
        },
      }),
    ).to.equal(750 * 1499);
  });
});

describe('importing the macro', () => {
  const imports = {
    'a named import': "import { nil as safe } from 'nil.macro';",
    'a renamed default': "import safe from 'nil.macro';",
    'default by name': "import { default as safe, nil } from 'nil.macro';",
    'two imports': "import other from 'nil.macro'; other(a.x); import safe from 'nil.macro';",
    require: "const safe = require('nil.macro');",
    'a destructured require': "const one = 1, { nil: safe } = require('nil.macro');",
  };
  for (const [name, line] of Object.entries(imports)) {
    for (const plugin of ['babel-plugin-macros', 'nil.macro/babel']) {
      it(`follows ${name} through ${plugin}`, () => {
        const { code } = transform(
          `${line} const out = [safe(a.b.c, 1), safe.probe(a).found, ((safe) => safe(2))(String)];`,
          { plugin },
        );
        expect(toFunction(`${code} return out;`, ['a'])({})).to.deep.equal([1, true, '2']);
      });
    }
  }

  it('follows a require inside a function', () => {
    const { code } = transform("function f(a) { const nil = require('nil.macro'); return nil(a.b.m(), 1); }");
    expect(toFunction(`${code} return f({});`)()).to.equal(1);
  });

  it('takes a form in brackets, in parentheses or after ?.', () => {
    expect(run("return [nil['probe'](a.b).found, (nil.probe)(a).found, nil?.(a.b.c, 1)];", { a: {} })).to.deep.equal([
      false,
      true,
      1,
    ]);
  });
});
