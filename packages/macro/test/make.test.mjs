import { expect } from 'chai';
import fc from 'fast-check';
import { check } from './support/agreement.mjs';
import { forEachWay } from './support/compile.mjs';
import { POSITIONS } from './support/positions.mjs';

const fail = () => expect.fail('this should not run');
const WORDS = ['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'word'];
const prototypes = () => [Object, Array, Function].map(({ prototype }) => Object.getOwnPropertyDescriptors(prototype));

forEachWay('nil.make', ({ value, run }) => {
  it('makes what is nil, keeps what is not, and runs the initial value only when needed', () => {
    const a = { b: null, zero: 0 };
    run(
      'nil.make(a.b.c.list, []).push(1); nil.make(a.b.c.list, fail()).push(2); nil.make(a.zero, fail()); nil.make(a.d);',
      { a, fail },
    );
    expect(a).to.deep.equal({ b: { c: { list: [1, 2] } }, zero: 0, d: {} });
  });

  it('assigns and gives the value', () => {
    const a = { b: { c: 1 } };
    expect(value('[nil.make(a.b.c = null), nil.make(a.x[k] = 2)]', { a, k: 'y' })).to.deep.equal([null, 2]);
    expect(a).to.deep.equal({ b: { c: null }, x: { y: 2 } });
  });

  it('needs its root, which runs to the last call', () => {
    for (const code of ['a.b', 'a[k]', 'a[k] = 1', 'o.get().b']) {
      expect(() => value(`nil.make(${code})`, { a: null, k: 'k', o: {} }), code).to.throw(TypeError);
    }
    expect(value('nil.make(o.get(1).b.c, 5)', { o: new Map([[1, {}]]) })).to.equal(5);
  });

  it('works on private names and super', () => {
    const body =
      'class K extends Object { #c; f(k) { nil.make(this.#c[k].n = 1); nil.make(super.s.t = 2); return [this.#c, this.s]; } } return new K().f("k");';
    expect(run(body)).to.deep.equal([{ k: { n: 1 } }, { t: 2 }]);
  });

  it('takes any key from data for a word: it changes no prototype and loses no entry', () => {
    const before = prototypes();
    const keys = [...WORDS, ...WORDS.map((word) => [word])];
    const index = {};
    run(
      'for (const a of keys) for (const b of keys) { nil.make(index[a][b].hits, []).push(1); nil.make(index[a][b][a] = 1); }',
      { index, keys },
    );
    expect(prototypes()).to.deep.equal(before);
    expect(Object.keys(index)).to.deep.equal(WORDS);
    for (const [word, inner] of Object.entries(index)) {
      expect(Object.getPrototypeOf(inner)).to.equal(Object.prototype);
      expect(Object.keys(inner)).to.deep.equal(WORDS);
      for (const entry of Object.values(inner))
        expect(Object.entries(entry)).to.deep.equal([
          ['hits', [1, 1, 1, 1]],
          [word, 1],
        ]);
    }
  });

  it('converts a key once', () => {
    const answers = ['safe', '__proto__', '__proto__'];
    const index = {};
    value('nil.make(index[key].x = 1)', { index, key: { toString: () => answers.shift() } });
    expect([index, answers.length, {}.x]).to.deep.equal([{ safe: { x: 1 } }, 2, undefined]);
    const symbol = Symbol('s');
    expect(
      value('(nil.make(index[key], 3), index[symbol])', { index, symbol, key: { [Symbol.toPrimitive]: () => symbol } }),
    ).to.equal(3);
  });

  it("does not follow data to a function's prototype", () => {
    const o = { Model: class {} };
    for (const code of ['o[a][b].x = 1', 'o[a][b] = {}']) {
      expect(() => value(`nil.make(${code})`, { o, a: 'Model', b: 'prototype' })).to.throw(
        TypeError,
        "function's prototype",
      );
    }
    expect(o.Model.prototype).not.to.have.property('x');
  });

  it('throws where an entry cannot be stored', () => {
    expect(() => value('nil.make(o[k].x)', { o: Object.freeze({}), k: 'k' })).to.throw(TypeError);
    expect(() => value('nil.make(o.n[k])', { o: { n: 0 }, k: 'k' })).to.throw(TypeError);
  });

  describe('against an interpreter', () => {
    const link = fc.oneof(
      fc.record({ name: fc.constantFrom('x', 'y') }),
      fc.record({ word: fc.constantFrom('x', ...WORDS) }),
    );
    const use = fc.record({
      links: fc.array(link, { minLength: 1, maxLength: 4 }),
      end: fc.constantFrom('none', 'initial', 'assign'),
    });
    const { tree } = fc.letrec((tie) => ({
      tree: fc.dictionary(
        fc.constantFrom('x', 'y', 'word'),
        fc.oneof({ maxDepth: 3 }, fc.constantFrom(null, undefined), tie('tree')),
      ),
    }));

    function source({ links, end }) {
      const chain = `root${links.map(({ name, word }) => (name ? `.${name}` : `[key('${word}')]`)).join('')}`;
      return `nil.make(${chain}${{ none: '', initial: ', last()', assign: ' = last()' }[end]})`;
    }

    function interpret({ links, end }, { root, key, last }) {
      let owner = root;
      for (const [index, { name, word }] of links.entries()) {
        const isLast = index === links.length - 1;
        const held = name ?? String(key(word));
        const found = (isLast && end === 'assign') || (!name && !Object.hasOwn(owner, held)) ? undefined : owner[held];
        const next = found ?? (isLast && end !== 'none' ? last() : {});
        if (found == null)
          Object.defineProperty(owner, held, { value: next, writable: true, enumerable: true, configurable: true });
        owner = next;
      }
      return owner;
    }

    /** The reads, writes, keys and values in order, then the result and the data. */
    function observe(start, action) {
      const log = [];
      const data = structuredClone(start);
      const watch = (target) =>
        new Proxy(target, {
          get: (_, name) => (log.push(`get ${String(name)}`), target[name] && watch(target[name])),
          defineProperty: (_, name, descriptor) => (
            log.push(`write ${name}`),
            Reflect.defineProperty(target, name, descriptor)
          ),
        });
      const key = (word) => (log.push(`key ${word}`), { toString: () => (log.push(`convert ${word}`), word) });
      let result;
      action({
        root: watch(data),
        key,
        last: () => (log.push('last'), { made: {} }),
        keep: (end) => ((result = end), () => {}),
        note() {},
      });
      return { log: [...log], result: JSON.stringify(result), data: JSON.stringify(data) };
    }

    for (const [name, place] of Object.entries(POSITIONS)) {
      it(`agrees in ${name}`, () => {
        const property = fc.property(use, tree, (made, start) => {
          const actual = observe(start, (world) => run(place(`keep(${source(made)})`), world));
          const expected = observe(start, (world) =>
            run(place('keep(meaning())'), { ...world, meaning: () => interpret(made, world) }),
          );
          expect(actual).to.deep.equal(expected);
        });
        check(property, name === 'a return statement' ? 150 : 4);
      });
    }
  });
});
