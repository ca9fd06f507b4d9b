import { expect } from 'chai';
import { forEachWay, toFunction } from './support/compile.mjs';

const fail = () => expect.fail('this should not run');
const sensor = { machine: { line: null, id: 0 } };

forEachWay('nil.must and nil.probe', ({ value, run, expand }) => {
  it('must gives the value, falsy or not, and leaves the message alone', () => {
    expect(value('nil.must(sensor.machine.id, fail())', { sensor, fail })).to.equal(0);
  });

  it('must names the link that broke, after the message', () => {
    const text = 'sensor.machine.line is null in sensor.machine.line.department';
    expect(() => value('nil.must(sensor.machine.line.department)', { sensor })).to.throw(
      TypeError,
      new RegExp(`^${text}$`),
    );
    expect(() => value("nil.must(sensor\n  ?.machine\n  .line.department, 'No one')", { sensor })).to.throw(
      TypeError,
      `No one: ${text}`,
    );
    expect(() => value('nil.must(sensor.owner)', { sensor })).to.throw(
      TypeError,
      'sensor.owner is undefined in sensor.owner',
    );
  });

  it('must throws a real TypeError where the file shadows that name', () => {
    const code = expand('class TypeError {} const String = 0, Error = 0; nil.must(null, "m");');
    expect(toFunction(code)).to.throw(TypeError, 'm: null is null');
  });

  it('probe says where and what', () => {
    expect(value('nil.probe(sensor.machine.line.department)', { sensor })).to.deep.equal({
      found: false,
      at: 'sensor.machine.line',
      value: null,
    });
    expect(value('nil.probe(sensor.machine.id)', { sensor })).to.deep.equal({ found: true, value: 0 });
    expect(value('nil.probe(sensor.a.b ?? sensor.owner.phone).at', { sensor })).to.equal('sensor.owner');
  });

  it('tells a break before an await from a nil that the promise gave', async () => {
    const body =
      'return (async () => { const seen = []; for (const a of all) seen.push(nil.probe((await a.load()).x).at); return seen; })();';
    const all = [null, { load: async () => null }, { load: async () => ({}) }];
    expect(await run(body, { all })).to.deep.equal(['a', 'await a.load()', '(await a.load()).x']);
  });

  it('keeps source text as text', () => {
    for (const key of [String.raw`"'\"\\ ${'${fail()}'} */ </script>"`, '`\u2028\n${"`"}`', "'$& é 😀'"]) {
      expect(value(`nil.probe(a[${key}].b).at`, { a: {}, fail })).to.equal(`a[${key}]`);
      expect(() => value(`nil.must(a[${key}])`, { a: {}, fail })).to.throw(TypeError, `a[${key}] is undefined`);
      expect(() => value(`nil.strict(a[${key}])`, { a: {}, fail })).to.throw(TypeError, ` in a[${key}]`);
    }
  });
});

forEachWay('nil.strict', ({ value, run }) => {
  it('breaks on a property that exists and is nil, own or inherited', () => {
    const a = Object.create({ gone: undefined });
    expect(
      value(
        "[nil.strict(sensor.machine.line.x, 'd'), nil.strict(a.gone.x), nil.strict(none.x), nil.strict('s'.length)]",
        { sensor, a, none: null },
      ),
    ).to.deep.equal(['d', undefined, undefined, 1]);
  });

  it('throws for an absent one, at the end too, and runs no fallback', () => {
    expect(() => value('nil.strict(sensor.machine.lien.x, fail())', { sensor, fail })).to.throw(
      TypeError,
      "sensor.machine has no property 'lien' in sensor.machine.lien.x",
    );
    expect(() => value('nil.strict(sensor[k])', { sensor, k: Symbol('s') })).to.throw(
      TypeError,
      "no property 'Symbol(s)'",
    );
    expect(() => value("nil.strict('s'.trimm())")).to.throw(TypeError, "no property 'trimm'");
  });

  it('reads super and private names', () => {
    const define = 'class A { m() { return this.n; } } class B extends A { n = 1; #p = null;';
    expect(
      run(`${define} f() { return [nil.strict(super.m()), nil.strict(this.#p.x)]; } } return new B().f();`),
    ).to.deep.equal([1, undefined]);
    expect(() => run(`${define} f() { nil.strict(super.typo); } } new B().f();`)).to.throw(
      TypeError,
      "no property 'typo'",
    );
  });
});

forEachWay('nil.using', ({ value }) => {
  const blank = (text) => (text == null ? fail() : text === '');

  it('counts what the test accepts as nil, on the way and at the end', () => {
    const a = { name: '', n: 0, none: null };
    const code =
      "[nil.using(blank, a.name.length), nil.using(blank, a.name), nil.using(blank, a.name, 'd'), nil.using(blank, a.n, 'd'), nil.using(blank, a.none), nil.using(blank, a.name ?? a.n)]";
    expect(value(code, { a, blank })).to.deep.equal([undefined, undefined, 'd', 0, null, 0]);
  });

  it('does not take a constant operand for nil', () => {
    expect(
      value("[nil.using(blank, a.n + ''), nil.using((n) => n === -1, a.n * -1)]", { a: { n: 2 }, blank }),
    ).to.deep.equal(['2', -2]);
  });

  it('evaluates the test once, first', () => {
    const order = [];
    value("nil.using((order.push('test'), blank), (order.push('root'), a).b.c)", { order, blank, a: { b: {} } });
    expect(order).to.deep.equal(['test', 'root']);
  });
});

forEachWay('nil.let', ({ value }) => {
  it('calls the function with every value, and a method on its owner', () => {
    const maths = {
      base: 10,
      add(x, y) {
        return this.base + x + y;
      },
    };
    expect(value('nil.let(a.x, a.y, maths.add)', { a: { x: 0, y: 2 }, maths })).to.equal(12);
  });

  it('stops at the first nil', () => {
    expect(value('nil.let(a.x, fail(), fail())', { a: { x: null }, fail })).to.equal(undefined);
  });
});

forEachWay('nil.forward', ({ value, run }) => {
  const handler = (steps, owner) => ({ steps, owner });

  it('gives the value if the chain holds, even a nil end', () => {
    const api = {
      n: 2,
      m(x) {
        return this.n * x;
      },
    };
    expect(value('[nil.forward(api.m(4), fail()), nil.forward(api.absent, fail())]', { api, fail })).to.deep.equal([
      8,
      undefined,
    ]);
  });

  it('hands over the rest of the chain from the missing member on', () => {
    const api = { v1: {} };
    expect(value('nil.forward(api.v1.a[k](1, ...[2]).c(), handler)', { api, k: 7, handler })).to.deep.equal({
      steps: [
        { path: ['a', 7], args: [1, 2] },
        { path: ['c'], args: [] },
      ],
      owner: api.v1,
    });
    expect(value('nil.forward(api.x.y, handler).steps', { api, handler })).to.deep.equal([{ path: ['x', 'y'] }]);
  });

  it('goes on after a call that gave nil, and has no owner for a nil root', () => {
    const api = { find: () => null };
    expect(value('nil.forward(api.find().name, handler)', { api, handler })).to.deep.equal({
      steps: [{ path: ['name'] }],
      owner: api,
    });
    expect(value('nil.forward(api.a(), handler)', { api: null, handler })).to.deep.equal({
      steps: [{ path: ['a'], args: [] }],
      owner: undefined,
    });
  });

  it('reads super and private names', () => {
    const body = `
      class A { m() { return this.n; } }
      class B extends A { n = 1; #api = null; f() { return [nil.forward(super.m(), fail), nil.forward(super.x(), handler).steps, nil.forward(this.#api.y, handler).steps]; } }
      return new B().f();`;
    expect(run(body, { handler, fail })).to.deep.equal([1, [{ path: ['x'], args: [] }], [{ path: ['#api', 'y'] }]]);
  });
});
