import { expect } from 'chai';
import fc from 'fast-check';
import { check } from './support/agreement.mjs';
import { forEachWay, toFunction } from './support/compile.mjs';

forEachWay('nil.scope', ({ value, run }) => {
  const scoped = (body, a) => value(`nil.scope((a) => {${body}})(input)`, { input: a });

  it('guards arguments, keys, literals and nested functions, and a break ends one expression', () => {
    const body =
      'const seen = [a.b.c, { k: a.b[a.b.c] }, String(a.b.c), (() => a.b.c)()]; a.b.c = 1; a.b.m(); return [...seen, a.x + 1];';
    expect(scoped(body, {})).to.deep.equal([undefined, { k: undefined }, 'undefined', undefined, undefined]);
  });

  it('guards class members and default parameters', () => {
    expect(
      scoped('class K { p = a.b.c; static { a.b.c(); } m(q = a.b.c) { return [this.p, q]; } } return new K().m();', {}),
    ).to.deep.equal([undefined, undefined]);
  });

  it('lets an inner form rule inside its parentheses', () => {
    expect(() => scoped('nil.must(a.b.c);', {})).to.throw(TypeError, 'a.b is undefined');
    expect(() => scoped('nil(String(a.b.c));', {})).to.throw(TypeError);
  });

  it('keeps this, arguments, name, length and the kind of function', async () => {
    const body = `
      const plain = nil.scope(function (x, { y }, z = 1) { return [this.n, arguments.length]; });
      const arrow = nil.scope(async ([x], ...more) => more);
      return { plain, arrow, named: nil.scope(async function* own({ x }) { yield x.y; }) };`;
    const { plain, arrow, named } = run(body);
    expect([plain, arrow, named].map((fn) => [fn.name, fn.length, fn.constructor.name])).to.deep.equal([
      ['plain', 2, 'Function'],
      ['arrow', 1, 'AsyncFunction'],
      ['own', 1, 'AsyncGeneratorFunction'],
    ]);
    expect(plain.call({ n: 5 }, 1, null, 3, 4)).to.deep.equal([5, 4]);
    expect(await arrow(null, 1, 2)).to.deep.equal([1, 2]);
    expect(await named(null).next()).to.deep.equal({ value: undefined, done: false });
  });

  it('takes nil for empty in for…of, spread and yield*', async () => {
    const body = `
      for (const item of a.list) throw item;
      function* all() { yield* a.b.list; }
      return [[...a.list, ...all()], Array.of(...a.b.list), new Array(...a.list), { ...a.b.c }];`;
    expect(scoped(body, { list: null })).to.deep.equal([[], [], [], {}]);
    expect(await value('nil.scope(async () => { for await (const item of null) throw item; return 1; })()')).to.equal(
      1,
    );
  });

  it('still throws for what is not nil and cannot be iterated', () => {
    for (const body of ['for (const item of a);', '[...a];', 'const [x] = a;'])
      expect(() => scoped(body, 0)).to.throw(TypeError);
  });

  it('runs a default for undefined only, and finds nothing inherited in nil', () => {
    const body =
      'const { p: { x } = { x: 1 }, q: { y } = { y: 2 }, r: { toString }, f = () => {} } = a; return [x, y, toString, f.name];';
    expect(scoped(body, { q: null })).to.deep.equal([1, undefined, undefined, 'f']);
  });

  it('gives the right side as the value of a destructuring assignment', () => {
    expect(scoped('let x; return [({ x } = a), ([[x]] = a)];', null)).to.deep.equal([null, null]);
  });

  it('skips a target whose owner is nil', () => {
    const a = { o: {} };
    scoped(
      '[a.no.x, a.o.x, ...a.no.rest] = [1, 2]; ({ k: a.no.y = 1, j: a.o.y } = { j: 3 }); for (a.no.z of [1]); for (a.o.z in { k: 1 });',
      a,
    );
    expect(a).to.deep.equal({ o: { x: 2, y: 3, z: 'k' } });
  });

  it("binds a generator's parameters at the call, and keeps defaults out of the body's scope", () => {
    const body =
      'const outer = 1; function* g({ x }, y = outer, ...more) { var outer = 2; yield [x, y, more]; } const run = g(a, undefined, 3); a.x = 0; return run.next().value;';
    expect(scoped(body, { x: 5 })).to.deep.equal([5, 1, [3]]);
  });

  describe('destructuring against the engine', () => {
    const { pattern, data } = fc.letrec((tie) => ({
      pattern: fc.record({ isArray: fc.boolean(), slots: fc.array(tie('slot'), { maxLength: 3 }), rest: fc.boolean() }),
      slot: fc.record({
        inner: fc.oneof({ maxDepth: 3 }, fc.constant(null), tie('pattern')),
        hasDefault: fc.boolean(),
        computed: fc.boolean(),
      }),
      data: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, undefined),
        fc.array(tie('data'), { maxLength: 4 }),
        fc.array(tie('data'), { maxLength: 4 }),
      ),
    }));

    /** Each default reads the name bound just before it, so a wrong order shows. */
    function print({ isArray, slots, rest }, names) {
      const name = () => `v${names.push(`v${names.length}`) - 1}`;
      const parts = slots.map(({ inner, hasDefault, computed }, index) => {
        const fallback = hasDefault ? ` = note(${names.at(-1) ?? 0})` : '';
        return `${isArray ? '' : computed ? `[Number(${index})]: ` : `${index}: `}${inner ? print(inner, names) : name()}${fallback}`;
      });
      if (rest) parts.push(`...${name()}`);
      return isArray ? `[${parts}]` : `{${parts}}`;
    }

    /** The data with `[]` wherever a pattern would meet nil. */
    function fill({ slots }, input) {
      const filled = [...(input ?? [])];
      slots.forEach(({ inner, hasDefault }, index) => {
        if (inner && !(hasDefault && filled[index] === undefined)) filled[index] = fill(inner, filled[index]);
      });
      return filled;
    }

    const places = {
      'a declaration': (p, out) => `const ${p} = input; return ${out};`,
      'an assignment': (p, out, names) => `let ${['_', ...names]}; (${p} = input); return ${out};`,
      'a loop head': (p, out) => `for (const ${p} of [input]) return (() => ${out})();`,
      'a loop head that assigns': (p, out, names) => `let ${['_', ...names]}; for (${p} of [input]) return ${out};`,
      'a catch clause': (p, out) => `try { throw input; } catch (${p}) { return ${out}; }`,
      'a parameter': (p, out) => `return (function (first, ${p}, last = ${out}) { return last; })(0, input);`,
      'a parameter before a rest': (p, out) =>
        `return (function (${p}, ...more) { return [${out}, more]; })(input, 1);`,
      "an arrow's parameter before a rest": (p, out) => `return ((${p}, ...more) => [${out}, more])(input, 1);`,
      'a rest parameter': (p, out) => `return ((...[${p}]) => ${out})(input);`,
      "a setter's parameter": (p, out) => `let seen; ({ set s(${p}) { seen = ${out}; } }).s = input; return seen;`,
      'an assignment in a default': (p, out, names) =>
        `let ${['_', ...names]}; return ((q = (${p} = input)) => ${out})();`,
    };

    for (const [name, place] of Object.entries(places)) {
      it(`agrees in ${name}`, () => {
        const property = fc.property(pattern, data, (shape, input) => {
          const names = [];
          const written = print(shape, names);
          const body = place(written, `[${names}]`, names);
          const observe = (action) => {
            const log = [];
            // Deep enough for any pattern that a default feeds.
            const deep = (depth) => (depth === 0 ? [] : Array(3).fill(deep(depth - 1)));
            return { result: action((seen) => (log.push(seen), deep(4))), log };
          };
          const actual = observe((note) => value(`nil.scope(() => {${body}})()`, { input, note }));
          const expected = observe((note) => toFunction(body, ['input', 'note'])(fill(shape, input), note));
          expect(actual, body).to.deep.equal(expected);
        });
        check(property, 30);
      });
    }
  });
});
